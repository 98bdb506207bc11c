package org.gridledger.projections.incident.timeline;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.Recorded;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.PublishedValue;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/**
 * The spot prices that earn a place on a timeline: the peak of each run at $1,000/MWh or more, or at the floor. An extreme
 * dispatch price is on a timeline by its own tag, but a ledger may hold only spot prices.
 */
final class SpotSpikes {
    private static final BigDecimal EXTREME_PRICE = BigDecimal.valueOf(1000);

    /** Extreme prices this close together are one run. */
    private static final Duration MAX_GAP = Duration.ofMinutes(30);

    /** The event that published a peak, and the region of each run that peaks in it, with a sentence about that run. */
    record Peak(Recorded<?> source, List<String> regions, List<String> runs) {}

    private final List<Run> runs = new ArrayList<>();
    private final Map<Region, Run> latest = new EnumMap<>(Region.class);

    private SpotSpikes() {}

    /** The peaks by position, leaving out those whose event or dispatch run is among some events already. */
    static Map<Long, Peak> of(History history, IncidentEvent.IncidentOpened incident, List<Recorded<?>> shown) {
        if (incident.market() != MarketTime.NEM) {
            return Map.of();
        }
        SpotSpikes spikes = new SpotSpikes();
        for (IntervalRange part : incident.window().parts()) {
            MarketResults.spotPrices(history, part)
                    .forEach((interval, rows) -> rows.forEachLatest((region, price) -> {
                        if (price.value().abs().compareTo(EXTREME_PRICE) >= 0
                                && incident.scope().touchesRegions(List.of(region))) {
                            spikes.take(region, interval, price);
                        }
                    }));
        }
        return spikes.peaksOtherThan(shown);
    }

    private void take(Region region, TradingInterval interval, PublishedValue<BigDecimal> price) {

        Run run = latest.get(region);
        if (run == null
                || run.peak.value().signum() != price.value().signum()
                || interval.start().isAfter(run.to.plus(MAX_GAP))) {
            run = new Run(region, interval, price);
            latest.put(region, run);
            runs.add(run);
        }
        run.add(interval, price);
    }

    private Map<Long, Peak> peaksOtherThan(List<Recorded<?>> shown) {
        Set<Long> positions = shown.stream().map(Recorded::position).collect(Collectors.toSet());
        Set<Long> dispatched = Recorded.only(DispatchEvent.DispatchPublished.class, shown).stream()
                .filter(run -> !run.event().prices().isEmpty())
                .map(run -> run.event().interval().endSecond())
                .collect(Collectors.toSet());
        Map<Long, Peak> peaks = new HashMap<>();
        for (Run run : runs) {
            Recorded<?> source = run.peak.source();
            // Since five-minute settlement, a spot price only repeats its dispatch price.
            boolean repeated = run.peakAt.minutes() == 5 && dispatched.contains(run.peakAt.endSecond());
            if (!repeated && !positions.contains(source.position())) {
                Peak peak = peaks.computeIfAbsent(
                        source.position(), any -> new Peak(source, new ArrayList<>(), new ArrayList<>()));
                peak.regions().add(run.region.name());
                peak.runs().add(run.describe());
            }
        }
        return peaks;
    }

    private static final class Run {
        private final Region region;
        private final OffsetDateTime from;
        private OffsetDateTime to;
        private TradingInterval peakAt;
        private PublishedValue<BigDecimal> peak;
        private int intervals;

        Run(Region region, TradingInterval first, PublishedValue<BigDecimal> price) {
            this.region = region;
            this.from = first.start();
            this.to = first.end();
            this.peakAt = first;
            this.peak = price;
        }

        void add(TradingInterval interval, PublishedValue<BigDecimal> price) {
            if (price.value().abs().compareTo(peak.value().abs()) > 0) {
                peak = price;
                peakAt = interval;
            }
            to = interval.end();
            intervals++;
        }

        String describe() {
            boolean high = peak.value().signum() > 0;
            return region
                    + (high ? " spiked to " : " fell to ")
                    + Decimals.dollars(peak.value())
                    + (intervals == 1
                            ? "."
                            : ", the " + (high ? "highest" : "lowest") + " of " + Text.count(intervals, "interval")
                                    + (high ? " at $1,000 or more" : " at -$1,000 or less") + " from "
                                    + MarketTime.span(from, to) + ".");
        }
    }
}
