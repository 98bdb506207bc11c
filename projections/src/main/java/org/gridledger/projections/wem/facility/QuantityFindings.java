package org.gridledger.projections.wem.facility;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.events.FacilityEvent.FacilityType;
import org.gridledger.events.FacilityEvent.Stage;
import org.gridledger.market.wem.WemRange;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.History;
import org.gridledger.projections.wem.outages.OutageFindings;
import org.gridledger.projections.wem.outages.OutageHistory;
import org.gridledger.projections.wem.outages.WemIntervalRun;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/** What is improper or doubtful in a facility's record over a range. */
public final class QuantityFindings {
    private final FacilityRecord facility;
    private final List<AvailabilityCalculation> intervals;

    private QuantityFindings(FacilityRecord facility, List<AvailabilityCalculation> intervals) {
        this.facility = facility;
        this.intervals = intervals;
    }

    /** Looks only at the part of a range, however long, in which there is something on record. */
    public static List<Finding> of(History history, String name, WemRange range) {
        WemRange recorded =
                KnownFacilities.span(history, name).map(range::within).orElse(new WemRange(range.from(), range.from()));
        FacilityRecord facility = new FacilityRecord(history, name, recorded);
        return of(facility, AvailabilityCalculation.of(facility));
    }

    static List<Finding> of(FacilityRecord facility, List<AvailabilityCalculation> intervals) {
        QuantityFindings in = new QuantityFindings(facility, intervals);
        return Stream.of(
                        in.stretches(
                                "outages-exceed-capacity", QuantityFindings::excess, AvailabilityCalculation::evidence),
                        in.stretches(
                                "published-outage-differs",
                                QuantityFindings::difference,
                                at -> at.quantities().evidence()),
                        in.conflicts(facility.publications()),
                        in.missingEstimates(),
                        facility.outages().stream().flatMap(outage -> OutageFindings.of(outage).stream()))
                .flatMap(findings -> findings)
                .toList();
    }

    private static String excess(AvailabilityCalculation interval) {
        return interval.excess()
                .map(mw ->
                        "its outages add up to " + Decimals.plain(mw) + " MW more than its maximum sent out capacity.")
                .orElse("");
    }

    private static String difference(AvailabilityCalculation interval) {
        List<String> differences = interval.quantities().differences();
        return differences.isEmpty() ? "" : "the reports here give " + Text.list(differences) + ".";
    }

    private Stream<Finding> conflicts(PublishedOutages publications) {
        Function<AvailabilityCalculation, List<Evidence>> rivals = at -> Arrays.stream(Stage.values())
                .flatMap(stage -> publications.rivals(at.interval(), stage).stream())
                .map(PublishedOutages.Listing::evidence)
                .toList();
        return stretches(
                "conflicting-evidence",
                at -> rivals.apply(at).isEmpty()
                        ? ""
                        : "AEMO's files differ, and no time of extraction shows which is the later.",
                at -> Stream.concat(rivals.apply(at).stream(), at.quantities().evidence().stream())
                        .toList());
    }

    /** Non-scheduled generators have no dispatch schedule, and owe no estimates. */
    private Stream<Finding> missingEstimates() {
        return facility.outages().stream()
                .filter(OutageHistory::isConsequential)
                .flatMap(outage -> stretches(
                        "missing-estimates",
                        at -> outage.covers(at.interval())
                                        && at.type() != FacilityType.NON_SCHEDULED
                                        && outage.limitsIn(at.interval())
                                                .evidence()
                                                .isEmpty()
                                ? "outage " + outage.name()
                                        + " has no CMAX and SMAX (clause 3.21.4, as RC_2010_23 proposes it)."
                                : "",
                        at -> outage.evidence()));
    }

    /** One finding for each unbroken stretch that has the same problem; an empty text is no problem. */
    private Stream<Finding> stretches(
            String code,
            Function<AvailabilityCalculation, String> problem,
            Function<AvailabilityCalculation, List<Evidence>> evidence) {
        List<AvailabilityCalculation> troubled =
                intervals.stream().filter(at -> !problem.apply(at).isEmpty()).toList();
        return WemIntervalRun.of(troubled, AvailabilityCalculation::interval, problem::apply).stream()
                .map(stretch -> new Finding(
                        code,
                        facility.facility() + ", " + stretch.period().plain() + ": " + problem.apply(stretch.first()),
                        Evidence.merged(stretch.items().stream().flatMap(at -> evidence.apply(at).stream()))));
    }
}
