package org.gridledger.projections.nem.explain;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.StandingDisputes;
import org.gridledger.projections.nem.interval.IntervalContext;
import org.gridledger.projections.nem.prices.FcasPrice;
import org.gridledger.projections.nem.prices.PriceBand;
import org.gridledger.projections.nem.summaries.UnusualRun;
import org.gridledger.text.PublicName;

/**
 * The highest price of one ancillary service in one region.
 *
 * @param interval the first that had it
 * @param spikeIntervals how many were at $1,000/MW or more
 */
@PublicName("FcasPeak")
public record FcasPeak(
        String service,
        Qualified<BigDecimal> price,
        DispatchInterval interval,
        long spikeIntervals,
        List<Evidence> evidence) {

    private record Highest(DispatchInterval interval, FcasPrice price, long spikes) {
        Highest then(Highest next) {
            Highest higher = next.price.price().compareTo(price.price()) > 0 ? next : this;
            return new Highest(higher.interval, higher.price, spikes + next.spikes);
        }
    }

    /** From one region's prices: those of each service that passed $300, dearest first; or else the dearest alone. */
    static List<FcasPeak> of(History history, SortedMap<DispatchInterval, List<FcasPrice>> prices) {
        Map<String, Highest> byService = new TreeMap<>();
        prices.forEach((interval, own) -> own.forEach(price -> byService.merge(
                price.service(),
                new Highest(interval, price, price.price().compareTo(UnusualRun.SPIKE_PRICE) >= 0 ? 1 : 0),
                Highest::then)));
        List<Highest> all = byService.values().stream()
                .sorted(Comparator.comparing((Highest each) -> each.price.price())
                        .reversed())
                .toList();
        return all.stream()
                .filter(each -> each.equals(all.get(0)) || each.price.price().compareTo(PriceBand.REPORTED.above()) > 0)
                .map(highest -> cited(history, highest))
                .toList();
    }

    private static FcasPeak cited(History history, Highest highest) {
        List<Evidence> evidence = List.of(Evidence.of(highest.price.source()));
        IntervalContext.Notified notified = IntervalContext.Notified.on(history, highest.interval.day());
        return new FcasPeak(
                highest.price.service(),
                new Qualified<>(highest.price.price(), highest.price.doubts())
                        .with(notified.fcasDisputes(IntervalRange.of(highest.interval)))
                        .with(StandingDisputes.doubts(history, evidence.stream())),
                highest.interval,
                highest.spikes,
                evidence);
    }
}
