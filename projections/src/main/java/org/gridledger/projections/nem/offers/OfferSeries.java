package org.gridledger.projections.nem.offers;

import static org.gridledger.market.nem.block.BlockColumn.AT;
import static org.gridledger.market.nem.block.BlockColumn.FIRST_DISPATCH;
import static org.gridledger.market.nem.block.BlockColumn.MINUTES;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.TradingDay;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.market.nem.block.FixedPoint;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.nem.blocks.BlockRow;
import org.jspecify.annotations.Nullable;

/** One unit's offers of one service through a trading day, and which was in force in each interval. */
public final class OfferSeries {
    /** A table that has only LASTCHANGED dates an offer up to this many seconds after it was made. */
    private static final long SAME_OFFER_SECONDS = 2;

    private final TradingDay day;
    private final long dayStart;
    private final List<BlockRow> made;
    private final List<BlockRow> daily;
    private final NavigableMap<Long, BlockRow> dailyByTime = new TreeMap<>();
    private final @Nullable BlockRow[] inForce = new BlockRow[DispatchInterval.PER_DAY];
    private @Nullable OfferSeries standing;
    private List<Doubt> standingDoubts = List.of();

    /** @param made in the order that they were made */
    OfferSeries(TradingDay day, List<BlockRow> used, List<BlockRow> made, List<BlockRow> daily) {
        this.day = day;
        this.dayStart = day.start().toEpochSecond();
        this.made = made;
        this.daily = daily;
        daily.forEach(row -> dailyByTime.put(row.cell(AT), row));
        for (BlockRow row : made) {
            int end = indexOf(row.interval()) + 1;
            int start = Math.max(firstIndexOf(row), indexOf(firstInForce(row.cell(AT))));
            Arrays.fill(inForce, Math.min(start, end), end, row);
        }
        // BIDMOVE's summary has a row for each half hour, where the full table has one for each interval.
        boolean halfHourly = used.size() > 1
                && used.stream()
                        .map(BlockRow::interval)
                        .allMatch(end -> TradingInterval.holding(end).endSecond() == end.endSecond());
        for (BlockRow row : used) {
            int last = indexOf(row.interval());
            int periods = halfHourly ? TradingInterval.holding(row.interval()).minutes() / 5 : 1;
            Arrays.fill(inForce, last + 1 - periods, last + 1, row);
        }
    }

    private int indexOf(DispatchInterval interval) {
        return (int) Math.max(
                -1, Math.min(inForce.length, (interval.endSecond() - dayStart) / DispatchInterval.SECONDS - 1));
    }

    private int firstIndexOf(BlockRow row) {
        return Math.max(0, indexOf(row.interval()) + 1 - (int) (row.cell(MINUTES) / FixedPoint.ONE / 5));
    }

    /** By its FIRSTDISPATCH; or, where that is blank, the first interval to begin after it was made. */
    DispatchInterval firstInForce(long madeAt) {
        BlockRow own = dailyByTime.get(madeAt);
        return own != null && own.has(FIRST_DISPATCH)
                ? DispatchInterval.covering(own.cell(FIRST_DISPATCH))
                : firstToBeginAfter(madeAt);
    }

    /** The first interval in which an offer that was made at an epoch second could count. */
    public static DispatchInterval firstToBeginAfter(long madeAt) {
        return DispatchInterval.covering(madeAt + 1).plus(1);
    }

    /** Whether any row that was in force is held in more than one version. */
    public boolean hasSeveralSources() {
        return Stream.concat(daily.stream(), Stream.of(inForce))
                .anyMatch(row -> row != null && row.hasSeveralSources());
    }

    boolean hasGap() {
        return Arrays.asList(inForce).contains(null);
    }

    boolean isEmpty() {
        return daily.isEmpty() && standing == null && Stream.of(inForce).allMatch(Objects::isNull);
    }

    /** Where it has no offer of its own, the last that was made for an earlier day stands. */
    void fillFrom(OfferSeries earlier, List<Doubt> doubts) {
        standing = earlier;
        standingDoubts = doubts;
    }

    /** Null if none is held, or the interval is of another day. */
    public @Nullable UnitOffer inForce(DispatchInterval interval) {
        int index = indexOf(interval);
        if (index < 0 || index == inForce.length) {
            return null;
        }
        BlockRow row = inForce[index];
        return row != null ? offerOf(row, List.of()) : standingOffer(index);
    }

    /** The offer for an interval as it stood just before a time. Null unless every offer that was made is held. */
    public @Nullable UnitOffer before(long second, DispatchInterval interval) {
        UnitOffer own = lastMade(second, indexOf(interval), List.of());
        return own != null ? own : standingOffer(indexOf(interval));
    }

    private @Nullable UnitOffer standingOffer(int index) {
        return standing == null ? null : standing.lastMade(Long.MAX_VALUE, index, standingDoubts);
    }

    private @Nullable UnitOffer lastMade(long before, int index, List<Doubt> doubts) {
        for (int row = made.size() - 1; row >= 0; row--) {
            BlockRow offer = made.get(row);
            if (offer.cell(AT) < before && indexOf(offer.interval()) >= index && firstIndexOf(offer) <= index) {
                return offerOf(offer, doubts);
            }
        }
        return null;
    }

    /** Prices cannot change during a day, so an offer whose own row of them is not held takes the nearest. */
    private UnitOffer offerOf(BlockRow quantities, List<Doubt> doubts) {
        Map.Entry<Long, BlockRow> prices =
                dailyByTime.floorEntry(quantities.has(AT) ? quantities.cell(AT) + SAME_OFFER_SECONDS : Long.MAX_VALUE);
        return new UnitOffer(
                quantities, prices != null ? prices.getValue() : daily.isEmpty() ? null : daily.get(0), doubts);
    }

    /** The row of prices and reasons of the offer that was made at a time, if it is held. */
    public @Nullable BlockRow dayOfferOf(long madeAt) {
        BlockRow exact = dailyByTime.get(madeAt);
        return exact != null
                ? exact
                : dailyByTime
                        .subMap(madeAt - SAME_OFFER_SECONDS, true, madeAt + SAME_OFFER_SECONDS, true)
                        .values()
                        .stream()
                        .findFirst()
                        .orElse(null);
    }

    /** The rows of prices and reasons, in the order that they were made. */
    public List<BlockRow> dayOffers() {
        return daily;
    }

    /** When each offer of the table of all offers was made. */
    LongStream timesMade() {
        return made.stream().mapToLong(row -> row.cell(AT)).distinct();
    }

    TradingDay day() {
        return day;
    }
}
