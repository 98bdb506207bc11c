package org.gridledger.importing;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gridledger.importing.incidentlog.IncidentLogFormat;
import org.gridledger.importing.io.format.FileFormat;
import org.gridledger.importing.io.format.SourceFile;
import org.gridledger.importing.io.table.BlockReader;
import org.gridledger.importing.io.table.MmsFormat;
import org.gridledger.importing.io.table.PlainFormat;
import org.gridledger.importing.io.table.TableFormats;
import org.gridledger.importing.io.table.TableReader;
import org.gridledger.importing.nem.claims.RerunTable;
import org.gridledger.importing.nem.congestion.CongestionTables;
import org.gridledger.importing.nem.dispatch.DispatchTables;
import org.gridledger.importing.nem.network.ConstraintSetTables;
import org.gridledger.importing.nem.network.LimitTables;
import org.gridledger.importing.nem.network.OutageTables;
import org.gridledger.importing.nem.notice.ConditionTables;
import org.gridledger.importing.nem.notice.JsonNoticeFormat;
import org.gridledger.importing.nem.notice.NoticeFormat;
import org.gridledger.importing.nem.notice.NoticeTables;
import org.gridledger.importing.nem.units.ForecastTables;
import org.gridledger.importing.nem.units.OfferTables;
import org.gridledger.importing.nem.units.PriceSetterFormat;
import org.gridledger.importing.nem.units.RegistrationWorkbook;
import org.gridledger.importing.nem.units.RegistryTables;
import org.gridledger.importing.nem.units.UnitResultTables;
import org.gridledger.importing.wem.OutageTable;

/** Every file format and table that can be imported. A new one is added here. */
final class FileFormats implements Closeable {
    static final List<BlockReader> BLOCK_READERS = Stream.of(
                    UnitResultTables.READERS,
                    OfferTables.READERS,
                    ForecastTables.READERS,
                    RegistryTables.READERS,
                    List.of(PriceSetterFormat.READER))
            .flatMap(List::stream)
            .toList();

    private final TableFormats tables;
    private final PlainFormat plain;
    private final List<FileFormat> formats;

    FileFormats(ImportOptions options) {
        Optional<Predicate<String>> keptConstraints = options.keptConstraints();
        tables = new TableFormats(() -> readers(keptConstraints), BLOCK_READERS);
        plain = new PlainFormat(tables);
        formats = List.of(
                new MmsFormat(tables, options.allowIncomplete()),
                new JsonNoticeFormat(tables),
                new PriceSetterFormat(tables),
                plain,
                new NoticeFormat(),
                new RegistrationWorkbook(tables),
                new IncidentLogFormat());
    }

    /** New readers, for one file. */
    static List<TableReader> readers(Optional<Predicate<String>> keptConstraints) {
        return Stream.<List<TableReader>>of(
                        DispatchTables.readers(keptConstraints),
                        ConstraintSetTables.readers(),
                        OutageTables.readers(),
                        LimitTables.readers(),
                        List.of(new NoticeTables()),
                        ConditionTables.readers(),
                        CongestionTables.readers(),
                        List.of(new RerunTable(), new OutageTable()))
                .flatMap(List::stream)
                .toList();
    }

    Optional<FileFormat> of(SourceFile source) throws IOException {
        for (FileFormat format : formats) {
            if (format.recognises(source)) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    /** What can be said of a file that no format recognises. */
    String doubt(SourceFile source) {
        if (source.headText().isBlank()) {
            return "it is empty.";
        }
        if (source.headText().startsWith("ARROW1")) {
            return "it is a Feather file. Save it as Parquet or CSV; NEMOSIS does so with fformat=\"parquet\".";
        }
        return plain.lookalike(source)
                .or(() -> OutageTable.laterLayoutIn(source.headText()))
                .orElseGet(() -> "it is not an AEMO table, a market notice or an incident log."
                        + plain.nearMiss(source).map(lack -> " " + lack).orElse(""));
    }

    @Override
    public void close() throws IOException {
        tables.close();
    }
}
