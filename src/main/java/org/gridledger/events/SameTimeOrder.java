package org.gridledger.events;

import java.util.List;
import org.gridledger.events.CompensationEvent.ClaimTotalsAgreed;
import org.gridledger.events.CompensationEvent.ClaimTotalsRevised;
import org.gridledger.events.CompensationEvent.CompensationAwarded;
import org.gridledger.events.ConstraintEvent.ConstraintRevoked;
import org.gridledger.events.FacilityOutageEvent.FacilityOutageAmended;
import org.gridledger.events.FacilityOutageEvent.FacilityOutageCancelled;
import org.gridledger.events.FacilityOutageEvent.FacilityOutageEnded;
import org.gridledger.events.FacilityOutageEvent.OutageLimitsAccepted;
import org.gridledger.events.FacilityOutageEvent.OutageLimitsDisallowed;
import org.gridledger.events.FacilityOutageEvent.OutageLimitsEstimated;
import org.gridledger.events.FacilityOutageEvent.OutageLimitsReplaced;
import org.gridledger.events.FacilityOutageEvent.ParticipantNotified;
import org.gridledger.events.OutageEvent.OutageRecorded;
import org.gridledger.events.SecurityEvent.StateDeclared;

/** The order of entries that have the same time, worked out from what they say and never from the order of entry. */
public final class SameTimeOrder {
    /** Steps that can only follow one another. Any other event comes before these. */
    private static final List<Class<? extends Event>> STEPS = List.of(
            ConstraintRevoked.class,
            ClaimTotalsAgreed.class,
            ClaimTotalsRevised.class,
            CompensationAwarded.class,
            FacilityOutageAmended.class,
            FacilityOutageEnded.class,
            OutageLimitsEstimated.class,
            OutageLimitsAccepted.class,
            OutageLimitsReplaced.class,
            OutageLimitsDisallowed.class,
            ParticipantNotified.class,
            FacilityOutageCancelled.class);

    private SameTimeOrder() {}

    @SuppressWarnings("EnumOrdinal") // Both enums are declared in this order, and the rank is never stored.
    public static int rank(Event event) {
        if (event instanceof OutageRecorded step) {
            return step.status().ordinal();
        }
        if (event instanceof StateDeclared declared) {
            // The worst is last, and so is the one that holds.
            return 1 + declared.state().ordinal();
        }
        return 1 + STEPS.indexOf(event.getClass());
    }
}
