package org.gridledger.projections.nem.offers;

import java.math.BigDecimal;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.block.FixedPoint;

/** Adds up megawatts by range of price, for each of some intervals. */
public final class PriceRangeTotals {
    /** The highest price in each range but the last. */
    private static final List<BigDecimal> TOPS =
            Stream.of(0, 100, 300, 1000, 5000).map(BigDecimal::valueOf).toList();

    public static final List<String> NAMES =
            List.of("$0 or less", "$0 to $100", "$100 to $300", "$300 to $1,000", "$1,000 to $5,000", "Over $5,000");

    private final SortedMap<DispatchInterval, long[]> totals = new TreeMap<>();

    static int rangeOf(BigDecimal price) {
        return (int) TOPS.stream().filter(top -> price.compareTo(top) > 0).count();
    }

    /**
     * @param ranges the range of each band; -1 where its price is not held
     * @param filled the megawatts in each, as {@link FixedPoint} numbers
     */
    void add(DispatchInterval interval, int[] ranges, long[] filled) {
        long[] own = totals.computeIfAbsent(interval, any -> new long[NAMES.size()]);
        for (int band = 0; band < filled.length; band++) {
            if (ranges[band] >= 0) {
                own[ranges[band]] += filled[band];
            }
        }
    }

    public void add(DispatchInterval interval, BigDecimal price, BigDecimal mw) {
        add(interval, new int[] {rangeOf(price)}, new long[] {FixedPoint.of(mw)});
    }

    public List<OffersView.Totals> list() {
        return totals.entrySet().stream()
                .map(each -> new OffersView.Totals(
                        each.getKey(),
                        LongStream.of(each.getValue())
                                .mapToObj(FixedPoint::decimal)
                                .toList()))
                .toList();
    }
}
