package org.gridledger.projections.nem.reviews;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.MarketTableEvent.PricesRevised;
import org.gridledger.events.MarketTableEvent.Revision;
import org.gridledger.events.Recorded;
import org.gridledger.events.RegionPrice;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.History;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.nem.prices.PublishedRows;
import org.gridledger.projections.nem.prices.PublishedValue;
import org.jspecify.annotations.Nullable;

/**
 * An interval's prices as first published, and as they stand after any review.
 *
 * @param current by region; a region is absent if its price is not known
 * @param replacedFrom the earlier interval whose prices replaced rejected ones
 */
public record SettledPrices(
        SortedMap<Region, BigDecimal> published,
        SortedMap<Region, BigDecimal> current,
        @Nullable DispatchInterval replacedFrom,
        List<Recorded<?>> sources) {

    /** Rejection replaces every region's price with that of the last earlier interval that was not rejected. */
    public static SettledPrices of(History history, ReviewHistory review) {
        SortedMap<Region, PublishedValue<RegionPrice>> rows = review.prices().latest();
        List<Recorded<?>> sources = new ArrayList<>(review.prices().sources());
        DispatchInterval replacedFrom = null;
        if (!review.rejections().isEmpty()) {
            RejectedRun run = RejectedRun.endingWith(history, review);
            ReviewHistory earlier = run.before();
            sources.addAll(run.evidence());
            // What AEMO republished after rejecting is the replacement itself, and needs no working out.
            OffsetDateTime rejectedAt = review.rejections().get(0).at();
            rows.values().removeIf(row -> row.source().at().isBefore(rejectedAt) || isFirstPublication(row, review));
            earlier.prices().latest().forEach((region, row) -> rows.putIfAbsent(region, row));
            rows.values().forEach(row -> sources.add(row.source()));
            replacedFrom = earlier.interval();
        }
        SortedMap<Region, BigDecimal> current = new TreeMap<>();
        rows.forEach((region, row) -> current.put(region, row.value().rrp()));
        return new SettledPrices(firstPublished(review.prices()), current, replacedFrom, sources);
    }

    /** The sources of one region's price. A publication of other regions' prices is none of them. */
    public List<Recorded<?>> sourcesOf(Region region) {
        return sources.stream()
                .filter(source -> !(source.event() instanceof DispatchPublished run)
                        || run.prices().containsKey(region))
                .<Recorded<?>>map(source -> source.about(region))
                .toList();
    }

    /** The earlier intervals of a long run whose rejections an interval's price rests on, but its sources leave out. */
    public static @Nullable IntervalRun uncitedRejections(History history, ReviewHistory review) {
        return review.rejections().isEmpty()
                ? null
                : RejectedRun.endingWith(history, review).uncited();
    }

    private static boolean isFirstPublication(PublishedValue<RegionPrice> row, ReviewHistory review) {
        return review.firstPublication()
                .filter(first -> first.position() == row.source().position())
                .isPresent();
    }

    /** An archive may hold only the revised row, and then the revision tells what the price was before. */
    private static SortedMap<Region, BigDecimal> firstPublished(PublishedRows<Region, RegionPrice> prices) {
        SortedMap<Region, BigDecimal> first = new TreeMap<>();
        for (Recorded<PricesRevised> revised : Recorded.only(PricesRevised.class, prices.sources())) {
            for (Revision revision : revised.event().revisions()) {
                if (revision.market().equals(Revision.ENERGY) && revision.oldPrice() != null) {
                    first.putIfAbsent(revision.region(), revision.oldPrice());
                }
            }
        }
        prices.all().forEach((region, rows) -> {
            if (!(rows.get(0).source().event() instanceof PricesRevised)) {
                first.putIfAbsent(region, rows.get(0).value().rrp());
            }
        });
        return first;
    }
}
