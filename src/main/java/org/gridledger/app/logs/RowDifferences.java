package org.gridledger.app.logs;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.gridledger.binding.Field;
import org.gridledger.commands.CommandTypes;
import org.gridledger.commands.EntryFields;
import org.gridledger.commands.EventCommands;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.Recorded;
import org.gridledger.importing.LogChange.Difference;
import org.gridledger.market.MarketTime;
import org.gridledger.market.TimePrecision;
import org.gridledger.projections.History;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Compares a row with an entry, field by field. How a value is spelled makes no difference. */
final class RowDifferences {
    /** A correction keeps these where its row leaves them empty. */
    private static final Set<String> KEPT_IF_EMPTY = Set.of("id", "incident");

    /** Fields that say where an entry came from, and not what happened. */
    private static final Set<String> REMARKS = Set.of("id", "actor", "source", "note", "precision");

    private final History history;
    private final boolean exported;
    private final Map<String, String> incidentRenames = new HashMap<>();
    private final Map<String, String> presentNames = new HashMap<>();
    private final Map<List<Object>, Map<String, String>> written = new HashMap<>();

    /** @param exported whether the rows are an export's, which showed each entry's source, so that an empty one was cleared */
    RowDifferences(History history, boolean exported) {
        this.history = history;
        this.exported = exported;
    }

    /** The log renames an incident, so its other rows are unchanged if they only follow suit. */
    void expectRename(String from, String to) {
        incidentRenames.put(from, to);
    }

    /** Against an entry's latest version, under the names that hold now. */
    List<Difference> between(LogRow row, EntryHistory entry) {
        return between(row, history.amended().renamed(entry.latest()));
    }

    List<Difference> between(LogRow row, Recorded<Event> entry) {
        List<Difference> differences = new ArrayList<>();
        boolean clearsSource = exported
                && row.parsed().common().source() == null
                && entry.provenance().source() != null;
        if (clearsSource || !row.repeats(entry)) {
            CommandTypes.CommandType type =
                    EventCommands.of(entry.event().type()).orElse(null);
            MarketTime clock = MarketTime.keeping(row.parsed().command().at());
            Map<String, String> before = type == null
                    ? Map.of("command", entry.event().type())
                    : written.computeIfAbsent(
                            List.of(entry, clock), any -> comparable(type.name(), EntryFields.of(entry, type, clock)));
            Map<String, String> after = written.computeIfAbsent(
                    List.of(row.index(), clock),
                    any -> comparable(row.parsed().name(), EntryFields.of(row.parsed(), clock)));
            Stream.concat(before.keySet().stream(), after.keySet().stream())
                    .distinct()
                    .map(field -> new Difference(field, before.get(field), after.get(field)))
                    .filter(difference -> !isImmaterial(difference, row, entry))
                    .forEach(differences::add);
        }
        TimePrecision precision =
                Objects.requireNonNullElse(row.parsed().common().precision(), TimePrecision.EXACT);
        // A spreadsheet may save a date with or without its midnight, so only a stated precision tells the two apart.
        if (precision != entry.precision()
                && (row.statesPrecision()
                        || entry.precision() == TimePrecision.APPROXIMATE
                        || entry.precision() == TimePrecision.MONTH
                        || (entry.precision() == TimePrecision.DAY
                                && entry.at().isEqual(row.parsed().command().at())
                                && !entry.at().toLocalTime().equals(LocalTime.MIDNIGHT)))) {
            differences.add(new Difference("precision", Text.of(entry.precision()), Text.of(precision)));
        }
        return differences;
    }

    /**
     * Whether a row with no id to go by could be an entry, edited: it is the same command in the same incident, and
     * differs in one field, or keeps its time and most of its fields.
     */
    boolean resembles(LogRow row, EntryHistory entry) {
        if (EventCommands.of(entry.latest().event().type())
                .filter(type -> type.name().equals(row.parsed().name()))
                .isEmpty()) {
            return false;
        }
        List<String> fields =
                between(row, entry).stream().map(Difference::field).toList();
        if (fields.contains("id") && entry.latest().provenance().id() != null) {
            return fields.size() == 1;
        }
        if (entry.isOpening()) {
            return !fields.contains("incident") || fields.size() == 1;
        }
        long changed = fields.stream().filter(field -> !REMARKS.contains(field)).count();
        return !fields.contains("incident")
                && (changed <= 1
                        || (!fields.contains("at")
                                && changed * 2
                                        < Field.of(row.parsed().command().getClass())
                                                .size()));
    }

    private static Map<String, String> comparable(String command, Map<String, String> fields) {
        Map<String, String> all = new LinkedHashMap<>(Map.of("command", command));
        all.putAll(fields);
        all.remove("precision");
        if ("nem".equals(all.get("market")) || all.containsKey("clock")) {
            all.remove("market");
        }
        return all;
    }

    private boolean isImmaterial(Difference difference, LogRow row, Recorded<Event> entry) {
        String before = difference.from();
        String after = difference.to();
        if (after == null) {
            return KEPT_IF_EMPTY.contains(difference.field())
                    || (!exported && difference.field().equals("source"));
        }
        if (before == null) {
            return difference.field().equals("id")
                    ? EntryIds.isByPosition(after)
                    : after.equals(defaultOf(difference.field(), row, entry));
        }
        return switch (difference.field()) {
            case "at" -> entry.at().isEqual(row.parsed().command().at());
            case "incident" ->
                before.equals(after)
                        || (!(entry.event() instanceof IncidentEvent.IncidentOpened)
                                && (after.equals(incidentRenames.get(before))
                                        || before.equals(presentNames.computeIfAbsent(after, history::presentNameOf))));
            case "target" ->
                EntryIds.target(after, history.log())
                        .filter(target -> EntryHistory.of(target, history).key()
                                == EntryHistory.of(Long.parseLong(before), history)
                                        .key())
                        .isPresent();
            default -> spaced(before).equals(spaced(after));
        };
    }

    /** The value that an entry took for a field which its author left out. */
    private static @Nullable String defaultOf(String field, LogRow row, Recorded<Event> entry) {
        MarketTime clock = MarketTime.keeping(row.parsed().command().at());
        return EventCommands.of(entry.event().type())
                .map(type -> EntryFields.withDefaults(entry, type, clock).get(field))
                .orElse(null);
    }

    /** A workbook's no-break spaces are read as plain ones, and a CSV cell loses control characters at its ends. */
    private static String spaced(String text) {
        return text.replace('\u00a0', ' ').trim();
    }
}
