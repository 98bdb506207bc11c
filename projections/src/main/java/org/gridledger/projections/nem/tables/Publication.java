package org.gridledger.projections.nem.tables;

import java.util.List;
import java.util.function.Predicate;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.projections.History;
import org.jspecify.annotations.Nullable;

/** One event's rows of a table. The event itself is read only when it is cited. */
public final class Publication {
    /** What a rule may need to know of the event. */
    public enum Flag {
        /** It revises earlier prices. */
        REVISION,
        /** Its source gave no time of publication. */
        TIME_INFERRED,
        OVER_CONSTRAINED,
        /** The whole table of constraint results was seen. */
        WHOLE_TABLE;

        @SuppressWarnings("EnumOrdinal") // A stored table is read only by the build that wrote it.
        int bitIf(boolean holds) {
            return holds ? 1 << ordinal() : 0;
        }
    }

    private final History history;
    private final DayTable table;
    private final int index;
    private @Nullable Recorded<?> source;

    /** @param source null if it is not at hand */
    Publication(History history, DayTable table, int index, @Nullable Recorded<?> source) {
        this.history = history;
        this.table = table;
        this.index = index;
        this.source = source;
    }

    public long position() {
        return table.positions()[index];
    }

    public long atSecond() {
        return table.atSeconds()[index];
    }

    public boolean is(Flag flag) {
        return (table.flags()[index] & flag.bitIf(true)) != 0;
    }

    /** The SHA-256 of the file that it was read from; null if it was from none. */
    public @Nullable String file() {
        return table.files().at(index);
    }

    /** Whether any of its rows has a word in a column that passes a test. */
    public boolean hasWord(String column, Predicate<String> wanted) {
        DayTable.Column words = table.columns().get(column);
        for (int row = firstRow(); words != null && row < endRow(); row++) {
            if (words.at(row) instanceof String word && wanted.test(word)) {
                return true;
            }
        }
        return false;
    }

    public Recorded<?> source() {
        if (source == null) {
            source = history.at(List.of(position()), Event.class).get(0);
        }
        return source;
    }

    public boolean hasRows() {
        return firstRow() < endRow();
    }

    int firstRow() {
        return table.firstRows()[index];
    }

    int endRow() {
        return table.firstRows()[index + 1];
    }
}
