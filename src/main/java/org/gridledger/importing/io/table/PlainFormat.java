package org.gridledger.importing.io.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.gridledger.importing.io.format.FileFormat;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.format.SourceFile;
import org.gridledger.importing.io.text.CsvDialect;
import org.gridledger.importing.io.text.RowCells;
import org.gridledger.importing.io.text.RowScanner;

/** One table under a plain header, as SQL clients, pandas, R and Excel save it. It is known by its columns. */
final class PlainFormat implements FileFormat {
    private final TableFormats tables;
    private final List<TableReader> known;

    PlainFormat(TableFormats tables) {
        this.tables = tables;
        this.known = tables.newReaders();
    }

    @Override
    public boolean recognises(SourceFile source) {
        return !source.isWorkbook() && layoutOf(source).isPresent();
    }

    private Optional<CsvDialect> layoutOf(SourceFile source) {
        return CsvDialect.find(source.head(), names -> {
            List<String> all = withFolders(source, names);
            return all.size() > 1 && !fitting(known, all).isEmpty();
        });
    }

    private static List<String> withFolders(SourceFile source, List<String> header) {
        return new FolderColumns(source.place(), header).before(header);
    }

    private static List<TableReader> fitting(List<TableReader> readers, List<String> names) {
        TableHeader header = new TableHeader(names, 0);
        boolean incidentLog = header.has("command");
        return readers.stream()
                .filter(reader -> !incidentLog && reader.shape().fitsPlain(header))
                .toList();
    }

    @Override
    public void read(SourceFile source, ImportSink sink) throws IOException {
        CsvDialect layout = layoutOf(source).orElseThrow();
        List<String> names = layout.header();
        FolderColumns folders = new FolderColumns(source.place(), names);
        UnaryOperator<RowCells> filled = folders.filler(layout.delimiter());
        TableHeader header = tables.header(folders.before(names), 0, source.place(layout.headerLine()));
        RowGrouper grouper = new RowGrouper(new TableFile(source.place(), layout.delimiter()), tables.store());
        RowGrouper.Inlet table = grouper.table(header, 0, fitting(tables.newReaders(), header.names()));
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
        grouper.handTo(sink);
    }

    Optional<String> lookalike(SourceFile source) {
        return CsvDialect.find(
                        source.head(),
                        names -> lookalikeIn(withFolders(source, names)).isPresent())
                .flatMap(layout -> lookalikeIn(withFolders(source, layout.header())));
    }

    private Optional<String> lookalikeIn(List<String> names) {
        TableHeader header = new TableHeader(names, 0);
        return known.stream()
                .flatMap(reader -> reader.shape().lookalikeIn(header).stream())
                .findFirst();
    }

    Optional<String> nearMiss(SourceFile source) {
        return CsvDialect.find(
                        source.head(), names -> lack(withFolders(source, names)).isPresent())
                .flatMap(layout -> lack(withFolders(source, layout.header())));
    }

    private Optional<String> lack(List<String> names) {
        TableHeader header = new TableHeader(names, 0);
        return known.stream()
                .map(TableReader::shape)
                .filter(shape ->
                        shape.required().size() > 2 && shape.missingFrom(header).size() == 1)
                .findFirst()
                .map(shape -> "Its header is close to that of " + shape.name() + ", but lacks the column "
                        + shape.missingFrom(header).get(0) + ".");
    }
}
