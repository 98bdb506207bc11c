package org.gridledger.app;

import java.util.List;
import java.util.Objects;
import org.gridledger.commands.Command;
import org.gridledger.commands.CommonFields;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.commands.amendment.AmendmentCommand;
import org.gridledger.commands.amendment.AmendmentCommand.Correct;
import org.gridledger.commands.incident.IncidentCommand.OpenIncident;
import org.gridledger.events.Event;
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
            // An incident's earlier names still work, and the entry is recorded under its present one.
            History history = new History(commit, null);
            String present = history.incident(history.presentNameOf(common.incident()))
                    .event()
                    .incident();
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
        if (!(command instanceof AmendmentCommand amendment)) {
            dispatcher.decide(parsed.name(), command, provenance, commit);
            return;
        }
        Recorded<Event> target = target(amendment.target());
        dispatcher.decide(parsed.name(), amendment.aimedAt(target.position()), provenance, commit);
        if (amendment instanceof Correct correct) {
            replace(target, correct.replacement(), common, origin);
        }
    }

    /** The replacement stays on its target's timeline, and may take over its id. */
    private void replace(
            Recorded<Event> target, ParsedCommand replacement, CommonFields correction, @Nullable Origin origin) {
        CommonFields own = replacement.common();
        if (!Objects.equals(own.id(), target.provenance().id())) {
            requireUnusedId(own.id());
        }
        CommonFields inherited = new CommonFields(
                own.id(),
                own.incident() != null ? own.incident() : target.provenance().incident(),
                own.actor(),
                own.source() != null ? own.source() : correction.source(),
                own.note(),
                own.precision());
        try {
            decide(
                    new ParsedCommand(replacement.name(), replacement.command(), inherited),
                    replacement.sha256(),
                    origin);
        } catch (BadInput refused) {
            throw refused.at("replacement");
        }
    }

    private void requireUnusedId(@Nullable String id) {
        List<Recorded<Event>> holders = id == null ? List.of() : commit.select(Provenance.idTag(id));
        if (id != null && !holders.isEmpty()) {
            throw BadInput.conflict("the id " + Text.quoted(id) + " already belongs to an entry with other content ("
                    + holders.get(0).provenance().citation()
                    + "). Use correct to change that entry, or choose another id.");
        }
    }

    private Recorded<Event> target(String target) {
        return commit.find(target)
                .orElseThrow(
                        () -> BadInput.notFound("target: no earlier entry has the id or position " + Text.quoted(target)
                                + ". In a log, date this line no earlier than its target, adding AWST to a WEM time."));
    }
}
