package org.gridledger.commands.wem.facility;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.binding.Doc;
import org.gridledger.binding.InMarket;
import org.gridledger.commands.Command;
import org.gridledger.commands.NameRules;
import org.gridledger.events.Derating;
import org.gridledger.events.FacilityOutageEvent;
import org.gridledger.events.FacilityOutageEvent.Subject;
import org.gridledger.events.OutageKind;
import org.gridledger.market.MarketTime;
import org.gridledger.text.BadInput;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/** Commands about one outage of a WEM facility. */
public sealed interface OutageCommand extends Command {
    String OWN_FIGURES = "Intervals with a de-rating of their own: a list of interval and deratingMw.";
    String TRIGGER = "For a consequential outage, the name of the outage that caused it.";

    String outage();

    @Override
    default String stream() {
        return FacilityOutageEvent.streamOf(outage());
    }

    /** A command about CMAX and SMAX, for the whole of a consequential outage or a part. */
    sealed interface AboutLimits extends OutageCommand {
        String FROM = "The start of the first interval; by default, the outage's.";
        String TO = "The end of the last interval; by default, the outage's.";
        String CMAX =
                "The most that could have been consumed in each interval, loss factor adjusted: zero or negative.";
        String SMAX = "The most that could have been supplied in each interval, loss factor adjusted.";

        @Nullable
        OffsetDateTime from();

        @Nullable
        OffsetDateTime to();
    }

    @Doc("Report an outage of a WEM facility. Reporting it again restates all of it.")
    @InMarket(MarketTime.WEM)
    @PublicName("report-facility-outage")
    record ReportFacilityOutage(
            OffsetDateTime at,

            @Doc("The outage's name, which no other facility's outage has.")
            String outage,

            String facility,
            OutageKind kind,
            @Doc("The start of its first interval.") OffsetDateTime from,
            @Doc("The expected end of its last interval.") OffsetDateTime to,

            @Doc("The MW taken off the maximum sent out capacity. Required, unless fromMeter.") @Nullable
            BigDecimal deratingMw,

            String cause,

            @Doc("Derive a forced outage's de-rating from metered energy.")
            boolean fromMeter,

            @Doc(OWN_FIGURES) @Nullable List<Derating> intervals,
            @Doc(TRIGGER) @Nullable String trigger)
            implements OutageCommand {
        public ReportFacilityOutage {
            NameRules.checkAddressable("outage", outage);
            NameRules.checkAddressable("facility", facility);
            OutageFields.period(from, to);
            OutageFields.deratings(deratingMw, intervals);
            BadInput.unless(
                    fromMeter || deratingMw != null,
                    "the field deratingMw is missing. Give it or, for a forced outage, fromMeter.");
            BadInput.unless(!fromMeter || deratingMw == null, "give deratingMw or fromMeter, not both.");
        }
    }

    @Doc("Change some details of a WEM facility's outage. The earlier ones stay on record.")
    @InMarket(MarketTime.WEM)
    @PublicName("amend-facility-outage")
    record AmendFacilityOutage(
            OffsetDateTime at,
            String outage,
            @Nullable OutageKind kind,
            @Nullable OffsetDateTime from,
            @Nullable OffsetDateTime to,
            @Nullable BigDecimal deratingMw,
            @Nullable String cause,
            @Doc(OWN_FIGURES) @Nullable List<Derating> intervals,
            @Doc(TRIGGER) @Nullable String trigger)
            implements OutageCommand {
        public AmendFacilityOutage {
            OutageFields.period(from, to);
            OutageFields.deratings(deratingMw, intervals);
        }
    }

    @Doc("Record that a WEM facility's outage has ended.")
    @InMarket(MarketTime.WEM)
    @PublicName("end-facility-outage")
    record EndFacilityOutage(
            OffsetDateTime at,
            String outage,

            @Doc("The end of its last interval; by default, the first half hour from at.") @Nullable
            OffsetDateTime to)
            implements OutageCommand {
        public EndFacilityOutage {
            OutageFields.onTheHalfHour("to", to);
        }
    }

    @Doc("Record that a WEM facility's outage was called off.")
    @InMarket(MarketTime.WEM)
    @PublicName("cancel-facility-outage")
    record CancelFacilityOutage(OffsetDateTime at, String outage) implements OutageCommand {}

    @Doc("Record the participant's certification that a consequential outage occurred.")
    @InMarket(MarketTime.WEM)
    @PublicName("certify-facility-outage")
    record CertifyFacilityOutage(
            OffsetDateTime at,
            String outage,

            @Doc("The participant's authorised representative.")
            String by,

            @Doc("The events that led to the outage.") @Nullable
            String details)
            implements OutageCommand {}

    @Doc("Record that the participant was told of a change to a consequential outage's trigger, or of replaced values.")
    @InMarket(MarketTime.WEM)
    @PublicName("notify-participant")
    record NotifyParticipant(
            OffsetDateTime at,
            @Doc("The consequential outage.") String outage,
            @Doc("What the participant was told of.") Subject of)
            implements OutageCommand {}

    @Doc("Record the participant's CMAX and SMAX for a consequential outage.")
    @InMarket(MarketTime.WEM)
    @PublicName("estimate-outage-limits")
    record EstimateOutageLimits(
            OffsetDateTime at,
            String outage,
            @Doc(CMAX) BigDecimal cmaxMwh,
            @Doc(SMAX) BigDecimal smaxMwh,
            @Doc(FROM) @Nullable OffsetDateTime from,
            @Doc(TO) @Nullable OffsetDateTime to)
            implements AboutLimits {
        public EstimateOutageLimits {
            OutageFields.limits(cmaxMwh, smaxMwh);
        }
    }

    @Doc("Record that System Management accepted the participant's CMAX and SMAX.")
    @InMarket(MarketTime.WEM)
    @PublicName("accept-outage-limits")
    record AcceptOutageLimits(
            OffsetDateTime at,
            String outage,
            @Doc(FROM) @Nullable OffsetDateTime from,
            @Doc(TO) @Nullable OffsetDateTime to)
            implements AboutLimits {}

    @Doc(
            "Record that System Management disallowed a consequential outage. It then gives no relief, and counts as forced.")
    @InMarket(MarketTime.WEM)
    @PublicName("disallow-outage-limits")
    record DisallowOutageLimits(
            OffsetDateTime at,
            String outage,
            String reasons,
            @Doc(FROM) @Nullable OffsetDateTime from,
            @Doc(TO) @Nullable OffsetDateTime to)
            implements AboutLimits {}

    @Doc("Record that System Management replaced the participant's CMAX, SMAX or both.")
    @InMarket(MarketTime.WEM)
    @PublicName("replace-outage-limits")
    record ReplaceOutageLimits(
            OffsetDateTime at,
            String outage,
            @Doc("The participant must be given them.") String reasons,
            @Doc(CMAX) @Nullable BigDecimal cmaxMwh,
            @Doc(SMAX) @Nullable BigDecimal smaxMwh,
            @Doc(FROM) @Nullable OffsetDateTime from,
            @Doc(TO) @Nullable OffsetDateTime to)
            implements AboutLimits {
        public ReplaceOutageLimits {
            OutageFields.limits(cmaxMwh, smaxMwh);
            BadInput.unless(cmaxMwh != null || smaxMwh != null, "nothing is replaced. Give cmaxMwh, smaxMwh or both.");
        }
    }
}
