package org.gridledger.projections.nem.outages;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gridledger.events.OutageEvent;
import org.gridledger.events.OutageEvent.OutagePublished;
import org.gridledger.events.OutageEvent.OutageRecorded;
import org.gridledger.events.OutageEvent.OutageStatus;
import org.gridledger.events.Recorded;
import org.gridledger.events.Topic;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.jspecify.annotations.Nullable;

/** Finds the outages of network equipment that can touch a range. */
public final class NetworkOutages {
    /**
     * An author's steps are indexed by their times, and a row of the scheduler by its planned end, so an outage that is under way may have no event in the range. This is how far back one is looked for.
     */
    private static final Duration LOOK_BACK = Duration.ofDays(7);

    private NetworkOutages() {}

    /**
     * The periods of every outage that is among some events or may have been under way in a range. A period may lie outside the range, as when an outage turns out to have ended before it.
     */
    public static List<OutagePeriod> near(History history, IntervalRange range, List<Recorded<?>> events) {
        Set<String> outages = new LinkedHashSet<>();
        Stream.of(
                        Recorded.only(OutageEvent.class, events),
                        history
                                .select(
                                        Topic.TIMELINE.between(range.from().minus(LOOK_BACK), range.from()),
                                        OutageEvent.class)
                                .stream()
                                .filter(earlier -> mayGoOn(earlier.event()))
                                .toList(),
                        history.select(OutageEvent.OPEN_OUTAGES.during(range), OutageEvent.class))
                .flatMap(List::stream)
                .forEach(event -> outages.add(event.event().outage()));
        ScheduledOutages scheduled = new ScheduledOutages(history);
        List<OutagePeriod> periods = new ArrayList<>();
        for (String outage : outages) {
            periods.addAll(recorded(Recorded.only(OutageRecorded.class, scheduled.eventsOf(outage))));
            periods.addAll(scheduled.periodsOf(outage));
        }
        return periods.stream().distinct().toList();
    }

    private static boolean mayGoOn(OutageEvent event) {
        return event instanceof OutageRecorded
                || (event instanceof OutagePublished row && row.actualStart() != null && row.actualEnd() == null);
    }

    private static List<OutagePeriod> recorded(List<Recorded<OutageRecorded>> steps) {
        List<OutagePeriod> periods = new ArrayList<>();
        List<Recorded<OutageRecorded>> spell = new ArrayList<>();
        for (Recorded<OutageRecorded> step : steps) {
            OutageStatus status = step.event().status();
            if (status == OutageStatus.STARTED || !spell.isEmpty()) {
                spell.add(step);
            }
            if (status == OutageStatus.RETURNED && !spell.isEmpty()) {
                periods.add(outOfService(spell, step.at()));
                spell.clear();
            }
        }
        if (!spell.isEmpty()) {
            periods.add(outOfService(spell, null));
        }
        return periods;
    }

    private static OutagePeriod outOfService(List<Recorded<OutageRecorded>> spell, @Nullable OffsetDateTime returned) {
        OutageRecorded start = spell.get(0).event();
        return new OutagePeriod(
                start.equipment(),
                OutagePeriod.State.OUT_OF_SERVICE,
                "out of service",
                start.at(),
                returned,
                spell.get(spell.size() - 1).at(),
                Evidence.of(spell));
    }
}
