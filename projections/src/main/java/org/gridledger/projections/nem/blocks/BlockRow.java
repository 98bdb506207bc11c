package org.gridledger.projections.nem.blocks;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.BlockEvent.BlockPublished;
import org.gridledger.events.BlockEvent.RowCorrected;
import org.gridledger.events.Recorded;
import org.gridledger.events.RowLines;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.market.nem.block.RowColumns;
import org.gridledger.market.nem.block.RowValues;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.StandingDisputes;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A standing row of a block, as corrected. Where several sources give the same row, this is the latest, and a cell that it
 * lacks is taken from the others.
 */
public final class BlockRow implements RowValues {
    private final Recorded<BlockPublished> block;
    private final RowColumns rows;
    private final int index;
    private final List<Recorded<RowCorrected>> corrections;

    /** The same row in the next latest source. */
    private final @Nullable BlockRow earlier;

    BlockRow(
            Recorded<BlockPublished> block,
            RowColumns rows,
            int index,
            List<Recorded<RowCorrected>> corrections,
            @Nullable BlockRow earlier) {
        this.block = block;
        this.rows = rows;
        this.index = index;
        this.corrections = corrections;
        this.earlier = earlier;
    }

    BlockRow after(BlockRow other) {
        return new BlockRow(block, rows, index, corrections, other);
    }

    public boolean hasSeveralSources() {
        return earlier != null;
    }

    public BlockTable table() {
        return rows.table();
    }

    @Override
    public long cell(BlockColumn column) {
        String typed = corrected(column);
        long own = typed != null ? column.cellOf(typed) : rows.cell(column, index);
        return own == BlockColumn.NONE && earlier != null ? earlier.cell(column) : own;
    }

    @Override
    public @Nullable String text(BlockColumn column) {
        String typed = corrected(column);
        String own = typed != null ? typed : rows.text(column, index);
        return own == null && earlier != null ? earlier.text(column) : own;
    }

    private @Nullable String corrected(BlockColumn column) {
        String typed = null;
        for (int i = 0; i < corrections.size(); i++) {
            typed = corrections.get(i).event().values().getOrDefault(column.storedName(), typed);
        }
        return typed;
    }

    public DispatchInterval interval() {
        return new DispatchInterval(cell(BlockColumn.INTERVAL));
    }

    /** A number, with any disagreement about it and any dispute of its block. */
    public Qualified<BigDecimal> figure(BlockColumn column, History history) {
        return new Qualified<>(number(column), doubts(List.of(column), history));
    }

    /** The same, or unknown if there is no row. */
    public static Qualified<BigDecimal> figureOf(@Nullable BlockRow row, BlockColumn column, History history) {
        return row == null ? Qualified.exact(null) : row.figure(column, history);
    }

    public List<Doubt> doubts(List<BlockColumn> columns, History history) {
        List<Doubt> doubts = new ArrayList<>();
        conflictIn(columns).map(Doubt::of).ifPresent(doubts::add);
        if (!history.amendments().of(block.position()).isEmpty()) {
            doubts.addAll(StandingDisputes.doubts(history, evidence().stream()));
        }
        return doubts;
    }

    /** What its sources disagree on, among some columns. */
    public Optional<Finding> conflictIn(List<BlockColumn> columns) {
        if (earlier == null) {
            return Optional.empty();
        }
        List<String> differences = columns.stream()
                .filter(column -> versions().anyMatch(version -> contradicts(version, column)))
                .map(column -> column.storedName() + " is "
                        + versions()
                                .filter(version -> version.has(column))
                                .map(version -> version.plain(column))
                                .distinct()
                                .collect(Collectors.joining(" or ")))
                .toList();
        return differences.isEmpty()
                ? Optional.empty()
                : Optional.of(new Finding(
                        "conflicting-evidence",
                        "Sources disagree on the " + table().words() + " of " + table().nameOf(this) + ": "
                                + Text.list(differences)
                                + (cell(BlockColumn.AT) == earlier.cell(BlockColumn.AT)
                                        ? ". Neither is the later, and the first of those is used."
                                        : ". The first of those is the later, and is used."),
                        evidence()));
    }

    private Stream<BlockRow> versions() {
        return Stream.iterate(this, Objects::nonNull, row -> row.earlier);
    }

    /** Its line in each source, and its corrections. */
    public List<Evidence> evidence() {
        return Evidence.merged(versions()
                .flatMap(row -> Stream.concat(
                        Stream.of(row.cited()), row.corrections.stream().map(Evidence::of))));
    }

    /** Its line in the source that is used. */
    public Evidence cited() {
        Map<String, Long> lines = Map.of(rows.nameOf(index), rows.cell(BlockColumn.LINE, index));
        OffsetDateTime at = table().isRegistry()
                ? Stream.of(BlockColumn.START, BlockColumn.AT)
                        .map(this::time)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(block.at())
                : MarketTime.NEM.ofEpochSecond(table().knownFrom(rows.row(index)));
        return new Evidence(
                block.position(),
                block.event().type(),
                at,
                RowLines.citation(block, lines),
                block.event().describe()
                        + (table().isRegistry() && at.isEqual(block.at()) ? ", which their file does not date" : ""),
                lines);
    }

    /** The evidence of those of some rows that there are. */
    public static List<Evidence> evidenceOf(Stream<@Nullable BlockRow> rows) {
        return Evidence.merged(rows.filter(Objects::nonNull).flatMap(row -> row.evidence().stream()));
    }
}
