package org.gridledger.projections.incident.lanes;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.binding.Doc;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.Recorded;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Scope;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.incident.lanes.LaneMark.Kind;
import org.gridledger.projections.incident.lanes.LanesView.Lane;
import org.gridledger.projections.incident.lanes.LanesView.Track;
import org.gridledger.projections.incident.timeline.TimelineEvents;
import org.gridledger.projections.nem.security.ActivePeriod;
import org.gridledger.projections.nem.security.SecurityPeriod;
import org.gridledger.projections.nem.security.SecurityQuery;
import org.gridledger.projections.nem.security.SecurityView;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

@Doc(
        "Lay an incident's states, conditions, outages, constraint sets, violations, reviews and notices on one time axis.")
public record LanesQuery(
        String incident,
        @Doc("Zoom in, from this time.") @Nullable OffsetDateTime from,
        @Doc("Zoom in, up to this time.") @Nullable OffsetDateTime to)
        implements Query<LanesView> {
    @Override
    public LanesView answer(History history) {
        IncidentEvent.IncidentOpened opened = history.incident(incident).event();
        ZoomedRange zoom = ZoomedRange.of(history, opened.window(), from, to);
        SecurityView security = new SecurityQuery(incident).answer(history);
        List<Recorded<?>> timeline = TimelineEvents.of(history, opened).stream()
                .filter(history.amendments()::stands)
                .toList();
        MarkMerger merger = new MarkMerger(zoom);
        List<Lane> lanes = new ArrayList<>(List.of(
                merger.lane(
                        "Secure state",
                        List.of(new Track(
                                "",
                                security.periods().stream()
                                        .map(LanesQuery::state)
                                        .toList()))),
                merger.lane("Outages", OutageTracks.of(history, timeline, zoom)),
                merger.lane("Constraint sets", constraintSets(history, opened.scope(), zoom)),
                merger.lane("Violations and plans", spells(security, zoom)),
                merger.lane("Price reviews", List.of(ReviewTrack.of(history, zoom))),
                merger.lane("Market notices", List.of(notices(timeline)))));
        if (opened.market() == MarketTime.NEM) {
            lanes.addAll(1, ConditionLanes.of(history, opened.scope(), zoom, merger));
        }
        return new LanesView(
                history.position(),
                incident,
                zoom.range().from(),
                zoom.range().to(),
                zoom.knownTo(),
                merger.summarised(),
                List.copyOf(lanes));
    }

    private static LaneMark state(SecurityPeriod period) {
        return new LaneMark(
                Kind.valueOf(period.kind().name()),
                period.state().text(Text::plain),
                period.start(),
                period.end(),
                period.to().has(Doubt.Kind.OPEN_ENDED),
                1,
                period.evidence());
    }

    private static List<Track> constraintSets(History history, Scope scope, ZoomedRange zoom) {
        return NetworkQuery.inForce(history, scope, zoom).stream()
                .map(invocation -> {
                    DispatchInterval last = invocation.lastInterval();
                    boolean presumed = invocation.isOnlyPresumedIn(invocation.firstInterval());
                    LaneMark mark = LaneMark.of(
                            presumed ? Kind.INVOKED : Kind.IN_FORCE,
                            presumed
                                    ? "invoked "
                                            + MarketTime.plain(
                                                    invocation.firstInterval().start())
                                    : "in force",
                            invocation.firstInterval().start(),
                            last == null ? null : last.end(),
                            zoom,
                            invocation.evidence());
                    return new Track(invocation.set(), List.of(mark));
                })
                .toList();
    }

    private static List<Track> spells(SecurityView security, ZoomedRange zoom) {
        return Stream.concat(security.violations().stream(), security.plans().stream())
                .sorted(Comparator.comparing(ActivePeriod::start))
                .map(spell -> spell.plan() == null
                        ? new Track(
                                spell.violation() + ", on " + spell.element(),
                                List.of(LaneMark.of(
                                        Kind.VIOLATION,
                                        Text.plain(spell.kind()) + " violation",
                                        spell.start(),
                                        spell.to().value(),
                                        zoom,
                                        spell.evidence())))
                        : new Track(
                                spell.plan() + ", for " + spell.violation(),
                                List.of(LaneMark.of(
                                        Kind.PLAN,
                                        "plan",
                                        spell.start(),
                                        spell.to().value(),
                                        zoom,
                                        spell.evidence()))))
                .toList();
    }

    private static Track notices(List<Recorded<?>> timeline) {
        return new Track(
                "",
                Recorded.only(NoticeEvent.NoticeIssued.class, timeline).stream()
                        .map(notice -> LaneMark.closed(
                                Kind.NOTICE,
                                notice.event().notice(),
                                notice.at(),
                                notice.at(),
                                List.of(Evidence.of(notice))))
                        .toList());
    }
}
