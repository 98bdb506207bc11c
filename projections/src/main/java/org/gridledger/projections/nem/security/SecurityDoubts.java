package org.gridledger.projections.nem.security;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.notice.NoticeTopic;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.StandingDisputes;
import org.gridledger.projections.nem.notices.UnreadNotices;
import org.gridledger.text.Text;

/** Adds to an incident's periods what is doubtful about their states and their ends. */
final class SecurityDoubts {
    private final History history;
    private final SecurityRecord record;
    private final List<Region> regions;
    private final UnreadNotices unread;
    private final Map<Long, Doubt> inexactBySecond = new HashMap<>();
    private final Map<Evidence, Doubt> conflictsByEvent = new HashMap<>();

    SecurityDoubts(History history, IncidentOpened incident, SecurityRecord record) {
        this.history = history;
        this.record = record;
        this.regions = incident.regions();
        this.unread = incident.market() == MarketTime.NEM
                ? UnreadNotices.near(history, incident.window())
                : UnreadNotices.NONE;
        record.inexactTimes()
                .forEach(time -> inexactBySecond.putIfAbsent(
                        time.at().toEpochSecond(),
                        Doubt.about(
                                "An entry's time is known only as "
                                        + time.precision().plain(time.at()) + ".",
                                time.evidence())));
        record.conflicts()
                .forEach(conflict ->
                        conflict.evidence().forEach(event -> conflictsByEvent.putIfAbsent(event, Doubt.of(conflict))));
    }

    List<SecurityPeriod> addTo(List<SecurityPeriod> periods) {
        return periods.stream()
                .map(period -> new SecurityPeriod(
                        period.state().with(disputes(period)),
                        time(period.start()),
                        time(period.end()).with(ofEnd(period)),
                        period.evidence(),
                        period.incidents()))
                .toList();
    }

    Qualified<OffsetDateTime> time(OffsetDateTime time) {
        return new Qualified<>(
                time,
                Stream.ofNullable(inexactBySecond.get(time.toEpochSecond())).toList());
    }

    /** The time in some states. Any part of the window that is unknown or disputed could add to it. */
    Qualified<BigDecimal> minutes(List<SecurityPeriod> periods, Predicate<SecurityState> counted) {
        Qualified<BigDecimal> total = SecurityPeriod.minutes(
                periods.stream().filter(period -> counted.test(period.kind())).toList());
        List<SecurityPeriod> unknown = periods.stream()
                .filter(period -> period.kind() == SecurityState.UNKNOWN)
                .toList();
        return total.with(periods.stream()
                        .flatMap(period -> period.state().disputes().stream())
                        .toList())
                .with(
                        unknown.isEmpty() || counted.test(SecurityState.UNKNOWN)
                                ? List.of()
                                : List.of(Doubt.atLeast(
                                        "The secure state is not recorded for "
                                                + SecurityPeriod.minutes(unknown)
                                                        .undisputed()
                                                        .text(Text::minutes) + " of the window.",
                                        List.of())));
    }

    private List<Doubt> disputes(SecurityPeriod period) {
        List<Doubt> doubts = new ArrayList<>(
                unread.on(new IntervalRange(period.start(), period.end()), regions, Set.of(NoticeTopic.SECURE_STATE))
                        .disputes());
        period.evidence().stream()
                .map(conflictsByEvent::get)
                .filter(Objects::nonNull)
                .forEach(doubts::add);
        doubts.addAll(StandingDisputes.doubts(history, period.evidence().stream()));
        return doubts;
    }

    /** Being secure is the usual state and has no end to record, so only the other states are doubted for lacking one. */
    private List<Doubt> ofEnd(SecurityPeriod period) {
        if (period.kind().isSecure() || period.kind() == SecurityState.UNKNOWN) {
            return List.of();
        }
        String what = "the time " + Text.plain(period.kind()) + " from "
                + time(period.start()).text(MarketTime::dayOrTime);
        List<Evidence> evidence =
                period.evidence().subList(0, Math.min(1, period.evidence().size()));
        Doubt open = Doubt.openEnded("No end is on record to " + what + ".", evidence);
        return switch (record.endOf(period)) {
            case STATED -> List.of();
            case NOT_ON_RECORD -> List.of(open);
            case PRESUMED ->
                List.of(
                        open,
                        Doubt.about(
                                "AEMO's notice gives no end to " + what + ", so it is taken to have lasted 30 minutes.",
                                evidence));
            case NO_LATER_THAN ->
                List.of(new Doubt(
                        Doubt.Kind.AT_MOST,
                        "no later than",
                        "AEMO's next notice does not say when " + what + " ended.",
                        evidence));
            case AFTER_THE_WINDOW ->
                List.of(new Doubt(
                        Doubt.Kind.AT_LEAST,
                        "after",
                        Text.capitalised(what) + " went on past the end of the window.",
                        evidence));
        };
    }
}
