package org.gridledger.commands.amendment;

import java.time.OffsetDateTime;
import org.gridledger.binding.Doc;
import org.gridledger.commands.Command;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.commands.incident.AmendIncident;
import org.gridledger.commands.incident.IncidentCommand.OpenIncident;
import org.gridledger.events.Amendment;
import org.gridledger.text.BadInput;
import org.gridledger.text.PublicName;
import org.gridledger.text.RecordFields;
import org.jspecify.annotations.Nullable;

/** Commands that speak of an earlier event. The target is resolved to a position before one is decided. */
public sealed interface AmendmentCommand extends Command {
    String TARGET = "The earlier entry's id, or its position.";

    String target();

    /** The same command, with its target given as a position. */
    default AmendmentCommand aimedAt(long position) {
        return RecordFields.replacing(this, "target", target(), Long.toString(position));
    }

    default long position() {
        return Long.parseLong(target());
    }

    @Override
    default String stream() {
        return Amendment.streamOf(position());
    }

    @Doc("Replace an entry. The earlier one stays, shown as superseded.")
    @PublicName("correct")
    record Correct(
            OffsetDateTime at,
            @Doc(TARGET) String target,
            String reason,

            @Doc("The whole command as it should have been.")
            ParsedCommand replacement,

            @Doc(AmendIncident.CARRY_ENTRIES) @Nullable Boolean carryEntries,

            @Doc(
                    "Whether the replacement keeps its target's id, incident and source where it gives none. By default it does.")
            @Nullable
            Boolean inherit)
            implements AmendmentCommand {
        public Correct {
            BadInput.unless(
                    !(replacement.command() instanceof Correct || replacement.command() instanceof Retract),
                    "replacement: it cannot itself be a correction or a retraction. Record that on its own.");
            BadInput.unless(
                    !Boolean.TRUE.equals(carryEntries) || replacement.command() instanceof OpenIncident,
                    "carryEntries is for a correction of an incident's opening. Leave it out.");
        }

        @Override
        public Correct asHashed() {
            return new Correct(at, target, reason, replacement.asHashed(), carryEntries, inherit);
        }
    }

    @Doc("Withdraw an entry. It stays, shown as retracted, and no conclusion uses it.")
    @PublicName("retract")
    record Retract(OffsetDateTime at, @Doc(TARGET) String target, String reason) implements AmendmentCommand {}

    @Doc("Question an entry. It still counts, and the dispute is a finding.")
    @PublicName("dispute")
    record Dispute(OffsetDateTime at, @Doc(TARGET) String target, String reason) implements AmendmentCommand {}
}
