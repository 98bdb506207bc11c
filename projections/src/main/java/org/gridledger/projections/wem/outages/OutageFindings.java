package org.gridledger.projections.wem.outages;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.gridledger.events.OutageTerms;
import org.gridledger.market.MarketTime;
import org.gridledger.market.wem.WemInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;

/** What is improper or doubtful in the record of one outage. */
public final class OutageFindings {
    private final OutageHistory outage;
    private final List<Finding> findings = new ArrayList<>();

    private OutageFindings(OutageHistory outage) {
        this.outage = outage;
    }

    public static List<Finding> of(OutageHistory outage) {
        OutageFindings found = new OutageFindings(outage);
        outage.revisions().forEach(found::lateness);
        if (outage.isConsequential()) {
            found.untoldChanges();
        }
        if (outage.isConsequential() && !outage.isCalledOff()) {
            found.cause();
            found.claim();
        }
        return found.findings;
    }

    private void lateness(OutageRevision revision) {
        List<WemInterval> late = revision.changedLate();
        if (!late.isEmpty()) {
            boolean first = revision.before() == null;
            add(
                    first ? "late-outage-report" : "late-outage-amendment",
                    "was " + (first ? "logged" : "changed") + " "
                            + revision.source()
                                    .precision()
                                    .withPreposition(revision.source().at())
                            + ", over 15 days after the trading day of " + WemIntervalRun.counted(late)
                            + ". It was due by "
                            + MarketTime.plain(late.get(0).loggingDeadline()) + ".",
                    List.of(Evidence.of(revision.source())));
        }
    }

    private void untoldChanges() {
        TriggeringOutage trigger = outage.trigger();
        for (TriggeringOutage.Change change :
                trigger == null ? List.<TriggeringOutage.Change>of() : trigger.changes()) {
            if (change.told() != YesNoUnknown.YES && !wasClosedBy(change.at())) {
                add(
                        "no-notification",
                        "has no record that the participant was told of this change to its trigger. "
                                + Text.sentence(change.summary()),
                        change.evidence());
            }
        }
        for (LimitsReplacementNotice replacement : outage.replacements()) {
            if (replacement.told() != YesNoUnknown.YES) {
                add(
                        "no-notification",
                        "has no record that the participant was told of the values replaced at "
                                + Evidence.when(replacement.at(), replacement.evidence())
                                + " (clause 3.21.4B, as RC_2010_23 proposes it).",
                        replacement.evidence());
            }
        }
    }

    /** Once the outage is over, its trigger no longer concerns the participant. */
    private boolean wasClosedBy(OffsetDateTime time) {
        return outage.terms().closure() != OutageTerms.Closure.OPEN
                && outage.evidence().stream()
                        .noneMatch(revision -> revision.at().isAfter(time));
    }

    private void cause() {
        TriggeringOutage trigger = outage.trigger();
        if (trigger == null || trigger.state() == TriggeringOutage.State.UNKNOWN) {
            add(
                    "unknown-trigger",
                    trigger == null
                            ? "is consequential, but names no triggering outage."
                            : "names the trigger " + trigger.outage() + ", of which there is no record.",
                    outage.evidence());
            return;
        }
        List<WemInterval> outside = outage.terms().period().intervals().stream()
                .filter(trigger::excludes)
                .toList();
        if (!outside.isEmpty()) {
            add(
                    "outside-trigger",
                    "is claimed for " + WemIntervalRun.counted(outside) + ", when its trigger " + trigger.outage()
                            + " was not out.",
                    Evidence.merged(outage.evidence(), trigger.evidence()));
        }
    }

    private void claim() {
        if (outage.certifications().isEmpty()) {
            add(
                    "uncertified-outage",
                    "has no certification on record, which RC_2010_23 suggests requiring.",
                    outage.evidence());
        }
    }

    private void add(String code, String predicate, List<Evidence> evidence) {
        findings.add(new Finding(
                code, "Outage " + outage.name() + " of " + outage.terms().facility() + " " + predicate, evidence));
    }
}
