package org.gridledger.importing.io.table;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gridledger.importing.io.format.ColumnSource;
import org.gridledger.importing.io.text.NumberAndDateFormat;
import org.gridledger.importing.io.text.RowCells;
import org.gridledger.importing.io.text.RowScanner;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.market.nem.block.FixedPoint;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Takes the rows under one header for a {@link BlockReader}, from text or by column. */
final class BlockInlet {
    /** A rebid's reason, the longest, has at most 500. */
    private static final int MAX_TEXT_CHARS = 2000;

    /** Plain characters with no markup, and no full stop at the end. */
    private static final Pattern DUID = Pattern.compile("[ -~&&[^<>*]]+(?<!\\.)");

    private static final int MAX_UNITS_KEPT = 10_000;

    /** Each id that has been checked, by its text in the file. A file in order of time changes unit with every row. */
    private final Map<String, String> units = new HashMap<>();

    private final BlockReader reader;
    private final TableColumns header;
    private final NumberAndDateFormat conventions;
    private final BlockGatherer gatherer;
    private final SourceRow row;
    private final SourceRow.Input[] inputs;
    private final int[] allSlots;

    /** Each text or time column's last cell as it was saved, and what was read from it. Most repeat row after row. */
    private final byte[][] lastSaved;

    private final long[] lastTimes;
    private final @Nullable String[] lastTexts;

    /** Rows with a number such as {@code 1,234}, which only the rest of the file can explain. */
    private final RowRuns undecided;

    BlockInlet(BlockReader reader, TableColumns header, BlockGatherer gatherer, RowStore store) {
        this.reader = reader;
        this.header = header;
        this.conventions = header.file().conventions();
        this.gatherer = gatherer;
        this.row = new SourceRow(reader, header);
        this.inputs = row.inputs.toArray(SourceRow.Input[]::new);
        this.allSlots = row.inputs.stream().mapToInt(SourceRow.Input::slot).toArray();
        this.lastSaved = new byte[inputs.length][];
        this.lastTimes = new long[inputs.length];
        this.lastTexts = new String[inputs.length];
        this.undecided = new RowRuns(store);
    }

    void take(RowCells cells) {
        if (!take(cells, false)) {
            undecided.add(new BufferedRow(0, TableReader.Group.of(0), 0, cells.line(), cells.saved()));
        }
    }

    /** Call it once the file has ended. */
    void takeUndecided() {
        for (Iterable<BufferedRow> run : undecided.finish()) {
            run.forEach(
                    saved -> take(RowScanner.split(saved.bytes, header.file().delimiter(), saved.line), true));
        }
    }

    private boolean take(RowCells cells, boolean fileHasEnded) {
        boolean decided = true;
        boolean points = conventions.hasOnlyDecimalPoints();
        for (int i = 0; i < inputs.length; i++) {
            SourceRow.Input input = inputs[i];
            try {
                if (input.kind() != BlockColumn.Kind.NUMBER) {
                    takeTimeOrText(i, cells);
                    continue;
                }
                long number = cells.millionths(input.cell(), points);
                if (number == RowCells.NOT_PLAIN) {
                    String text = cells.text(input.cell());
                    conventions.observeNumber(text);
                    if (!fileHasEnded && !points && NumberAndDateFormat.couldBeThousands(text)) {
                        decided = false;
                    } else {
                        number = cellOf(BlockColumn.Kind.NUMBER, text);
                    }
                }
                row.cells[input.slot()] = number;
            } catch (BadInput refused) {
                throw refused.at(place(cells.line()) + ": column " + input.name());
            }
        }
        if (decided) {
            gather(cells.line());
        }
        return decided;
    }

    private void takeTimeOrText(int index, RowCells cells) {
        SourceRow.Input input = inputs[index];
        if (lastSaved[index] == null || !cells.isSavedAs(input.cell(), lastSaved[index])) {
            String text = cells.text(input.cell());
            if (input.kind() == BlockColumn.Kind.TEXT) {
                lastTexts[index] = textOf(input, text);
            } else {
                conventions.observeDate(text);
                lastTimes[index] = cellOf(input.kind(), text);
            }
            lastSaved[index] = cells.saved(input.cell());
        }
        if (input.kind() == BlockColumn.Kind.TEXT) {
            row.texts[input.slot()] = lastTexts[index];
        } else {
            row.cells[input.slot()] = lastTimes[index];
        }
    }

    /** @param folderValues the first cells of every row, which its file does not hold */
    void takeAll(ColumnSource source, List<String> folderValues) throws IOException {
        List<SourceRow.Input> own = row.inputs.stream()
                .filter(input -> input.cell() >= folderValues.size())
                .toList();
        List<SourceRow.Input> fromFolders = row.inputs.subList(0, inputs.length - own.size());
        for (int i = 0; i < fromFolders.size(); i++) {
            SourceRow.Input input = inputs[i];
            String text = folderValues.get(input.cell());
            boolean isText = input.kind() == BlockColumn.Kind.TEXT;
            lastTexts[i] = isText ? textOf(input, text) : null;
            lastTimes[i] = isText
                    ? BlockColumn.NONE
                    : BadInput.located(
                            header.file().place() + ": column " + input.name(), () -> cellOf(input.kind(), text));
        }
        int[] slots = own.stream().mapToInt(SourceRow.Input::slot).toArray();
        int[] words = IntStream.range(0, slots.length)
                .filter(column -> own.get(column).kind() == BlockColumn.Kind.TEXT)
                .toArray();
        int[] numbers = IntStream.range(0, slots.length)
                .filter(column -> own.get(column).kind() != BlockColumn.Kind.TEXT)
                .toArray();
        source.read(
                own.stream()
                        .map(input -> new ColumnSource.Wanted(
                                input.cell() - folderValues.size(),
                                input.kind(),
                                text -> cellOf(input.kind(), text.strip()),
                                text -> textOf(input, text.strip())))
                        .toList(),
                batch -> {
                    long[][] cells = batch.cells();
                    @Nullable String[][] texts = batch.texts();
                    for (int index = 0; index < batch.rows(); index++) {
                        for (int column : numbers) {
                            row.cells[slots[column]] = cells[column][index];
                        }
                        for (int column : words) {
                            row.texts[slots[column]] = texts[column][index];
                        }
                        if (!fromFolders.isEmpty() && isBlank(slots)) {
                            continue;
                        }
                        for (int i = 0; i < fromFolders.size(); i++) {
                            row.cells[inputs[i].slot()] = lastTimes[i];
                            row.texts[inputs[i].slot()] = lastTexts[i];
                        }
                        gather(batch.firstLine() + index);
                    }
                });
    }

    private boolean isBlank(int[] slots) {
        for (int slot : slots) {
            if (row.cells[slot] != BlockColumn.NONE || row.texts[slot] != null) {
                return false;
            }
        }
        return true;
    }

    private long cellOf(BlockColumn.Kind kind, String text) {
        if (TableRow.isMissing(text)) {
            return BlockColumn.NONE;
        }
        return kind == BlockColumn.Kind.TIME
                ? MarketTime.NEM.parse(text).toEpochSecond()
                : FixedPoint.of(conventions.number(text));
    }

    private @Nullable String textOf(SourceRow.Input input, String text) {
        if (text.length() > MAX_TEXT_CHARS) {
            throw new BadInput("its text passes the limit of " + Text.count(MAX_TEXT_CHARS, "character")
                    + ". Look for a stray quotation mark.");
        }
        return TableRow.isMissing(text) ? null : input.isUnit() ? unitOf(text) : text;
    }

    /** AEMO writes every DUID in capitals. One that a tool has changed must not pass for another unit. */
    private String unitOf(String text) {
        if (units.size() > MAX_UNITS_KEPT) {
            units.clear();
        }
        return units.computeIfAbsent(text, given -> {
            BadInput.unless(
                    DUID.matcher(given).matches(),
                    Text.quoted(given) + " is not a unit's id. Write it as AEMO does, such as MP1 or W/HOE#2.");
            return given.toUpperCase(Locale.ROOT);
        });
    }

    /** An analyst's table often ends with an empty row, which was AEMO's footer. */
    private void gather(long line) {
        if (isBlank(allSlots)) {
            return;
        }
        try {
            BlockTable table = reader.tableOf().apply(row);
            if (table != null) {
                row.require(table.seriesColumns().get(0));
                if (!table.isRegistry()) {
                    row.require(BlockColumn.INTERVAL);
                }
                row.set(BlockColumn.LINE, line);
                gatherer.add(table, row);
            }
        } catch (BadInput refused) {
            throw refused.at(place(line));
        }
    }

    private String place(long line) {
        return header.file().place() + ":" + line;
    }
}
