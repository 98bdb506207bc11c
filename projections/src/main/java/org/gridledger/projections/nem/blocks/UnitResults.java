package org.gridledger.projections.nem.blocks;

import static org.gridledger.market.nem.block.BlockColumn.AVAILABLE_MW;
import static org.gridledger.market.nem.block.BlockColumn.INTERVAL;
import static org.gridledger.market.nem.block.BlockColumn.OUTPUT_MW;
import static org.gridledger.market.nem.block.BlockColumn.TARGET_MW;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.projections.History;
import org.jspecify.annotations.Nullable;

/** Units' output, targets and availability over a range. In an intervention, units followed the physical run, so that is taken. */
public final class UnitResults {
    private final DispatchInterval first;
    private final int count;
    private final BlockSelection output;
    private final BlockSelection dispatch;

    public UnitResults(History history, IntervalRange range) {
        this.first = range.first();
        this.count = (int) range.count();
        this.output = BlockSelection.of(history, BlockTable.UNIT_OUTPUT, range);
        this.dispatch = BlockSelection.of(history, BlockTable.UNIT_DISPATCH, range);
    }

    public SortedSet<String> units() {
        SortedSet<String> units = new TreeSet<>(output.subjects());
        units.addAll(dispatch.subjects());
        return units;
    }

    public OfUnit of(String unit) {
        return new OfUnit(byInterval(output.rowsOf(unit)), byInterval(dispatch.rowsOf(unit)));
    }

    /** The same with the run that set prices, and not the one that units followed. */
    public OfUnit ofPricingRun(String unit) {
        return new OfUnit(byInterval(List.of()), byInterval(dispatch.pricingRunOf(unit)));
    }

    /** The physical run's rows come after the pricing run's, and so take their places. */
    private @Nullable BlockRow[] byInterval(List<BlockRow> rows) {
        @Nullable BlockRow[] placed = new BlockRow[count];
        rows.forEach(row -> placed[indexOf(row.cell(INTERVAL))] = row);
        return placed;
    }

    private int indexOf(long endSecond) {
        return (int) ((endSecond - first.endSecond()) / DispatchInterval.SECONDS);
    }

    /** One unit's rows. Each method gives null where none is held, or the interval is outside the range. */
    public final class OfUnit {
        private final @Nullable BlockRow[] metered;
        private final @Nullable BlockRow[] dispatched;

        private OfUnit(@Nullable BlockRow[] metered, @Nullable BlockRow[] dispatched) {
            this.metered = metered;
            this.dispatched = dispatched;
        }

        /** The row with the output at the start of an interval: SCADA's, or else that which dispatch started from. */
        public @Nullable BlockRow output(DispatchInterval interval) {
            BlockRow own = having(metered, interval, OUTPUT_MW);
            return own != null ? own : having(dispatched, interval, OUTPUT_MW);
        }

        /** The row with the target for the end of an interval. */
        public @Nullable BlockRow target(DispatchInterval interval) {
            return having(dispatched, interval, TARGET_MW);
        }

        public @Nullable BlockRow availability(DispatchInterval interval) {
            return having(dispatched, interval, AVAILABLE_MW);
        }

        /** Each row of an interval that it has. */
        public Stream<BlockRow> rows(IntervalRange range) {
            int from = Math.max(0, indexOf(range.first().endSecond()));
            int to = Math.min(count, indexOf(range.last().endSecond()) + 1);
            return Stream.concat(Arrays.stream(metered, from, to), Arrays.stream(dispatched, from, to))
                    .filter(Objects::nonNull);
        }

        private @Nullable BlockRow having(@Nullable BlockRow[] rows, DispatchInterval interval, BlockColumn column) {
            int index = indexOf(interval.endSecond());
            BlockRow row = index < 0 || index >= count ? null : rows[index];
            return row != null && row.has(column) ? row : null;
        }
    }
}
