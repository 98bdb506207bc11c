package org.gridledger.projections.nem.congestion;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gridledger.events.ConstraintResult;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.Event;
import org.gridledger.events.InterconnectorFlow;
import org.gridledger.events.RegionPrice;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.testing.Histories;

/** Synthetic results of dispatch, and reviews of them. */
final class Seasons {
    private Seasons() {}

    static DispatchInterval ending(String end) {
        return DispatchInterval.ending(Histories.time(end));
    }

    static CongestionView review(String from, String to, List<? extends Event> events) {
        return new CongestionQuery(
                        null,
                        Histories.time(from),
                        Histories.time(to),
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null)
                .answer(Histories.historyOf(events));
    }

    /** Dispatch prices in VIC1 and SA1, and a flow on V-SA. */
    static DispatchEvent.DispatchPublished traded(
            DispatchInterval interval, int victoria, int southAustralia, int mw, int lossesMw) {
        return new DispatchEvent.DispatchPublished(
                interval.start(),
                interval,
                false,
                Map.of(
                        Region.VIC1,
                        RegionPrice.of(BigDecimal.valueOf(victoria)),
                        Region.SA1,
                        RegionPrice.of(BigDecimal.valueOf(southAustralia))),
                Map.of(
                        "V-SA",
                        new InterconnectorFlow(BigDecimal.valueOf(mw), null, BigDecimal.valueOf(lossesMw), null, null)),
                List.of(),
                false,
                Map.of(),
                false,
                false);
    }

    static DispatchEvent.SpotPricePublished spot(String end, String southAustralia) {
        TradingInterval interval = TradingInterval.holding(ending(end));
        return new DispatchEvent.SpotPricePublished(
                interval.end(), interval, Map.of(Region.SA1, new BigDecimal(southAustralia)), Map.of(), false);
    }

    /** A whole table of constraint results in which these equations bound. */
    static DispatchEvent.DispatchPublished bound(String at, String end, boolean physicalRun, String... equations) {
        List<ConstraintResult> results = Arrays.stream(equations)
                .map(equation -> new ConstraintResult(equation, BigDecimal.valueOf(-1), null, null, null))
                .toList();
        return new DispatchEvent.DispatchPublished(
                Histories.time(at),
                ending(end),
                physicalRun,
                Map.of(),
                Map.of(),
                results,
                true,
                Map.of(),
                false,
                false);
    }
}
