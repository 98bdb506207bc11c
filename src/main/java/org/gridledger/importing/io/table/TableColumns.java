package org.gridledger.importing.io.table;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.text.BadInput;

/** One header in a file: its columns by name, and what is known of the file around it. */
public final class TableColumns {
    public static final int ABSENT = -1;

    final MemoizedCellParser<OffsetDateTime> times = new MemoizedCellParser<>(MarketTime.NEM::parse);
    final MemoizedCellParser<DispatchInterval> intervals = new MemoizedCellParser<>(DispatchInterval::parse);

    private final TableHeader header;
    private final int version;
    private final TableFile file;

    TableColumns(TableHeader header, int version, TableFile file) {
        this.header = header;
        this.version = version;
        this.file = file;
    }

    public boolean has(String column) {
        return header.has(column);
    }

    /** The index of a column's cell, or {@link #ABSENT}. */
    public int indexOf(String column) {
        int index = header.find(column);
        if (index == TableHeader.REPEATED) {
            throw new BadInput(file.place() + ": the header has two columns named " + column + ". Remove one.");
        }
        return index;
    }

    /** The version in its {@code I} row; 0 under a plain header. */
    public int version() {
        return version;
    }

    /** Whether the file is shown to have all its rows, by an MMS footer with the right count. Ask when reading. */
    public boolean isWholeFile() {
        return file.isWhole();
    }

    List<String> names() {
        return header.names();
    }

    TableFile file() {
        return file;
    }
}
