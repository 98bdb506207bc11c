package org.gridledger.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.app.logs.ExportedLog;
import org.gridledger.app.logs.LogTextWriter;
import org.gridledger.app.workbook.LogWorkbookWriter;
import org.gridledger.document.Document;
import org.gridledger.ledger.store.AtomicFile;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export-log",
        description = "Write an incident's standing entries as a log, to edit and bring back with import --update.",
        footer = {
            "%nExamples:",
            "  gridledger export-log mt-piper-2014 --out mt-piper.xlsx",
            "  gridledger import mt-piper.xlsx --update --reason 'Times checked'"
        })
final class ExportLogVerb extends LedgerVerb {
    record WrittenLog(String file, long position, int entries) {}

    @Parameters(paramLabel = "INCIDENT", description = "The incident's name.")
    private String incident = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The .xlsx, .csv or .yaml file to write.")
    private Path out = Path.of("");

    @Override
    int work(VerbContext context) throws IOException {
        Function<ExportedLog, byte[]> writer =
                switch (out.toString().toLowerCase(Locale.ROOT).replaceFirst("(?s).*\\.", "")) {
                    case "xlsx" -> LogWorkbookWriter::xlsx;
                    case "csv" -> LogTextWriter::csv;
                    case "yaml", "yml" -> LogTextWriter::yaml;
                    default ->
                        throw new BadInput("--out: end " + Text.quoted(out.toString()) + " in .xlsx, .csv or .yaml.");
                };
        AtomicFile.refuseToReplaceLedgerOrKey(out);
        ExportedLog log;
        try (LedgerEngine engine = context.open(OpenMode.READ)) {
            log = engine.ask(history -> ExportedLog.of(incident, history), Lookback.LATEST);
        }
        byte[] bytes = writer.apply(log);
        AtomicFile.write(out, file -> file.write(bytes));
        WrittenLog written =
                new WrittenLog(out.toString(), log.position(), log.rows().size());
        context.print(
                written,
                () -> Document.titled("Wrote " + out)
                        .paragraph(Text.count(written.entries(), "row") + ", as at position " + written.position()
                                + ". Edit it, and then import it with --update.")
                        .build());
        return DONE;
    }
}
