package org.gridledger.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Qualified;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Rows of cells under named columns.
 *
 * @param doubts those of the list that it shows
 */
public record Table(String caption, List<String> columns, List<List<Cell>> rows, List<Doubt> doubts) implements Block {
    public Table(String caption, List<String> columns, List<List<Cell>> rows) {
        this(caption, columns, rows, List.of());
    }

    /** Starts a table with one row for each item. */
    public static <T> Builder<T> of(String caption, Collection<T> items) {
        return new Builder<>(caption, List.copyOf(items), List.of());
    }

    /** The same for a list that has doubts, which its caption then gives. */
    public static <T> Builder<T> of(String caption, Qualified<List<T>> items) {
        return new Builder<>(
                Text.capitalised(items.map(any -> caption).toString().strip()),
                List.copyOf(Qualified.items(items)),
                items.doubts());
    }

    /** For programs, which get each cell's bare value: a last column gives the doubts of each row, if any row has some. A list that is empty but in doubt gets a row with only that column. */
    public Table withQualifiers() {
        List<String> headings =
                Stream.concat(columns.stream(), Stream.of("Qualifiers")).toList();
        if (rows.isEmpty() && !doubts.isEmpty()) {
            String reasons = doubts.stream()
                    .map(Doubt::message)
                    .distinct()
                    .collect(Collectors.joining(" ", "None is on record, but there may be some. ", ""));
            return new Table(
                    caption,
                    headings,
                    List.of(Stream.concat(columns.stream().map(any -> Cell.EMPTY), Stream.of(Cell.of(reasons)))
                            .toList()));
        }
        if (rows.stream().flatMap(List::stream).allMatch(cell -> cell.doubts().isEmpty())) {
            return this;
        }
        return new Table(
                caption,
                headings,
                rows.stream()
                        .map(row -> Stream.concat(row.stream(), Stream.of(Cell.of(qualifiersOf(row))))
                                .toList())
                        .toList());
    }

    private String qualifiersOf(List<Cell> row) {
        return IntStream.range(0, row.size())
                .filter(column -> !row.get(column).doubts().isEmpty())
                .mapToObj(column -> columns.get(column) + ": "
                        + Qualified.words(row.get(column).doubts()) + ".")
                .collect(Collectors.joining(" "));
    }

    /** The table that a block is or holds, if any. */
    public static Optional<Table> in(Block block) {
        if (block instanceof Block.Notes notes) {
            return Optional.of(notes.table());
        }
        if (block instanceof Block.Citations citations) {
            return Optional.of(citations.table());
        }
        return block instanceof Table table ? Optional.of(table) : Optional.empty();
    }

    /** At most so many of its rows. */
    public Table first(int most) {
        return new Table(caption, columns, rows.stream().limit(most).toList());
    }

    public Table captioned(String text) {
        return new Table(text, columns, rows);
    }

    /** Whether a column holds numbers, which are aligned to the right. */
    public boolean isNumeric(int column) {
        return rows.stream().anyMatch(row -> row.get(column).numeric());
    }

    /** Reads one value of an item; see {@link Cell#of} for the types that it may give. */
    public interface Reading<T> {
        @Nullable
        Object of(T item);
    }

    /** Gathers columns from left to right. */
    public static final class Builder<T> {
        private final String caption;
        private final List<T> items;
        private final List<Doubt> doubts;
        private final List<String> columns = new ArrayList<>();
        private final List<Reading<T>> readings = new ArrayList<>();

        private Builder(String caption, List<T> items, List<Doubt> doubts) {
            this.doubts = doubts;
            this.caption = caption;
            this.items = items;
        }

        public Builder<T> column(String name, Reading<T> reading) {
            columns.add(name);
            readings.add(reading);
            return this;
        }

        public Table build() {
            List<List<Cell>> rows = items.stream()
                    .map(item -> IntStream.range(0, readings.size())
                            .mapToObj(column -> {
                                Cell cell = Cell.of(readings.get(column).of(item));
                                return column == 0 && !doubts.isEmpty() ? cell.standingFor(doubts) : cell;
                            })
                            .toList())
                    .toList();
            return new Table(caption, List.copyOf(columns), rows, doubts);
        }
    }
}
