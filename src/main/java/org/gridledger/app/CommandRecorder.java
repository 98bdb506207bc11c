package org.gridledger.app;

import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gridledger.app.logs.EntryHistory;
import org.gridledger.app.logs.EntryIds;
import org.gridledger.app.logs.LogRow;
import org.gridledger.commands.Command;
import org.gridledger.commands.CommonFields;
import org.gridledger.commands.EntryEdit;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.commands.amendment.AmendmentCommand;
import org.gridledger.commands.amendment.AmendmentCommand.Correct;
import org.gridledger.commands.amendment.AmendmentCommand.Retract;
import org.gridledger.commands.amendment.RowTarget;
import org.gridledger.commands.incident.AmendIncident;
import org.gridledger.commands.incident.IncidentCommand.OpenIncident;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Origin;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.PendingCommit;
import org.gridledger.log.AmendedLog;
import org.gridledger.log.Amendments;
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

    /** The ledger's size before the commit. */
    private final long start;

    private final CommandDispatcher dispatcher;
    private final @Nullable String submittedBy;
    private final Provenance.@Nullable Request request;

    CommandRecorder(
            PendingCommit commit,
            long start,
            CommandDispatcher dispatcher,
            @Nullable String submittedBy,
            Provenance.@Nullable Request request) {
        this.commit = commit;
        this.start = start;
        this.dispatcher = dispatcher;
        this.submittedBy = submittedBy;
        this.request = request;
    }

    /** The same recorder, on another view of its commit. */
    CommandRecorder within(PendingCommit view) {
        return new CommandRecorder(view, start, dispatcher, submittedBy, request);
    }

    /**
     * Enters a command, unless it repeats an earlier one. Says whether it was new.
     *
     * @param again whether its content and id are those of a retracted entry, and so count as unused
     */
    boolean enter(LogRow row, boolean again) {
        Predicate<Recorded<Event>> counts = earlier -> !again || earlier.position() > start;
        if (row.repeatedIn(commit).anyMatch(counts)) {
            return false;
        }
        requireUnusedId(row.parsed().common().id(), counts);
        decide(row.parsed(), row.hashes().get(0), row.raw().origin(), commit);
        return true;
    }

    /** @param into the commit, or the view of it that takes a correction's replacement */
    private void decide(ParsedCommand parsed, String sha256, @Nullable Origin origin, PendingCommit into) {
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
            dispatcher.decide(parsed.name(), command, provenance, into);
            return;
        }
        Recorded<Event> target = target(amendment.target());
        AmendmentCommand resolved = amendment instanceof AmendmentCommand.RowCommand ofRow
                ? RowTarget.resolved(ofRow, target, commit)
                : amendment;
        dispatcher.decide(parsed.name(), resolved.aimedAt(target.position()), provenance, commit);
        if (amendment instanceof Correct correct) {
            try {
                ParsedCommand replacement = correct.replacement();
                CommonFields own = replacement.common();
                replace(
                        EntryEdit.between(asItReads(target), replacement),
                        Boolean.FALSE.equals(correct.inherit()) ? own : inheriting(own, target, common.source()),
                        origin);
            } catch (BadInput refused) {
                throw refused.at("replacement");
            }
            requireChange(target, correct, origin);
        } else if (amendment instanceof Retract && Amendments.isMend(target.event())) {
            RestoredEntry.requireNoDouble(target, new History(commit, null));
        }
    }

    private void amend(AmendIncident amend, Provenance provenance, @Nullable Origin origin) {
        Recorded<IncidentOpened> opening = new History(commit, null).incident(amend.incident());
        Recorded<Event> target = commit.get(opening.position()).orElseThrow();
        OpenIncident amended = amend.appliedTo(opening.event());
        CommonFields own = RecordFields.replacing(
                EntryEdit.commonFieldsOf(opening), "incident", amend.incident(), amended.incident());
        ParsedCommand replacement = new ParsedCommand("open-incident", amended, own);
        Correct correct = new Correct(
                amend.at(), Long.toString(opening.position()), amend.reason(), replacement, amend.carryEntries(), null);
        dispatcher.decide("correct", correct, provenance, commit);
        replace(EntryEdit.between(asItReads(target), replacement), own, origin);
        requireChange(target, correct, origin);
    }

    /** A log may correct a name in each entry that has it, although correcting the first one has carried the rest. */
    private void requireChange(Recorded<Event> target, Correct correct, @Nullable Origin origin) {
        Recorded<Event> replacement = commit.get(commit.size()).orElseThrow();
        if (!Boolean.TRUE.equals(correct.carryEntries())
                && EntryEdit.areAlike(origin == null ? asItReads(target) : target, replacement)) {
            throw BadInput.conflict("this changes nothing: event " + target.position()
                    + " already says exactly that. Change the field that is wrong.");
        }
    }

    /** Replaces an entry with a row of an edited log, of which only some fields were edited. */
    void correct(
            Recorded<Event> target,
            ParsedCommand row,
            Set<String> edited,
            Origin origin,
            OffsetDateTime at,
            String reason) {
        dispatcher.decide(
                "correct",
                new Correct(at, Long.toString(target.position()), reason, row, null, null),
                ofUpdate(target, origin),
                commit);
        CommonFields own = inheriting(row.common(), target, null);
        CommonFields earlier = EntryEdit.commonFieldsOf(target);
        replace(
                new EntryEdit(asItReads(target), row, edited),
                new CommonFields(
                        own.id(),
                        own.incident(),
                        (edited.contains("actor") ? own : earlier).actor(),
                        (edited.contains("source") ? row.common() : earlier).source(),
                        (edited.contains("note") ? own : earlier).note(),
                        (edited.contains("precision") || edited.contains("at") ? own : earlier).precision()),
                origin);
    }

    /** An entry under the names that hold now. */
    private Recorded<Event> asItReads(Recorded<Event> entry) {
        return commit.amended().renamed(commit.get(entry.position()).orElseThrow());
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
                request,
                null);
    }

    /** A replacement keeps its target's incident, id and source, unless it or its correction gives others. */
    private static CommonFields inheriting(CommonFields own, Recorded<?> target, @Nullable String correctionSource) {
        Provenance earlier = target.provenance();
        return new CommonFields(
                own.id() != null ? own.id() : earlier.id(),
                own.incident() != null ? own.incident() : earlier.incident(),
                own.actor(),
                Stream.of(own.source(), correctionSource, earlier.source())
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null),
                own.note(),
                own.precision());
    }

    private void replace(EntryEdit edit, CommonFields common, @Nullable Origin origin) {
        String id = common.id();
        if (id != null
                && !id.equals(edit.entry().provenance().id())
                && !EntryHistory.of(edit.entry().position(), new History(commit, null))
                        .hasHadId(id)) {
            requireUnusedId(id, any -> true);
        }
        ParsedCommand replacement = edit.replacement();
        decide(
                new ParsedCommand(replacement.name(), replacement.command(), common),
                replacement.sha256(),
                origin,
                new EditingCommit(commit, edit));
    }

    private void requireUnusedId(@Nullable String id, Predicate<Recorded<Event>> counts) {
        List<Recorded<Event>> holders = id == null
                ? List.of()
                : commit.select(Provenance.idTag(id)).stream().filter(counts).toList();
        if (id != null && !holders.isEmpty()) {
            throw BadInput.conflict(
                    "the id " + Text.quoted(id) + " already belongs to an entry with other content ("
                            + holders.get(0).provenance().citation()
                            + "). To change that entry, correct it, or import its log with the option update. Otherwise choose another id.");
        }
    }

    private Recorded<Event> target(String target) {
        return EntryIds.target(target, commit)
                .orElseThrow(
                        () -> BadInput.notFound("target: no earlier entry has the id or position " + Text.quoted(target)
                                + ". In a log, date this line no earlier than its target, adding AWST to a WEM time."));
    }

    /** An incident's earlier names still work, and an entry is recorded under its present one. An unknown name is refused. */
    private String presentNameOf(String incident) {
        AmendedLog amended = commit.amended();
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
