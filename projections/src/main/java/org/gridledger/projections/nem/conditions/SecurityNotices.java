package org.gridledger.projections.nem.conditions;

import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.Recorded;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.market.nem.notice.SecureStateStatement;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.notices.ReadNotice;

/** What AEMO's notices say, or only suggest, about the security of the power system. */
public final class SecurityNotices {
    private SecurityNotices() {}

    /** Something that bears on the secure state without stating it. */
    public record Sign(OffsetDateTime at, String message, List<Evidence> evidence) {}

    /** A statement of the operating state, with the notice that makes it. */
    public record Stated(SecureStateStatement statement, Recorded<NoticeEvent.NoticeIssued> notice) {}

    /** Trips, load shedding, and directions given for security, in time order. No regions means all. */
    public static List<Sign> indications(History history, IntervalRange range, List<Region> regions) {
        Stream<Sign> trips = PowerSystemEvent.during(history, range, regions).stream()
                .map(event -> new Sign(event.time(), event.describe(), event.evidence()));
        Stream<Sign> actions = MarketConditions.recorded(history, range, regions).stream()
                .filter(condition -> condition.kind() == ConditionKind.LOAD_SHEDDING
                        || (condition.kind() == ConditionKind.INTERVENTION
                                && String.join(" ", condition.details()).contains("secure")))
                .map(condition -> new Sign(
                        condition.start(),
                        (condition.describe() + ". " + String.join(" ", condition.details())).strip(),
                        condition.evidence()));
        return Stream.concat(trips, actions)
                .sorted(Comparator.comparing(Sign::at))
                .toList();
    }

    /** AEMO's statements of the state that begin in a range or the day before it, in time order. */
    public static List<Stated> states(History history, IntervalRange range, List<Region> regions) {
        Scope scope = new Scope(regions, List.of());
        OffsetDateTime since = range.from().minusDays(1);
        return ReadNotice.between(history, since, range.to().plus(ReadNotice.MARGIN)).stream()
                .flatMap(notice -> notice.reading().secureStates().stream()
                        .map(statement -> new Stated(statement, notice.recorded())))
                .filter(stated -> scope.touchesRegions(stated.statement.regions()))
                .filter(stated -> !stated.statement.from().isBefore(since)
                        && stated.statement.from().isBefore(range.to()))
                .sorted(Comparator.comparing(stated -> stated.statement.from()))
                .toList();
    }
}
