package org.gridledger.market.nem.block;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.Objects;
import org.gridledger.market.MarketTime;
import org.jspecify.annotations.Nullable;

/** One row of a {@link BlockTable}. A column that its table lacks is empty. */
public interface RowValues {
    /** {@link BlockColumn#NONE} if it is empty. */
    long cell(BlockColumn column);

    @Nullable
    String text(BlockColumn column);

    default boolean has(BlockColumn column) {
        return column.kind() == BlockColumn.Kind.TEXT ? text(column) != null : cell(column) != BlockColumn.NONE;
    }

    default @Nullable BigDecimal number(BlockColumn column) {
        long cell = cell(column);
        return cell == BlockColumn.NONE ? null : FixedPoint.decimal(cell);
    }

    default @Nullable OffsetDateTime time(BlockColumn column) {
        long cell = cell(column);
        return cell == BlockColumn.NONE ? null : MarketTime.NEM.ofEpochSecond(cell);
    }

    /** A cell as people read it; empty if it is empty. */
    default String plain(BlockColumn column) {
        return !has(column)
                ? ""
                : switch (column.kind()) {
                    case TEXT -> Objects.requireNonNull(text(column));
                    case NUMBER -> FixedPoint.decimal(cell(column)).toPlainString();
                    case TIME ->
                        MarketTime.NEM
                                .ofEpochSecond(cell(column))
                                .toLocalDateTime()
                                .toString();
                    case COUNT -> Long.toString(cell(column));
                };
    }

    /** Whether this row and another both have a value in a column, and the two differ. */
    default boolean contradicts(RowValues other, BlockColumn column) {
        if (!has(column) || !other.has(column)) {
            return false;
        }
        return switch (column.kind()) {
            case TEXT -> !Objects.equals(text(column), other.text(column));
            case NUMBER -> !FixedPoint.areAlike(cell(column), other.cell(column));
            case TIME, COUNT -> cell(column) != other.cell(column);
        };
    }
}
