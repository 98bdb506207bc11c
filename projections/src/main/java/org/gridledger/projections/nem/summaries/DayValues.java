package org.gridledger.projections.nem.summaries;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import org.gridledger.events.Recorded;
import org.gridledger.market.nem.DispatchInterval;
import org.jspecify.annotations.Nullable;

/** One figure for each five-minute interval of a day, with the event that gave it. The later publication wins. */
final class DayValues {
    private final @Nullable BigDecimal[] values = new BigDecimal[DispatchInterval.PER_DAY];
    private final @Nullable Recorded<?>[] sources = new Recorded<?>[DispatchInterval.PER_DAY];

    /** Offers a value for the intervals from {@code start} up to, but not including, {@code end}. */
    void offer(int start, int end, BigDecimal value, Recorded<?> source) {
        for (int slot = start; slot < end; slot++) {
            Recorded<?> earlier = sources[slot];
            if (earlier == null || Recorded.BY_TIME_AND_CONTENT.compare(source, earlier) >= 0) {
                set(slot, value, source);
            }
        }
    }

    void set(int slot, @Nullable BigDecimal value, @Nullable Recorded<?> source) {
        values[slot] = value;
        sources[slot] = source;
    }

    @Nullable
    BigDecimal at(int slot) {
        return values[slot];
    }

    /** Ask only of an interval that has a value. */
    Recorded<?> source(int slot) {
        return Objects.requireNonNull(sources[slot]);
    }

    boolean hasAll(int start, int count) {
        for (int slot = start; slot < start + count; slot++) {
            if (values[slot] == null) {
                return false;
            }
        }
        return true;
    }

    /** The mean of some intervals; null unless every one has a value. */
    @Nullable
    BigDecimal mean(int start, int count) {
        if (count == 1) {
            return values[start];
        }
        BigDecimal sum = BigDecimal.ZERO;
        for (int slot = start; slot < start + count; slot++) {
            BigDecimal value = values[slot];
            if (value == null) {
                return null;
            }
            sum = sum.add(value);
        }
        return sum.divide(BigDecimal.valueOf(count), 8, RoundingMode.HALF_UP);
    }

    /** The interval, of some that all have values, whose value is furthest from zero. */
    int furthestFromZero(int start, int count) {
        int furthest = start;
        BigDecimal greatest = Objects.requireNonNull(values[start]).abs();
        for (int slot = start + 1; slot < start + count; slot++) {
            BigDecimal size = Objects.requireNonNull(values[slot]).abs();
            if (size.compareTo(greatest) > 0) {
                furthest = slot;
                greatest = size;
            }
        }
        return furthest;
    }
}
