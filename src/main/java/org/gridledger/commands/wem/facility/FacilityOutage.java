package org.gridledger.commands.wem.facility;

import static java.util.Objects.requireNonNullElse;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import org.gridledger.commands.Aggregate;
import org.gridledger.commands.Decides;
import org.gridledger.commands.wem.facility.OutageCommand.AboutLimits;
import org.gridledger.commands.wem.facility.OutageCommand.AcceptOutageLimits;
import org.gridledger.commands.wem.facility.OutageCommand.AmendFacilityOutage;
import org.gridledger.commands.wem.facility.OutageCommand.CancelFacilityOutage;
import org.gridledger.commands.wem.facility.OutageCommand.CertifyFacilityOutage;
import org.gridledger.commands.wem.facility.OutageCommand.DisallowOutageLimits;
import org.gridledger.commands.wem.facility.OutageCommand.EndFacilityOutage;
import org.gridledger.commands.wem.facility.OutageCommand.EstimateOutageLimits;
import org.gridledger.commands.wem.facility.OutageCommand.NotifyParticipant;
import org.gridledger.commands.wem.facility.OutageCommand.ReplaceOutageLimits;
import org.gridledger.commands.wem.facility.OutageCommand.ReportFacilityOutage;
import org.gridledger.events.Derating;
import org.gridledger.events.FacilityOutageEvent;
import org.gridledger.events.FacilityOutageEvent.FacilityOutageAmended;
import org.gridledger.events.FacilityOutageEvent.FacilityOutageCancelled;
import org.gridledger.events.FacilityOutageEvent.FacilityOutageCertified;
import org.gridledger.events.FacilityOutageEvent.FacilityOutageEnded;
import org.gridledger.events.FacilityOutageEvent.FacilityOutageReported;
import org.gridledger.events.FacilityOutageEvent.OnLimits;
import org.gridledger.events.FacilityOutageEvent.OutageLimitsAccepted;
import org.gridledger.events.FacilityOutageEvent.OutageLimitsDisallowed;
import org.gridledger.events.FacilityOutageEvent.OutageLimitsEstimated;
import org.gridledger.events.FacilityOutageEvent.OutageLimitsReplaced;
import org.gridledger.events.FacilityOutageEvent.ParticipantNotified;
import org.gridledger.events.FacilityOutageEvent.Subject;
import org.gridledger.events.OutageKind;
import org.gridledger.events.OutageTerms;
import org.gridledger.market.MarketTime;
import org.gridledger.market.wem.WemInterval;
import org.gridledger.market.wem.WemRange;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** An outage is reported before anything else is said of it. Lateness, or too many megawatts, is left to the findings. */
public final class FacilityOutage extends Aggregate {
    @Decides
    void decide(ReportFacilityOutage c) {
        for (FacilityOutageReported other : all(FacilityOutageReported.class)) {
            if (!other.facility().equals(c.facility())) {
                throw BadInput.conflict("the outage " + c.outage() + " is of " + other.facility() + ". Give that of "
                        + c.facility() + " another name, or correct the earlier report.");
            }
        }
        FacilityOutageReported report = new FacilityOutageReported(
                c.at(),
                c.outage(),
                c.facility(),
                c.kind(),
                c.from(),
                c.to(),
                c.deratingMw(),
                orNone(c.intervals()),
                c.cause(),
                c.trigger());
        requireCoherent(c, Objects.requireNonNull(OutageTerms.after(null, report)), report.intervals(), c.trigger());
        accept(c, report);
    }

    @Decides
    void decide(AmendFacilityOutage c) {
        OutageTerms terms = uncancelled(c);
        FacilityOutageAmended amendment = new FacilityOutageAmended(
                c.at(),
                c.outage(),
                c.kind(),
                c.from(),
                c.to(),
                c.deratingMw(),
                orNone(c.intervals()),
                c.cause(),
                c.trigger());
        BadInput.unless(!amendment.changes().isEmpty(), "nothing is amended. Give the fields that changed.");
        WemRange.checked(
                requireNonNullElse(c.from(), terms.period().from()),
                requireNonNullElse(c.to(), terms.period().to()));
        requireCoherent(c, terms.amended(amendment), amendment.intervals(), c.trigger());
        accept(c, amendment);
    }

    @Decides
    void decide(EndFacilityOutage c) {
        OffsetDateTime to =
                requireNonNullElse(c.to(), WemInterval.firstFrom(c.at()).start());
        WemRange.checked(uncancelled(c).period().from(), to);
        accept(c, new FacilityOutageEnded(c.at(), c.outage(), to));
    }

    @Decides
    void decide(CancelFacilityOutage c) {
        uncancelled(c);
        accept(c, new FacilityOutageCancelled(c.at(), c.outage()));
    }

    @Decides
    void decide(CertifyFacilityOutage c) {
        requireConsequential(c, reported(c));
        accept(c, new FacilityOutageCertified(c.at(), c.outage(), c.by(), c.details()));
    }

    @Decides
    void decide(NotifyParticipant c) {
        requireConsequential(c, reported(c));
        if (c.of() == Subject.REPLACEMENT
                && backFrom(c.at(), OutageLimitsReplaced.class).findAny().isEmpty()) {
            throw BadInput.conflict("no value of outage " + c.outage() + " had been replaced by "
                    + MarketTime.plain(c.at()) + ". Record replace-outage-limits first.");
        }
        accept(c, new ParticipantNotified(c.at(), c.outage(), c.of()));
    }

    @Decides
    void decide(EstimateOutageLimits c) {
        WemRange part = partOf(c);
        accept(c, new OutageLimitsEstimated(c.at(), c.outage(), part.from(), part.to(), c.cmaxMwh(), c.smaxMwh()));
    }

    @Decides
    void decide(AcceptOutageLimits c) {
        WemRange part = estimatedPartOf(c);
        accept(c, new OutageLimitsAccepted(c.at(), c.outage(), part.from(), part.to()));
    }

    @Decides
    void decide(DisallowOutageLimits c) {
        WemRange part = partOf(c);
        accept(c, new OutageLimitsDisallowed(c.at(), c.outage(), part.from(), part.to(), c.reasons()));
    }

    @Decides
    void decide(ReplaceOutageLimits c) {
        WemRange part = estimatedPartOf(c);
        accept(
                c,
                new OutageLimitsReplaced(
                        c.at(), c.outage(), part.from(), part.to(), c.cmaxMwh(), c.smaxMwh(), c.reasons()));
    }

    private static void requireCoherent(
            OutageCommand c, OutageTerms terms, List<Derating> figures, @Nullable String trigger) {
        BadInput.unless(
                terms.deratingMw() != null || terms.kind() == OutageKind.FORCED,
                "only a forced outage's quantity can come from the meter. Give deratingMw.");
        BadInput.unless(
                trigger == null || terms.kind() == OutageKind.CONSEQUENTIAL,
                "trigger: only a consequential outage has one. Leave it out, or change kind.");
        BadInput.unless(
                !c.outage().equals(trigger), "trigger: an outage cannot trigger itself. Name the one that caused it.");
        figures.forEach(figure -> BadInput.unless(
                terms.period().contains(figure.interval()),
                "intervals: " + figure.interval().plain() + " is outside the outage, "
                        + terms.period().plain() + "."));
    }

    private OutageTerms reported(OutageCommand c) {
        OutageTerms terms = foldUntil(
                c.at(), OutageTerms.class, (before, event) -> OutageTerms.after(before, (FacilityOutageEvent) event));
        if (terms == null) {
            throw BadInput.notFound("no facility outage " + Text.quoted(c.outage()) + " had been reported by "
                    + MarketTime.plain(c.at()) + ". Record report-facility-outage first.");
        }
        return terms;
    }

    private OutageTerms uncancelled(OutageCommand c) {
        OutageTerms terms = reported(c);
        if (terms.closure() == OutageTerms.Closure.CANCELLED) {
            throw BadInput.conflict("the outage " + c.outage() + " has been cancelled. To revive it, report it again.");
        }
        return terms;
    }

    private static void requireConsequential(OutageCommand c, OutageTerms terms) {
        if (terms.kind() != OutageKind.CONSEQUENTIAL) {
            throw BadInput.conflict("the outage " + c.outage() + " is " + Text.of(terms.kind())
                    + ", and this is only for a consequential one. Check the name, or amend its kind first.");
        }
    }

    private WemRange partOf(AboutLimits c) {
        OutageTerms terms = uncancelled(c);
        requireConsequential(c, terms);
        OutageFields.period(c.from(), c.to());
        WemRange whole = terms.period();
        WemRange part =
                new WemRange(requireNonNullElse(c.from(), whole.from()), requireNonNullElse(c.to(), whole.to()));
        if (part.count() == 0 || !part.within(whole).equals(part)) {
            throw BadInput.conflict("from and to must lie within the outage " + c.outage() + ", " + whole.plain()
                    + ". Check them, or amend the outage first.");
        }
        return part;
    }

    private WemRange estimatedPartOf(AboutLimits c) {
        WemRange part = partOf(c);
        List<WemRange> estimated = until(c.at(), OutageLimitsEstimated.class).stream()
                .map(OnLimits::period)
                .toList();
        for (WemInterval interval : part.intervals()) {
            if (estimated.stream().noneMatch(period -> period.contains(interval))) {
                throw BadInput.conflict("the participant had given no CMAX and SMAX for the interval from "
                        + interval.plain() + ". Record estimate-outage-limits first, or narrow from and to.");
            }
        }
        return part;
    }
}
