package org.gridledger.commands.amendment;

import java.time.OffsetDateTime;
import java.util.Map;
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
                    !(replacement.command() instanceof Correct
                            || replacement.command() instanceof Retract
                            || replacement.command() instanceof RowCommand),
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

    /** One that speaks of a single row of a block. The row is resolved to its name before one is decided. */
    sealed interface RowCommand extends AmendmentCommand {
        String BLOCK = "The position of the block, as evidence gives it.";
        String ROW = "The row's line in its file, or its name, such as MP1 2021-02-02T23:25.";

        String row();
    }

    @Doc(
            "Correct values in one row of a block of unit output, offers or the like. The block stays as it was published.")
    @PublicName("correct-row")
    record CorrectRow(
            OffsetDateTime at,
            @Doc(BLOCK) String target,
            @Doc(ROW) String row,

            @Doc("The right values by column, such as output-mw=544.7.")
            Map<String, String> values,

            String reason)
            implements RowCommand {
        public CorrectRow {
            BadInput.unless(!values.isEmpty(), "values: give at least one, such as output-mw=544.7.");
        }
    }

    @Doc("Withdraw one row of a block. It stays, and no conclusion uses it.")
    @PublicName("retract-row")
    record RetractRow(
            OffsetDateTime at,
            @Doc(BLOCK) String target,
            @Doc(ROW) String row,
            String reason) implements RowCommand {}

    @Doc("Question an entry. It still counts, and the dispute is a finding.")
    @PublicName("dispute")
    record Dispute(OffsetDateTime at, @Doc(TARGET) String target, String reason) implements AmendmentCommand {}
}
