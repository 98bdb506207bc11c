package org.gridledger.projections.nem.conditions;

import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gridledger.binding.Doc;
import org.gridledger.events.NoticeEvent;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.notice.NoticeTopic;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.Query;
import org.gridledger.projections.QueryWindow;
import org.gridledger.projections.nem.notices.UnreadNotices;
import org.jspecify.annotations.Nullable;

@Doc("List the market's conditions, such as suspensions and lack of reserve, and its power system events.")
public record ConditionsQuery(
        @Doc("An incident; or give from and to.") @Nullable String incident,
        @Nullable OffsetDateTime from,
        @Nullable OffsetDateTime to,

        @Doc("Only these regions; the incident's, or all, if left out.") @Nullable
        List<Region> regions)
        implements Query<ConditionsView> {

    public ConditionsQuery(String incident) {
        this(incident, null, null, null);
    }

    @Override
    public ConditionsView answer(History history) {
        QueryWindow window = QueryWindow.of(history, incident, from, to);
        IntervalRange range = window.range();
        List<Region> wanted =
                regions == null || regions.isEmpty() ? window.scope().regions() : regions;
        if (MarketTime.keeping(range.from()) == MarketTime.WEM && incident != null) {
            // Conditions are the NEM's, and none of them bears on an incident in the other market.
            return new ConditionsView(
                    history.position(),
                    incident,
                    range.from(),
                    range.to(),
                    wanted,
                    0,
                    Qualified.exact(List.of()),
                    Qualified.exact(List.of()),
                    Qualified.exact(List.of()),
                    List.of());
        }
        MarketConditions found = MarketConditions.of(history, range, wanted);
        UnreadNotices unread = UnreadNotices.near(history, range);
        return new ConditionsView(
                history.position(),
                incident,
                range.from(),
                range.to(),
                wanted,
                history.select(NoticeEvent.TOPIC.between(range.from(), range.to()), NoticeEvent.NoticeIssued.class)
                        .size(),
                new Qualified<>(
                        found.inForce(),
                        unread.on(range, wanted, NoticeTopic.CONDITIONS).mayAddMore()),
                new Qualified<>(
                        Stream.concat(
                                        TripsAndFalls.during(history, range, wanted).reported().stream(),
                                        RecordedTrips.withNoLoss(history, range, wanted))
                                .sorted(Comparator.comparing(PowerSystemEvent::time))
                                .toList(),
                        unread.on(range, wanted, Set.of(NoticeTopic.POWER_SYSTEM_EVENT))
                                .mayAddMore()),
                new Qualified<>(
                        FcasDetermination.during(history, range),
                        unread.on(range, NoticeTopic.FCAS_PRICES).mayAddMore()),
                found.remarks());
    }
}
