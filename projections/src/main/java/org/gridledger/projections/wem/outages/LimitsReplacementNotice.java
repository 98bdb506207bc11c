package org.gridledger.projections.wem.outages;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.events.FacilityOutageEvent.OnLimits;
import org.gridledger.events.FacilityOutageEvent.OutageLimitsReplaced;
import org.gridledger.events.FacilityOutageEvent.Subject;
import org.gridledger.events.Recorded;
import org.gridledger.market.wem.WemInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.text.PublicName;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/** The notification that clause 3.21.4B requires when System Management replaces a participant's values. */
@PublicName("Replacement")
public record LimitsReplacementNotice(
        OffsetDateTime at,
        String facility,
        OffsetDateTime from,
        OffsetDateTime to,
        String reasons,
        List<Values> intervals,
        YesNoUnknown told,
        @Nullable OffsetDateTime toldAt,
        List<Evidence> evidence) {

    /** What the participant had proposed by then. A replacement is null if that value was left alone. */
    @PublicName("Values")
    public record Values(
            WemInterval interval,
            @Nullable BigDecimal proposedCmaxMwh,
            @Nullable BigDecimal replacementCmaxMwh,
            @Nullable BigDecimal proposedSmaxMwh,
            @Nullable BigDecimal replacementSmaxMwh) {}

    static List<LimitsReplacementNotice> in(
            List<Recorded<OnLimits>> events, String facility, ParticipantNotifications notifications) {
        List<LimitsReplacementNotice> replacements = new ArrayList<>();
        for (int i = 0; i < events.size(); i++) {
            List<Recorded<OnLimits>> earlier = events.subList(0, i);
            events.get(i)
                    .as(OutageLimitsReplaced.class)
                    .ifPresent(replaced -> replacements.add(of(replaced, earlier, facility, notifications)));
        }
        return replacements;
    }

    private static LimitsReplacementNotice of(
            Recorded<OutageLimitsReplaced> recorded,
            List<Recorded<OnLimits>> earlier,
            String facility,
            ParticipantNotifications notifications) {
        OutageLimitsReplaced r = recorded.event();
        List<OutageLimits> before = r.period().intervals().stream()
                .map(interval -> OutageLimits.of(interval, earlier))
                .toList();
        List<Values> values = before.stream()
                .map(was -> new Values(
                        was.interval(), was.proposedCmaxMwh(), r.cmaxMwh(), was.proposedSmaxMwh(), r.smaxMwh()))
                .toList();
        ParticipantNotifications.Telling telling = notifications.of(Subject.REPLACEMENT, recorded);
        List<Evidence> cited = Evidence.merged(
                Stream.concat(before.stream().flatMap(was -> was.evidence().stream()), telling.evidence().stream()));
        return new LimitsReplacementNotice(
                r.at(), facility, r.from(), r.to(), r.reasons(), values, telling.told(), telling.at(), cited);
    }
}
