package org.gridledger.importing.io.table;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.text.CsvDialect;
import org.gridledger.importing.io.text.RowCells;
import org.gridledger.importing.io.text.RowScanner;
import org.gridledger.importing.io.text.RowSkipMatcher;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of an MMS file, which may be several reports joined end to end. */
final class MmsScan {
    static final int FIRST_COLUMN = 4;
    /** pandas writes the version as 5.0 once the footer has put a gap in its column. */
    static final Pattern VERSION = Pattern.compile("(\\d{1,4})(\\.0)?");

    private static final int MAX_SKIPPED_NAMES = 200;

    /** A table that has been opened, and where its rows go. */
    private static final class Table {
        final String name;
        final RowGrouper.@Nullable Inlet rows;

        /** The rows that can be passed over after one that was dropped. */
        final @Nullable RowSkipMatcher unwanted;

        long rowCount;

        Table(String name, RowGrouper.@Nullable Inlet rows, @Nullable RowSkipMatcher unwanted) {
            this.name = name;
            this.rows = rows;
            this.unwanted = unwanted;
        }
    }

    private final TableFile file;
    private final TableFormats tables;
    private final RowGrouper grouper;
    private final List<TableReader> readers;
    private final Map<List<String>, Table> used = new HashMap<>();
    private final Map<String, Table> skipped = new TreeMap<>();
    private @Nullable Table table;
    private byte[] rowLabel = {};
    private long rowsInReport;
    private long earlierQuotedLineEnds;
    private long lastLine = 1;
    /** Whether it has AEMO's comment rows. A table that an analyst saved without them has no footer to lose. */
    private boolean download;
    /** Whether the last row was a footer. */
    private boolean ended;

    private @Nullable String miscount;

    MmsScan(TableFile file, TableFormats tables) {
        this.file = file;
        this.tables = tables;
        this.grouper = new RowGrouper(file, tables.store());
        this.readers = tables.newReaders();
    }

    void read(@Nullable RowCells first, RowScanner rows) throws IOException {
        for (RowCells row = first; row != null; row = rows.next()) {
            lastLine = row.line();
            rowsInReport++;
            ended = ended && row.is(0, 'C') && !row.text(1).endsWith(".WORLD");
            // A download can stop in the middle of a number, so a last row with no line end is never trusted.
            if (rows.ranOut() && download && !isFooter(row)) {
                miscount = "its last row, line " + lastLine + ", may be cut short and was left out.";
                return;
            }
            switch (row.is(0, 'D') ? "D" : row.text(0).toUpperCase(Locale.ROOT)) {
                case "D" -> data(row, rows);
                case "I" -> open(row);
                case "C" -> comment(row, rows.quotedLineEnds());
                default -> title(row);
            }
        }
    }

    /** People type a title above the first table. It is none of AEMO's rows, so the footer does not count it. */
    private void title(RowCells row) {
        if (!used.isEmpty() || !skipped.isEmpty() || lastLine > CsvDialect.MAX_TITLE_ROWS) {
            throw refusal("a row of an MMS file starts with C, I or D, not " + Text.quoted(row.text(0)) + ".");
        }
        rowsInReport--;
    }

    private void data(RowCells row, RowScanner rows) {
        if (table == null) {
            throw refusal("this D row comes before any I row, so its columns have no names.");
        }
        if (!row.startsAs(rowLabel)) {
            if (!nameOf(row).equals(table.name)) {
                throw refusal("this row belongs to table " + Text.quoted(nameOf(row))
                        + ", but the I row above it heads " + Text.quoted(table.name)
                        + ". The file may have been sorted; import AEMO's own copy.");
            }
            rowLabel = row.savedThrough(2);
        }
        table.rowCount++;
        if (table.rows != null && !table.rows.offer(row) && table.unwanted != null) {
            int passed = rows.skip(table.unwanted);
            table.rowCount += passed;
            rowsInReport += passed;
            lastLine += passed;
        }
    }

    private void open(RowCells row) {
        String name = nameOf(row);
        List<TableReader> itsReaders = readers.stream()
                .filter(reader -> reader.shape().mmsNames().contains(name))
                .toList();
        List<BlockReader> itsBlockReaders = tables.blockReaders().stream()
                .filter(reader -> reader.shape().mmsNames().contains(name))
                .toList();
        rowLabel = new byte[0];
        if (itsReaders.isEmpty() && itsBlockReaders.isEmpty()) {
            table = skipped.computeIfAbsent(name, unused -> new Table(name, null, null));
            if (skipped.size() > MAX_SKIPPED_NAMES || name.length() > MAX_SKIPPED_NAMES) {
                throw refusal("the file passes the limit of " + Text.count(MAX_SKIPPED_NAMES, "table")
                        + ", each named in at most " + Text.count(MAX_SKIPPED_NAMES, "character") + ".");
            }
        } else {
            table = used.computeIfAbsent(
                    CsvDialect.namesIn(row), names -> opened(name, names, row, itsReaders, itsBlockReaders));
        }
    }

    private Table opened(
            String name,
            List<String> names,
            RowCells row,
            List<TableReader> itsReaders,
            List<BlockReader> itsBlockReaders) {
        TableHeader header = tables.header(names, FIRST_COLUMN, file.place() + ":" + lastLine);
        // Columns that go into blocks may have been cut from a table whose other columns are still of use.
        List<BlockReader> usable = itsBlockReaders.stream()
                .filter(reader -> itsReaders.isEmpty()
                        || reader.shape().missingFrom(header).isEmpty())
                .toList();
        Stream.concat(
                        itsReaders.stream().map(TableReader::shape),
                        usable.stream().map(BlockReader::shape))
                .forEach(shape -> {
                    List<String> missing = shape.missingFrom(header);
                    if (!missing.isEmpty()) {
                        throw refusal("this table of " + shape.name() + " lacks " + Text.list(missing) + ".");
                    }
                });
        Matcher version = VERSION.matcher(row.text(FIRST_COLUMN - 1));
        return new Table(
                name,
                grouper.table(header, version.matches() ? Integer.parseInt(version.group(1)) : 0, itsReaders, usable),
                usable.isEmpty() ? unwanted(header, itsReaders) : null);
    }

    private static @Nullable RowSkipMatcher unwanted(TableHeader header, List<TableReader> itsReaders) {
        Set<Integer> same = new HashSet<>();
        IntStream.range(0, FIRST_COLUMN).forEach(same::add);
        for (TableReader reader : itsReaders) {
            if (reader.filteredBy().isEmpty()) {
                return null;
            }
            reader.filteredBy().stream().filter(header::has).map(header::find).forEach(same::add);
        }
        return new RowSkipMatcher(header.names().size(), same);
    }

    /** pandas fills an empty subtype with "Unnamed: 2". */
    private static String nameOf(RowCells row) {
        String subtype = row.text(2);
        return (row.text(1) + "," + (subtype.startsWith("Unnamed:") ? "" : subtype)).toUpperCase(Locale.ROOT);
    }

    private static boolean isFooter(RowCells row) {
        return row.text(0).equalsIgnoreCase("C") && row.text(1).equalsIgnoreCase("END OF REPORT");
    }

    private void comment(RowCells row, long quotedLineEnds) {
        if (!isFooter(row)) {
            if (table != null && row.text(1).endsWith(".WORLD")) {
                miscount = "the report before line " + lastLine + " has no END OF REPORT row, so rows may be missing.";
            }
            download = true;
            return;
        }
        // A notice's text runs over many lines, and AEMO does not say whether it then counts rows or lines.
        String stated = row.text(2);
        if (!stated.equals(Long.toString(rowsInReport))
                && !stated.equals(Long.toString(rowsInReport + quotedLineEnds - earlierQuotedLineEnds))) {
            miscount = "its footer counts " + Text.quoted(stated) + " rows but it has " + rowsInReport
                    + ", so it was filtered or edited after AEMO published it.";
        }
        ended = true;
        table = null;
        rowsInReport = 0;
        earlierQuotedLineEnds = quotedLineEnds;
    }

    /** Checks that the file was whole, and hands over its rows. */
    void finish(boolean allowIncomplete, ImportSink sink) {
        if (!ended && download && !allowIncomplete) {
            throw refusal("the file ends without AEMO's END OF REPORT row, so it was cut short."
                    + " Download it again, or give the option allow-incomplete to import what is there.");
        }
        if (!ended) {
            sink.warn("it has no END OF REPORT row, so rows may be missing.");
        }
        if (miscount != null) {
            sink.warn(miscount);
        } else if (ended) {
            file.markWhole();
        }
        skipped.forEach((name, unused) ->
                sink.count("rows skipped in table " + name.replace(',', ' ').strip(), unused.rowCount));
        grouper.handTo(sink);
    }

    private BadInput refusal(String problem) {
        return new BadInput(problem).at(file.place() + ":" + lastLine);
    }
}
