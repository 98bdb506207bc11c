package org.gridledger.projections.wem.outages;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.events.FacilityOutageEvent.OnLimits;
import org.gridledger.events.FacilityOutageEvent.OutageLimitsAccepted;
import org.gridledger.events.FacilityOutageEvent.OutageLimitsEstimated;
import org.gridledger.events.FacilityOutageEvent.OutageLimitsReplaced;
import org.gridledger.events.Recorded;
import org.gridledger.market.wem.WemInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * One interval's CMAX and SMAX: as the participant proposed them, and as System Management replaced them.
 *
 * @param cmaxMwh with {@code smaxMwh}, the value that counts; null if none was given, or the outage was disallowed
 */
@PublicName("OutageLimits")
public record OutageLimits(
        WemInterval interval,
        Decision decision,
        @Nullable BigDecimal proposedCmaxMwh,
        @Nullable BigDecimal proposedSmaxMwh,
        @Nullable BigDecimal cmaxMwh,
        @Nullable BigDecimal smaxMwh,
        List<Evidence> evidence) {

    /** System Management need not act, so estimates count while there is no decision on record. */
    public enum Decision {
        NONE_RECORDED,
        ACCEPTED,
        REPLACED,
        DISALLOWED
    }

    static OutageLimits of(WemInterval interval, List<Recorded<OnLimits>> events) {
        OutageLimits limits = new OutageLimits(interval, Decision.NONE_RECORDED, null, null, null, null, List.of());
        for (Recorded<OnLimits> event : events) {
            if (event.event().period().contains(interval)) {
                limits = limits.after(event);
            }
        }
        return limits;
    }

    private OutageLimits after(Recorded<OnLimits> recorded) {
        List<Evidence> cited = Stream.concat(evidence.stream(), Stream.of(Evidence.of(recorded)))
                .toList();
        OnLimits event = recorded.event();
        if (event instanceof OutageLimitsEstimated e) {
            // A new estimate reopens an acceptance, but cannot undo what System Management ruled against.
            return decision == Decision.REPLACED || decision == Decision.DISALLOWED
                    ? new OutageLimits(interval, decision, e.cmaxMwh(), e.smaxMwh(), cmaxMwh, smaxMwh, cited)
                    : new OutageLimits(
                            interval,
                            Decision.NONE_RECORDED,
                            e.cmaxMwh(),
                            e.smaxMwh(),
                            e.cmaxMwh(),
                            e.smaxMwh(),
                            cited);
        }
        if (event instanceof OutageLimitsReplaced r) {
            return decided(
                    Decision.REPLACED,
                    firstGiven(r.cmaxMwh(), cmaxMwh, proposedCmaxMwh),
                    firstGiven(r.smaxMwh(), smaxMwh, proposedSmaxMwh),
                    cited);
        }
        return event instanceof OutageLimitsAccepted
                ? decided(Decision.ACCEPTED, proposedCmaxMwh, proposedSmaxMwh, cited)
                : decided(Decision.DISALLOWED, null, null, cited);
    }

    private OutageLimits decided(
            Decision now, @Nullable BigDecimal cmax, @Nullable BigDecimal smax, List<Evidence> cited) {
        return new OutageLimits(interval, now, proposedCmaxMwh, proposedSmaxMwh, cmax, smax, cited);
    }

    private static @Nullable BigDecimal firstGiven(
            @Nullable BigDecimal a, @Nullable BigDecimal b, @Nullable BigDecimal c) {
        return a != null ? a : b != null ? b : c;
    }
}
