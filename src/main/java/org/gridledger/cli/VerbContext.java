package org.gridledger.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.gridledger.app.Answer;
import org.gridledger.app.AskedQuery;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.cache.CacheUpdater;
import org.gridledger.binding.QuickJson;
import org.gridledger.document.Document;
import org.gridledger.importing.incidentlog.ThresholdsFile;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.projections.Query;
import org.gridledger.projections.View;
import org.gridledger.report.text.CsvRenderer;
import org.gridledger.report.text.LineWrapper;
import org.gridledger.report.text.TextRenderer;
import org.jspecify.annotations.Nullable;

/** What a verb works with: the chosen ledger, and output in the chosen format. */
final class VerbContext {
    /** The forms that a result can take. */
    enum Format {
        TEXT,
        JSON,
        CSV
    }

    private static final String DEFAULT_LEDGER = "gridledger.db";
    private static final int DEFAULT_WIDTH = 120;
    private static final int NARROWEST = 60;

    private final Terminal terminal;
    private final @Nullable String ledger;
    private final Format format;
    private final @Nullable String thresholdsFile;

    VerbContext(Terminal terminal, @Nullable String ledger, Format format, @Nullable String thresholdsFile) {
        this.thresholdsFile = thresholdsFile;
        this.terminal = terminal;
        this.ledger = ledger;
        this.format = format;
    }

    Terminal terminal() {
        return terminal;
    }

    Format format() {
        return format;
    }

    /** The ledger named by {@code --ledger}, if one was. */
    Optional<String> explicitLedger() {
        return Optional.ofNullable(ledger);
    }

    /** A file or a MongoDB URI. It may hold a password, so it is not for messages. */
    String ledgerLocation() {
        return explicitLedger().or(() -> variable("GRIDLEDGER_LEDGER")).orElse(DEFAULT_LEDGER);
    }

    Optional<String> variable(String name) {
        return Optional.ofNullable(terminal.environment().get(name)).filter(value -> !value.isBlank());
    }

    LedgerEngine open(OpenMode mode) {
        Thresholds thresholds = Optional.ofNullable(thresholdsFile)
                .or(() -> variable("GRIDLEDGER_THRESHOLDS"))
                .map(file -> ThresholdsFile.read(Path.of(file)))
                .orElse(Thresholds.BUILT_IN);
        return new LedgerEngine(Ledgers.open(ledgerLocation(), mode), thresholds);
    }

    CacheUpdater cacheUpdater(LedgerEngine engine) {
        return engine.cacheUpdater(warning -> warn("Warning: " + warning));
    }

    /** Reads a question, and passes on any doubt about how it was read. */
    <V extends View> AskedQuery<V> asked(Class<? extends Query<V>> type, Map<String, ?> typed, LedgerEngine engine) {
        AskedQuery<V> asked = AskedQuery.parse(type, typed, engine);
        asked.warnings().forEach(warning -> warn("Warning: " + warning));
        return asked;
    }

    /** Prints a result: the record itself as JSON, or its document as text or CSV. */
    void print(Object result, Supplier<Document> document) throws IOException {
        print(
                switch (format) {
                    case TEXT -> TextRenderer.render(document.get(), width());
                    case CSV -> CsvRenderer.render(document.get().sheet());
                    case JSON -> json(result);
                });
    }

    /** Prints text as it is. */
    void print(String text) throws IOException {
        terminal.out().write(text.getBytes(StandardCharsets.UTF_8));
        terminal.out().flush();
    }

    /** Says something on standard error. A message that a page can also show names an option, which here is a flag. */
    void warn(String message) {
        PrintWriter err = new PrintWriter(terminal.err(), false, StandardCharsets.UTF_8);
        err.append(LineWrapper.printable(message.replaceAll("\\bthe option (update|allow-incomplete)\\b", "--$1")))
                .append('\n')
                .flush();
    }

    private int width() {
        return variable("COLUMNS")
                .filter(columns -> columns.matches("\\d{1,4}"))
                .map(columns -> Math.max(NARROWEST, Integer.parseInt(columns)))
                .orElse(DEFAULT_WIDTH);
    }

    private static String json(Object result) throws IOException {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator("")
                        .withObjectEmptySeparator(""))
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter);
        // Only the streaming parser is used, as a mapper would take longer to start than the query takes.
        JsonFactory streams = new JsonFactory();
        StringWriter text = new StringWriter();
        try (JsonParser in = streams.createParser(
                        result instanceof Answer<?> answer
                                ? answer.json()
                                : result instanceof View view ? Answer.json(view) : QuickJson.ANSWERS.bytes(result));
                JsonGenerator out = streams.createGenerator(text).setPrettyPrinter(layout)) {
            while (in.nextToken() != null) {
                if (in.currentToken().isNumeric()) {
                    out.writeNumber(in.getText());
                } else {
                    out.copyCurrentEvent(in);
                }
            }
        }
        return text + "\n";
    }
}
