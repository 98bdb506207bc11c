package org.gridledger.projections.nem.outages;

import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gridledger.events.Origin;
import org.gridledger.events.OutageEvent;
import org.gridledger.events.OutageEvent.OutageDetailPublished;
import org.gridledger.events.OutageEvent.OutagePublished;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.events.Topic;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;

/** Reads the rows of AEMO's outage scheduler. A plan is never taken for an outage that happened. */
final class ScheduledOutages {
    /** The statuses that AEMO leaves on a row when it resubmits the outage under a new number. */
    private static final Set<String> SUPERSEDED = Set.of("WDRAWN", "RESUBMIT");

    /** A row, with the details that were recorded beside it. */
    private record Row(Recorded<OutagePublished> published, List<Recorded<OutageDetailPublished>> details) {
        OutagePublished fact() {
            return published.event();
        }

        Optional<String> resubmittedAs() {
            return details.stream()
                    .map(detail -> detail.event().resubmittedAs())
                    .filter(Objects::nonNull)
                    .findFirst();
        }

        boolean isSecondary() {
            return !details.isEmpty()
                    && details.stream().allMatch(detail -> detail.event().secondary());
        }

        List<String> elements() {
            return details.stream()
                    .map(detail -> detail.event().element())
                    .filter(Objects::nonNull)
                    .toList();
        }

        /** One outage can list its equipment once for each day's work, so a row with another start replaces only a plan from an earlier file. */
        boolean isEditedBy(Row later) {
            boolean sameElement = elements().isEmpty()
                    || later.elements().isEmpty()
                    || !Collections.disjoint(elements(), later.elements());
            boolean sameWork = fact().plannedStart().isEqual(later.fact().plannedStart())
                    || (fact().actualStart() == null
                            ? !file().equals(later.file())
                            : fact().actualStart().equals(later.fact().actualStart()));
            return fact().equipment().equals(later.fact().equipment())
                    && sameElement
                    && sameWork
                    && later.published.at().isAfter(published.at());
        }

        private Optional<String> file() {
            return Optional.ofNullable(published.provenance().origin()).map(Origin::sha256);
        }
    }

    private final History history;
    private final Map<String, List<Recorded<OutageEvent>>> streams = new HashMap<>();

    ScheduledOutages(History history) {
        this.history = history;
    }

    List<Recorded<OutageEvent>> eventsOf(String outage) {
        return streams.computeIfAbsent(
                outage, any -> history.select(Tag.stream(OutageEvent.streamOf(outage)), OutageEvent.class));
    }

    /** An outage's periods. A row that was resubmitted gives those of the rows that took its place. */
    List<OutagePeriod> periodsOf(String outage) {
        return rowsOf(outage).stream()
                .flatMap(row -> standingFor(row, new HashSet<>(Set.of(outage))).stream())
                .map(ScheduledOutages::periodOf)
                .toList();
    }

    private List<Row> rowsOf(String outage) {
        List<Recorded<OutageDetailPublished>> details = Recorded.only(OutageDetailPublished.class, eventsOf(outage));
        List<Row> rows = Recorded.only(OutagePublished.class, eventsOf(outage)).stream()
                .map(row -> new Row(
                        row,
                        details.stream()
                                .filter(detail -> detail.event().belongsTo(row.event()))
                                .toList()))
                .toList();
        return rows.stream()
                .filter(row -> rows.stream().noneMatch(row::isEditedBy))
                .sorted(Comparator.comparing(row -> row.fact().equipment()))
                .toList();
    }

    private List<Row> standingFor(Row row, Set<String> seen) {
        List<Row> next = row.resubmittedAs()
                .filter(seen::add)
                .map(this::rowsOf)
                .filter(rows -> !rows.isEmpty())
                .or(() -> sameWorkResubmitted(row).filter(seen::add).map(this::rowsOf))
                .orElse(List.of());
        return next.isEmpty()
                ? List.of(row)
                : next.stream()
                        .flatMap(later -> standingFor(later, new HashSet<>(seen)).stream())
                        .toList();
    }

    /**
     * A resubmitted outage keeps its actual start. That finds its successor where the number was not recorded, or where a step in a chain of resubmissions is missing.
     */
    private Optional<String> sameWorkResubmitted(Row row) {
        OutagePublished fact = row.fact();
        OffsetDateTime started = fact.actualStart();
        if (started == null || fact.actualEnd() != null || !isSuperseded(fact)) {
            return Optional.empty();
        }
        return history.select(Topic.TIMELINE.at(started), OutagePublished.class).stream()
                .map(Recorded::event)
                .filter(other -> other.equipment().equals(fact.equipment())
                        && started.equals(other.actualStart())
                        && !other.outage().equals(fact.outage()))
                .filter(other -> !isSuperseded(other) || other.at().isAfter(fact.at()))
                .map(OutagePublished::outage)
                .reduce((earlier, later) -> later);
    }

    private static boolean isSuperseded(OutagePublished row) {
        return row.status() != null && SUPERSEDED.contains(row.status().toUpperCase(Locale.ROOT));
    }

    private static OutagePeriod periodOf(Row row) {
        OutagePublished fact = row.fact();
        List<Evidence> evidence =
                Evidence.of(Stream.<Recorded<?>>concat(Stream.of(row.published()), row.details().stream())
                        .toList());
        String successor = row.resubmittedAs()
                .map(outage -> "; resubmitted as outage " + outage + ", which is not on record")
                .orElse("");
        OffsetDateTime plannedEnd = Objects.requireNonNullElse(fact.plannedEnd(), fact.plannedStart());
        OffsetDateTime started = fact.actualStart();
        if (started == null) {
            String label = (row.isSecondary() ? "planned work on secondary equipment" : "planned")
                    + (fact.status() == null ? "" : " (" + fact.status() + ")");
            return new OutagePeriod(
                    fact.equipment(),
                    OutagePeriod.State.PLANNED,
                    label + successor,
                    fact.plannedStart(),
                    fact.plannedEnd(),
                    plannedEnd,
                    evidence);
        }
        return new OutagePeriod(
                fact.equipment(),
                row.isSecondary() ? OutagePeriod.State.SECONDARY_WORK : OutagePeriod.State.OUT_OF_SERVICE,
                (row.isSecondary() ? "in service, with work on secondary equipment" : "out of service") + successor,
                started,
                fact.actualEnd(),
                Collections.max(List.of(started, plannedEnd, fact.at())),
                evidence);
    }
}
