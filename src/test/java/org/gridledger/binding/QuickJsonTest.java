package org.gridledger.binding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.gridledger.events.EventTypes;
import org.gridledger.testing.RandomValues;
import org.gridledger.text.YesNoUnknown;
import org.junit.jupiter.api.Test;

class QuickJsonTest {
    @Test
    void writesEveryKindOfEventAsJacksonDoes() {
        RandomValues values = new RandomValues(new Random(1));
        for (int round = 0; round < 40; round++) {
            EventTypes.byName().values().forEach(type -> assertSameBytes(values.record(type)));
        }
    }

    @Test
    void writesOtherValuesAsJacksonDoes() {
        Stream.of("0", "0.00", "-0.05", "1E+3", "1E-20", "999999999999999", "-99999999999999999999.5")
                .map(BigDecimal::new)
                .forEach(QuickJsonTest::assertSameBytes);
        assertSameBytes(Arrays.asList(
                null,
                1.5,
                Set.of(),
                Map.of(2, "b", 10, "c"),
                Map.of(YesNoUnknown.YES, 1),
                new int[] {1},
                "x".repeat(5000),
                "\ud800"));
    }

    private static void assertSameBytes(Object value) {
        for (QuickJson form : QuickJson.values()) {
            assertThat(new String(form.bytes(value), UTF_8))
                    .isEqualTo(new String(Json.bytes(form.mapper(), value), UTF_8));
        }
    }
}
