package org.gridledger.app.logs;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gridledger.binding.Field;
import org.gridledger.commands.CommandTypes;
import org.gridledger.commands.EntryFields;
import org.gridledger.commands.EventCommands;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.events.Amendment;
import org.gridledger.events.CompensationEvent;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.log.EventLog;
import org.gridledger.market.MarketTime;
import org.gridledger.market.TimePrecision;
import org.gridledger.projections.History;
import org.gridledger.projections.View;
import org.gridledger.projections.incident.timeline.TimelineEvents;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * An incident's standing entries, as the commands that would record them. AEMO's imported facts are left out.
 *
 * @param rows each command's fields as text, in time order after the opening
 */
public record ExportedLog(String incident, long position, MarketTime clock, List<Map<String, String>> rows)
        implements View {
    private static final List<String> FIRST_COLUMNS = List.of("command", "at", "precision", "id", "incident");
    private static final List<String> LAST_COLUMNS = List.of("actor", "source", "note", ParsedCommand.EXPORTED);

    /** Takes any name that the incident has had. */
    public static ExportedLog of(String incident, History history) {
        Recorded<IncidentOpened> opening = history.incident(history.presentNameOf(incident));
        IncidentOpened opened = opening.event();
        List<Recorded<Event>> entries = entriesOf(opening, history);
        String stamp = ExportStamp.of(opened.incident(), history, entries).written();
        List<Map<String, String>> rows = new ArrayList<>();
        for (Recorded<Event> entry : entries) {
            Map<String, String> row = row(entry, opened, history.log());
            ExportedScope.written(entry, opened, history)
                    .ifPresent(scope -> row.put(ParsedCommand.RECORDED_UNDER, scope));
            row.put(ParsedCommand.EXPORTED, stamp);
            rows.add(row);
        }
        return new ExportedLog(
                opened.incident(),
                history.position(),
                Objects.requireNonNullElse(opened.clock(), MarketTime.NEM),
                rows);
    }

    /** A table's columns: the fields that the rows use, the most used first, and some others. */
    public List<String> columns(Collection<String> others) {
        Set<String> columns = new LinkedHashSet<>(FIRST_COLUMNS);
        Map<String, Integer> uses = new LinkedHashMap<>();
        rows.forEach(row -> row.keySet().forEach(field -> uses.merge(field, 1, Integer::sum)));
        uses.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .forEach(field -> columns.add(field.getKey()));
        columns.addAll(others);
        LAST_COLUMNS.forEach(columns::remove);
        columns.addAll(LAST_COLUMNS);
        return List.copyOf(columns);
    }

    /** The type of a field in a row's command. */
    public static Class<?> typeOf(Map<String, String> row, String field) {
        return ParsedCommand.fieldsOf(
                        CommandTypes.named(row.getOrDefault("command", "")).type())
                .stream()
                .filter(own -> own.name().equals(field))
                .<Class<?>>map(Field::rawType)
                .findFirst()
                .orElse(String.class);
    }

    /**
     * The entries that name the incident, and those that name none but belong with it: they are on its timeline, are
     * about its claims, or came in a log that was about it alone.
     */
    static List<Recorded<Event>> entriesOf(Recorded<IncidentOpened> opening, History history) {
        String name = opening.event().incident();
        List<Recorded<Event>> found = Recorded.only(Event.class, TimelineEvents.of(history, opening.event()));
        List<Recorded<Event>> own = history.selectWithSuperseded(Tag.incident(name));
        for (Recorded<CompensationEvent.ClaimLodged> lodged :
                history.standing(Recorded.only(CompensationEvent.ClaimLodged.class, own))) {
            found.addAll(history.select(Tag.stream(lodged.event().stream()), Event.class));
            found.addAll(
                    history.select(CompensationEvent.workingOf(lodged.event().claim()), Event.class));
        }
        for (ImportedFile file : ImportedFile.holding(own, history.log())) {
            List<Recorded<Event>> together =
                    file.events().stream().map(history.amended()::renamed).toList();
            if (together.stream()
                    .allMatch(entry ->
                            namesNoOther(entry, name) || !history.amendments().stands(entry))) {
                together.forEach(entry -> found.add(history.amended()
                        .renamed(EntryHistory.of(entry.position(), history).latest())));
            }
        }
        Map<Long, Recorded<Event>> entries = new HashMap<>();
        found.stream()
                .filter(entry -> entry.provenance().command() != null
                        && namesNoOther(entry, name)
                        && history.amendments().stands(entry)
                        && EventCommands.of(entry.event().type()).isPresent())
                .forEach(entry -> entries.put(entry.position(), entry));
        return entries.values().stream()
                .filter(entry -> !(entry.event() instanceof Amendment dispute) || entries.containsKey(dispute.target()))
                .sorted(Comparator.comparing((Recorded<Event> entry) -> entry.position() != opening.position())
                        .thenComparing(Recorded.IN_TIME_ORDER))
                .toList();
    }

    private static boolean namesNoOther(Recorded<Event> entry, String incident) {
        return entry.provenance().incident() == null
                || incident.equals(entry.provenance().incident());
    }

    private static Map<String, String> row(Recorded<Event> entry, IncidentOpened opened, EventLog log) {
        CommandTypes.CommandType type = EventCommands.of(entry.event().type()).orElseThrow();
        boolean inIncident = EntryIds.incidentOf(entry, log).isPresent();
        Map<String, String> row = typed(entry, type, inIncident ? opened : null);
        row.put("id", EntryIds.of(entry, log));
        if (entry.event() instanceof Amendment dispute) {
            row.put("target", EntryIds.of(log.get(dispute.target()).orElseThrow(), log));
        }
        return row;
    }

    /** An entry as a command of some type, with times that mean the same when they are read back in its incident. */
    public static Map<String, String> typed(
            Recorded<Event> entry, CommandTypes.CommandType type, @Nullable IncidentOpened incident) {
        MarketTime own = EntryFields.clockOf(entry.event(), type);
        MarketTime clock = incident != null && incident.market() == MarketTime.WEM ? MarketTime.WEM : own;
        Map<String, String> row = new LinkedHashMap<>(Map.of("command", type.name()));
        row.putAll(EntryFields.of(entry, type, clock));
        if (incident != null && clock != own && incident.clock() != MarketTime.WEM) {
            markAsWemTime(row);
        }
        return row;
    }

    /** In a WEM incident with no clock of its own, a bare time in a command that both markets share would be NEM time. */
    private static void markAsWemTime(Map<String, String> row) {
        if (MarketTime.isDateAlone(row.getOrDefault("at", ""))) {
            row.put("precision", Text.of(TimePrecision.DAY));
            row.put("at", row.get("at") + " 00:00");
        }
        row.replaceAll((field, value) -> typeOf(row, field) == OffsetDateTime.class ? value + " AWST" : value);
    }
}
