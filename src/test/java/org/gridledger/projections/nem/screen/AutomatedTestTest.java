package org.gridledger.projections.nem.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Threshold;
import org.gridledger.market.nem.Threshold.Rule;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.text.YesNoUnknown;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Synthetic figures on each side of every threshold. */
class AutomatedTestTest {
    private static final String QUIET_LINKS = "NSW1-QLD1=1 N-Q-MNSP1=1 VIC1-NSW1=1 V-SA=1 V-S-MNSP1=1 T-V-MNSP1=1 ";

    private static Map<String, BigDecimal> numbers(String pairs) {
        Map<String, BigDecimal> numbers = new HashMap<>();
        Pattern.compile("(\\S+)=(\\S+)")
                .matcher(pairs)
                .results()
                .forEach(pair -> numbers.put(pair.group(1), new BigDecimal(pair.group(2))));
        return numbers;
    }

    private static ScreenInputs run(Region region, String price, String flows, String fcas) {
        return new ScreenInputs(
                Map.of(region, new BigDecimal(price)), numbers(flows), Map.of(region, numbers(fcas)), List.of());
    }

    private static RegionResult test(
            Thresholds thresholds, String interval, Region region, ScreenInputs before, ScreenInputs now) {
        return new AutomatedTest(thresholds, DispatchInterval.parse(interval), region, before, now).result();
    }

    private static RegionResult spike(
            Thresholds thresholds, String interval, Region region, String before, String now) {
        return test(thresholds, interval, region, run(region, "50", before, ""), run(region, "5000", now, ""));
    }

    @ParameterizedTest
    @CsvSource({
        "NSW1,50,200,NO",
        "NSW1,50,200.01,YES",
        "NSW1,200.01,50,YES",
        "NSW1,1,61,NO",
        "NSW1,1,61.01,YES",
        "NSW1,-100,200,NO",
        "NSW1,-100,200.01,YES",
        "TAS1,50,250,NO",
        "TAS1,50,250.01,YES"
    })
    void thePriceMustMoveByMoreThanAMultipleOfTheSmaller(
            Region region, String before, String now, YesNoUnknown exceeded) {
        assertThat(test(
                                Thresholds.BUILT_IN,
                                "2023-01-01 12:00",
                                region,
                                run(region, before, "", ""),
                                run(region, now, "", ""))
                        .price()
                        .exceeded())
                .isEqualTo(exceeded);
    }

    @ParameterizedTest
    @CsvSource({
        "QLD1,NSW1-QLD1,240",
        "NSW1,NSW1-QLD1,450",
        "QLD1,N-Q-MNSP1,100",
        "VIC1,VIC1-NSW1,500",
        "SA1,V-SA,300",
        "SA1,V-S-MNSP1,100",
        "TAS1,T-V-MNSP1,190"
    })
    void aConnectedFlowMustMoveByMoreThanItsThreshold(Region region, String link, int mw) {
        Function<Integer, YesNoUnknown> after = flow -> spike(
                        Thresholds.BUILT_IN, "2023-01-01 12:00", region, QUIET_LINKS, QUIET_LINKS + link + "=" + flow)
                .fires();

        assertThat(Stream.of(1 + mw, 2 + mw, 1 - mw, -mw).map(after))
                .containsExactly(YesNoUnknown.NO, YesNoUnknown.YES, YesNoUnknown.NO, YesNoUnknown.YES);
    }

    @ParameterizedTest
    @CsvSource({
        "V-SA=0 V-S-MNSP1=0,V-SA=0 V-S-MNSP1=0,YES",
        "V-SA=0 V-S-MNSP1=5,V-SA=0 V-S-MNSP1=0,NO",
        "V-SA=0,V-SA=0,UNKNOWN",
        "V-SA=0,V-SA=301,YES",
        "V-SA=1 V-S-MNSP1=1 NSW1-SA1=0,V-SA=1 V-S-MNSP1=1 NSW1-SA1=150,UNKNOWN",
        "V-SA=1 V-S-MNSP1=1 NSW1-SA1=7,V-SA=1 V-S-MNSP1=1 NSW1-SA1=7,NO",
        "V-SA=1 V-S-MNSP1=1 NEW=0,V-SA=1 V-S-MNSP1=1 NEW=150,UNKNOWN",
        "V-SA=1 V-S-MNSP1=1 NSW1-QLD1=0,V-SA=1 V-S-MNSP1=1 NSW1-QLD1=900,NO"
    })
    void aMissingInputGivesUnknownUnlessTheRestDecides(String before, String now, YesNoUnknown fires) {
        assertThat(spike(Thresholds.BUILT_IN, "2023-01-01 12:00", Region.SA1, before, now)
                        .fires())
                .isEqualTo(fires);
    }

    @Test
    void anAddedThresholdSettlesANewLink() {
        Thresholds added = Thresholds.BUILT_IN.plus(List.of(
                new Threshold(LocalDate.of(2023, 1, 1), Rule.FLOW_CHANGE, null, "NSW1-SA1", BigDecimal.valueOf(149))));

        assertThat(spike(
                                added,
                                "2023-01-01 12:00",
                                Region.SA1,
                                QUIET_LINKS + "NSW1-SA1=0",
                                QUIET_LINKS + "NSW1-SA1=150")
                        .fires())
                .isEqualTo(YesNoUnknown.YES);
        assertThat(spike(added, "2023-01-01 12:00", Region.SA1, QUIET_LINKS, QUIET_LINKS)
                        .fires())
                .isEqualTo(YesNoUnknown.UNKNOWN);
        assertThat(spike(added, "2022-12-31 12:00", Region.SA1, QUIET_LINKS, QUIET_LINKS)
                        .fires())
                .isEqualTo(YesNoUnknown.NO);
    }

    @ParameterizedTest
    @CsvSource({
        "2023-12-06 00:00,10,501,NO",
        "2023-12-06 00:05,10,501,YES",
        "2023-12-06 00:05,10,500,NO",
        "2023-12-06 00:05,9,500,UNKNOWN",
        "2023-12-06 00:05,1,501,YES"
    })
    void ancillaryServicesFireAloneFromDecember2023(String interval, int services, int mw, YesNoUnknown fires) {
        String fcas = IntStream.range(0, services)
                .mapToObj(i -> "S" + i + "=" + (i == 0 ? mw : 1))
                .collect(Collectors.joining(" "));
        ScreenInputs steady = run(Region.QLD1, "50", "", fcas);

        assertThat(test(Thresholds.BUILT_IN, interval, Region.QLD1, steady, steady)
                        .fires())
                .isEqualTo(fires);
    }

    @ParameterizedTest
    @CsvSource({"2022-07-01 00:00,true", "2022-07-01 00:05,false"})
    void resultsBeforeTheKnownThresholdsAreIndicative(String interval, boolean indicative) {
        assertThat(spike(Thresholds.BUILT_IN, interval, Region.QLD1, QUIET_LINKS, QUIET_LINKS)
                        .indicative())
                .isEqualTo(indicative);
    }
}
