package org.gridledger.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.explain.SyntheticSpike.AT;
import static org.gridledger.explain.SyntheticSpike.BEFORE;
import static org.gridledger.explain.SyntheticSpike.EARLY;
import static org.gridledger.explain.SyntheticSpike.FLOWS;
import static org.gridledger.explain.SyntheticSpike.LATE;
import static org.gridledger.explain.SyntheticSpike.PRICES;
import static org.gridledger.explain.SyntheticSpike.TOTALS;
import static org.gridledger.testing.Answers.row;
import static org.gridledger.testing.Answers.rows;
import static org.gridledger.testing.SyntheticFleet.offer;
import static org.gridledger.testing.SyntheticFleet.series;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.gridledger.testing.Cli;
import org.gridledger.testing.SyntheticFleet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What counts as a factor, and that nothing counts twice. Every value is synthetic. */
class PriceFactorTest {
    private static final String FIVE_MINUTE =
            "REGIONID,INTERVAL_DATETIME,RUN_DATETIME,LASTCHANGED,RRP,TOTALDEMAND,AVAILABLEGENERATION,UIGF\n";

    @TempDir
    private Path folder;

    private SyntheticSpike withTotals(String before, String after) {
        return SyntheticSpike.in(folder).with(TOTALS + series("VIC1", BEFORE, "0," + before + " 0," + after));
    }

    @Test
    void pricesAloneStillGiveDemandEvenByTheHalfHour() {
        Cli cli = Cli.in(folder);
        SyntheticFleet.add(
                cli,
                "REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE\nQLD1,2021/05/25 13:30:00,5900,30,TRADE\nQLD1,2021/05/25 14:00:00,5900,40,TRADE\nQLD1,2021/05/25 14:30:00,4100,9000,TRADE\nQLD1,2021/05/25 15:00:00,4200,50,TRADE\n");

        JsonNode interval = cli.json("explain", "2021-05-25 14:15", "--region", "QLD1");
        JsonNode episode = cli.json("explain", "20210525-1400-qld1-spike").at("/regions/0");

        assertThat(rows(interval.get("factors"), "kind", "mw", "effect", "message"))
                .containsExactly("demand 1800 eased Demand fell by 1,800 MW from 14:00 to 14:30. It was 4,100 MW.");
        assertThat(interval.get("missing").toString())
                .contains("PUBLIC_DVD_DISPATCHPRICE_202105010000.zip", "NemPriceSetter_20210525_xml.zip");
        // (9,000 - 300) x 4,100 MW x half an hour
        assertThat(row(episode, "intervals", "costToLoad")).isEqualTo("6 17835000");
        assertThat(rows(episode.get("demandSteps"), "fromMw", "toMw")).containsExactly("5900 4100");
    }

    @Test
    void aTripItsRebidAndTheFallInAvailableGenerationAreOneFactor() {
        SyntheticSpike spike = withTotals("5000,7000,900", "5000,6380,820")
                .offering("COAL2", offer(EARLY, 500, 500, 0, 0), offer(LATE, 0, 500, 0, 0))
                .with(SyntheticFleet.OUTPUT + series("COAL2", "2025-05-06 09:25", "500*8 0*7"));

        assertThat(spike.factors())
                .containsExactly(
                        "unit-fall 500 tightened", "wind-and-solar 80 tightened", "available-generation 40 tightened");
    }

    @Test
    void aemosFigureForATripStandsForItsUnits() {
        SyntheticSpike spike = withTotals("5000,7000,0", "5000,6400,0")
                .with(SyntheticFleet.OUTPUT + series("COAL2", "2025-05-06 09:25", "500*8 0*7"), """
    [{"NOTICEID": 1, "EFFECTIVEDATE": "2025-05-06T10:20:00", "TYPEID": "POWER SYSTEM EVENTS", "EXTERNALREFERENCE": "Non-credible contingency event - VIC region",
      "REASON": "At 0957 hrs the North - South 500 kV line tripped. Approximately 600 MW of generation was disconnected."}]
    """);

        assertThat(spike.factors()).containsExactly("unit-fall 600 tightened");
        assertThat(rows(spike.explain().get("qualifiers"), "field", "kind")).contains("factors[0].mw about");
        assertThat(spike.explain("--as-of", "2025-05-06 10:10").toString()).doesNotContain("AEMO reported");
    }

    @Test
    void aUnitThatHasComeBackIsNoLongerAFactor() {
        SyntheticSpike spike = SyntheticSpike.in(folder)
                .offering("COAL2", offer(EARLY, 500, 500, 0, 0) + "*2")
                .with(
                        SyntheticFleet.OUTPUT + series("COAL2", "2025-05-06 09:25", "500*5 0 450*3"),
                        SyntheticFleet.TARGETS + series("COAL2", "2025-05-06 09:25", "500*9"));

        assertThat(rows(spike.explain().get("falls"), "kind")).containsExactly("probable-trip");
        assertThat(spike.factors()).isEmpty();
    }

    @Test
    void aChangeWithNoNewOfferIsNotARebid() {
        SyntheticSpike spike = SyntheticSpike.in(folder)
                .offering("COAL2", offer(EARLY, 300, 300, 0, 0), offer(EARLY, 300, 100, 0, 200));

        assertThat(spike.factors()).containsExactly("offer-profile 200 tightened");
        assertThat(spike.explain().get("rebids")).isEmpty();
    }

    @Test
    void aRebidThatStaysOnOneSideOfThePriceMovesNothing() {
        assertThat(SyntheticSpike.in(folder)
                        .offering("COAL2", offer(EARLY, 300, 100, 200, 0), offer(LATE, 300, 100, 0, 200))
                        .factors())
                .isEmpty();
    }

    /** Whatever two units do, the factors add up to the change in demand less that in supply below the price, and the rest of the availability. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void theFactorsAddUpToTheWholeChange(int seed) {
        Random random = new Random(seed);
        SyntheticSpike spike = SyntheticSpike.in(folder);
        int availabilityLost = 0;
        int repriced = 0;
        for (String unit : List.of("COAL2", "HYDRO1")) {
            int withdrawn = 20 * random.nextInt(4);
            int moved = 20 * random.nextInt(5);
            spike.offering(
                    unit,
                    offer(EARLY, 400, 400, 0, 0),
                    offer(random.nextBoolean() ? EARLY : LATE, 400 - withdrawn, 400 - withdrawn - moved, 0, moved));
            availabilityLost += withdrawn;
            repriced += moved;
        }
        int demand = random.nextInt(200) - 100;
        int wind = random.nextInt(200) - 100;
        int other = random.nextInt(200) - 100;
        spike.with(TOTALS
                + series(
                        "VIC1",
                        BEFORE,
                        "0,5000,7000,900 0," + (5000 + demand) + "," + (7000 - availabilityLost - wind - other) + ","
                                + (900 - wind)));

        List<Integer> signed = rows(spike.explain().get("factors"), "sinceBeforeMw").stream()
                .map(Integer::valueOf)
                .toList();

        assertThat(signed.stream().mapToInt(Integer::intValue).sum())
                .isEqualTo(demand + wind + other + availabilityLost + repriced);
        assertThat(signed).isSortedAccordingTo(Comparator.comparing(mw -> -Math.abs(mw)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,-400,900,-400,E,I|import-limit 300 tightened|allowed no more than 400 MW into Victoria, by the equation I",
                "0,150,900,150,E,I|import-limit 850 tightened|forced at least 150 MW out of Victoria",
                "0,-100,900,-400,E,I||",
                "0,100,100,-400,E,I||allowed no more than 100 MW out of Victoria, by the equation E"
            })
    void onlyALimitThatHoldsImportsBackIsAFactor(String flow, @Nullable String factor, @Nullable String words) {
        SyntheticSpike spike =
                SyntheticSpike.in(folder).with(FLOWS + series("VIC1-NSW1", BEFORE, "0,-300,900,-700,E,I " + flow));

        assertThat(spike.factors()).isEqualTo(Stream.ofNullable(factor).toList());
        assertThat(spike.summary().contains("The link with")).isEqualTo(words != null);
        assertThat(spike.summary()).contains(Objects.requireNonNullElse(words, "Victoria's price"));
    }

    @Test
    void aRunPublishedAfterDispatchIsNoForecastAndTheLargerComparisonGivesTheSize() {
        SyntheticSpike spike = withTotals("5000,7000,900", "5010,7000,900")
                .with(
                        FLOWS + series("VIC1-NSW1", BEFORE, "0,-400,900,-400,E,I*2"),
                        FIVE_MINUTE
                                + series("VIC1", AT, "2025-05-06T10:00,2025-05-06T09:55:30,60,4900,7000,900")
                                + series("VIC1", AT, "2025-05-06T10:05,2025-05-06T10:00:30,200,5010,7000,900"),
                        "INTERCONNECTORID,INTERVAL_DATETIME,RUN_DATETIME,LASTCHANGED,EXPORTLIMIT,IMPORTLIMIT\n"
                                + series("VIC1-NSW1", AT, "2025-05-06T10:00,2025-05-06T09:55:30,900,-650"));

        assertThat(rows(spike.explain().get("forecasts"), "price")).containsExactly("60");
        assertThat(rows(spike.explain().get("factors"), "kind", "mw", "sinceBeforeMw", "againstForecastMw"))
                .containsExactly("import-limit 250 0 250", "demand 110 10 110");
    }

    @Test
    void aSecondSourceForDemandMakesItsFactorDisputed() {
        SyntheticSpike spike = withTotals("5000,7000,900", "5300,7000,900")
                .with("REGIONID,SETTLEMENTDATE,INTERVENTION,TOTALDEMAND\n" + series("VIC1", AT, "0,5100"));

        assertThat(spike.explain().at("/factors/0/message").asText()).contains("(disputed)");
    }

    @Test
    void aGapBeforeThePriceLeavesEveryChangeUnknown() {
        SyntheticSpike spike =
                SyntheticSpike.priced(folder, "- 0,200").with(TOTALS + series("VIC1", AT, "0,5000,7000,900"));

        assertThat(spike.factors()).isEmpty();
        assertThat(spike.summary()).startsWith("Victoria's price was $200.00 at 10:05.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2025-05-06T10:05|for one region",
                "2025-05-06|is a day",
                "2025-05-06T10:07|not the end of a five-minute interval",
                "20250506-1000-vic1-spike|there is no episode",
                "nothing|nothing"
            })
    void aSubjectThatCannotBeExplainedIsRefusedWithItsReason(String subject, String reason) {
        Cli.Run run = SyntheticSpike.in(folder).cli().run("explain", subject);

        assertThat(run.exit()).isNotZero();
        assertThat(run.err()).contains(reason);
    }

    @Test
    void anOlderForecastDoesNotPassForTheLast() {
        SyntheticSpike spike = SyntheticSpike.in(folder)
                .with(FIVE_MINUTE + series("VIC1", AT, "2025-05-06T09:40,2025-05-06T09:35:30,60,4900,7000,900"));

        assertThat(spike.summary()).contains("The last forecast on record, of 09:35:30");
        assertThat(spike.explain().get("missing").toString()).contains("the last five-minute forecast");
    }

    @Test
    void oneDispatchPriceIsNeverStretchedOverItsHalfHour() {
        Cli cli = Cli.in(folder);
        SyntheticFleet.add(
                cli,
                "REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE\nNSW1,2014/05/22 09:00:00,8000,2200,TRADE\n",
                PRICES + series("NSW1", "2014-05-22 09:00", "0,13000"));

        assertThat(cli.json("explain", "20140522-0830-nsw1-spike")
                        .at("/regions/0/summary/0/message")
                        .asText())
                .contains("30 minutes", "$2,200.00 in the half hour to 09:00")
                .doesNotContain("13,000");
        assertThat(cli.json("explain", "2014-05-22 09:00", "--region", "NSW1")
                        .at("/summary/0/message")
                        .asText())
                .isEqualTo("New South Wales' price was $13,000.00 at 09:00.");
    }

    @Test
    void aDamagedInterconnectorIsRefused() {
        Cli.Run run = Cli.in(folder)
                .runWithInput(
                        (FLOWS + series("<b>V-SA</b>", AT, "0,1,2,-2,E,I")).getBytes(StandardCharsets.UTF_8),
                        "import",
                        "-");

        assertThat(run.err()).contains(":2", "is not an interconnector's id");
    }

    @Test
    void aTripLaterInTheHalfHourBearsOnAHalfHoursPriceAndItsReturnKeepsItsDoubts() {
        Cli cli = Cli.in(folder);
        SyntheticFleet.add(
                cli,
                "REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE\nQLD1,2021/05/25 14:30:00,4100,9000,TRADE\n",
                """
    [{"NOTICEID": 101, "EFFECTIVEDATE": "2021-05-25T14:40:00", "TYPEID": "POWER SYSTEM EVENTS", "EXTERNALREFERENCE": "Non-credible contingency event - QLD region",
      "REASON": "At 1416 hrs at North substation the No1 transformer tripped. 600 MW of generation was disconnected."},
     {"NOTICEID": 102, "EFFECTIVEDATE": "2021-05-25T15:10:00", "TYPEID": "POWER SYSTEM EVENTS", "EXTERNALREFERENCE": "Update - Non-credible contingency event - QLD region - 25/05/2021",
      "REASON": "At 1500 hrs at South substation the No1 transformer was returned to service."},
     {"NOTICEID": 103, "EFFECTIVEDATE": "2021-05-25T16:10:00", "TYPEID": "POWER SYSTEM EVENTS", "EXTERNALREFERENCE": "Update - Non-credible contingency event - QLD region - 25/05/2021",
      "REASON": "At 1600 hrs at North substation the No1 transformer was returned to service."},
     {"NOTICEID": 104, "EFFECTIVEDATE": "2021-05-25T16:30:00", "TYPEID": "POWER SYSTEM EVENTS", "EXTERNALREFERENCE": "Transformer",
      "REASON": "Refer to market notice 103. That advice was premature."}]
    """);

        JsonNode conditions = cli.json("conditions", "--from", "2021-05-25", "--to", "2021-05-26");

        assertThat(rows(
                        cli.json("explain", "2021-05-25 14:05", "--region", "QLD1")
                                .get("factors"),
                        "kind",
                        "mw"))
                .containsExactly("unit-fall 600");
        assertThat(rows(conditions.at("/powerSystemEvents/0/returns"), "at", "place"))
                .containsExactly("2021-05-25T16:00:00+10:00 North substation");
        assertThat(rows(conditions.get("qualifiers"), "field", "kind"))
                .contains("powerSystemEvents[0].returns[0].at disputed");
    }
}
