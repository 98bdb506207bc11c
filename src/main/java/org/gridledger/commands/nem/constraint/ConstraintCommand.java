package org.gridledger.commands.nem.constraint;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.binding.Doc;
import org.gridledger.commands.Command;
import org.gridledger.events.ConstraintEvent;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/** Commands about constraint sets and their equations. */
public sealed interface ConstraintCommand extends Command {

    @Doc("Record that a constraint set was invoked.")
    @PublicName("invoke-constraint")
    record InvokeConstraint(
            OffsetDateTime at,
            @Doc("AEMO's name for the constraint set.") String set,

            @Doc("The first interval in which it is in force.")
            DispatchInterval firstInterval,

            @Doc("The equations in the set.") @Nullable List<String> equations)
            implements ConstraintCommand {
        @Override
        public String stream() {
            return ConstraintEvent.streamOf(set);
        }
    }

    @Doc("Record that a constraint set was revoked.")
    @PublicName("revoke-constraint")
    record RevokeConstraint(
            OffsetDateTime at,
            @Doc("Its name, as it was invoked.") String set,

            @Doc("The last interval in which it is in force; by default, the one that contains at.") @Nullable
            DispatchInterval lastInterval)
            implements ConstraintCommand {
        @Override
        public String stream() {
            return ConstraintEvent.streamOf(set);
        }
    }

    @Doc("Record a change to a constraint equation, in words.")
    @PublicName("revise-constraint")
    record ReviseConstraint(
            OffsetDateTime at,
            String equation,
            @Doc("What was changed.") String change) implements ConstraintCommand {
        @Override
        public String stream() {
            return "revisions/" + equation;
        }
    }
}
