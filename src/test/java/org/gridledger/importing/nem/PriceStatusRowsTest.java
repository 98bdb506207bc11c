package org.gridledger.importing.nem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.importing.Imports.eventsOf;
import static org.gridledger.importing.Imports.mms;
import static org.gridledger.importing.nem.TableHistories.findingCodes;
import static org.gridledger.importing.nem.TableHistories.imported;
import static org.gridledger.importing.nem.TableHistories.importedByFirstRelease;
import static org.gridledger.importing.nem.TableHistories.incident;
import static org.gridledger.testing.Histories.time;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.gridledger.events.Event;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.reviews.ReviewHistories;
import org.gridledger.projections.nem.reviews.SettledPrices;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.testing.SharedData;
import org.junit.jupiter.api.Test;

/** Prices that are not what they seem: not yet firm, rejected, or from before a cap. */
class PriceStatusRowsTest {
    private static final Event EVENING = incident("2025-05-27 17:00", "2025-05-27 18:00", List.of(), List.of());
    private static final IntervalRange RANGE = new IntervalRange(time("2025-05-27 17:00"), time("2025-05-27 18:00"));
    private static final DispatchInterval INTERVAL = DispatchInterval.parse("2025-05-27 17:35");

    private static String spot(String price, String changed, String status) {
        return "SETTLEMENTDATE,REGIONID,PERIODID,RRP,LASTCHANGED,PRICE_STATUS\n2025/05/27 17:35:00,NSW1,211," + price
                + ",2025/05/27 " + changed + "," + status + "\n";
    }

    private static String dispatch(String columns, String cells) {
        return mms(
                "DISPATCH,PRICE,5",
                "SETTLEMENTDATE,REGIONID,INTERVENTION," + columns,
                "2025/05/27 17:35:00,NSW1,0," + cells);
    }

    @Test
    void aRealPriceThatWasNotFirmMayChange() throws IOException {
        String live = Files.readString(SharedData.path("prices/PUBLIC_TRADINGIS_202505271735_0000000465129546.CSV"));

        assertThat(findingCodes(imported(EVENING, live, spot("150", "17:55", "FIRM"))))
                .isEmpty();
    }

    @Test
    void onlyAPriceThatWasNotFirmMayChange() {
        assertThat(findingCodes(imported(EVENING, spot("130", "17:31", "FIRM"), spot("150", "17:55", "FIRM"))))
                .containsExactly("conflicting-evidence");
        assertThat(findingCodes(imported(
                        EVENING,
                        spot("130", "17:31", "NOT FIRM"),
                        dispatch("RRP,LASTCHANGED,PRICE_STATUS", "150,2025/05/27 17:55,FIRM"))))
                .isEmpty();
        assertThat(findingCodes(imported(
                        EVENING,
                        spot("150", "17:55", "FIRM"),
                        dispatch("RRP,LASTCHANGED,PRICE_STATUS", "130,2025/05/27 17:31,NOT FIRM"))))
                .isEmpty();
    }

    @Test
    void aRejectedPriceWasPublishedWithinTheCapAndTheFloor() throws IOException {
        for (var original :
                Map.of("61234.5", "17500", "-4000", "-1000", "9000", "9000").entrySet()) {
            History history = importedByFirstRelease(
                    EVENING,
                    dispatch(
                            "RRP,ROP,APCFLAG,LASTCHANGED,MII_STATUS",
                            "80," + original.getKey() + ",8,2025/05/27 17:50,MII_PRICE_REJECTED"));
            SettledPrices prices = SettledPrices.of(history, ReviewHistories.of(history, INTERVAL));

            assertThat(SettledPrices.firstPublished(
                                    ReviewHistories.of(history, INTERVAL).prices())
                            .get(Region.NSW1))
                    .isEqualByComparingTo(original.getValue());
            assertThat(prices.current().get(Region.NSW1)).isEqualByComparingTo("80");
            assertThat(Evidence.of(prices.sources()))
                    .extracting(Evidence::summary)
                    .noneMatch(summary -> summary.contains("61,234") || summary.contains("4,000"));
        }
    }

    @Test
    void thePriceBeforeAdministeredCappingIsKeptOnlyWhereItDiffers() {
        History capped = imported(EVENING, dispatch("RRP,PRE_AP_ENERGY_PRICE", "600,14000"));

        assertThat(MarketResults.unadministeredPrices(capped, RANGE)
                        .get(INTERVAL)
                        .latest(Region.NSW1)
                        .orElseThrow()
                        .value())
                .isEqualByComparingTo("14000");
        assertThat(MarketResults.prices(capped, RANGE)
                        .get(INTERVAL)
                        .latest(Region.NSW1)
                        .orElseThrow()
                        .value()
                        .rrp())
                .isEqualByComparingTo("600");
        assertThat(eventsOf(dispatch("RRP,PRE_AP_ENERGY_PRICE", "90,90.0"))).hasSize(1);
    }

    @Test
    void aHalfHoursDemandStandsForEachOfItsIntervalsThatHasNone() {
        History history = imported(
                EVENING,
                "REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE\nNSW1,2014/05/22 09:00:00,8000,50,TRADE\n",
                "REGIONID,SETTLEMENTDATE,INTERVENTION,TOTALDEMAND\nNSW1,2014/05/22 08:45:00,0,8100\n");

        assertThat(MarketResults.demand(history, new IntervalRange(time("2014-05-22 08:35"), time("2014-05-22 08:50")))
                        .values())
                .extracting(regions -> regions.get(Region.NSW1).value().intValue())
                .containsExactly(8000, 8100, 8000);
    }
}
