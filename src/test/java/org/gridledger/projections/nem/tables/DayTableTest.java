package org.gridledger.projections.nem.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DayTableTest {
    /** Synthetic values of every length and scale, with gaps. */
    @Test
    void aColumnGivesBackEachDecimalWithItsOwnScale() {
        Random random = new Random(5);
        List<BigDecimal> values = new ArrayList<>();

        for (int row = 0; row < 5000; row++) {
            BigInteger digits = new BigInteger(random.nextInt(80), random);
            values.add(
                    random.nextInt(9) == 0
                            ? null
                            : new BigDecimal(random.nextBoolean() ? digits : digits.negate(), random.nextInt(40) - 15));
        }
        DayTable.DecimalColumn column = DayTable.DecimalColumn.of(values);

        assertThat(IntStream.range(0, values.size()).mapToObj(column::at)).containsExactlyElementsOf(values);
    }
}
