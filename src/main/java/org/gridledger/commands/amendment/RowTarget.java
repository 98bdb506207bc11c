package org.gridledger.commands.amendment;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gridledger.events.BlockEvent;
import org.gridledger.events.BlockEvent.BlockPublished;
import org.gridledger.events.BlockEvent.RowRetracted;
import org.gridledger.events.Recorded;
import org.gridledger.log.EventLog;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.market.nem.block.FixedPoint;
import org.gridledger.market.nem.block.RowColumns;
import org.gridledger.text.BadInput;
import org.gridledger.text.RecordFields;
import org.gridledger.text.Text;

/** Finds the row of a block that a user names, and checks what is said of it. */
public final class RowTarget {
    private RowTarget() {}

    /** The index of a row, given its name or its line. */
    public static int indexIn(Recorded<?> target, String row) {
        RowColumns rows = blockOf(target).decoded();
        String typed = row.strip();
        int[] found = typed.matches("\\d{1,15}")
                ? IntStream.range(0, rows.size())
                        .filter(index -> rows.cell(BlockColumn.LINE, index) == Long.parseLong(typed))
                        .toArray()
                : rows.find(typed).stream().toArray();
        if (found.length == 0) {
            throw BadInput.notFound("row: event " + target.position() + " has no row with the name or line "
                    + Text.quoted(row) + ". Take both from an answer's evidence. Its first row is "
                    + Text.quoted(rows.nameOf(0)) + ", from line " + rows.cell(BlockColumn.LINE, 0) + ".");
        }
        BadInput.unless(
                found.length == 1,
                "row: line " + typed + " holds several rows. Give one's name, such as "
                        + Text.quoted(rows.nameOf(found[0])) + ".");
        return found[0];
    }

    private static BlockPublished blockOf(Recorded<?> target) {
        if (target.event() instanceof BlockPublished block) {
            return block;
        }
        throw new BadInput("event " + target.position()
                + " is no block of rows, and is corrected, retracted or proved only as a whole.");
    }

    /** The command with its row's own name, and each value under its column's. */
    public static AmendmentCommand resolved(AmendmentCommand.RowCommand command, Recorded<?> target, EventLog log) {
        RowColumns rows = blockOf(target).decoded();
        String name = rows.nameOf(indexIn(target, command.row()));
        Recorded.only(
                        RowRetracted.class,
                        log.select(BlockEvent.amendmentsOfRowsIn(target.position(), target.position())))
                .stream()
                .filter(earlier -> earlier.event().row().equals(name)
                        && log.amended().amendments().stands(earlier))
                .findFirst()
                .ifPresent(earlier -> {
                    throw BadInput.conflict("the row " + name
                            + " has already been retracted. To restore it, retract event " + earlier.position() + ".");
                });
        if (!(command instanceof AmendmentCommand.CorrectRow correct)) {
            return RecordFields.replacing(command, "row", command.row(), name);
        }
        Map<String, String> values = new TreeMap<>();
        correct.values().forEach((typed, value) -> {
            BlockColumn column = columnOf(typed, rows.table());
            values.put(column.storedName(), BadInput.located("values: " + typed, () -> checked(column, value.strip())));
        });
        return new AmendmentCommand.CorrectRow(correct.at(), correct.target(), name, values, correct.reason());
    }

    private static BlockColumn columnOf(String typed, BlockTable table) {
        return table.valueColumns().stream()
                .filter(column -> Text.folded(column.storedName()).equals(Text.folded(typed)))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "values: a row of " + table.words() + " has no value called " + Text.quoted(typed) + ". It has "
                                + (table.valueColumns().isEmpty()
                                        ? "none, so retract it"
                                        : Text.list(table.valueColumns().stream()
                                                .map(BlockColumn::storedName)
                                                .toList()))
                                + "."));
    }

    private static String checked(BlockColumn column, String value) {
        BadInput.unless(!value.isEmpty(), "there is no value. To remove the row, use retract-row.");
        if (column.kind() == BlockColumn.Kind.TEXT) {
            return column == BlockColumn.REGION ? Region.parse(value).name() : value;
        }
        long cell = column.cellOf(value);
        return column.kind() == BlockColumn.Kind.TIME
                ? MarketTime.iso(MarketTime.NEM.ofEpochSecond(cell))
                : FixedPoint.decimal(cell).toPlainString();
    }
}
