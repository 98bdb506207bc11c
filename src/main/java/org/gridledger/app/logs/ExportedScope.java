package org.gridledger.app.logs;

import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gridledger.binding.CollectionParser;
import org.gridledger.binding.Json;
import org.gridledger.binding.RecordBinder;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent.EntryScoped;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.NewEvent;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.EntryScopes;
import org.gridledger.projections.History;
import org.gridledger.text.BadInput;
import org.gridledger.text.Sha256;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The field {@code recordedUnder} of an exported row: the window and scope of an entry that was recorded before its
 * incident was amended. Without it, another ledger would take the entry to speak for the incident as it is now.
 */
public record ExportedScope(
        OffsetDateTime from,
        OffsetDateTime to,
        @Nullable List<Region> regions,
        @Nullable List<String> constraints) {
    public ExportedScope {
        BadInput.unless(new IntervalRange(from, to).to().isAfter(from), "to must be later than from.");
    }

    /** Empty if the entry has its incident's window and scope, or takes none from it. */
    static Optional<String> written(Recorded<Event> entry, IncidentOpened incident, History history) {
        return Optional.of(entry)
                .filter(any -> EntryScopes.appliesTo(entry.event()))
                .map(any -> EntryScopes.in(history).of(entry, incident))
                .filter(scope -> !scope.hasWindowAndScopeOf(incident))
                .map(scope -> new ExportedScope(scope.from(), scope.to(), scope.regions(), scope.constraints()))
                .map(scope -> new String(Json.bytes(Json.STORED, scope), StandardCharsets.UTF_8));
    }

    /** The scope that a row gives, if it gives one. */
    public static Optional<ExportedScope> in(LogRow row) {
        try {
            return CollectionParser.map(row.raw().fields()).entrySet().stream()
                    .filter(field -> Text.folded(field.getKey()).equals(Text.folded(ParsedCommand.RECORDED_UNDER)))
                    .findFirst()
                    .map(field -> RecordBinder.bind(ExportedScope.class, CollectionParser.map(field.getValue())));
        } catch (BadInput refused) {
            throw refused.at(ParsedCommand.RECORDED_UNDER);
        }
    }

    /** The event that gives this scope to the entry that a row has just made, if that is of a kind that has one. */
    public Optional<NewEvent> eventFor(Recorded<Event> entry) {
        Provenance own = entry.provenance();
        String incident = own.incident();
        if (incident == null || !EntryScopes.appliesTo(entry.event())) {
            return Optional.empty();
        }
        return Optional.of(new NewEvent(
                new EntryScoped(
                        entry.at(),
                        incident,
                        entry.position(),
                        from,
                        to,
                        Objects.requireNonNullElse(regions, List.of()),
                        Objects.requireNonNullElse(constraints, List.of())),
                new Provenance(
                        null,
                        incident,
                        null,
                        null,
                        null,
                        own.origin(),
                        own.submittedBy(),
                        Sha256.hex(("scope " + entry.position()).getBytes(StandardCharsets.UTF_8)),
                        own.request(),
                        own.precision())));
    }
}
