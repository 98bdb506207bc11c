package org.gridledger.projections.nem.equations;

import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.ConstraintEvent;
import org.gridledger.events.ConstraintEvent.ConstraintRevised;
import org.gridledger.events.EquationEvent;
import org.gridledger.events.EquationEvent.EquationAuthorised;
import org.gridledger.events.EquationEvent.EquationDefined;
import org.gridledger.events.EquationEvent.EquationPublished;
import org.gridledger.events.EquationEvent.FactorsPublished;
import org.gridledger.events.EquationEvent.Particulars;
import org.gridledger.events.EquationTerm;
import org.gridledger.events.EquationTerm.Kind;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Puts each version of an equation together from the events that gave its parts. */
public final class EquationVersions {
    private static final List<Kind> FACTOR_TABLES = List.of(Kind.CONNECTION_POINT, Kind.INTERCONNECTOR, Kind.REGION);
    private static final Comparator<EquationEvent> BY_VERSION = Comparator.comparing(
                    EquationEvent::effective, OffsetDateTime.timeLineOrder())
            .thenComparingInt(EquationEvent::versionNo);
    private static final Comparator<EquationTerm> LARGEST_FIRST = Comparator.comparing(
                    (EquationTerm term) -> term.factor().abs())
            .reversed()
            .thenComparing(EquationTerm::label);

    private record Archive(Kind table, YearMonth month) {}

    private final History history;
    private final AppliedVersions applied;
    private final Map<Archive, Boolean> imported = new HashMap<>();

    public EquationVersions(History history) {
        this.history = history;
        this.applied = new AppliedVersions(history);
    }

    /** Oldest first; none if the equation is not on record. */
    public List<EquationVersion> versions(String equation) {
        NavigableMap<EquationEvent, List<Recorded<EquationEvent>>> versions = new TreeMap<>(BY_VERSION);
        history.select(Tag.stream(EquationEvent.streamOf(equation)), EquationEvent.class)
                .forEach(part -> versions.computeIfAbsent(part.event(), any -> new ArrayList<>())
                        .add(part));
        List<Recorded<ConstraintRevised>> revisions =
                history.select(ConstraintRevised.tagOf(equation), ConstraintRevised.class);
        return versions.entrySet().stream()
                .map(version -> assembled(
                        version.getValue(), between(version.getKey(), versions.higherKey(version.getKey()), revisions)))
                .toList();
    }

    /** The version in force at a time, or the latest; with a number, that one among those of the same effective time. */
    EquationVersion version(String equation, @Nullable OffsetDateTime effective, @Nullable Integer versionNo) {
        List<EquationVersion> all = versions(equation);
        if (all.isEmpty()) {
            throw BadInput.notFound("no constraint equation named " + Text.quoted(equation) + " is on record."
                    + Text.suggestion(equation, names())
                    + " Record define-equation, or import GENCONDATA and the factor tables.");
        }
        if (versionNo == null) {
            return (effective == null ? Optional.of(all.get(all.size() - 1)) : inForce(all, effective))
                    .orElseThrow(() -> noneBy(all.get(0)));
        }
        OffsetDateTime date = all.stream()
                .map(EquationVersion::effective)
                .filter(time -> effective == null || !time.isAfter(effective))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> noneBy(all.get(0)));
        return all.stream()
                .filter(version -> version.effective().isEqual(date) && version.versionNo() == versionNo)
                .findFirst()
                .orElseThrow(() -> BadInput.notFound(equation + " has no version " + versionNo + " effective from "
                        + MarketTime.plain(date) + ". Its history lists those on record."));
    }

    private static BadInput noneBy(EquationVersion earliest) {
        return BadInput.notFound("no version of " + earliest.equation()
                + " was in force by then. The earliest on record is " + earliest.versionName()
                + (earliest.inForceFrom().isEqual(earliest.effective())
                        ? "."
                        : ", authorised at " + MarketTime.plain(earliest.inForceFrom()) + "."));
    }

    private static BadInput notOnRecord(AppliedVersions.Use use) {
        return BadInput.notFound(
                "dispatch applied version " + use.version().versionNo() + " of "
                        + MarketTime.day(use.version().effective().toLocalDate()) + " of "
                        + use.version().equation() + " in interval "
                        + use.last().plain()
                        + ", and that version is not on record. Import GENCONDATA and the factor tables of that month, or pick a version by its number.");
    }

    /** The version in force at a time: the one that dispatch last applied that day, or a later one authorised since. */
    private Optional<EquationVersion> inForce(List<EquationVersion> versions, OffsetDateTime time) {

        DispatchInterval interval = DispatchInterval.containing(time.minusSeconds(1));
        IntervalRange day = new IntervalRange(interval.start().truncatedTo(ChronoUnit.DAYS), time);
        return applied.during(versions.get(0).equation(), day).stream()
                .reduce((earlier, later) -> later)
                .map(last -> authorisedBy(versions, time)
                        .filter(last::isReplacedBy)
                        .or(() -> last.among(versions))
                        .orElseThrow(() -> notOnRecord(last)))
                .or(() -> authorisedBy(versions, time));
    }

    /**
     * The versions on record that applied at any time in a range. Where constraint results name a version they decide, and the times of authorisation fill in before and after them.
     */
    public List<EquationVersion> appliedDuring(String equation, IntervalRange range) {
        List<EquationVersion> versions = versions(equation);
        if (versions.isEmpty()) {
            return versions;
        }
        List<AppliedVersions.Use> uses = applied.during(equation, range);
        NavigableMap<OffsetDateTime, EquationVersion> byTime = new TreeMap<>(OffsetDateTime.timeLineOrder());
        // Of the versions in force by a time, the last in the list holds, even if an earlier one came into force after
        // it.
        for (EquationVersion version : versions) {
            byTime.tailMap(version.inForceFrom(), true).clear();
            byTime.put(version.inForceFrom(), version);
        }
        Stream<EquationVersion> authorised = Stream.concat(
                        Stream.of(range.from()),
                        versions.stream()
                                .map(EquationVersion::inForceFrom)
                                .filter(time -> time.isAfter(range.from()) && !time.isAfter(range.to())))
                .flatMap(time -> Stream.ofNullable(byTime.floorEntry(time)).map(Map.Entry::getValue))
                .filter(version -> uses.isEmpty()
                        || uses.get(0).replaced(version, versions, range)
                        || uses.get(uses.size() - 1).isReplacedBy(version));
        Set<EquationVersion> found = Stream.concat(
                        authorised, uses.stream().flatMap(use -> use.among(versions).stream()))
                .collect(Collectors.toSet());
        return versions.stream().filter(found::contains).toList();
    }

    private static Optional<EquationVersion> authorisedBy(List<EquationVersion> versions, OffsetDateTime time) {
        return versions.stream()
                .filter(version -> !version.inForceFrom().isAfter(time))
                .reduce((earlier, later) -> later);
    }

    /**
     * AEMO dates a version from midnight, but authorises it during the day. Its first publication stands for the authorisation unless that is on record. An author's own version holds from the time that they give.
     */
    private static OffsetDateTime inForceFrom(List<Recorded<EquationEvent>> parts) {
        OffsetDateTime effective = parts.get(0).event().effective();
        return Recorded.only(EquationAuthorised.class, parts).stream()
                .findFirst()
                .map(Recorded::at)
                .or(() -> parts.stream()
                        .filter(part -> !(part.event() instanceof EquationDefined))
                        .findFirst()
                        .map(Recorded::at))
                .map(authorised -> MarketTime.later(effective, authorised))
                .orElse(effective);
    }

    /** The equations that an incident's scope or entries name. Some may have no version on record. */
    public SortedSet<String> namesIn(IncidentEvent.IncidentOpened incident) {
        SortedSet<String> names = new TreeSet<>(incident.constraints());
        List<Recorded<Event>> entries = history.select(Tag.incident(incident.incident()), Event.class);
        Recorded.only(EquationEvent.class, entries)
                .forEach(entry -> names.add(entry.event().equation()));
        Recorded.only(ConstraintEvent.ConstraintInvoked.class, entries)
                .forEach(entry -> names.addAll(entry.event().equations()));
        return names;
    }

    SortedSet<String> names() {
        return history.select(EquationEvent.TOPIC.all(), EquationEvent.class).stream()
                .map(recorded -> recorded.event().equation())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** A revision no later than a version's entry is taken to be in it; one from the next version's start, in that. */
    private static List<Evidence> between(
            EquationEvent version, @Nullable EquationEvent next, List<Recorded<ConstraintRevised>> revisions) {
        return Evidence.of(revisions.stream()
                .filter(revision -> revision.at().isAfter(MarketTime.later(version.at(), version.effective())))
                .filter(revision -> next == null || revision.at().isBefore(next.effective()))
                .toList());
    }

    /** The later publication of each part wins. An author's left side is whole, so it is never mixed with AEMO's. */
    private EquationVersion assembled(List<Recorded<EquationEvent>> parts, List<Evidence> revisedInWords) {
        Particulars particulars = null;
        EquationDefined defined = null;
        Map<Kind, FactorsPublished> tables = new EnumMap<>(Kind.class);
        for (Recorded<EquationEvent> part : parts) {
            if (part.event() instanceof EquationDefined entered) {
                defined = entered;
                particulars = entered.particulars();
            } else if (part.event() instanceof EquationPublished published) {
                particulars = published.particulars();
            } else if (part.event() instanceof FactorsPublished factors) {
                tables.merge(
                        factors.table(),
                        factors,
                        (earlier, later) -> later.wholeFile() ? later : overlaid(earlier, later));
            }
        }
        EquationEvent last = parts.stream()
                .map(Recorded::event)
                .reduce((earlier, later) -> later instanceof EquationAuthorised ? earlier : later)
                .orElseThrow();
        Stream<EquationTerm> lhs = defined != null
                ? defined.lhs().stream()
                : tables.values().stream().flatMap(table -> table.terms().stream());
        List<Kind> missing = defined != null
                ? List.of()
                : FACTOR_TABLES.stream()
                        .filter(table -> !isWhole(table, tables.get(table), last))
                        .toList();
        return new EquationVersion(
                last.equation(),
                last.effective(),
                last.versionNo(),
                last.versionName(),
                inForceFrom(parts),
                particulars,
                lhs.sorted(LARGEST_FIRST).toList(),
                missing,
                defined == null ? null : defined.rhs(),
                defined == null ? null : defined.predispatchRhs(),
                revisedInWords,
                Evidence.of(parts));
    }

    /** A filtered file changes the factors that it has, and says nothing of the others. */
    private static FactorsPublished overlaid(FactorsPublished earlier, FactorsPublished later) {
        Map<String, EquationTerm> terms = new TreeMap<>();
        Stream.concat(earlier.terms().stream(), later.terms().stream()).forEach(term -> terms.put(term.label(), term));
        return new FactorsPublished(
                later.at(),
                later.equation(),
                later.effective(),
                later.versionNo(),
                later.table(),
                List.copyOf(terms.values()),
                earlier.wholeFile());
    }

    /** AEMO archives these tables by the month of change, so a whole file for that month with no row shows there is none. */
    private boolean isWhole(Kind table, @Nullable FactorsPublished rows, EquationEvent version) {
        return rows != null
                ? rows.wholeFile()
                : imported.computeIfAbsent(new Archive(table, YearMonth.from(version.at())), this::isImported);
    }

    private boolean isImported(Archive archive) {
        OffsetDateTime start = archive.month
                .atDay(1)
                .atStartOfDay()
                .atOffset(MarketTime.NEM.offset())
                .minusSeconds(1);
        return new IntervalRange(start, start.plusDays(archive.month.lengthOfMonth()))
                .parts().stream()
                        .anyMatch(part -> !history.select(
                                        FactorsPublished.wholeFilesOf(archive.table)
                                                .during(part),
                                        FactorsPublished.class)
                                .isEmpty());
    }
}
