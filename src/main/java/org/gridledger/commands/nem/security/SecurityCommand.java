package org.gridledger.commands.nem.security;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import org.gridledger.binding.Doc;
import org.gridledger.commands.Command;
import org.gridledger.events.SecurityEvent;
import org.gridledger.events.SecurityEvent.DeclaredState;
import org.gridledger.events.SecurityEvent.ViolationKind;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.text.BadInput;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/** Commands about the power system's security. */
public sealed interface SecurityCommand extends Command {
    String incident();

    @Override
    default String stream() {
        return SecurityEvent.streamOf(incident());
    }

    @Doc("Record that a limit is passed now, would be after a contingency, or was in dispatch.")
    @PublicName("flag-violation")
    record FlagViolation(
            OffsetDateTime at,
            String incident,

            @Doc("The violation's name, by which it is planned for and cleared.")
            String violation,

            @Doc(
                    "actual: over its limit now; contingency: it would be after a credible event; constraint: a constraint equation was violated in dispatch.")
            ViolationKind kind,

            @Doc("The equipment or equation that is over its limit.")
            String element,

            @Doc("By how much.") @Nullable BigDecimal amount,

            @Doc("The amount's unit, such as MVA.") @Nullable
            String unit,

            @Doc("The end of the dispatch interval in which a constraint was violated.") @Nullable
            DispatchInterval interval)
            implements SecurityCommand {}

    @Doc("Record that a violation ended.")
    @PublicName("clear-violation")
    record ClearViolation(
            OffsetDateTime at,
            String incident,
            @Doc("Its name, as it was flagged.") String violation) implements SecurityCommand {}

    @Doc("Record that a contingency plan was agreed for an open violation.")
    @PublicName("agree-plan")
    record AgreePlan(
            OffsetDateTime at,
            String incident,

            @Doc("Your name for the plan, by which it is withdrawn.")
            String plan,

            @Doc("The name of the open violation that it covers.")
            String violation)
            implements SecurityCommand {}

    @Doc("Record that a contingency plan was withdrawn.")
    @PublicName("withdraw-plan")
    record WithdrawPlan(
            OffsetDateTime at,
            String incident,
            @Doc("Its name, as it was agreed.") String plan) implements SecurityCommand {}

    @Doc("Record the operator's own statement of the power system's state.")
    @PublicName("declare-state")
    record DeclareState(
            OffsetDateTime at,
            String incident,

            @Doc(
                    "not-secure: a credible event would put equipment over its limits; not-satisfactory: it is over them now.")
            DeclaredState state,

            @Doc("When that state began, if the statement was made at another time.") @Nullable
            OffsetDateTime from,

            @Doc("The end of the time that it speaks of. Otherwise it holds until a later entry.") @Nullable
            OffsetDateTime to)
            implements SecurityCommand {
        public DeclareState {
            if (to != null) {
                BadInput.unless(from != null || to.isAfter(at), "from: give it too, since to is not later than at.");
                IntervalRange period = new IntervalRange(from == null ? at : from, to);
                BadInput.unless(to.isAfter(period.from()), "to must be later than from.");
            }
        }
    }
}
