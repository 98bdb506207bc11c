package org.gridledger.projections.nem.security;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Recorded;
import org.gridledger.events.SecurityEvent;
import org.gridledger.events.SecurityEvent.DeclaredState;
import org.gridledger.events.SecurityEvent.StateDeclared;
import org.gridledger.log.SpanIndex;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.EntryScopes;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.History;
import org.gridledger.text.Text;

/**
 * The secure state that an incident sees. There is one power system, so at each moment it is the worst that is recorded
 * in any incident whose window holds that moment and which shares a region with this one, or that AEMO's notices state.
 */
public final class SecurityRecord {
    /** A system that was secure this long before a window opened may have been anything within it. */
    public static final Duration SECURE_FOR_AT_MOST = Duration.ofDays(7);

    /** What one source says at one moment. */
    private record Statement(StateSource source, StateReading reading) {
        SecurityState state() {
            return reading.state();
        }

        /** Its events, without those that its source gave for the same state just before. */
        List<Recorded<?>> groundsBeyond(List<Statement> before) {
            return before.stream()
                            .anyMatch(earlier ->
                                    earlier.source.reading().equals(source.reading()) && earlier.state() == state())
                    ? reading.added()
                    : reading.because();
        }
    }

    private final History history;
    private final IncidentOpened incident;
    private final List<Recorded<SecurityEvent>> ownEntries;
    private final List<SecurityAccount> own;
    private final List<SecurityAccount> others;

    /** The incident's own entries come first. */
    private final List<StateSource> sources = new ArrayList<>();

    /** The declarations that give their own end. There may be many, and few hold at once, so they are found by time. */
    private final SpanIndex<StateSource> declaredPeriods = new SpanIndex<>();

    private final NavigableSet<OffsetDateTime> endsOfDeclaredPeriods = new TreeSet<>(OffsetDateTime.timeLineOrder());
    private final List<Finding> borrowedEnds = new ArrayList<>();

    public SecurityRecord(History history, IncidentOpened incident) {
        this.history = history;
        this.incident = incident;
        this.ownEntries = SecurityAccount.entriesOf(history, incident);
        this.own = SecurityAccount.of(history, incident, ownEntries).stream()
                .filter(account -> account.incident().scope().touchesRegions(incident.regions()))
                .toList();
        this.others = EntryScopes.in(history).incidentsThatHad(this::overlaps).stream()
                .filter(other -> !other.incident().equals(incident.incident()))
                .sorted(Comparator.comparing(IncidentOpened::incident))
                .flatMap(
                        other -> SecurityAccount.of(history, other, SecurityAccount.entriesOf(history, other)).stream())
                .filter(other -> overlaps(other.incident()))
                .toList();
        own.forEach(account -> sources.add(ownSource(account)));
        others.forEach(other -> sources.add(sourceOf(other, borrowedEnd(other))));
        Stream.concat(own.stream(), others.stream())
                .flatMap(SecurityAccount::declaredPeriods)
                .forEach(period -> {
                    declaredPeriods.add(
                            period.from().toEpochSecond(), period.to().toEpochSecond(), period);
                    endsOfDeclaredPeriods.addAll(List.of(period.from(), period.to()));
                });
        if (incident.market() == MarketTime.NEM) {
            sources.addAll(StateSource.ofNotices(history, incident));
        }
    }

    /** It counts as far as its entries reach, but never shows that a part which was added to the window later was secure. */
    private StateSource ownSource(SecurityAccount account) {
        IncidentOpened scope = account.incident();
        return StateSource.of(account, account.reachesFrom(), account.reachesTo(), time -> {
            StateReading reading = account.at(time);
            return reading.state().isSecure() && holds(incident, time) && !holds(scope, time)
                    ? SecurityAccount.UNKNOWN
                    : reading;
        });
    }

    private static boolean holds(IncidentOpened opened, OffsetDateTime time) {
        return !time.isBefore(opened.from()) && time.isBefore(opened.to());
    }

    /** An account counts within its window. One of this very window and scope counts as far as its entries reach. */
    private StateSource sourceOf(SecurityAccount account, Optional<OffsetDateTime> end) {
        IncidentOpened scope = account.incident();
        boolean same = scope.hasWindowAndScopeOf(incident);
        return StateSource.of(
                account,
                same ? account.reachesFrom() : scope.from(),
                end.orElse(same ? account.reachesTo() : scope.to()),
                account::at);
    }

    private boolean overlaps(IncidentOpened other) {
        return other.sharesRegionWith(incident) && other.overlaps(incident);
    }

    /** Where both incidents have the system not secure and only this one says when that ended, its end is the next declaration. */
    private Optional<OffsetDateTime> borrowedEnd(SecurityAccount other) {
        Recorded<?> unended = other.unendedDeclaration().orElse(null);
        if (unended == null) {
            return Optional.empty();
        }
        Set<Region> shared = EnumSet.copyOf(other.incident().regionsOrAll());
        shared.retainAll(incident.regionsOrAll());
        OffsetDateTime bothEnd = MarketTime.earlier(other.incident().to(), incident.to());
        for (SecurityAccount account : own) {
            OffsetDateTime recovery =
                    account.recoveryAfter(SecurityAccount.timeOf(unended)).orElse(bothEnd);
            if (recovery.isBefore(bothEnd) && account.incident().regionsOrAll().containsAll(shared)) {
                borrowedEnds.add(Finding.conflict(
                        "Incident " + other.incident().incident() + " records no end to the insecurity declared "
                                + SecurityAccount.when(unended) + ". This incident records that it ended at "
                                + MarketTime.plain(recovery) + ", and that end is used here.",
                        Stream.concat(Stream.of(unended), account.at(recovery).because().stream())
                                .toList()));
                return Optional.of(recovery);
            }
        }
        return Optional.empty();
    }

    /** The incident's own entries, in the order in which they took effect. */
    List<Recorded<SecurityEvent>> ownEntries() {
        return ownEntries;
    }

    /** The incident's own entries that are too long before their window to say that it began secure. */
    List<Recorded<SecurityEvent>> staleDeclarations() {
        return ownEntries.stream()
                .filter(entry -> entry.event() instanceof StateDeclared declared
                        && declared.state() == DeclaredState.SECURE
                        && SecurityAccount.isStale(
                                entry, EntryScopes.in(history).of(entry, incident)))
                .toList();
    }

    /** The entries, in this incident or an overlapping one, whose time is not exact. */
    List<InexactTime> inexactTimes() {
        return InexactTime.among(Stream.concat(ownEntries().stream(), entriesOfOthers().stream())
                .filter(entry -> !(entry.event() instanceof StateDeclared declared) || declared.from() == null));
    }

    /** The periods of the window, without gaps, up to the as-of time. */
    public List<SecurityPeriod> periods() {
        return periods(incident.from(), incident.to());
    }

    /** The same, carried on before and after the window as far as the record reaches. */
    List<SecurityPeriod> periodsOnRecord() {
        return periods(
                Stream.concat(
                                sources.stream().map(StateSource::from),
                                endsOfDeclaredPeriods.stream().limit(1))
                        .reduce(incident.from(), MarketTime::earlier),
                lastReached());
    }

    /** What is known of the end of one of its periods. */
    StateSource.End endOf(SecurityPeriod period) {
        OffsetDateTime end = period.end();
        SecurityState next = stateAt(end);
        if (next == period.kind()) {
            boolean endsLater = cuts(end, lastReached()).stream()
                    .map(this::stateAt)
                    .dropWhile(period.kind()::equals)
                    .findFirst()
                    .filter(state -> state != SecurityState.UNKNOWN)
                    .isPresent();
            return endsLater ? StateSource.End.AFTER_THE_WINDOW : StateSource.End.NOT_ON_RECORD;
        }
        return worst(statements(end.minusSeconds(1), false)).stream()
                .map(Statement::source)
                .filter(source -> source.to().isEqual(end) && source.end() != StateSource.End.NOT_ON_RECORD)
                .map(StateSource::end)
                .min(Comparator.naturalOrder())
                .orElse(next == SecurityState.UNKNOWN ? StateSource.End.NOT_ON_RECORD : StateSource.End.STATED);
    }

    private OffsetDateTime lastReached() {
        return Stream.concat(
                        sources.stream().map(StateSource::to),
                        endsOfDeclaredPeriods.descendingSet().stream().limit(1))
                .reduce(incident.to(), MarketTime::later);
    }

    /** The state at any moment. Past the end of the window, the incident's own last entry still stands. */
    public SecurityState stateAt(OffsetDateTime time) {
        List<Statement> worst = worst(statements(time, true));
        return worst.isEmpty() ? SecurityState.UNKNOWN : worst.get(0).state();
    }

    /** Other incidents' entries that the window's periods rest on, or that end one of them. */
    public List<Recorded<?>> entriesOfOthers() {
        return others.stream()
                .flatMap(other -> {
                    IntervalRange shared = other.incident().window().within(incident.window());
                    return Stream.concat(
                            other.at(shared.from()).because().stream(),
                            other.entries().stream()
                                    .filter(entry -> !entry.event()
                                                    .effectiveAt()
                                                    .isBefore(shared.from())
                                            && !entry.event().effectiveAt().isAfter(shared.to())));
                })
                .distinct()
                .toList();
    }

    /** Where the sources disagree within the window. */
    public List<Finding> conflicts() {
        List<Finding> conflicts = new ArrayList<>();
        Stream.concat(own.stream(), others.stream()).forEach(account -> conflicts.addAll(declaredTwice(account)));
        conflicts.addAll(clashes());
        conflicts.addAll(borrowedEnds);
        return conflicts.stream().distinct().toList();
    }

    private List<SecurityPeriod> periods(OffsetDateTime from, OffsetDateTime to) {
        List<SecurityPeriod> periods = new ArrayList<>();
        List<OffsetDateTime> cuts = cuts(from, to);
        List<Statement> before = List.of();
        for (int i = 1; i < cuts.size(); i++) {
            List<Statement> worst = worst(statements(cuts.get(i - 1), false));
            periods.add(period(
                    worst.isEmpty() ? SecurityState.UNKNOWN : worst.get(0).state(),
                    cuts.get(i - 1),
                    cuts.get(i),
                    worst,
                    before));
            before = worst;
        }
        return SecurityPeriod.joined(periods);
    }

    /** @param joinedTo the statements of the period before, whose evidence is not cited again if the two will be joined */
    private static SecurityPeriod period(
            SecurityState state,
            OffsetDateTime from,
            OffsetDateTime to,
            List<Statement> grounds,
            List<Statement> joinedTo) {
        return new SecurityPeriod(
                state,
                from,
                to,
                Evidence.of(grounds.stream()
                        .flatMap(statement -> statement.groundsBeyond(joinedTo).stream())
                        .toList()),
                grounds.stream()
                        .flatMap(statement ->
                                Stream.ofNullable(statement.source().incident()))
                        .distinct()
                        .sorted()
                        .toList());
    }

    /** Both ends of a span, cut short at the as-of time, and each moment between them at which the state may change. */
    private List<OffsetDateTime> cuts(OffsetDateTime from, OffsetDateTime to) {
        OffsetDateTime asOf = history.asOf();
        OffsetDateTime end = asOf == null ? to : MarketTime.earlier(to, asOf);
        NavigableSet<OffsetDateTime> cuts = new TreeSet<>(OffsetDateTime.timeLineOrder());
        cuts.addAll(List.of(from, end));
        cuts.addAll(endsOfDeclaredPeriods);
        for (StateSource source : sources) {
            cuts.addAll(List.of(source.from(), source.to()));
            cuts.addAll(source.changeTimes());
        }
        return end.isAfter(from) ? List.copyOf(cuts.subSet(from, true, end, true)) : List.of();
    }

    private List<Statement> statements(OffsetDateTime time, boolean ownAlways) {
        return Stream.concat(
                        sources.stream(),
                        declaredPeriods.overlapping(time.toEpochSecond(), time.toEpochSecond()).stream())
                .filter(source -> source.holds(time) || (ownAlways && isOwnAtNearestEnd(source, time)))
                .map(source -> new Statement(source, source.reading().apply(time)))
                .filter(statement -> statement.state() != SecurityState.UNKNOWN)
                .toList();
    }

    /** Whether a time is outside the window, and the incident's own source reaches the end of the window on that side. */
    private boolean isOwnAtNearestEnd(StateSource source, OffsetDateTime time) {
        return incident.incident().equals(source.incident())
                && !holds(incident, time)
                && source.holds(
                        time.isBefore(incident.from())
                                ? incident.from()
                                : incident.to().minusSeconds(1));
    }

    /** That some of our regions were secure says nothing of the others. */
    private List<Statement> worst(List<Statement> statements) {
        boolean allRegionsSpokenFor = statements.stream()
                .flatMap(statement -> statement.source().regions().stream())
                .collect(Collectors.toSet())
                .containsAll(StateSource.orAll(incident.regions()));
        return statements.stream()
                .map(Statement::state)
                .min(Comparator.naturalOrder())
                .filter(state -> allRegionsSpokenFor || !state.isSecure())
                .map(state -> statements.stream()
                        .filter(statement -> statement.state() == state)
                        .toList())
                .orElse(List.of());
    }

    /** One source has the system secure while another, about some of the same regions, has it otherwise. */
    private List<Finding> clashes() {
        List<SecurityPeriod> clashes = new ArrayList<>();
        List<OffsetDateTime> cuts = cuts(incident.from(), incident.to());
        for (int i = 1; i < cuts.size(); i++) {
            List<Statement> statements = statements(cuts.get(i - 1), false);
            List<Statement> worst = worst(statements);
            List<Statement> opposed = statements.stream()
                    .filter(other -> other.state().isSecure()
                            && worst.stream()
                                    .anyMatch(bad -> !bad.state().isSecure()
                                            && !Collections.disjoint(
                                                    bad.source().regions(),
                                                    other.source().regions())))
                    .toList();
            if (!opposed.isEmpty()) {
                List<Statement> both =
                        Stream.concat(worst.stream(), opposed.stream()).toList();
                SecurityPeriod clash = period(worst.get(0).state(), cuts.get(i - 1), cuts.get(i), both, List.of());
                clashes.add(new SecurityPeriod(
                        clash.kind(),
                        clash.start(),
                        clash.end(),
                        clash.evidence(),
                        both.stream()
                                .map(statement -> statement.source().name())
                                .distinct()
                                .sorted()
                                .toList()));
            }
        }
        return SecurityPeriod.joined(clashes).stream()
                .map(clash -> new Finding(
                        "conflicting-evidence",
                        "Sources disagree on whether the power system was secure from "
                                + MarketTime.span(clash.start(), clash.end()) + ": " + Text.list(clash.incidents())
                                + ". The worse state, " + Text.plain(clash.kind()) + ", is used.",
                        clash.evidence()))
                .toList();
    }

    private List<Finding> declaredTwice(SecurityAccount account) {
        List<Recorded<?>> inForceAtStart = account.at(incident.from()).because();
        return Recorded.only(StateDeclared.class, account.entries()).stream()
                .collect(Collectors.groupingBy(SecurityAccount::timeOf, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(same -> same.get(0).event().state()
                        != same.get(same.size() - 1).event().state())
                .filter(same -> SecurityAccount.timeOf(same.get(0)).isBefore(incident.from())
                        ? same.stream().anyMatch(inForceAtStart::contains)
                        : SecurityAccount.timeOf(same.get(0)).isBefore(incident.to()))
                .map(same -> Finding.conflict(
                        Text.capitalised(SecurityAccount.when(same.get(0))) + " the power system was declared both "
                                + Text.list(same.stream()
                                        .map(one -> Text.plain(one.event().state()))
                                        .distinct()
                                        .toList())
                                + (own.contains(account)
                                        ? ""
                                        : ", in incident " + account.incident().incident())
                                + ". The worse state is used.",
                        same))
                .toList();
    }
}
