package org.gridledger.projections.nem.prices;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gridledger.events.Recorded;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.reviews.ReviewHistories;
import org.gridledger.projections.nem.reviews.ReviewHistory;
import org.gridledger.projections.nem.reviews.SettledPrices;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.Publication;
import org.gridledger.projections.nem.tables.PublishedRows;
import org.gridledger.projections.nem.tables.PublishedValue;
import org.gridledger.text.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * The standing price of one ancillary service in one region, in $/MW for an hour.
 *
 * @param rival a different price that was published at the same time, so that neither replaces the other
 */
public record FcasPrice(
        Region region,
        String service,
        PublishedValue<BigDecimal> row,
        @Nullable PublishedValue<BigDecimal> rival) {

    /** The prices of a range, each interval's in the order of their regions and services. Read a long range by its parts. */
    public static SortedMap<DispatchInterval, List<FcasPrice>> during(History history, IntervalRange range) {
        SortedMap<DispatchInterval, List<FcasPrice>> prices = new TreeMap<>();
        MarketResults.fcasPrices(history, range)
                .forEach((interval, rows) -> prices.put(interval, latest(List.of(), rows, any -> true)));
        ReviewHistories.rejected(history, range).forEach(review -> prices.put(review.interval(), of(history, review)));
        prices.values().removeIf(List::isEmpty);
        return prices;
    }

    /** The highest of each region's in each interval. It is much quicker, since it reads only the intervals that were published twice or rejected. */
    public static SortedMap<DispatchInterval, Map<Region, PublishedValue<BigDecimal>>> highestDuring(
            History history, IntervalRange range) {

        SortedMap<DispatchInterval, Map<Region, PublishedValue<BigDecimal>>> highest = new TreeMap<>();
        MarketResults.highestFcasPrices(history, range)
                .forEach((interval, rows) -> highest.put(
                        interval,
                        rows.publications().size() == 1
                                        && !rows.publications().get(0).is(Publication.Flag.REVISION)
                                ? rows.latest()
                                : highestOf(latest(
                                        List.of(), MarketResults.fcasPricesBeside(history, rows), any -> true))));
        ReviewHistories.rejected(history, range)
                .forEach(review -> highest.put(review.interval(), highestOf(of(history, review))));
        highest.values().removeIf(Map::isEmpty);
        return highest;
    }

    private static Map<Region, PublishedValue<BigDecimal>> highestOf(List<FcasPrice> prices) {
        return prices.stream()
                .collect(Collectors.toMap(
                        FcasPrice::region,
                        FcasPrice::row,
                        BinaryOperator.maxBy(Comparator.comparing(PublishedValue::value)),
                        TreeMap::new));
    }

    /** Those of one interval. A rejection replaces these too, with those of the same earlier interval as energy's (NER 3.9.2B). */
    public static List<FcasPrice> of(History history, ReviewHistory review) {
        var published = MarketResults.fcasPricesBeside(history, review.prices());
        if (review.rejections().isEmpty()) {
            return latest(List.of(), published, any -> true);
        }
        DispatchInterval earlier =
                Objects.requireNonNull(SettledPrices.of(history, review).replacedFrom());
        long rejectedAt = review.rejections().get(0).at().toEpochSecond();
        long first = review.firstPublication()
                .map(publication -> publication.position())
                .orElse(0L);
        return latest(
                of(history, ReviewHistories.of(history, earlier)),
                published,
                publication -> publication.atSecond() >= rejectedAt && publication.position() != first);
    }

    private static List<FcasPrice> latest(
            List<FcasPrice> earlier,
            PublishedRows<Region, Map<String, BigDecimal>> rows,
            Predicate<Publication> counts) {
        Map<Region, Map<String, FcasPrice>> latest = new EnumMap<>(Region.class);
        earlier.forEach(price ->
                latest.computeIfAbsent(price.region, any -> new TreeMap<>()).put(price.service, price));
        rows.forEach((region, row) -> {
            if (counts.test(row.publication())) {
                Map<String, FcasPrice> own = latest.computeIfAbsent(region, any -> new TreeMap<>());
                row.value()
                        .forEach((service, price) -> own.merge(
                                service, new FcasPrice(region, service, row.with(price), null), FcasPrice::then));
            }
        });
        return latest.values().stream().flatMap(own -> own.values().stream()).toList();
    }

    private FcasPrice then(FcasPrice later) {
        return later.row.atSecond() != row.atSecond()
                ? later
                : new FcasPrice(region, service, later.row, PriceFindings.differ(price(), later.price()) ? row : rival);
    }

    public BigDecimal price() {
        return row.value();
    }

    /** A revision has a row for each service. */
    public Recorded<?> source() {
        return row.publication().is(Publication.Flag.REVISION)
                ? row.publication().source().about(region + " " + service)
                : row.source();
    }

    public List<Doubt> doubts() {
        return rival == null
                ? List.of()
                : List.of(Doubt.disputed(
                        "Sources with the same time disagree on the " + region + " " + service + " price: "
                                + Decimals.dollars(rival.value()) + " and " + Decimals.dollars(price())
                                + ". The second is used.",
                        Evidence.of(List.of(rival.source(), source()))));
    }
}
