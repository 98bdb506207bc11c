package org.gridledger.importing.io.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gridledger.importing.io.format.ColumnSource;
import org.gridledger.importing.io.format.FileFormat;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.format.SourceFile;
import org.gridledger.importing.io.text.CsvDialect;
import org.gridledger.importing.io.text.RowCells;
import org.gridledger.importing.io.text.RowScanner;

/** One table under a plain header, as SQL clients, pandas, R and Excel save it. It is known by its columns. */
public final class PlainFormat implements FileFormat {
    private final TableFormats tables;
    private final List<TableSignature> known;

    public PlainFormat(TableFormats tables) {
        this.tables = tables;
        this.known = Stream.concat(
                        tables.newReaders().stream().map(TableReader::shape),
                        tables.blockReaders().stream().map(BlockReader::shape))
                .toList();
    }

    @Override
    public boolean recognises(SourceFile source) {
        return !source.isWorkbook() && layoutOf(source).isPresent();
    }

    private Optional<CsvDialect> layoutOf(SourceFile source) {
        return CsvDialect.find(source.head(), names -> {
            List<String> all = withFolders(source, names);
            return all.size() > 1 && !fitting(known, shape -> shape, all).isEmpty();
        });
    }

    private static List<String> withFolders(SourceFile source, List<String> header) {
        return new FolderColumns(source.place(), header).before(header);
    }

    private static <R> List<R> fitting(List<R> readers, Function<R, TableSignature> shapeOf, List<String> names) {
        TableHeader header = new TableHeader(names, 0);
        boolean incidentLog = header.has("command");
        return readers.stream()
                .filter(reader -> !incidentLog && shapeOf.apply(reader).fitsPlain(header))
                .toList();
    }

    @Override
    public void read(SourceFile source, ImportSink sink) throws IOException {
        CsvDialect layout = layoutOf(source).orElseThrow();
        List<String> names = layout.header();
        FolderColumns folders = new FolderColumns(source.place(), names);
        TableHeader header = tables.header(folders.before(names), 0, source.place(layout.headerLine()));
        RowGrouper grouper = new RowGrouper(new TableFile(source.place(), layout.delimiter()), tables.store());
        List<TableReader> readers = fitting(tables.newReaders(), TableReader::shape, header.names());
        List<BlockReader> blockReaders = fitting(tables.blockReaders(), BlockReader::shape, header.names());
        ColumnSource columns = source.columns().orElse(null);
        if (columns == null || !readers.isEmpty()) {
            readRows(
                    source,
                    layout,
                    folders,
                    grouper.table(header, 0, readers, columns == null ? blockReaders : List.of()));
        }
        if (columns != null) {
            for (BlockReader reader : blockReaders) {
                grouper.takeColumns(header, reader, columns, folders.values());
            }
        }
        grouper.handTo(sink);
    }

    private static void readRows(SourceFile source, CsvDialect layout, FolderColumns folders, RowGrouper.Inlet table)
            throws IOException {
        List<String> names = layout.header();
        UnaryOperator<RowCells> filled = folders.filler(layout.delimiter());
        int last = names.size() - 1;
        byte[] lastName = names.get(last).getBytes(StandardCharsets.UTF_8);
        int rowKind = names.indexOf("I");
        RowScanner rows = layout.rowsOf(source.stream(), source.place());
        for (RowCells row = rows.next(); row != null; row = rows.next()) {
            // Files joined end to end repeat their header, and R keeps an MMS file's footer as a row.
            boolean repeatedHeader =
                    row.holds(last, lastName) && CsvDialect.namesIn(row).equals(names);
            boolean comment = rowKind >= 0 && row.text(rowKind).equals("C");
            if (!repeatedHeader && !comment) {
                table.offer(filled.apply(row));
            }
        }
    }

    /** What a file is, if it has all the columns of a known table but is another. */
    public Optional<String> lookalike(SourceFile source) {
        return firstRemark(source, TableSignature::lookalikeIn);
    }

    /** What a file's header lacks, if it comes close to a known table. */
    public Optional<String> nearMiss(SourceFile source) {
        return firstRemark(source, PlainFormat::lack);
    }

    /** Finds the first row on which any known table has a remark, and gives the first such table's. */
    private Optional<String> firstRemark(
            SourceFile source, BiFunction<TableSignature, TableHeader, Optional<String>> remark) {
        Function<List<String>, Optional<String>> onRow = names -> {
            TableHeader header = new TableHeader(withFolders(source, names), 0);
            return known.stream()
                    .flatMap(shape -> remark.apply(shape, header).stream())
                    .findFirst();
        };
        return CsvDialect.find(source.head(), names -> onRow.apply(names).isPresent())
                .map(CsvDialect::header)
                .flatMap(onRow);
    }

    private static Optional<String> lack(TableSignature shape, TableHeader header) {
        List<String> missing = shape.missingFrom(header);
        return shape.required().size() > 2 && missing.size() == 1
                ? Optional.of("Its header is close to that of " + shape.name() + ", but lacks the column "
                        + missing.get(0) + ".")
                : Optional.empty();
    }
}
