package org.gridledger.projections.nem.security;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Recorded;
import org.gridledger.events.SecurityEvent.StateDeclared;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.notice.SecureStateStatement;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.conditions.SecurityNotices;
import org.jspecify.annotations.Nullable;

/**
 * One source's word on the secure state of some regions, over the time for which it counts.
 *
 * @param incident the incident whose entries these are; null for a notice
 * @param name how it is named in a sentence
 * @param regions never empty
 * @param end what is known of the end of a state that lasts until {@code to}
 */
record StateSource(
        @Nullable String incident,
        String name,
        Set<Region> regions,
        OffsetDateTime from,
        OffsetDateTime to,
        End end,
        Set<OffsetDateTime> changeTimes,
        Function<OffsetDateTime, StateReading> reading) {

    /** What is known of when a state ended. */
    enum End {
        STATED,
        NOT_ON_RECORD,
        PRESUMED,
        NO_LATER_THAN,
        AFTER_THE_WINDOW
    }

    /** A notice that gives no end speaks for the 30 minutes that AEMO has to make the system secure again, and no longer. */
    private static final Duration NOTICE_HOLDS_FOR = Duration.ofMinutes(30);

    static StateSource of(
            SecurityAccount account,
            OffsetDateTime from,
            OffsetDateTime to,
            Function<OffsetDateTime, StateReading> reading) {
        IncidentOpened opened = account.incident();
        return new StateSource(
                opened.incident(),
                "incident " + opened.incident(),
                orAll(opened.regions()),
                from,
                to,
                End.NOT_ON_RECORD,
                account.changeTimes(),
                reading);
    }

    /** A declaration that gives its own end, for the regions that it was recorded under. */
    static StateSource ofPeriod(Recorded<StateDeclared> entry, IncidentOpened scope) {
        OffsetDateTime from = entry.event().effectiveAt();
        OffsetDateTime to = Objects.requireNonNull(entry.event().to());
        StateReading reading =
                StateReading.of(SecurityState.valueOf(entry.event().state().name()), List.of(entry));
        return new StateSource(
                scope.incident(),
                "the declaration in #" + entry.position(),
                orAll(scope.regions()),
                from,
                to,
                End.STATED,
                Set.of(),
                time -> time.isBefore(from) || !time.isBefore(to) ? SecurityAccount.UNKNOWN : reading);
    }

    /** The states that AEMO's notices give in so many words, for an incident's window and regions. */
    static List<StateSource> ofNotices(History history, IncidentOpened incident) {
        List<SecurityNotices.Stated> stated = SecurityNotices.states(history, incident.window(), incident.regions());
        return stated.stream().map(one -> of(one, stated)).toList();
    }

    private static StateSource of(SecurityNotices.Stated stated, List<SecurityNotices.Stated> all) {
        SecureStateStatement statement = stated.statement();
        Set<Region> regions = orAll(statement.regions());
        SecurityNotices.Stated following = all.stream()
                .filter(later -> later.statement().from().isAfter(statement.from())
                        && !Collections.disjoint(
                                regions, orAll(later.statement().regions())))
                .findFirst()
                .orElse(null);
        OffsetDateTime next = following == null ? null : following.statement().from();
        End known = statement.to() != null
                ? End.STATED
                : following == null ? End.PRESUMED : following.statement().timed() ? End.STATED : End.NO_LATER_THAN;
        OffsetDateTime lapses = statement.from().plus(NOTICE_HOLDS_FOR);
        SecurityState state = SecurityState.valueOf(statement.state().name());
        OffsetDateTime end = next == null ? lapses : state.isNotSecure() ? next : MarketTime.earlier(next, lapses);
        StateReading reading = StateReading.of(state, List.of(stated.notice()));
        return new StateSource(
                null,
                "AEMO's notice " + stated.notice().event().notice(),
                regions,
                statement.from(),
                Objects.requireNonNullElse(statement.to(), end),
                known,
                Set.of(),
                any -> reading);
    }

    static Set<Region> orAll(List<Region> regions) {
        return regions.isEmpty() ? EnumSet.allOf(Region.class) : EnumSet.copyOf(regions);
    }

    boolean holds(OffsetDateTime time) {
        return !time.isBefore(from) && time.isBefore(to);
    }
}
