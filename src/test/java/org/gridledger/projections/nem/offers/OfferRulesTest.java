package org.gridledger.projections.nem.offers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.Answers.row;
import static org.gridledger.testing.Answers.rows;
import static org.gridledger.testing.SyntheticFleet.OFFERS_USED;
import static org.gridledger.testing.SyntheticFleet.OFFER_PRICES;
import static org.gridledger.testing.SyntheticFleet.offer;
import static org.gridledger.testing.SyntheticFleet.series;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.gridledger.testing.Cli;
import org.gridledger.testing.SyntheticFleet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which offer is in force, and what it comes to. Every value is synthetic. */
class OfferRulesTest {
    private static final String EARLY = "2025-05-05T09:00";
    private static final String BY_PERIOD =
            "DUID,TRADINGDATE,BIDTYPE,OFFERDATETIME,PERIODID,PERIODIDTO,MAXAVAIL,BANDAVAIL1,BANDAVAIL2\n";

    @TempDir
    private Path folder;

    private static String prices(String unit, String madeAt) {
        return unit + ",2025-05-06,ENERGY," + madeAt + ",-800,40,12000,Synthetic\n";
    }

    private static JsonNode offers(Cli cli, String interval, String region) {
        return cli.json("offers", interval, "--region", region);
    }

    @Test
    void bandsAreFilledInOrderUpToTheLowerLimitAndPricedAtTheNode() {
        Cli cli = SyntheticFleet.ledger(
                folder,
                OFFERS_USED
                        + series("COAL1", "2025-05-06 10:05", offer(EARLY, 450, 300, 100, 100) + "*2")
                        + series("PUMP1", "2025-05-06 10:05", offer(EARLY, 240, 240, 0, 0)),
                OFFER_PRICES + prices("COAL1", EARLY) + prices("PUMP1", EARLY),
                "DUID,SETTLEMENTDATE,AVAILABILITY\n" + series("COAL1", "2025-05-06 10:05", "480 350"));

        JsonNode offers = offers(cli, "2025-05-06 10:05", "VIC1");

        assertThat(rows(offers.get("bands"), "station", "band", "price", "mw"))
                .containsExactly(
                        "Alpha Creek Power Station 1 -1000 300",
                        "Alpha Creek Power Station 2 50 100",
                        "Alpha Creek Power Station 3 15000 50");
        assertThat(row(offers, "scheduledMw", "scheduledMwAtOrUnder")).isEqualTo("450 400");
        assertThat(offers.get("qualifiers").toString()).contains("No offer is held for COAL2 and HYDRO1");
        assertThat(rows(offers(cli, "2025-05-06 10:10", "VIC1").get("bands"), "mw"))
                .containsExactly("300", "50");
        assertThat(offers(cli, "2025-05-06 10:15", "VIC1").get("scheduledMw").isNull())
                .as("none is held")
                .isTrue();
    }

    @Test
    void aBatteryGeneratesAtItsSecondaryFactorAndAFarmIsKeptApart() {
        Cli cli = SyntheticFleet.ledger(
                folder,
                OFFERS_USED.replace("\n", ",DIRECTION\n")
                        + series("BATTERY1", "2025-05-06 10:05", offer(EARLY, 100, 0, 100, 0) + ",GEN")
                        + series("BATTERY1", "2025-05-06 10:05", offer(EARLY, 70, 70, 0, 0) + ",LOAD")
                        + series("G1", "2025-05-06 10:05", offer(EARLY, 30, 0, 30, 0) + ",GEN")
                        + series("WIND1", "2025-05-06 10:05", offer(EARLY, 400, 400, 0, 0) + ",GEN"),
                OFFER_PRICES + prices("BATTERY1", EARLY) + prices("G1", EARLY) + prices("WIND1", EARLY));

        JsonNode offers = offers(cli, "2025-05-06 10:05", "SA1");

        assertThat(rows(offers.get("bands"), "unit", "price")).containsExactly("WIND1 -800", "G1 40", "BATTERY1 80");
        assertThat(row(offers, "scheduledMw", "semiScheduledOfferedMw", "semiScheduledMw"))
                .isEqualTo("130 400 null");
    }

    @Test
    void anOfferCountsFromItsFirstDispatchOrElseTheNextIntervalToBegin() {
        Cli cli = SyntheticFleet.ledger(
                folder,
                BY_PERIOD + "COAL2,2025-05-06,ENERGY,2025-05-06T10:21,1,288,100,100,0\nCOAL2,2025-05-06,ENERGY," + EARLY
                        + ",1,288,500,500,0\nCOAL2,2025-05-06,ENERGY,2025-05-06T10:01,1,288,300,300,0\n",
                "DUID,SETTLEMENTDATE,BIDTYPE,OFFERDATE,PRICEBAND1,FIRSTDISPATCH\nCOAL2,2025-05-06,ENERGY,2025-05-06T10:01,40,\nCOAL2,2025-05-06,ENERGY,2025-05-06T10:21,40,2025-05-06T10:35\n");

        assertThat(rows(
                        cli.json("unit", "COAL2", "--from", "2025-05-06 10:00", "--to", "2025-05-06 10:40")
                                .get("intervals"),
                        "availableMw"))
                .containsExactly("500", "300", "300", "300", "300", "300", "100", "100");
    }

    @Test
    void anOfferStandsForYearsWithADoubtIfTheDaysBetweenAreNotHeld() {
        Cli cli = SyntheticFleet.ledger(
                folder,
                BY_PERIOD + "COAL2,2022-03-01,ENERGY,2022-02-27T09:00,1,288,500,500,0\nCOAL1,2025-05-06,ENERGY," + EARLY
                        + ",1,288,200,200,0\n",
                OFFER_PRICES + prices("COAL1", EARLY) + "COAL2,2022-03-01,ENERGY,2022-02-27T09:00,7,8,9,\n");

        JsonNode offers = offers(cli, "2025-05-06 10:05", "VIC1");

        assertThat(rows(offers.get("bands"), "unit", "price", "mw")).containsExactly("COAL1 -1000 200", "COAL2 7 500");
        assertThat(offers.get("qualifiers").toString()).contains("carried forward from 1 Mar 2022");
    }

    @Test
    void beforeOctober2021APeriodIsAHalfHourCountedFromFour() {
        Cli cli = SyntheticFleet.ledger(
                folder,
                "DUID,SETTLEMENTDATE,BIDTYPE,OFFERDATE,PERIODID,MAXAVAIL\nCOAL2,2019-05-16,ENERGY,2019-05-15T09:00,47,470\nCOAL2,2019-05-16,ENERGY,2019-05-15T09:00,48,480\n");

        assertThat(rows(
                        cli.json("unit", "COAL2", "--from", "2019-05-17 03:25", "--to", "2019-05-17 04:05")
                                .get("intervals"),
                        "availableMw"))
                .containsExactly("470", "480", "480", "480", "480", "480", "480", "null");
    }

    /** At $100, the first two bands are below the price. */
    @ParameterizedTest
    @CsvSource({
        "2025-05-06T10:02, 500, 300, 0, 200, [100]",
        "2025-05-06T10:02, 250, 300, 100, 100, [150]",
        "2025-05-06T10:02, 500, 500, 0, 0, [-100]",
        "2025-05-06T10:02, 500, 100, 300, 100, [0]",
        EARLY + ", 500, 300, 0, 200, []"
    })
    void aRebidMovesWhatWasBelowThePriceAndAPlannedChangeIsNone(
            String madeAt, int available, int first, int second, int third, String moved) {
        Cli cli = SyntheticFleet.ledger(
                folder,
                OFFERS_USED
                        + series(
                                "COAL2",
                                "2025-05-06 10:00",
                                offer(EARLY, 500, 300, 100, 100) + "*2 "
                                        + offer(madeAt, available, first, second, third)),
                OFFER_PRICES + prices("COAL2", EARLY),
                "REGIONID,SETTLEMENTDATE,RRP\nVIC1,2025-05-06 10:10,100\n");

        assertThat(rows(
                        cli.json("unit", "COAL2", "--from", "2025-05-06 10:00", "--to", "2025-05-06 10:10")
                                .get("rebids"),
                        "movedMw"))
                .hasToString(moved);
    }

    @Test
    void anAncillaryServiceHasItsOwnStackWithNoLossFactor() {
        Cli cli = SyntheticFleet.ledger(
                folder,
                OFFERS_USED
                        + series(
                                "COAL1",
                                "2025-05-06 10:05",
                                offer(EARLY, 20, 0, 20, 0).replace("ENERGY", "RAISE6SEC")),
                OFFER_PRICES + prices("COAL1", EARLY).replace("ENERGY", "RAISE6SEC"));

        assertThat(rows(
                        cli.json("offers", "2025-05-06 10:05", "--region", "VIC1", "--service", "RAISE6SEC")
                                .get("bands"),
                        "price",
                        "mw"))
                .containsExactly("40 20");
        assertThat(offers(cli, "2025-05-06 10:05", "VIC1").get("bands")).isEmpty();
    }
}
