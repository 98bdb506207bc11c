package org.gridledger.events;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.text.Decimals;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** What was seen, agreed and declared about the power system's security during an incident. */
@PublicName("SecurityEvent")
public sealed interface SecurityEvent extends Event {
    String incident();

    @Override
    default String stream() {
        return streamOf(incident());
    }

    /** The moment of the power system that it speaks of. */
    default OffsetDateTime effectiveAt() {
        return at();
    }

    static String streamOf(String incident) {
        return "security/" + incident;
    }

    /** What is over its limit. */
    enum ViolationKind {
        /** A limit would be passed after a credible contingency. */
        CONTINGENCY,
        /** A limit is passed now. */
        ACTUAL,
        /** Dispatch could not meet a constraint equation. This never changes the secure state. */
        CONSTRAINT
    }

    /** A state that the operator can declare. */
    enum DeclaredState {
        SECURE,
        NOT_SECURE,
        NOT_SATISFACTORY
    }

    @EventType("violation-flagged")
    @PublicName("ViolationFlagged")
    record ViolationFlagged(
            OffsetDateTime at,
            String incident,
            String violation,
            ViolationKind kind,
            String element,
            @Nullable BigDecimal amount,
            @Nullable String unit,
            @Nullable DispatchInterval interval)
            implements SecurityEvent {
        @Override
        public String describe() {
            return Text.capitalised(Text.plain(kind)) + " violation " + violation + " flagged on " + element
                    + (amount == null ? "" : ", by " + Decimals.plain(amount) + (unit == null ? "" : " " + unit))
                    + (interval == null ? "" : ", in interval " + interval.plain());
        }
    }

    @EventType("violation-cleared")
    @PublicName("ViolationCleared")
    record ViolationCleared(OffsetDateTime at, String incident, String violation) implements SecurityEvent {
        @Override
        public String describe() {
            return "Violation " + violation + " cleared";
        }
    }

    @EventType("plan-agreed")
    @PublicName("PlanAgreed")
    record PlanAgreed(OffsetDateTime at, String incident, String plan, String violation) implements SecurityEvent {
        @Override
        public String describe() {
            return "Contingency plan " + plan + " agreed for violation " + violation;
        }
    }

    @EventType("plan-withdrawn")
    @PublicName("PlanWithdrawn")
    record PlanWithdrawn(OffsetDateTime at, String incident, String plan) implements SecurityEvent {
        @Override
        public String describe() {
            return "Contingency plan " + plan + " withdrawn";
        }
    }

    /**
     * A statement of the state.
     *
     * @param from when the state began; null if that is when it was declared
     * @param to when the statement stops speaking for it; null if it holds until a later entry
     */
    @EventType(value = "state-declared", revision = 2)
    @PublicName("StateDeclared")
    record StateDeclared(
            OffsetDateTime at,
            String incident,
            DeclaredState state,
            @Nullable OffsetDateTime from,
            @Nullable OffsetDateTime to)
            implements SecurityEvent {
        @Override
        public OffsetDateTime effectiveAt() {
            return from == null ? at : from;
        }

        @Override
        public String describe() {
            return "Power system declared " + Text.plain(state)
                    + (to != null
                            ? " from " + MarketTime.span(effectiveAt(), to)
                            : from != null ? " from " + MarketTime.plain(from) : "");
        }
    }
}
