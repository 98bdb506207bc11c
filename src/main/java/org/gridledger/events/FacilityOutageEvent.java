package org.gridledger.events;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.market.wem.WemRange;
import org.gridledger.text.Decimals;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** The life of one outage of a WEM facility. Clause numbers are those that RC_2010_23 proposes. */
@PublicName("FacilityOutageEvent")
public sealed interface FacilityOutageEvent extends Event {
    String outage();

    @Override
    default String stream() {
        return streamOf(outage());
    }

    static String streamOf(String outage) {
        return "facility-outage/" + outage;
    }

    /** A word on the CMAX and SMAX of a consequential outage, for some of its intervals. */
    @PublicName("OnLimits")
    sealed interface OnLimits extends FacilityOutageEvent {
        OffsetDateTime from();

        OffsetDateTime to();

        default WemRange period() {
            return new WemRange(from(), to());
        }
    }

    /** What a participant can be told of. */
    enum Subject {
        TRIGGER_CHANGE,
        REPLACEMENT
    }

    /**
     * The whole outage (3.21.4). A later report of the same outage takes its place.
     *
     * @param deratingMw for each interval that has no figure of its own; null to derive it from metered energy
     */
    @EventType("facility-outage-reported")
    @PublicName("FacilityOutageReported")
    record FacilityOutageReported(
            OffsetDateTime at,
            String outage,
            String facility,
            OutageKind kind,
            OffsetDateTime from,
            OffsetDateTime to,
            @Nullable BigDecimal deratingMw,
            List<Derating> intervals,
            String cause,
            @Nullable String trigger)
            implements FacilityOutageEvent, FacilityEvent.OfFacility {
        @Override
        public List<Tag> tags() {
            return List.of(FacilityEvent.recordOf(facility), FacilityEvent.REGISTER.at(at));
        }

        @Override
        public String describe() {
            return Text.capitalised(Text.of(kind)) + " outage " + outage + " of " + facility + ", "
                    + MarketTime.span(from, to) + ", "
                    + (deratingMw == null ? "as metered" : Decimals.plain(deratingMw) + " MW")
                    + (intervals.isEmpty() ? "" : " but for " + Text.count(intervals.size(), "interval")) + ": "
                    + cause;
        }
    }

    /** Only what changed. */
    @EventType("facility-outage-amended")
    @PublicName("FacilityOutageAmended")
    record FacilityOutageAmended(
            OffsetDateTime at,
            String outage,
            @Nullable OutageKind kind,
            @Nullable OffsetDateTime from,
            @Nullable OffsetDateTime to,
            @Nullable BigDecimal deratingMw,
            List<Derating> intervals,
            @Nullable String cause,
            @Nullable String trigger)
            implements FacilityOutageEvent {
        public List<String> changes() {
            return Stream.of(
                            kind == null ? "" : "now " + Text.of(kind),
                            from == null ? "" : "starts " + MarketTime.plain(from),
                            to == null ? "" : "expected to end " + MarketTime.plain(to),
                            deratingMw == null ? "" : Decimals.plain(deratingMw) + " MW",
                            intervals.isEmpty() ? "" : "new de-rating for " + Text.count(intervals.size(), "interval"),
                            trigger == null ? "" : "triggered by " + trigger,
                            cause == null ? "" : "caused by " + cause)
                    .filter(change -> !change.isEmpty())
                    .toList();
        }

        @Override
        public String describe() {
            return "Outage " + outage + " amended: " + String.join("; ", changes());
        }
    }

    @EventType("facility-outage-ended")
    @PublicName("FacilityOutageEnded")
    record FacilityOutageEnded(OffsetDateTime at, String outage, OffsetDateTime to) implements FacilityOutageEvent {
        @Override
        public String describe() {
            return "Outage " + outage + " ended at " + MarketTime.plain(to);
        }
    }

    @EventType("facility-outage-cancelled")
    @PublicName("FacilityOutageCancelled")
    record FacilityOutageCancelled(OffsetDateTime at, String outage) implements FacilityOutageEvent {
        @Override
        public String describe() {
            return "Outage " + outage + " cancelled";
        }
    }

    @EventType("facility-outage-certified")
    @PublicName("FacilityOutageCertified")
    record FacilityOutageCertified(
            OffsetDateTime at,
            String outage,
            String by,
            @Nullable String details) implements FacilityOutageEvent {
        @Override
        public String describe() {
            return "Outage " + outage + " certified by " + by + (details == null ? "" : ": " + details);
        }
    }

    @EventType("participant-notified")
    @PublicName("ParticipantNotified")
    record ParticipantNotified(OffsetDateTime at, String outage, Subject of) implements FacilityOutageEvent {
        @Override
        public String describe() {
            return "Participant told of the " + Text.plain(of) + " for outage " + outage;
        }
    }

    /** The most that the facility could have consumed and supplied in each interval (3.21.4(f) and (g)). */
    @EventType("outage-limits-estimated")
    @PublicName("OutageLimitsEstimated")
    record OutageLimitsEstimated(
            OffsetDateTime at,
            String outage,
            OffsetDateTime from,
            OffsetDateTime to,
            BigDecimal cmaxMwh,
            BigDecimal smaxMwh)
            implements OnLimits {
        @Override
        public String describe() {
            return "Participant estimated " + limits(cmaxMwh, smaxMwh) + forPeriod(this);
        }
    }

    @EventType("outage-limits-accepted")
    @PublicName("OutageLimitsAccepted")
    record OutageLimitsAccepted(OffsetDateTime at, String outage, OffsetDateTime from, OffsetDateTime to)
            implements OnLimits {
        @Override
        public String describe() {
            return "System Management accepted the estimates" + forPeriod(this);
        }
    }

    @EventType("outage-limits-disallowed")
    @PublicName("OutageLimitsDisallowed")
    record OutageLimitsDisallowed(
            OffsetDateTime at, String outage, OffsetDateTime from, OffsetDateTime to, String reasons)
            implements OnLimits {
        @Override
        public String describe() {
            return "System Management disallowed relief" + forPeriod(this) + ": " + reasons;
        }
    }

    /** System Management's own values (3.21.4A). One that is null stays as it was. */
    @EventType("outage-limits-replaced")
    @PublicName("OutageLimitsReplaced")
    record OutageLimitsReplaced(
            OffsetDateTime at,
            String outage,
            OffsetDateTime from,
            OffsetDateTime to,
            @Nullable BigDecimal cmaxMwh,
            @Nullable BigDecimal smaxMwh,
            String reasons)
            implements OnLimits {
        @Override
        public String describe() {
            return "System Management substituted " + limits(cmaxMwh, smaxMwh) + forPeriod(this) + ": " + reasons;
        }
    }

    private static String limits(@Nullable BigDecimal cmaxMwh, @Nullable BigDecimal smaxMwh) {
        return (cmaxMwh == null ? "" : "CMAX " + Decimals.plain(cmaxMwh) + " MWh")
                + (cmaxMwh == null || smaxMwh == null ? "" : " and ")
                + (smaxMwh == null ? "" : "SMAX " + Decimals.plain(smaxMwh) + " MWh");
    }

    private static String forPeriod(OnLimits event) {
        return " for outage " + event.outage() + ", " + event.period().plain();
    }
}
