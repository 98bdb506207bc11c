package org.gridledger.app.demo;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.commands.RawCommand;
import org.gridledger.events.Origin;
import org.gridledger.importing.incidentlog.LogText;
import org.gridledger.projections.History;
import org.gridledger.text.Sha256;

/** The incident logs that come with the product. */
public final class ExampleLogs {
    private static final List<String> LOGS = List.of(
            "mt-piper-2014.yaml",
            "mt-piper-2014-equations.yaml",
            "queensland-2012.yaml",
            "mintaro-2010.yaml",
            "synthetic-rejection.yaml",
            "generator-x.yaml",
            "mt-piper-2014-conclusions.yaml");

    private static final String NARRATIVE = "mt-piper-2014.md";

    private ExampleLogs() {}

    /** Every example's commands, to be recorded together. */
    public static List<RawCommand> entries() {
        return Stream.concat(LOGS.stream().flatMap(log -> entries(log).stream()), Stream.of(narrative()))
                .toList();
    }

    /** It has the time of the latest entries and is listed after them, so it is recorded last. */
    private static RawCommand narrative() {
        byte[] bytes = read(NARRATIVE);
        return new RawCommand(
                Map.of(
                        "command",
                        "record-narrative",
                        "at",
                        "2014-09-30",
                        "incident",
                        "mt-piper-2014",
                        "text",
                        new String(bytes, StandardCharsets.UTF_8),
                        "source",
                        "An example, written from AEMO's report"),
                new Origin(NARRATIVE, null, Sha256.hex(bytes), 1, null));
    }

    /** The same, for a ledger that may hold an earlier release's examples, whose WEM incident was opened without a clock. */
    public static List<RawCommand> entriesFor(LedgerEngine engine) {
        History history = engine.history(Lookback.LATEST);
        return entries().stream()
                .filter(entry -> !entry.fields().containsKey("clock")
                        || history.findIncident(String.valueOf(entry.fields().get("incident")))
                                .filter(opened -> opened.event().clock() == null)
                                .isEmpty())
                .toList();
    }

    private static List<RawCommand> entries(String log) {
        byte[] bytes = read(log);
        String sha256 = Sha256.hex(bytes);
        return LogText.entries(
                new String(bytes, StandardCharsets.UTF_8), line -> new Origin(log, null, sha256, line, null));
    }

    private static byte[] read(String name) {
        try (InputStream in =
                Objects.requireNonNull(ExampleLogs.class.getResourceAsStream("/examples/" + name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
