package org.gridledger.report.incident;

import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.app.PinnedQueries;
import org.gridledger.events.IncidentEvent;
import org.gridledger.ledger.merkle.Hash;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.QueryRunner;
import org.gridledger.projections.incident.IncidentQuery;
import org.gridledger.projections.incident.IncidentsView;
import org.gridledger.projections.incident.findings.FindingsQuery;
import org.gridledger.projections.incident.log.CitedQuery;
import org.gridledger.projections.incident.log.EventView;
import org.gridledger.projections.incident.timeline.EntryStatus;
import org.gridledger.projections.incident.timeline.TimelineEntry;
import org.gridledger.projections.incident.timeline.TimelineQuery;
import org.gridledger.projections.incident.timeline.TimelineView;
import org.gridledger.projections.nem.assessment.AssessmentQuery;
import org.gridledger.projections.nem.assessment.AssessmentView;
import org.gridledger.projections.nem.compensation.ClaimsQuery;
import org.gridledger.projections.nem.compensation.ClaimsView;
import org.gridledger.projections.nem.conditions.ConditionGroup;
import org.gridledger.projections.nem.conditions.ConditionsQuery;
import org.gridledger.projections.nem.conditions.ConditionsView;
import org.gridledger.projections.nem.conditions.PowerSystemEvent;
import org.gridledger.projections.nem.explain.ExplainQuery;
import org.gridledger.projections.nem.explain.RegionExplanation;
import org.gridledger.projections.nem.falls.UnitFall;
import org.gridledger.projections.nem.interval.ReviewsQuery;
import org.gridledger.projections.nem.interval.ReviewsView;
import org.gridledger.projections.nem.security.SecurityQuery;
import org.gridledger.projections.nem.security.SecurityView;
import org.gridledger.projections.nem.series.SeriesQuery;
import org.gridledger.projections.nem.series.SeriesView;
import org.gridledger.projections.nem.units.UnitsQuery;
import org.gridledger.projections.nem.units.UnitsView;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Everything that a report is written from, read at one position.
 *
 * @param explained the regions that have a price, those whose prices were furthest out first
 */
record ReportData(
        PinnedQueries asker,
        long position,
        Hash root,
        Lookback lookback,
        IncidentsView.Summary incident,
        List<TimelineEntry> timeline,
        Map<Long, ReportSection> notes,
        boolean hasNarrative,
        ClaimsView claims,
        ConditionsView conditions,
        SecurityView security,
        SeriesView series,
        ReviewsView reviews,
        AssessmentView assessment,
        List<Finding> findings,
        List<RegionExplanation> explained) {

    private static final int MAX_EVENTS_READ = 200;

    static ReportData of(LedgerEngine engine, PinnedQueries asker, String name, Lookback back, boolean hasNarrative) {
        TimelineView timeline = asker.ask(new TimelineQuery(name));
        IncidentsView.Summary incident =
                asker.ask(new IncidentQuery(name)).incidents().get(0);
        return new ReportData(
                asker,
                timeline.position(),
                engine.ledger().root(timeline.position()),
                back,
                incident,
                timeline.entries(),
                placedNotes(asker, timeline, incident.market() == MarketTime.NEM),
                hasNarrative,
                asker.ask(new ClaimsQuery(name)),
                asker.ask(new ConditionsQuery(name)),
                asker.ask(new SecurityQuery(name)),
                asker.ask(new SeriesQuery(name, null, null)),
                asker.ask(new ReviewsQuery(name, null, null)),
                asker.ask(new AssessmentQuery(name)),
                asker.ask(new FindingsQuery(name)).findings(),
                incident.market() != MarketTime.NEM
                        ? List.of()
                        : asker.ask(new ExplainQuery.OfIncident(name, null)).regions().stream()
                                .filter(region -> !region.spells().isEmpty())
                                .toList());
    }

    /** Secure states, dispatch prices, reviews and scheduling errors are the NEM's alone. */
    boolean inNem() {
        return incident.market() == MarketTime.NEM;
    }

    @Nullable
    OffsetDateTime asOf() {
        return lookback.asOf();
    }

    String name() {
        return incident.incident();
    }

    IntervalRange window() {
        return new IntervalRange(incident.from(), incident.to());
    }

    ReportTimes times() {
        return new ReportTimes(window());
    }

    boolean isInWindow(OffsetDateTime time) {
        return !time.isBefore(incident.from()) && !time.isAfter(incident.to());
    }

    /** Where the incident is, as it reads after "in". */
    String place() {
        return inNem() ? place(incident.regions()) : "Western Australia's Wholesale Electricity Market (WEM)";
    }

    static String place(List<Region> regions) {
        return regions.isEmpty()
                ? "all regions of the NEM"
                : Text.list(regions.stream().map(Region::place).toList());
    }

    List<TimelineEntry> notesIn(ReportSection section) {
        return timeline.stream()
                .filter(entry -> notes.get(entry.position()) == section)
                .toList();
    }

    List<TimelineEntry> standing(String type) {
        return timeline.stream()
                .filter(entry -> entry.type().equals(type) && entry.status() == EntryStatus.STANDING)
                .toList();
    }

    /** The regions whose prices the report explains: those that were unusual, if any were. */
    List<RegionExplanation> pricedRegions() {
        List<RegionExplanation> unusual =
                explained.stream().filter(RegionExplanation::isUnusual).toList();
        return unusual.isEmpty() ? explained : unusual;
    }

    /** Whether prices were unusual, or are all that there is to tell of. */
    boolean isAboutPrices() {
        return explained.stream().anyMatch(RegionExplanation::isUnusual)
                || (hasNothingButPrices()
                        && explained.stream()
                                .anyMatch(region -> !region.factors().isEmpty()));
    }

    private boolean hasNothingButPrices() {
        return trips().isEmpty()
                && security.violations().isEmpty()
                && mainConditions().isEmpty()
                && incident.constraints().isEmpty()
                && !assessment.isAlleged();
    }

    /** The falls that go with no notice, largest first. */
    List<UnitFall> unreportedFalls() {
        if (!inNem()) {
            return List.of();
        }
        UnitsView units = asker.ask(new UnitsQuery(name()));
        return Qualified.items(units.falls()).stream()
                .filter(fall -> units.powerSystemEvents().stream()
                        .noneMatch(trip -> trip.falls().contains(fall)))
                .toList();
    }

    List<PowerSystemEvent> trips() {
        return Qualified.items(conditions.powerSystemEvents()).stream()
                .filter(event -> !event.isNil())
                .toList();
    }

    /** The conditions that say something about an incident. The verdict speaks for scheduling errors, and a forecast is not an outcome. */
    List<ConditionGroup> mainConditions() {
        return ConditionGroup.of(Qualified.items(conditions.conditions()).stream()
                .filter(condition -> !condition.kind().isRoutine()
                        && condition.kind() != ConditionKind.SCHEDULING_ERROR
                        && condition.kind() != ConditionKind.FORECAST_LACK_OF_RESERVE)
                .toList());
    }

    /** The first few of some events, with their own fields. */
    List<EventView> events(Stream<Long> positions) {
        return asker.ask(new CitedQuery(positions.limit(MAX_EVENTS_READ).toList()))
                .events();
    }

    static Evidence evidence(EventView event) {
        return new Evidence(event.position(), event.type(), event.at(), event.source(), event.summary(), Map.of());
    }

    /** The standing notes that name a section, by position. */
    private static Map<Long, ReportSection> placedNotes(QueryRunner asker, TimelineView timeline, boolean inNem) {
        List<Long> notes = timeline.entries().stream()
                .filter(entry -> entry.type().equals("note-added") && entry.status() == EntryStatus.STANDING)
                .map(TimelineEntry::position)
                .toList();
        Map<Long, ReportSection> placed = new HashMap<>();
        for (EventView event : asker.ask(new CitedQuery(notes)).events()) {
            if (event.data() instanceof IncidentEvent.NoteAdded note && note.section() != null) {
                placed.put(event.position(), ReportSection.forNote(note.section(), inNem));
            }
        }
        return placed;
    }
}
