package org.gridledger.importing.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.Collectors;
import org.gridledger.importing.Imports;
import org.gridledger.text.Decimals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberAndDateFormatTest {
    private static RowCells row(String text) {
        return RowScanner.split(Imports.utf8(text), ';', 1);
    }

    @Test
    void theShortCutForNumbersAgreesWithTheFullReading() {
        Random random = new Random(7);
        int taken = 0;
        for (int trial = 0; trial < 50_000; trial++) {
            String text = random.ints(random.nextInt(21), 0, 20)
                    .mapToObj(i -> "00000112345678999.-e".substring(i, i + 1))
                    .collect(Collectors.joining());
            BigDecimal quick = new NumberAndDateFormat(';').plainNumber(row(text), 0);
            if (quick != null) {
                taken++;
                assertThat(quick).as(text).isEqualTo(Decimals.parse(text));
            }
        }
        assertThat(taken).isGreaterThan(10_000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,234|5,5|1.234",
                "1,234|5.5|1234",
                "1.234,5|1|1234.5",
                "1,234.5|1|1234.5",
                "0,125|1|0.125",
                "1 310,89|1|1310.89",
                "-13\u00a0100|1|-13100",
                "1'310.890|1|1310.89",
                "1.234|1|1.234",
                "1,234|2,000,000|1234",
                "2.000.000|0,5|2000000",
                "1.234|0.5|1.234",
                "1,5E+03|1|1500"
            })
    void aNumberIsReadInTheLightOfTheFilesOthers(String text, String other, BigDecimal expected) {
        NumberAndDateFormat conventions = new NumberAndDateFormat(';');
        conventions.observe(row(text + ";" + other));

        assertThat(conventions.number(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"10.000|39,42|10000", "-1.234|1.234,5|-1234", "1.234|2.000.000|1234"})
    void aPointMarksThousandsWhereKnownNumbersShowDecimalCommas(String text, String other, BigDecimal expected) {
        NumberAndDateFormat conventions = new NumberAndDateFormat(';');
        conventions.observeNumber(other);

        assertThat(conventions.number(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"39,42;0.5", "0.5;39,42"})
    void aFileWithBothMarksSettlesNothingInEitherOrder(String others) {
        NumberAndDateFormat table = new NumberAndDateFormat(';');
        NumberAndDateFormat log = new NumberAndDateFormat(';');
        for (String other : others.split(";", -1)) {
            table.observe(row(other));
            log.observeNumber(other);
        }

        assertThatThrownBy(() -> table.number("10,000")).hasMessageContaining("ambiguous");
        assertThatThrownBy(() -> log.number("10.000")).hasMessageContaining("ambiguous");
    }
}
