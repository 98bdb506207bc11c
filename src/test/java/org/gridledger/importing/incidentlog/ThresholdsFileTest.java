package org.gridledger.importing.incidentlog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Threshold;
import org.gridledger.market.nem.Threshold.Rule;
import org.gridledger.market.nem.Thresholds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThresholdsFileTest {
    @TempDir
    Path folder;

    private Thresholds read(String text) throws IOException {
        return ThresholdsFile.read(Files.writeString(folder.resolve("mine"), text));
    }

    private static String ratio(Thresholds thresholds, Region region, String interval) {
        DispatchInterval at = DispatchInterval.parse(interval);
        Threshold row = thresholds.nearest(Rule.PRICE_RATIO, region, null, at).orElseThrow();
        return row.value() + (row.hasBegunBy(at) ? "" : " indicative");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "From;Rule;Region;Value\n2010-01-01;price ratio;QLD;2,5",
                "- {from: 2010-01-01, rule: price-ratio, region: QLD1, value: 2.5}"
            })
    void anAddedRowHoldsFromItsDayUntilTheNext(String text) throws IOException {
        Thresholds thresholds = read(text);

        assertThat(ratio(thresholds, Region.QLD1, "2010-01-01 00:00")).isEqualTo("2.5 indicative");
        assertThat(ratio(thresholds, Region.QLD1, "2010-01-01 00:05")).isEqualTo("2.5");
        assertThat(ratio(thresholds, Region.QLD1, "2022-07-01 00:05")).isEqualTo("3");
        assertThat(ratio(thresholds, Region.TAS1, "2014-05-22 09:00")).isEqualTo("4 indicative");
    }

    @Test
    void theLastKnownCapEndsWithItsFinancialYear() throws IOException {
        DispatchInterval first = DispatchInterval.parse("2027-07-01 00:05");

        assertThat(Thresholds.BUILT_IN.cap(first.plus(-1))).contains(new BigDecimal("23200"));
        assertThat(Thresholds.BUILT_IN.cap(first)).isEmpty();
        assertThat(read("from,rule,value\n2027-07-01,price-cap,25000").cap(first))
                .contains(new BigDecimal("25000"));
    }

    @Test
    void everyBadRowIsListed() {
        assertThatThrownBy(() -> read("""
                        from,rule,region,interconnector,value
                        2026-01-01,flow-change,,,100
                        2026-01-01,flow-change,TAS1,V-SA,100
                        2026-01-01,flow-change,,V-SAA,100
                        2026-01-01,price-ratio,,,3
                        2026-01-01,price-ratio,,,4
                        """))
                .hasMessageContainingAll(
                        "mine:2: a flow-change row",
                        "mine:3: V-SA does not",
                        "mine:4: \"V-SAA\"",
                        "mine:6: an earlier");
    }
}
