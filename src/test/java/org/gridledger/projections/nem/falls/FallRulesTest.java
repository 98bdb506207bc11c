package org.gridledger.projections.nem.falls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.Answers.row;
import static org.gridledger.testing.Answers.rows;
import static org.gridledger.testing.SyntheticFleet.OFFERS_USED;
import static org.gridledger.testing.SyntheticFleet.OFFER_PRICES;
import static org.gridledger.testing.SyntheticFleet.OUTPUT;
import static org.gridledger.testing.SyntheticFleet.TARGETS;
import static org.gridledger.testing.SyntheticFleet.add;
import static org.gridledger.testing.SyntheticFleet.offer;
import static org.gridledger.testing.SyntheticFleet.series;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gridledger.testing.Cli;
import org.gridledger.testing.SyntheticFleet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a fall is, and when it is a trip. Every value is synthetic. */
class FallRulesTest {
    /** With seven readings before it, a fall's lower reading is that of 10:05. */
    private static final String FIRST = "2025-05-06 09:30";

    @TempDir
    private Path folder;

    private static JsonNode units(Cli cli) {
        return cli.json("units", "--from", "2025-05-06 10:00", "--to", "2025-05-06 10:30");
    }

    private static String kinds(JsonNode units) {
        return String.join(
                " ",
                Stream.concat(rows(units.get("falls"), "kind").stream(), rows(units.get("otherFalls"), "kind").stream())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "COAL1, 500*7 0*7, -, probable-trip",
        "G1, 200*7 100*7, -, probable-trip",
        "G1, 199*7 99.5*7, -, ''",
        "COAL1, 500*7 250.1*7, -, ''",
        "COAL1, 500*4 440 380 320 0*7, -, other",
        "COAL1, 500*7 0*3 500*4, -, other",
        "HYDRO1, 500*7 0*7, -, other",
        "PUMP1, 240*7 0*7, -, other",
        "BATTERY1, 300*7 0*7, -, other",
        "WIND1, 300*7 0*7, -, other",
        "HYDRO1, 500*7 0*7, 500*7 0*7, probable-trip",
        "COAL1, 500*7 0*7, 500*6 100*8, probable-trip",
        "COAL1, 500*7 0*7, 500*6 99*8, other",
        "BATTERY1, 300*7 0*7, 300*14, probable-trip",
        "BATTERY1, 300*7 -200*7, 300*14, other",
        "WIND1, 300*7 120*7, 300*14, other",
        "WIND1, 300*7 0*7, 300*14, probable-trip",
        "STRANGER1, 500*7 0*7, 500*14, other"
    })
    void aFallIsJudgedByItsTargetOrElseByItsFuelAndShape(String unit, String output, String targets, String kind) {
        Cli cli = SyntheticFleet.ledger(
                folder,
                OUTPUT + series(unit, FIRST, output),
                TARGETS + series(unit, FIRST, targets) + series("COAL2", FIRST, "0"));

        assertThat(kinds(units(cli))).isEqualTo(kind);
    }

    @Test
    void whatCannotBeJudgedIsNeverShownAsNoTrip() {
        Cli cli = SyntheticFleet.ledger(folder);
        assertThat(units(cli).get("qualifiers").toString()).contains("trips are unknown");

        add(cli, OUTPUT + series("STRANGER1", FIRST, "500*7 0*7") + series("COAL1", FIRST, "500*6 - 0*7"));

        JsonNode units = units(cli);
        assertThat(row(units, "unregisteredUnits", "otherFallsTotal")).isEqualTo("1 2");
        assertThat(units.get("qualifiers").toString())
                .contains(
                        "2 falls of COAL1 and STRANGER1 cannot be judged",
                        "is held for 0 of 6 intervals",
                        "not held for COAL2");
    }

    @Test
    void aFallAcrossMidnightAndAcrossTheTradingDayIsFoundOnce() {
        Cli cli = SyntheticFleet.ledger(
                folder,
                OUTPUT
                        + series("COAL1", "2025-05-05 23:30", "500*7 0*7")
                        + series("COAL2", "2025-05-06 03:30", "500*7 0*7"));

        assertThat(rows(
                        cli.json("units", "--from", "2025-05-01", "--to", "2025-05-10")
                                .get("falls"),
                        "unit",
                        "interval",
                        "kind"))
                .containsExactly(
                        "COAL1 2025-05-06T00:05:00+10:00 probable-trip",
                        "COAL2 2025-05-06T04:05:00+10:00 probable-trip");
    }

    @ParameterizedTest
    @CsvSource({
        "COAL1, 2025-05-06T09:58, availability-withdrawn",
        "COAL1, 2025-05-06T08:00, ''",
        "WIND1, 2025-05-06T09:58, ''"
    })
    void onlyALateOfferOfAScheduledUnitWithdrawsAvailability(String unit, String madeAt, String kind) {
        Cli cli = SyntheticFleet.ledger(
                folder,
                OFFERS_USED
                        + series(
                                unit,
                                FIRST,
                                offer("2025-05-06T08:00", 500, 500, 0, 0) + "*7 " + offer(madeAt, 0, 500, 0, 0)
                                        + "*7"));

        assertThat(kinds(units(cli))).isEqualTo(kind);
    }

    @Test
    void aRebidThatSaysTripIsEvidenceAndNoMore() {
        Cli cli = SyntheticFleet.ledger(
                folder,
                OUTPUT + series("COAL1", FIRST, "500*7 0*7"),
                OFFER_PRICES + "COAL1,2025-05-06,ENERGY,2025-05-06T10:04,0,40,900,1001 P unit tripped\n");

        assertThat(rows(units(cli).get("falls"), "kind", "reason"))
                .containsExactly("probable-trip 1001 P unit tripped");
    }

    @ParameterizedTest
    @CsvSource({
        "At 0958 hrs the Alpha Creek unit 1 tripped., trip",
        "At 0958 hrs the Alpha Creek - North 220 kV line tripped., probable-trip",
        "At 0930 hrs the Alpha Creek unit 1 tripped., probable-trip"
    })
    void aNoticeMakesATripOnlyOfThePlantThatItNamesAtThatTime(String text, String kind) {
        Cli cli = SyntheticFleet.ledger(
                folder,
                OUTPUT + series("COAL1", FIRST, "500*7 0*7"),
                "NOTICEID,EFFECTIVEDATE,TYPEID,EXTERNALREFERENCE,REASON\n1,2025-05-06 10:20,SYNTHETIC,Non-credible contingency event - VIC region,"
                        + text + "\n");

        assertThat(kinds(units(cli))).isEqualTo(kind);
    }

    @ParameterizedTest
    @CsvSource({"249, 0", "250, 1"})
    void aLargeProbableTripIsAnEpisode(int mw, int episodes) {
        Cli cli = SyntheticFleet.ledger(folder, OUTPUT + series("COAL1", FIRST, mw + "*7 0*7"));

        assertThat(rows(cli.json("episodes").get("episodes"), "title"))
                .hasSize(episodes)
                .allMatch(title -> title.contains("Alpha Creek") && title.contains("robable"));
    }

    @ParameterizedTest
    @CsvSource({"250, trip", "24, probable-trip"})
    void aNoticeThatNamesNoUnitMakesATripOnlyIfItsFigureIsOfThatOrder(int lostMw, String kind) {
        Cli cli = SyntheticFleet.ledger(
                folder,
                OUTPUT + series("COAL1", FIRST, "500*7 0*7"),
                "NOTICEID,EFFECTIVEDATE,TYPEID,EXTERNALREFERENCE,REASON\n1,2025-05-06 10:20,SYNTHETIC,Significant power system event,\"At 0958 hrs 06/05/2025 a significant power system event occurred.\n\nRegion/s - Vic\n\nGeneration volume tripped - "
                        + lostMw + " MW\"\n");

        assertThat(kinds(units(cli))).isEqualTo(kind);
        assertThat(rows(
                        cli.json("units", "--from", "2025-05-06", "--to", "2025-05-07")
                                .get("powerSystemEvents"),
                        "generationLostMw"))
                .containsExactly(String.valueOf(lostMw));
    }
}
