package org.gridledger.events;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.TradingDay;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.market.nem.block.RowColumns;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Rows of the large tables, and what authors say of single rows. */
@PublicName("BlockEvent")
public sealed interface BlockEvent extends Event {
    /** A row's amendments are found by the position of its block. */
    Topic ROW_AMENDMENTS = new Topic("row-amendments");

    String TOPIC_PREFIX = "blocks/";

    /** The amendments of rows in the blocks from one position to another. */
    static Tag amendmentsOfRowsIn(long first, long last) {
        return new Tag(ROW_AMENDMENTS.name(), first, last);
    }

    static Topic topicOf(BlockTable table) {
        return new Topic(TOPIC_PREFIX + Text.of(table));
    }

    /**
     * Rows of one table from one file, for a trading day or part of one. They are in the order of their series and keys.
     *
     * @param at when its earliest row was known; {@code lastAt} is when its latest was
     * @param firstInterval null for a table of the registry, as is {@code lastInterval}
     * @param columns with {@code words}, the rows as {@link RowColumns.Encoded}
     */
    @EventType(value = "block-published", revision = 2)
    @PublicName("BlockPublished")
    record BlockPublished(
            OffsetDateTime at,
            OffsetDateTime lastAt,
            BlockTable table,
            @Nullable DispatchInterval firstInterval,
            @Nullable DispatchInterval lastInterval,
            int rows,
            List<String> words,
            Map<String, String> columns)
            implements BlockEvent {
        /** The registry counts at any as-of time, so it is dated before the market began. */
        private static final OffsetDateTime ALWAYS = IntervalRange.startOf(LocalDate.of(1990, 1, 1));

        public static BlockPublished of(RowColumns rows) {
            BlockTable table = rows.table();
            RowColumns.Encoded encoded = rows.encoded();
            if (table.isRegistry()) {
                return new BlockPublished(
                        ALWAYS, ALWAYS, table, null, null, rows.size(), encoded.words(), encoded.columns());
            }
            LongSummaryStatistics known = new LongSummaryStatistics();
            for (int index = 0; index < rows.size(); index++) {
                known.accept(table.knownFrom(rows.row(index)));
            }
            LongSummaryStatistics ends = Arrays.stream(rows.cells(BlockColumn.INTERVAL), 0, rows.size())
                    .summaryStatistics();
            return new BlockPublished(
                    MarketTime.NEM.ofEpochSecond(known.getMin()),
                    MarketTime.NEM.ofEpochSecond(known.getMax()),
                    table,
                    new DispatchInterval(ends.getMin()),
                    new DispatchInterval(ends.getMax()),
                    rows.size(),
                    encoded.words(),
                    encoded.columns());
        }

        public RowColumns decoded() {
            return new RowColumns(table, rows, new RowColumns.Encoded(columns, words));
        }

        /** About how many bytes it takes. */
        public long length() {
            return Stream.concat(words.stream(), columns.values().stream())
                    .mapToLong(String::length)
                    .sum();
        }

        @Override
        public List<Tag> tags() {
            Topic topic = topicOf(table);
            return List.of(
                    firstInterval == null || lastInterval == null
                            ? topic.at(at)
                            : topic.between(firstInterval.end(), lastInterval.end()));
        }

        /** It gives no span of time, which could run past an as-of time. */
        @Override
        public String describe() {
            return "Rows of " + table.words()
                    + (firstInterval == null
                            ? ""
                            : " for trading day "
                                    + MarketTime.day(
                                            TradingDay.of(firstInterval).date()));
        }
    }

    /** A later word on one row of a block. Like any entry, it is undone by retracting it. */
    @PublicName("RowAmendment")
    sealed interface RowAmendment extends BlockEvent {
        /** The position of the block. */
        long target();

        /** The row's name. */
        String row();

        @Override
        default List<Tag> tags() {
            return List.of(amendmentsOfRowsIn(target(), target()));
        }
    }

    /**
     * Some of a row's values were wrong.
     *
     * @param values the right values, by the names of their columns
     */
    @EventType("row-corrected")
    @PublicName("RowCorrected")
    record RowCorrected(OffsetDateTime at, long target, String row, Map<String, String> values, String reason)
            implements RowAmendment {
        @Override
        public String describe() {
            return "Row " + row + " of event " + target + " corrected to "
                    + Text.list(new TreeMap<>(values)
                            .entrySet().stream()
                                    .map(value -> value.getKey() + " " + value.getValue())
                                    .toList())
                    + ": " + reason;
        }
    }

    @EventType("row-retracted")
    @PublicName("RowRetracted")
    record RowRetracted(OffsetDateTime at, long target, String row, String reason) implements RowAmendment {
        @Override
        public String describe() {
            return "Row " + row + " of event " + target + " retracted: " + reason;
        }
    }
}
