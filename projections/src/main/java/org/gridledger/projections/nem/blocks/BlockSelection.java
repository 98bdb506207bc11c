package org.gridledger.projections.nem.blocks;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.gridledger.events.BlockEvent;
import org.gridledger.events.BlockEvent.BlockPublished;
import org.gridledger.events.BlockEvent.RowAmendment;
import org.gridledger.events.BlockEvent.RowCorrected;
import org.gridledger.events.BlockEvent.RowRetracted;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.log.Cancellation;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.market.nem.block.RowColumns;
import org.gridledger.market.nem.block.RowValues;
import org.gridledger.projections.History;

/**
 * A table's standing blocks for a range, read one subject at a time: a unit, a region or a station. A day of every offer has
 * millions of rows, so only the blocks that were last used stay decoded. Keep the range to a few days.
 */
public final class BlockSelection {
    private static final int MAX_DECODED_ROWS = 300_000;

    /** One series' rows in a block. */
    private record Part(Recorded<BlockPublished> block, String series, int from, int to) {}

    private final BlockTable table;
    private final Tag wanted;
    private final long knownBy;
    private final SortedMap<String, List<Part>> parts = new TreeMap<>();

    /** Each block's standing amendments, by its position and then by the index of their row, oldest first. */
    private final Map<Long, Map<Integer, List<Recorded<RowAmendment>>>> amendments = new HashMap<>();

    private final Map<Long, RowColumns> decoded = new HashMap<>();
    private int decodedRows;

    private BlockSelection(History history, BlockTable table, Tag wanted) {
        OffsetDateTime asOf = history.asOf();
        this.table = table;
        this.wanted = wanted;
        this.knownBy = asOf == null || table.isRegistry() ? Long.MAX_VALUE : asOf.toEpochSecond();
        NavigableMap<Long, Recorded<BlockPublished>> blocks = new TreeMap<>();
        // History.select would also put them in order of their content, which is slow for blocks.
        Recorded.only(BlockPublished.class, history.amended().select(wanted)).stream()
                .filter(history::isStanding)
                .forEach(block -> blocks.put(block.position(), block));
        blocks.values().forEach(this::index);
        if (!blocks.isEmpty()) {
            for (Recorded<RowAmendment> amendment : history.select(
                    BlockEvent.amendmentsOfRowsIn(blocks.firstKey(), blocks.lastKey()), RowAmendment.class)) {
                Optional.ofNullable(blocks.get(amendment.event().target()))
                        .ifPresent(block -> rowsIn(block)
                                .find(amendment.event().row())
                                .ifPresent(row -> amendments
                                        .computeIfAbsent(block.position(), any -> new HashMap<>())
                                        .computeIfAbsent(row, any -> new ArrayList<>())
                                        .add(amendment)));
            }
        }
    }

    /** The rows whose intervals are in a range. */
    public static BlockSelection of(History history, BlockTable table, IntervalRange range) {
        return new BlockSelection(history, table, BlockEvent.topicOf(table).during(range));
    }

    /** All of a table of the registry. */
    public static BlockSelection ofRegistry(History history, BlockTable table) {
        return new BlockSelection(history, table, BlockEvent.topicOf(table).all());
    }

    private void index(Recorded<BlockPublished> block) {
        RowColumns rows = rowsIn(block);
        for (int from = 0, to; from < rows.size(); from = to) {
            to = rows.endOfSeries(from);
            parts.computeIfAbsent(rows.row(from).plain(table.seriesColumns().get(0)), any -> new ArrayList<>(1))
                    .add(new Part(block, table.seriesOf(rows.row(from)), from, to));
        }
    }

    private RowColumns rowsIn(Recorded<BlockPublished> block) {
        RowColumns rows = decoded.get(block.position());
        if (rows == null) {
            if (decodedRows > MAX_DECODED_ROWS) {
                decoded.clear();
                decodedRows = 0;
            }
            rows = block.event().decoded();
            decoded.put(block.position(), rows);
            decodedRows += rows.size();
        }
        return rows;
    }

    /** Those that its blocks name, in order. One may have no row in the range, or none that stands. */
    public Set<String> subjects() {
        return parts.keySet();
    }

    /** A subject's rows, in the order of their series and then of their keys. */
    public List<BlockRow> rowsOf(String subject) {
        return rowsOf(subject, any -> true);
    }

    /** The same, without the rows of an intervention's physical run. */
    public List<BlockRow> pricingRunOf(String subject) {
        return rowsOf(subject, row -> !row.has(BlockColumn.RUN));
    }

    /** The same, for the series of which a row passes a test. */
    public List<BlockRow> rowsOf(String subject, Predicate<RowValues> inSeries) {
        Cancellation.check();
        Map<String, List<BlockRow>> bySeries = new TreeMap<>();
        for (Part part : parts.getOrDefault(subject, List.of())) {
            if (inSeries.test(rowsIn(part.block).row(part.from))) {
                addStanding(part, bySeries.computeIfAbsent(part.series, any -> new ArrayList<>(part.to - part.from)));
            }
        }
        List<BlockRow> all = new ArrayList<>();
        bySeries.values().forEach(rows -> all.addAll(onePerKey(rows)));
        return all;
    }

    private void addStanding(Part part, List<BlockRow> standing) {
        RowColumns rows = rowsIn(part.block);
        Map<Integer, List<Recorded<RowAmendment>>> amended = amendments.get(part.block.position());
        long[] ends = table.isRegistry() ? null : rows.cells(BlockColumn.INTERVAL);
        boolean allKnown = part.block.event().lastAt().toEpochSecond() <= knownBy;
        for (int index = part.from; index < part.to; index++) {
            if ((ends != null && (ends[index] < wanted.from() || ends[index] > wanted.to()))
                    || (!allKnown && table.knownFrom(rows.row(index)) > knownBy)) {
                continue;
            }
            List<Recorded<RowAmendment>> own = amended == null ? null : amended.get(index);
            if (own == null) {
                standing.add(new BlockRow(part.block, rows, index, List.of(), null));
            } else if (Recorded.only(RowRetracted.class, own).isEmpty()) {
                standing.add(new BlockRow(part.block, rows, index, Recorded.only(RowCorrected.class, own), null));
            }
        }
    }

    /** The later publication wins. Rows of the same time are ordered by their values, so the order of import settles nothing. */
    private List<BlockRow> onePerKey(List<BlockRow> rows) {
        int ordered = 1;
        while (ordered < rows.size() && table.compareKeys(rows.get(ordered - 1), rows.get(ordered)) < 0) {
            ordered++;
        }
        if (ordered >= rows.size()) {
            return rows;
        }
        rows.sort(((Comparator<BlockRow>) table::compareKeys)
                .thenComparingLong(row -> row.cell(BlockColumn.AT))
                .thenComparing(row ->
                        table.valueColumns().stream().map(row::plain).toList().toString()));
        List<BlockRow> once = new ArrayList<>(rows.size());
        for (BlockRow row : rows) {
            boolean again = !once.isEmpty() && table.compareKeys(once.get(once.size() - 1), row) == 0;
            once.add(again ? row.after(once.remove(once.size() - 1)) : row);
        }
        return once;
    }
}
