package org.gridledger.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.app.logs.ExportedLog;
import org.gridledger.app.workbook.LogFileType;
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
        LogFileType type = BadInput.located("--out", () -> LogFileType.named(out.toString()));
        AtomicFile.refuseToReplaceLedgerOrKey(out);
        ExportedLog log;
        try (LedgerEngine engine = context.open(OpenMode.READ)) {
            log = engine.ask(history -> ExportedLog.of(incident, history), Lookback.LATEST);
        }
        byte[] bytes = type.write(log);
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
