package org.gridledger.report.incident;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.document.Block;
import org.gridledger.document.Table;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.ConstraintNames;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.market.nem.notice.NamedRegions;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.incident.lanes.LanesQuery;
import org.gridledger.projections.incident.timeline.EntryStatus;
import org.gridledger.projections.incident.timeline.TimelineEntry;
import org.gridledger.projections.nem.conditions.Condition;
import org.gridledger.projections.nem.conditions.ConditionGroup;
import org.gridledger.projections.nem.conditions.PowerSystemEvent;
import org.gridledger.queries.incident.TimelineExcerpt;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The events before, during and after the window. What AEMO's notices report is listed at the time when it happened. A
 * note that names a section is left to that section, and a superseded entry to the appendix of changes.
 */
final class EventSections {
    /** Each is read from a notice or a table, and the conditions or the falls already tell it. */
    private static final Set<String> TOLD_BY_CONDITIONS = Set.of(
            "residue-management-changed",
            "administered-pricing-changed",
            "market-suspension-changed",
            TimelineEntry.UNIT_FALL);

    private static final Pattern ROUTINE_NOTICE = Pattern.compile(
            "(?i)reclassif|cancellation of a non-credible|non-conform|inter-regional transfer|forecast|\\bPASA\\b");
    private static final Pattern SET_CHANGE = Pattern.compile("Constraint set (\\S+) ");

    private record Row(
            OffsetDateTime at,
            String when,
            String what,
            @Nullable String actor,
            List<Evidence> evidence) {}

    private EventSections() {}

    static void prior(ReportData data, SectionText text) {
        table(data, text, "before", at -> at.isBefore(data.window().from()));
    }

    static void sequence(ReportData data, SectionText text) {
        timeAxis(data, text);
        table(data, text, "in", data::isInWindow);
        table(data, text, "after", at -> at.isAfter(data.window().to()));
    }

    static void timeAxis(ReportData data, SectionText text) {
        if (data.inNem()) {
            FittedCharts.of(data.asker().ask(new LanesQuery(data.name(), null, null)))
                    .ifPresent(lanes -> text.add(new Block.Lanes(
                            "The incident on one time axis"
                                    + (lanes.summarised() ? " (marks that would crowd are joined)" : ""),
                            lanes)));
        }
    }

    private static void table(ReportData data, SectionText text, String part, Predicate<OffsetDateTime> when) {

        Set<Long> told = Stream.concat(
                        Qualified.items(data.conditions().conditions()).stream()
                                .flatMap(condition -> condition.evidence().stream()),
                        data.trips().stream().flatMap(trip -> trip.evidence().stream()))
                .map(Evidence::position)
                .collect(Collectors.toSet());
        Map<Boolean, List<TimelineEntry>> elsewhere = data.timeline().stream()
                .filter(entry -> when.test(entry.at()) && isListed(entry, data) && !PriceChanges.tells(entry, data))
                .collect(Collectors.partitioningBy(entry -> isRoutineElsewhere(entry, data)));
        List<TimelineEntry> leftOut = elsewhere.getOrDefault(true, List.of());
        TimelineExcerpt excerpt = TimelineExcerpt.of(elsewhere.getOrDefault(false, List.of()).stream()
                .filter(entry ->
                        !entry.disputes().isEmpty() || !(told.contains(entry.position()) && entry.text() != null))
                .filter(entry -> !entry.disputes().isEmpty() || !TOLD_BY_CONDITIONS.contains(entry.type()))
                .toList());
        List<Row> rows = Stream.concat(
                        happenings(data).filter(row -> when.test(row.at())).limit(TimelineExcerpt.MAX_ROWS),
                        excerpt.entries().stream()
                                .map(entry -> new Row(
                                        entry.at(),
                                        ReportTimes.ofEntry(entry.at(), entry.precision()),
                                        what(entry, data),
                                        entry.actor(),
                                        evidence(entry))))
                .sorted(Comparator.comparing(Row::at, OffsetDateTime.timeLineOrder()))
                .toList();
        if (rows.isEmpty()) {
            if (data.notes().isEmpty() && !part.equals("after")) {
                text.notRecorded("events " + part + " the window");
            }
            return;
        }
        Table.Builder<Row> table = Table.of("Events " + part + " the window", rows)
                .column("When", Row::when)
                .column("What", Row::what);
        if (rows.stream().anyMatch(row -> row.actor() != null && !row.actor().equals("AEMO"))) {
            table.column("By", Row::actor);
        }
        text.add(data.times().shortened(table.column("Evidence", Row::evidence).build()));
        excerpt.leftOut().ifPresent(text::smallPrint);
        if (!leftOut.isEmpty()) {
            text.smallPrint("Left out: " + Text.count(leftOut.size(), "routine event")
                    + " in other regions. The timeline has every event.");
        }
    }

    /** An imported notice or change of constraints that names only other regions. It is on the timeline because its equations touch an interconnector. */
    private static boolean isRoutineElsewhere(TimelineEntry entry, ReportData data) {
        if (!entry.disputes().isEmpty()
                || entry.note() != null
                || !data.incident().constraints().isEmpty()) {
            return false;
        }
        Matcher set = SET_CHANGE.matcher(entry.summary());
        Collection<Region> named =
                entry.text() != null && ROUTINE_NOTICE.matcher(entry.summary()).find()
                        ? NamedRegions.in(entry.summary())
                        : entry.type().startsWith("constraint-") && entry.id() == null && set.lookingAt()
                                ? ConstraintNames.regionsOf(set.group(1))
                                : List.of();
        return !new Scope(data.incident().regions(), List.of()).touchesRegions(named);
    }

    private static Stream<Row> happenings(ReportData data) {
        List<Row> rows = new ArrayList<>();
        for (PowerSystemEvent trip : data.trips()) {
            rows.add(row(trip.time(), trip.at(), Text.sentence(OpeningSentences.trip(trip)), trip.evidence()));
            trip.returns().forEach(back -> rows.add(row(back.time(), back.at(), back.inWords(), back.evidence())));
        }
        for (ConditionGroup group : data.mainConditions()) {
            Condition condition = group.condition();
            if (condition.basis() == Condition.Basis.COMMAND) {
                continue;
            }
            rows.add(row(
                    condition.start(),
                    condition.from(),
                    ConditionsSection.name(group) + " began.",
                    condition.evidence()));
            if (condition.to().isKnown()) {
                rows.add(row(
                        condition.until(),
                        condition.to(),
                        ConditionsSection.name(group) + " ended.",
                        condition.evidence()));
            }
        }
        data.unreportedFalls()
                .forEach(fall -> rows.add(
                        row(fall.time(), Qualified.exact(fall.time()), Text.sentence(fall.words()), fall.evidence())));
        PriceChanges.of(data)
                .forEach(change ->
                        rows.add(row(change.at(), Qualified.exact(change.at()), change.words(), change.evidence())));
        return rows.stream();
    }

    private static Row row(OffsetDateTime at, Qualified<OffsetDateTime> when, String what, List<Evidence> evidence) {
        return new Row(at, when.text(MarketTime::dayOrTime), what, null, evidence);
    }

    /** Opening the incident, attaching documents and recording its narrative are not among its events, and a dispute is shown with its target. */
    static boolean isListed(TimelineEntry entry, ReportData data) {
        return entry.status() == EntryStatus.STANDING
                && !data.notes().containsKey(entry.position())
                && !entry.type().startsWith("event-")
                && !entry.type().equals("narrative-recorded")
                && !(entry.type().equals("document-attached")
                        && entry.note() == null
                        && entry.disputes().isEmpty())
                && !(entry.type().equals("incident-opened")
                        && entry.note() == null
                        && entry.disputes().isEmpty());
    }

    /** An entry with its author's remark, and any dispute of it. */
    static String what(TimelineEntry entry, ReportData data) {
        String summary = entry.type().equals("note-added")
                ? entry.summary()
                : data.times().shortened(entry.summary());
        return Stream.of(
                        Stream.of(summary),
                        Stream.ofNullable(entry.note()),
                        entry.disputes().stream()
                                .map(dispute -> "This is disputed: "
                                        + dispute.summary().replaceFirst("^Event \\d+ disputed: ", "")))
                .flatMap(Function.identity())
                .map(Text::sentence)
                .collect(Collectors.joining(" "));
    }

    static List<Evidence> evidence(TimelineEntry entry) {
        return Stream.concat(
                        Stream.of(new Evidence(
                                entry.position(),
                                entry.type(),
                                entry.at(),
                                entry.source(),
                                entry.summary(),
                                entry.lines())),
                        entry.disputes().stream())
                .toList();
    }
}
