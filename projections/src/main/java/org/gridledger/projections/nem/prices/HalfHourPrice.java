package org.gridledger.projections.nem.prices;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.jspecify.annotations.Nullable;

/**
 * A 30-minute price, by which the regulator (AER) decides what to report on. It is the mean of six five-minute prices, and so before
 * 1 October 2021 the spot price itself.
 *
 * @param service null for energy
 * @param endSecond the end of the half hour
 */
public record HalfHourPrice(Region region, @Nullable String service, long endSecond, BigDecimal price) {
    /** The regulator reports on a price above this: one half hour's for energy, and consecutive ones' for an ancillary service. */
    public static final BigDecimal REPORTED_ABOVE = BigDecimal.valueOf(5000);

    public static final int SECONDS = 1800;
    private static final int PARTS = SECONDS / DispatchInterval.SECONDS;
    private static final int PLACES = 5;

    private record Key(Region region, @Nullable String service, long endSecond) {}

    /** Those of energy, in time order. A half hour that lacks any of its prices has none. */
    public static List<HalfHourPrice> ofEnergy(SortedMap<DispatchInterval, Map<Region, SpotPrice>> prices) {
        Map<Key, List<BigDecimal>> parts = new LinkedHashMap<>();
        prices.forEach((interval, regions) ->
                regions.forEach((region, spot) -> add(parts, new Key(region, null, endOf(interval)), spot.price())));
        return means(parts);
    }

    /** The same for ancillary services. */
    public static List<HalfHourPrice> ofFcas(SortedMap<DispatchInterval, List<FcasPrice>> prices) {
        Map<Key, List<BigDecimal>> parts = new LinkedHashMap<>();
        prices.forEach((interval, own) -> own.forEach(
                price -> add(parts, new Key(price.region(), price.service(), endOf(interval)), price.price())));
        return means(parts);
    }

    private static void add(Map<Key, List<BigDecimal>> parts, Key key, BigDecimal price) {
        parts.computeIfAbsent(key, any -> new ArrayList<>(PARTS)).add(price);
    }

    private static List<HalfHourPrice> means(Map<Key, List<BigDecimal>> parts) {
        List<HalfHourPrice> means = new ArrayList<>();
        parts.forEach((key, prices) -> {
            if (prices.size() == PARTS) {
                BigDecimal sum = prices.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
                means.add(new HalfHourPrice(
                        key.region,
                        key.service,
                        key.endSecond,
                        sum.divide(BigDecimal.valueOf(PARTS), PLACES, RoundingMode.HALF_UP)));
            }
        });
        return means;
    }

    /** Those of some high prices that count: all of energy's, and an ancillary service's only next to another of the same. */
    public static List<HalfHourPrice> counted(List<HalfHourPrice> high) {
        Set<Key> keys = high.stream().map(each -> each.keyAt(0)).collect(Collectors.toSet());
        return high.stream()
                .filter(each -> each.service == null
                        || keys.contains(each.keyAt(-SECONDS))
                        || keys.contains(each.keyAt(SECONDS)))
                .toList();
    }

    private Key keyAt(long secondsLater) {
        return new Key(region, service, endSecond + secondsLater);
    }

    /** The epoch second at which the half hour that holds an interval ends. */
    public static long endOf(DispatchInterval interval) {
        return Math.floorDiv(interval.endSecond() + SECONDS - 1, SECONDS) * SECONDS;
    }

    public boolean isAbove(BigDecimal mark) {
        return price.compareTo(mark) > 0;
    }

    public IntervalRange range() {
        return new IntervalRange(
                MarketTime.NEM.ofEpochSecond(endSecond - SECONDS), MarketTime.NEM.ofEpochSecond(endSecond));
    }
}
