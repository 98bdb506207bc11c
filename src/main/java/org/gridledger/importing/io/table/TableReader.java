package org.gridledger.importing.io.table;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gridledger.events.Event;
import org.gridledger.importing.io.format.ImportSink;

/**
 * Turns one kind of table into events. Rows are sifted as the file is scanned, and read in groups once it has ended,
 * so their order does not matter. Each file gets new readers. Reading may be repeated, and must give the same events.
 */
public interface TableReader {
    /** Rows with equal groups are read together. Groups are read by number, then name. */
    record Group(long number, String name) {
        public static Group of(long number) {
            return new Group(number, "");
        }
    }

    TableSignature shape();

    /** Picks the rows worth reading under one header. It sees every row, so it should decode little. */
    default Predicate<TableRow> rowFilter(TableColumns columns) {
        return row -> true;
    }

    /**
     * Columns that, where a row repeats in them the row just dropped, show that the row filter would drop it too and learn
     * nothing from it. Such rows may be passed over. With none, the row filter sees every row.
     */
    default List<String> filteredBy() {
        return List.of();
    }

    /** By default each row stands alone. */
    default Group groupOf(TableRow row) {
        return Group.of(row.line());
    }

    /** Reads one group, in file order. A refusal that names no place is given that of the first row. */
    void read(List<TableRow> rows, ImportSink sink);

    /** Whether it gives commands, by {@link ImportSink#enter}, and not published facts. */
    default boolean givesCommands() {
        return false;
    }

    /** A reader of a table in which each row is one published fact. */
    static TableReader ofFacts(TableSignature shape, Function<TableRow, Event> fact) {
        return new TableReader() {
            @Override
            public TableSignature shape() {
                return shape;
            }

            @Override
            public void read(List<TableRow> rows, ImportSink sink) {
                rows.forEach(row -> sink.publish(fact.apply(row), row.line()));
            }
        };
    }
}
