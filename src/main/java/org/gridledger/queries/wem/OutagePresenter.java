package org.gridledger.queries.wem;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.events.Derating;
import org.gridledger.events.OutageKind;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.wem.outages.FacilityOutageView;
import org.gridledger.projections.wem.outages.FacilityOutageView.Certification;
import org.gridledger.projections.wem.outages.LimitsReplacementNotice;
import org.gridledger.projections.wem.outages.OutageLimits;
import org.gridledger.projections.wem.outages.OutageSummary;
import org.gridledger.projections.wem.outages.TriggeringOutage;
import org.gridledger.projections.wem.outages.WemIntervalRun;
import org.gridledger.queries.FindingsPresenter;
import org.gridledger.queries.incident.TimelinePresenter;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** One outage of a WEM facility, in words. */
final class OutagePresenter {
    private OutagePresenter() {}

    static Document outage(FacilityOutageView view) {
        OutageSummary outage = view.outage();
        Table entries = TimelinePresenter.entries(view.entries()).build();
        Document.Builder document = Document.titled("Outage " + outage.outage() + " of " + outage.facility())
                .detail("Kind", outage.kind())
                .detail("When", MarketTime.span(outage.from(), outage.to()))
                .detail("De-rating", derating(outage))
                .detail("Cause", outage.cause())
                .detail("Status", status(outage));
        if (outage.kind() == OutageKind.CONSEQUENTIAL) {
            consequences(view, document);
        }
        document.table(Table.of("Intervals with their own de-rating", outage.ownFigures())
                .column("Interval", Derating::interval)
                .column("MW", Derating::deratingMw)
                .build());
        view.notifications().forEach(replacement -> notification(replacement, document));
        findings(view.findings(), document);
        TriggeringOutage trigger = outage.trigger();
        return document.heading("Its record")
                .table(entries)
                .sheet(entries)
                .evidence(trigger == null ? Stream.empty() : trigger.evidence().stream())
                .build();
    }

    static String derating(OutageSummary outage) {
        BigDecimal mw = outage.deratingMw();
        return (mw == null ? "as metered" : Decimals.plain(mw) + " MW")
                + (outage.ownFigures().isEmpty()
                        ? ""
                        : ", but for " + Text.count(outage.ownFigures().size(), "interval"));
    }

    static String status(OutageSummary outage) {
        return Text.plain(outage.status()) + (outage.counts() ? "" : "; does not count");
    }

    static void findings(List<Finding> findings, Document.Builder document) {
        if (!findings.isEmpty()) {
            document.heading("Findings").table(FindingsPresenter.findings(findings));
        }
    }

    private static void consequences(FacilityOutageView view, Document.Builder document) {
        TriggeringOutage trigger = view.outage().trigger();
        document.detail("Trigger", trigger == null ? "none named" : trigger.outage() + " (" + state(trigger) + ")")
                .detail(
                        "Certified",
                        view.certifications().isEmpty()
                                ? "nothing on record"
                                : view.certifications().stream()
                                        .map(OutagePresenter::certified)
                                        .toList())
                .detail("Follows", view.proposal())
                .table(Table.of(
                                "Changes to the trigger",
                                trigger == null ? List.<TriggeringOutage.Change>of() : trigger.changes())
                        .column("When", change -> Evidence.when(change.at(), change.evidence()))
                        .column("Change", TriggeringOutage.Change::summary)
                        .column("Participant told", change -> told(change.toldAt(), change.evidence()))
                        .column("Evidence", TriggeringOutage.Change::evidence)
                        .build())
                .table(Table.of(
                                "CMAX and SMAX, MWh in each interval",
                                WemIntervalRun.of(view.limits(), OutageLimits::interval, OutageLimits::evidence))
                        .column("Intervals", stretch -> stretch.period().plain())
                        .column(
                                "Proposed CMAX",
                                stretch -> Cell.orUnknown(stretch.first().proposedCmaxMwh()))
                        .column(
                                "Proposed SMAX",
                                stretch -> Cell.orUnknown(stretch.first().proposedSmaxMwh()))
                        .column("Decision", stretch -> stretch.first().decision())
                        .column("CMAX", stretch -> stretch.first().cmaxMwh())
                        .column("SMAX", stretch -> stretch.first().smaxMwh())
                        .column("Evidence", stretch -> stretch.first().evidence())
                        .build());
    }

    private static String state(TriggeringOutage trigger) {
        return trigger.state() == TriggeringOutage.State.UNKNOWN ? "not on record" : Text.plain(trigger.state());
    }

    private static String certified(Certification certification) {
        return "by " + certification.by() + " on " + Evidence.when(certification.at(), certification.evidence());
    }

    private static void notification(LimitsReplacementNotice replacement, Document.Builder document) {
        document.heading("Notification under proposed clause 3.21.4B")
                .detail("Facility", replacement.facility())
                .detail("Intervals", MarketTime.span(replacement.from(), replacement.to()))
                .detail("Replaced at", Evidence.when(replacement.at(), replacement.evidence()))
                .detail("Reasons", replacement.reasons())
                .detail("Participant told", told(replacement.toldAt(), replacement.evidence()))
                .detail("Evidence", replacement.evidence())
                .table(Table.of("Values, MWh", replacement.intervals())
                        .column("Interval", LimitsReplacementNotice.Values::interval)
                        .column("Proposed CMAX", values -> Cell.orUnknown(values.proposedCmaxMwh()))
                        .column("Replacement CMAX", values -> replaced(values.replacementCmaxMwh()))
                        .column("Proposed SMAX", values -> Cell.orUnknown(values.proposedSmaxMwh()))
                        .column("Replacement SMAX", values -> replaced(values.replacementSmaxMwh()))
                        .build());
    }

    private static Object replaced(@Nullable BigDecimal mwh) {
        return mwh == null ? "not replaced" : mwh;
    }

    private static String told(@Nullable OffsetDateTime at, List<Evidence> evidence) {
        return at == null ? "unknown" : "yes, on " + Evidence.when(at, evidence);
    }
}
