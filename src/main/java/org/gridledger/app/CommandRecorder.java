package org.gridledger.app;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
import org.gridledger.projections.History;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Enters commands in a draft, keeping the rules that span aggregates: repeats, ids, targets and incident names. */
final class CommandRecorder {
    private final PendingCommit draft;
    private final CommandDispatcher desk;
    private final @Nullable String submittedBy;
    private final Provenance.@Nullable Request request;

    CommandRecorder(
            PendingCommit draft,
            CommandDispatcher desk,
            @Nullable String submittedBy,
            Provenance.@Nullable Request request) {
        this.draft = draft;
        this.desk = desk;
        this.submittedBy = submittedBy;
        this.request = request;
    }

    /** Enters a command, unless it repeats an earlier one. Says whether it was new. */
    boolean enter(ParsedCommand instruction, String sha256, @Nullable Origin origin) {
        if (!draft.select(Provenance.commandTag(sha256)).isEmpty()) {
            return false;
        }
        requireUnusedId(instruction.common().id());
        decide(instruction, sha256, origin);
        return true;
    }

    private void decide(ParsedCommand instruction, String sha256, @Nullable Origin origin) {
        CommonFields common = instruction.common();
        Command command = instruction.command();
        if (common.incident() != null && !(command instanceof OpenIncident)) {
            new History(draft, null).incident(common.incident());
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
                request);
        if (!(command instanceof AmendmentCommand amendment)) {
            desk.decide(instruction.name(), command, provenance, draft);
            return;
        }
        Recorded<Event> target = target(amendment.target());
        desk.decide(instruction.name(), amendment.aimedAt(target.position()), provenance, draft);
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
                own.note());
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
        List<Recorded<Event>> holders = id == null ? List.of() : draft.select(Provenance.idTag(id));
        if (id != null && !holders.isEmpty()) {
            throw BadInput.conflict("the id " + Text.quoted(id) + " already belongs to an entry with other content ("
                    + holders.get(0).provenance().citation()
                    + "). Use correct to change that entry, or choose another id.");
        }
    }

    /** An id comes before a position, and names the latest entry that has it. */
    private Recorded<Event> target(String target) {
        List<Recorded<Event>> named = draft.select(Provenance.idTag(target));
        if (!named.isEmpty()) {
            return named.get(named.size() - 1);
        }
        Optional<Recorded<Event>> numbered = target.matches("#?[1-9]\\d{0,17}")
                ? draft.get(Long.parseLong(target.replace("#", "")))
                : Optional.empty();
        return numbered.orElseThrow(
                () -> BadInput.notFound("target: no earlier entry has the id or position " + Text.quoted(target)
                        + ". In a log, date this line no earlier than its target, adding AWST to a WEM time."));
    }
}
