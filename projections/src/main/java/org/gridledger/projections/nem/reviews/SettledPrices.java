package org.gridledger.projections.nem.reviews;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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
import org.gridledger.projections.nem.tables.Publication;
import org.gridledger.projections.nem.tables.PublishedRows;
import org.gridledger.projections.nem.tables.PublishedValue;
import org.jspecify.annotations.Nullable;

/** An interval's prices as first published, and as they stand after any review. */
public final class SettledPrices {
    private final ReviewHistory review;
    private final @Nullable RejectedRun run;

    /** The row that each region's price now comes from. */
    private final Map<Region, PublishedValue<RegionPrice>> rows = new EnumMap<>(Region.class);

    /** Rejection replaces every region's price with that of the last earlier interval that was not rejected. */
    private SettledPrices(History history, ReviewHistory review) {
        this.review = review;
        this.run = review.rejections().isEmpty() ? null : RejectedRun.endingWith(history, review.interval());
        review.prices().forEach(rows::put);
        if (run != null) {
            // What AEMO republished after rejecting is the replacement itself, and needs no working out.
            long rejectedAt = review.rejections().get(0).at().toEpochSecond();
            rows.values().removeIf(row -> row.atSecond() < rejectedAt || isFirstPublication(row, review));
            run.before().prices().forEachLatest(rows::putIfAbsent);
        }
    }

    public static SettledPrices of(History history, ReviewHistory review) {
        return new SettledPrices(history, review);
    }

    /** A region is absent if its price is not known. */
    public SortedMap<Region, BigDecimal> current() {
        SortedMap<Region, BigDecimal> current = new TreeMap<>();
        rows.forEach((region, row) -> current.put(region, row.value().rrp()));
        return current;
    }

    public @Nullable BigDecimal current(Region region) {
        PublishedValue<RegionPrice> row = rows.get(region);
        return row == null ? null : row.value().rrp();
    }

    /** The earlier interval whose prices replaced rejected ones. */
    public @Nullable DispatchInterval replacedFrom() {
        return run == null ? null : run.before().interval();
    }

    public List<Recorded<?>> sources() {
        List<Recorded<?>> sources = new ArrayList<>(review.prices().sources());
        if (run != null) {
            sources.addAll(run.evidence());
            rows.values().forEach(row -> sources.add(row.source()));
        }
        return sources;
    }

    /** The sources of one region's price. A publication of other regions' prices is none of them. */
    public List<Recorded<?>> sourcesOf(Region region) {
        return sources().stream()
                .filter(source -> !(source.event() instanceof DispatchPublished published)
                        || published.prices().containsKey(region))
                .<Recorded<?>>map(source -> source.about(region))
                .toList();
    }

    /** Whether a rejection or a revision changed any price. */
    public boolean wasRevised() {
        return run != null || revisionsIn(review.prices()).stream().anyMatch(Revision::changesPrice);
    }

    /** The earlier intervals of a long run whose rejections an interval's price rests on, but its sources leave out. */
    public static @Nullable IntervalRun uncitedRejections(History history, ReviewHistory review) {
        return review.rejections().isEmpty()
                ? null
                : RejectedRun.endingWith(history, review.interval()).uncited();
    }

    private static boolean isFirstPublication(PublishedValue<RegionPrice> row, ReviewHistory review) {
        return review.firstPublication()
                .filter(first -> first.position() == row.publication().position())
                .isPresent();
    }

    /** An archive may hold only the revised row, and then the revision tells what the price was before. */
    public static Map<Region, BigDecimal> firstPublished(PublishedRows<Region, RegionPrice> prices) {
        Map<Region, BigDecimal> first = new EnumMap<>(Region.class);
        for (Revision revision : revisionsIn(prices)) {
            if (revision.market().equals(Revision.ENERGY) && revision.oldPrice() != null) {
                first.putIfAbsent(revision.region(), revision.oldPrice());
            }
        }
        prices.forEachRow((region, rows) -> {
            if (!rows.get(0).publication().is(Publication.Flag.REVISION)) {
                first.putIfAbsent(region, rows.get(0).value().rrp());
            }
        });
        return first;
    }

    private static List<Revision> revisionsIn(PublishedRows<Region, RegionPrice> prices) {
        List<Revision> revisions = new ArrayList<>(0);
        for (Publication publication : prices.publications()) {
            if (publication.is(Publication.Flag.REVISION)) {
                revisions.addAll(((PricesRevised) publication.source().event()).revisions());
            }
        }
        return revisions;
    }
}
