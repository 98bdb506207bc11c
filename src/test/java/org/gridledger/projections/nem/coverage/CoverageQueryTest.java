package org.gridledger.projections.nem.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.Histories.historyOf;
import static org.gridledger.testing.Histories.time;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.gridledger.events.DispatchEvent.SpotPricePublished;
import org.gridledger.events.Event;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.junit.jupiter.api.Test;

/** These histories were last written on 1 December 2026. */
class CoverageQueryTest {
    private static Event spot(String end) {
        return new SpotPricePublished(
                time(end), TradingInterval.parse(end), Map.of(Region.NSW1, BigDecimal.TEN), Map.of(), true);
    }

    private static List<String> filesFor(String kind, String from, String to) {
        return new CoverageQuery(null, time(from), time(to))
                .answer(historyOf(spot("2024-01-01 12:00"))).kinds().stream()
                        .filter(each -> each.kind().equals(kind))
                        .findFirst()
                        .orElseThrow()
                        .settledBy();
    }

    @Test
    void withNoRangeItCoversTheWholeLedger() {
        CoverageView view = new CoverageQuery(null, null, null)
                .answer(historyOf(spot("2014-07-03 09:00"), spot("2014-05-22 09:00")));

        assertThat(view.from()).isEqualTo(time("2014-05-22 08:30"));
        assertThat(view.to()).isEqualTo(time("2014-07-03 09:00"));
        assertThat(view.kinds().get(0).settledBy())
                .containsExactly("MMSDM_2014_05.zip", "MMSDM_2014_06.zip", "MMSDM_2014_07.zip");
        assertThat(new CoverageQuery(null, null, null).answer(historyOf()).intervals())
                .isZero();
    }

    @Test
    void aMonthNotYetArchivedIsFilledByReports() {
        assertThat(filesFor("dispatch-prices", "2026-10-31", "2026-11-03"))
                .containsExactly(
                        "PUBLIC_ARCHIVE#DISPATCHPRICE#FILE01#202610010000.zip",
                        "PUBLIC_DISPATCHIS_20261101.zip",
                        "PUBLIC_DISPATCHIS_20261102.zip");
        assertThat(filesFor("spot-prices", "2026-11-02", "2026-11-04"))
                .containsExactly("PUBLIC_TRADINGIS_20261101_20261107.zip");
        assertThat(filesFor("flows", "2026-11-30", "2026-12-01"))
                .containsExactly("PUBLIC_DISPATCHIS_20261130*.zip, the live reports");
        assertThat(filesFor("flows", "2027-01-01", "2027-01-09"))
                .singleElement()
                .asString()
                .doesNotContain(".zip");
    }
}
