package org.gridledger.app;

import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gridledger.app.logs.EntryIds;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.commands.RawCommand;
import org.gridledger.commands.amendment.AmendmentCommand;
import org.gridledger.commands.incident.AmendIncident;
import org.gridledger.commands.incident.IncidentCommand.OpenIncident;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Recorded;
import org.gridledger.log.EventLog;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.History;
import org.gridledger.text.Text;

/**
 * Reads the commands of a WEM incident on its clock. In an incident opened with {@code clock: wem}, every time without
 * an offset is AWST. In any other WEM incident the commands that both markets share read such a time as NEM time, as
 * programs may expect, and each gets a warning.
 */
public final class WemClock {
    private final Supplier<History> history;
    private final EventLog log;
    private final boolean update;
    private final Map<String, Optional<IncidentOpened>> incidents = new HashMap<>();
    private final Map<String, String> incidentById = new HashMap<>();

    /** Takes the whole batch, since it may open the incident, or hold the target of a correction. An update may give it a clock. */
    WemClock(EventLog log, List<ParsedCommand> batch, boolean update) {
        this.log = log;
        this.update = update;
        this.history = () -> new History(log, null);
        for (ParsedCommand parsed : batch) {
            if (parsed.command() instanceof OpenIncident open
                    && ((update && open.clock() != null)
                            || history.get().findIncident(open.incident()).isEmpty())) {
                incidents.put(
                        open.incident(),
                        Optional.of(new IncidentOpened(
                                open.at(),
                                open.incident(),
                                open.title(),
                                open.from(),
                                open.to(),
                                List.of(),
                                List.of(),
                                open.clock())));
            }
            if (parsed.common().id() != null && parsed.common().incident() != null) {
                incidentById.put(parsed.common().id(), parsed.common().incident());
            }
        }
        batch.stream()
                .map(ParsedCommand::command)
                .filter(AmendIncident.class::isInstance)
                .map(AmendIncident.class::cast)
                .sorted(Comparator.comparing(AmendIncident::at))
                .forEach(this::anticipate);
    }

    /** The batch's other lines are read on the clock, and under the name, that its amendments give. */
    private void anticipate(AmendIncident amend) {
        named(amend.incident()).ifPresent(opened -> {
            MarketTime given = amend.clock();
            Optional<IncidentOpened> amended = Optional.of(
                    given == null
                            ? opened
                            : new IncidentOpened(
                                    opened.at(),
                                    opened.incident(),
                                    opened.title(),
                                    given.of(opened.from()),
                                    given.of(opened.to()),
                                    List.of(),
                                    List.of(),
                                    given));
            incidents.put(amend.incident(), amended);
            incidents.put(Objects.requireNonNullElse(amend.name(), amend.incident()), amended);
        });
    }

    /** The command as its incident's clock reads it. */
    ParsedCommand reread(RawCommand raw, ParsedCommand parsed, Consumer<String> warnings) {
        IncidentOpened incident = incidentOf(parsed)
                .filter(opened -> opened.market() == MarketTime.WEM)
                .orElse(null);
        if (incident == null || parsed.command() instanceof OpenIncident) {
            return parsed;
        }
        if (readsAsWemTime(incident, parsed.command().getClass())) {
            return ParsedCommand.read(raw.fields(), MarketTime.WEM);
        }
        OffsetDateTime asRead = parsed.command().at();
        // Only at is read again, since the other times may be out of order on that clock.
        OffsetDateTime onWemClock = raw.fields().entrySet().stream()
                .filter(field -> Text.folded(field.getKey()).equals("at"))
                .map(field -> String.valueOf(field.getValue()))
                .map(at ->
                        MarketTime.WEM.parse(MarketTime.firstDayIfMonthAlone(at).orElse(at)))
                .findFirst()
                .orElse(asRead);
        if (!onWemClock.isEqual(asRead)) {
            warnings.accept(warning("at", asRead, incident));
        }
        return parsed;
    }

    /** Whether an incident has every time without an offset read as AWST, in a command or question of some type. */
    public static boolean readsAsWemTime(IncidentOpened incident, Class<?> type) {
        return incident.market() == MarketTime.WEM
                && (incident.clock() == MarketTime.WEM || type == AmendIncident.class);
    }

    /** Gives a time that was read as NEM time on both clocks. */
    static String warning(String field, OffsetDateTime asRead, IncidentOpened incident) {
        return field + ": " + MarketTime.plain(asRead) + " was read as NEM time, which is "
                + MarketTime.clock(MarketTime.WEM.of(asRead)) + ", although " + incident.incident()
                + " is a WEM incident. If you meant " + MarketTime.clock(asRead)
                + " AWST, add AWST to the time, or give the incident clock: wem.";
    }

    private Optional<IncidentOpened> incidentOf(ParsedCommand parsed) {
        return nameOfIncident(parsed).flatMap(this::named);
    }

    private Optional<IncidentOpened> named(String name) {
        return incidents.computeIfAbsent(name, any -> {
            History known = history.get();
            return known.findIncident(known.presentNameOf(name)).map(Recorded::event);
        });
    }

    private Optional<String> nameOfIncident(ParsedCommand parsed) {
        if (parsed.common().incident() == null && parsed.command() instanceof AmendmentCommand amendment) {
            return Optional.ofNullable(incidentById.get(amendment.target()))
                    .or(() -> EntryIds.target(amendment.target(), log)
                            .flatMap(target -> EntryIds.incidentOf(target, log)));
        }
        // An edited row that leaves its incident empty stays in it.
        return Optional.ofNullable(parsed.common().incident())
                .or(() -> Optional.ofNullable(update ? parsed.common().id() : null)
                        .flatMap(id -> EntryIds.find(id, log))
                        .flatMap(entry -> EntryIds.incidentOf(entry, log)));
    }
}
