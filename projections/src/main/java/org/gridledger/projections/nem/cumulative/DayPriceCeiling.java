package org.gridledger.projections.nem.cumulative;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.DispatchEvent.SpotPricePublished;
import org.gridledger.events.Event;
import org.gridledger.events.EventLog;
import org.gridledger.events.MarketTableEvent;
import org.gridledger.events.MarketTableEvent.PricesRevised;
import org.gridledger.events.MarketTableEvent.UnsettledPricesPublished;
import org.gridledger.events.Recorded;
import org.gridledger.events.ReviewEvent;
import org.gridledger.events.Tag;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;

/**
 * The most that a calendar day can add to each region's cumulative price. It takes the highest price ever published for
 * each interval, whether or not that price stands, so it holds for every as-of time and every earlier position.
 *
 * @param sums whole dollars, summed over the day's five-minute intervals; a region with no price is absent
 * @param extremeSpotPrice the furthest from zero of any spot price, in whole dollars and without its sign
 */
public record DayPriceCeiling(Map<Region, Long> sums, long extremeSpotPrice) {

    /** Above any threshold, and small enough to be summed. */
    private static final long UNBOUNDED = 1L << 40;

    public static DayPriceCeiling of(EventLog log, LocalDate day) {
        return of(tagsOf(day).stream().flatMap(tag -> log.select(tag).stream()).toList(), day);
    }

    /** Only an event with a tag that overlaps one of these can change a day's ceiling. */
    public static List<Tag> tagsOf(LocalDate day) {
        return Stream.of(
                        DispatchEvent.PRICES,
                        DispatchEvent.SPOT_PRICES,
                        MarketTableEvent.UNSETTLED_PRICES,
                        ReviewEvent.TOPIC)
                .map(topic -> topic.during(rangeOf(day)))
                .toList();
    }

    private static IntervalRange rangeOf(LocalDate day) {
        OffsetDateTime midnight = day.atStartOfDay().atOffset(MarketTime.NEM.offset());
        return new IntervalRange(midnight, midnight.plusDays(1));
    }

    /** Takes every price and rejection of the day's intervals. Other events are passed over. */
    public static DayPriceCeiling of(List<Recorded<Event>> events, LocalDate day) {
        HighestPrices highest = new HighestPrices(rangeOf(day).first());
        events.forEach(recorded -> highest.take(recorded.event()));
        Map<Region, Long> sums = new EnumMap<>(Region.class);
        highest.byRegion.forEach(
                (region, prices) -> sums.put(region, Arrays.stream(prices).sum()));
        // A rejected price is replaced by an earlier interval's, which may be higher and may be another day's.
        if (events.stream().anyMatch(recorded -> recorded.event() instanceof ReviewEvent.PriceRejected)) {
            Arrays.stream(Region.values()).forEach(region -> sums.put(region, UNBOUNDED));
        }
        // AEMO's own sum may rest on prices that the ledger lacks.
        Recorded.only(MarketTableEvent.CumulativePricesPublished.class, events)
                .forEach(published -> published.event().sums().keySet().forEach(region -> sums.put(region, UNBOUNDED)));
        return new DayPriceCeiling(sums, highest.extremeSpotPrice);
    }

    private static final class HighestPrices {
        private final DispatchInterval first;
        private final Map<Region, long[]> byRegion = new EnumMap<>(Region.class);

        private long extremeSpotPrice;

        HighestPrices(DispatchInterval first) {
            this.first = first;
        }

        void take(Event event) {
            if (event instanceof DispatchPublished run) {
                run.prices()
                        .forEach((region, price) -> raise(region, run.interval().endSecond(), 1, price.rrp()));
            } else if (event instanceof SpotPricePublished spot) {
                int intervals = spot.interval().minutes() / 5;
                spot.prices()
                        .forEach(
                                (region, price) -> raise(region, spot.interval().endSecond(), intervals, price));
                spot.prices()
                        .values()
                        .forEach(price -> extremeSpotPrice = Math.max(extremeSpotPrice, wholeDollars(price.abs())));
            } else if (event instanceof PricesRevised revised) {
                revised.revisions().stream()
                        .filter(revision -> revision.market().equals(MarketTableEvent.Revision.ENERGY))
                        .forEach(revision ->
                                raise(revision.region(), revised.interval().endSecond(), 1, revision.newPrice()));
            } else if (event instanceof UnsettledPricesPublished unsettled
                    && unsettled.stage() == MarketTableEvent.PriceStage.BEFORE_ADMINISTERED_PRICING) {
                unsettled
                        .prices()
                        .forEach((region, price) ->
                                raise(region, unsettled.interval().endSecond(), 1, price));
            }
        }

        private static long wholeDollars(BigDecimal price) {
            return Math.min(UNBOUNDED, (long) Math.ceil(price.doubleValue()));
        }

        private void raise(Region region, long endSecond, int intervals, BigDecimal price) {
            long[] prices = byRegion.computeIfAbsent(region, any -> new long[DispatchInterval.PER_DAY]);
            long dollars = wholeDollars(price);
            int last = (int) ((endSecond - first.endSecond()) / DispatchInterval.SECONDS);
            for (int index = last - intervals + 1; index <= last; index++) {
                prices[index] = Math.max(prices[index], dollars);
            }
        }
    }
}
