package org.gridledger.app;

import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridledger.app.logs.EntryHistory;
import org.gridledger.app.logs.EntryIds;
import org.gridledger.commands.Command;
import org.gridledger.commands.CommonFields;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.commands.amendment.AmendmentCommand;
import org.gridledger.commands.amendment.AmendmentCommand.Correct;
import org.gridledger.commands.amendment.AmendmentCommand.Retract;
import org.gridledger.commands.incident.AmendIncident;
import org.gridledger.commands.incident.IncidentCommand.OpenIncident;
import org.gridledger.events.AmendedLog;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Origin;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.PendingCommit;
import org.gridledger.market.TimePrecision;
import org.gridledger.projections.History;
import org.gridledger.text.BadInput;
import org.gridledger.text.RecordFields;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Enters commands in a pending commit, keeping the rules that span aggregates: repeats, ids, targets and incident names. */
final class CommandRecorder {
    private record FoundOpening(Recorded<IncidentOpened> opening, AmendedLog in) {}

    private final Map<String, FoundOpening> openings = new HashMap<>();
    private final PendingCommit commit;
    private final CommandDispatcher dispatcher;
    private final @Nullable String submittedBy;
    private final Provenance.@Nullable Request request;

    CommandRecorder(
            PendingCommit commit,
            CommandDispatcher dispatcher,
            @Nullable String submittedBy,
            Provenance.@Nullable Request request) {
        this.commit = commit;
        this.dispatcher = dispatcher;
        this.submittedBy = submittedBy;
        this.request = request;
    }

    /** The same recorder, on another view of its commit. */
    CommandRecorder within(PendingCommit view) {
        return new CommandRecorder(view, dispatcher, submittedBy, request);
    }

    /**
     * Enters a command, unless it repeats an earlier one. Says whether it was new.
     *
     * @param hashes those by which a repeat is known; the first is recorded with it
     */
    boolean enter(ParsedCommand parsed, List<String> hashes, @Nullable Origin origin) {
        if (hashes.stream()
                .anyMatch(hash -> !commit.select(Provenance.commandTag(hash)).isEmpty())) {
            return false;
        }
        requireUnusedId(parsed.common().id());
        decide(parsed, hashes.get(0), origin);
        return true;
    }

    private void decide(ParsedCommand parsed, String sha256, @Nullable Origin origin) {
        CommonFields common = parsed.common();
        Command command = parsed.command();
        if (common.incident() != null && !(command instanceof OpenIncident)) {
            String present = presentNameOf(common.incident());
            command = RecordFields.replacing(command, "incident", common.incident(), present);
            common = RecordFields.replacing(common, "incident", common.incident(), present);
        }
        Provenance provenance = new Provenance(
                common.id(),
                common.incident(),
                common.actor(),
                common.source(),
                common.note(),
                origin,
                submittedBy,
                sha256,
                request,
                common.precision() == TimePrecision.EXACT ? null : common.precision());
        if (command instanceof AmendIncident amend) {
            amend(amend, provenance, origin);
            return;
        }
        if (!(command instanceof AmendmentCommand amendment)) {
            dispatcher.decide(parsed.name(), command, provenance, commit);
            return;
        }
        Recorded<Event> target = target(amendment.target());
        dispatcher.decide(parsed.name(), amendment.aimedAt(target.position()), provenance, commit);
        if (amendment instanceof Correct correct) {
            try {
                replace(target, correct.replacement(), common.source(), origin);
            } catch (BadInput refused) {
                throw refused.at("replacement");
            }
        }
    }

    private void amend(AmendIncident amend, Provenance provenance, @Nullable Origin origin) {
        Recorded<IncidentOpened> opening = new History(commit, null).incident(amend.incident());
        Provenance own = opening.provenance();
        OpenIncident amended = amend.appliedTo(opening.event());
        ParsedCommand replacement = new ParsedCommand(
                "open-incident",
                amended,
                new CommonFields(own.id(), amended.incident(), own.actor(), own.source(), own.note(), own.precision()));
        dispatcher.decide(
                "correct",
                new Correct(
                        amend.at(),
                        Long.toString(opening.position()),
                        amend.reason(),
                        replacement,
                        amend.carryEntries()),
                provenance,
                commit);
        replace(opening, replacement, null, origin);
    }

    /** Replaces an entry with a row of an edited log. */
    void correct(Recorded<Event> target, ParsedCommand row, Origin origin, OffsetDateTime at, String reason) {
        dispatcher.decide(
                "correct",
                new Correct(at, Long.toString(target.position()), reason, row, null),
                ofUpdate(target, origin),
                commit);
        replace(target, row, null, origin);
    }

    /** Retracts an event because a log was edited. */
    void retract(Recorded<Event> target, Origin origin, OffsetDateTime at, String reason) {
        dispatcher.decide(
                "retract", new Retract(at, Long.toString(target.position()), reason), ofUpdate(target, origin), commit);
    }

    private Provenance ofUpdate(Recorded<Event> target, Origin origin) {
        return new Provenance(
                null,
                null,
                null,
                null,
                null,
                origin,
                submittedBy,
                EntryHistory.hashOfUpdate(target.position(), origin),
                request);
    }

    /** The replacement keeps its target's incident, id and source, unless it or its correction gives others. */
    private void replace(
            Recorded<?> target, ParsedCommand replacement, @Nullable String correctionSource, @Nullable Origin origin) {
        CommonFields own = replacement.common();
        Provenance earlier = target.provenance();
        if (own.id() != null
                && !own.id().equals(earlier.id())
                && !EntryHistory.of(target.position(), new History(commit, null))
                        .hasHadId(own.id())) {
            requireUnusedId(own.id());
        }
        CommonFields inherited = new CommonFields(
                own.id() != null ? own.id() : earlier.id(),
                own.incident() != null ? own.incident() : earlier.incident(),
                own.actor(),
                Stream.of(own.source(), correctionSource, earlier.source())
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null),
                own.note(),
                own.precision());
        decide(new ParsedCommand(replacement.name(), replacement.command(), inherited), replacement.sha256(), origin);
    }

    private void requireUnusedId(@Nullable String id) {
        List<Recorded<Event>> holders = id == null ? List.of() : commit.select(Provenance.idTag(id));
        if (id != null && !holders.isEmpty()) {
            throw BadInput.conflict("the id " + Text.quoted(id) + " already belongs to an entry with other content ("
                    + holders.get(0).provenance().citation()
                    + "). To change that entry, use import --update or correct. Otherwise choose another id.");
        }
    }

    private Recorded<Event> target(String target) {
        return EntryIds.find(target, commit)
                .or(() -> commit.find(target))
                .orElseThrow(
                        () -> BadInput.notFound("target: no earlier entry has the id or position " + Text.quoted(target)
                                + ". In a log, date this line no earlier than its target, adding AWST to a WEM time."));
    }

    /** An incident's earlier names still work, and an entry is recorded under its present one. An unknown name is refused. */
    private String presentNameOf(String incident) {
        AmendedLog amended = AmendedLog.of(commit);
        FoundOpening found = openings.get(incident);
        if (found != null && found.in().equals(amended) && amended.amendments().stands(found.opening())) {
            return incident;
        }
        History history = new History(commit, null);
        Recorded<IncidentOpened> opening = history.incident(history.presentNameOf(incident));
        openings.put(opening.event().incident(), new FoundOpening(opening, amended));
        return opening.event().incident();
    }
}
