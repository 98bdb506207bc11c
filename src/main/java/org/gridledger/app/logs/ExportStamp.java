package org.gridledger.app.logs;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.log.EventLog;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.History;
import org.gridledger.text.BadInput;
import org.gridledger.text.Sha256;
import org.gridledger.text.Text;

/**
 * What an exported log says of itself, in the field {@code exported} of every row: {@code line-trip at 40 (9f2c41d0)}.
 * From it an update works out which entries the log held, and how they read then.
 *
 * @param check differs if the same export from this ledger would hold other entries, as it would from another ledger
 */
public record ExportStamp(String incident, long position, String check) {
    private static final Pattern WRITTEN = Pattern.compile("(?s)(.+) at (\\d{1,18}) \\((\\p{XDigit}{8})\\)");

    static ExportStamp of(String incident, History history, List<Recorded<Event>> entries) {
        String held = entries.stream()
                .map(entry -> entry.position() + " " + MarketTime.iso(entry.recordedAt()) + " "
                        + entry.provenance().command())
                .sorted()
                .collect(Collectors.joining("\n"));
        return new ExportStamp(
                incident,
                history.position(),
                Sha256.hex(held.getBytes(StandardCharsets.UTF_8)).substring(0, 8));
    }

    /** The stamp that a log's rows bear, if any does. */
    static Optional<ExportStamp> in(List<LogRow> rows) {
        Map<String, LogRow> stamps = new LinkedHashMap<>();
        rows.forEach(row -> row.raw().fields().forEach((name, value) -> {
            if (Text.folded(name).equals(ParsedCommand.EXPORTED) && value instanceof String text && !text.isBlank()) {
                stamps.putIfAbsent(text.strip(), row);
            }
        }));
        ExportStamp first = null;
        for (Map.Entry<String, LogRow> stamp : stamps.entrySet()) {
            Matcher parts = WRITTEN.matcher(stamp.getKey());
            if (first != null || !parts.matches()) {
                throw new BadInput(ParsedCommand.EXPORTED + ": " + Text.quoted(stamp.getKey()) + " is not "
                                + (first == null ? "as it was exported" : "the same as in the rows above")
                                + ". Empty this cell, or import each export by itself.")
                        .at(stamp.getValue().origin().place());
            }
            first = new ExportStamp(parts.group(1), Long.parseLong(parts.group(2)), parts.group(3));
        }
        return Optional.ofNullable(first);
    }

    /** The entries that were exported, as they read then. Empty if the log came from another ledger. */
    Optional<List<Recorded<Event>>> entriesIn(EventLog log) {
        History then = new History(new Prefix(log, Math.min(position, log.size())), null);
        return then.findIncident(incident)
                .map(opening -> ExportedLog.entriesOf(opening, then))
                .filter(entries -> of(incident, then, entries).equals(this));
    }

    String written() {
        return incident + " at " + position + " (" + check + ")";
    }

    private record Prefix(EventLog log, long size) implements EventLog {
        @Override
        public List<Recorded<Event>> select(Tag wanted) {
            return log.select(wanted).stream()
                    .filter(recorded -> recorded.position() <= size)
                    .toList();
        }

        @Override
        public List<Recorded<Event>> read(long first, long last) {
            return first > size ? List.of() : log.read(first, Math.min(last, size));
        }
    }
}
