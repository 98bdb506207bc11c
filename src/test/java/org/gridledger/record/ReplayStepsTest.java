package org.gridledger.record;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gridledger.events.Amendment;
import org.gridledger.events.ConstraintEvent;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.IncidentEvent.CheckResult;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.events.Recorded;
import org.gridledger.events.ReviewEvent;
import org.gridledger.log.EventLog;
import org.gridledger.log.ListedEvents;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.projections.History;
import org.gridledger.projections.incident.replay.ReplayQuery;
import org.gridledger.projections.incident.replay.ReplayView;
import org.gridledger.projections.nem.assessment.AssessmentQuery;
import org.gridledger.projections.nem.constraints.SetInvocations;
import org.gridledger.testing.Histories;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A replay carries what it has worked out from step to step. Each step must say what starting afresh would. */
@Tag("slow")
class ReplayStepsTest {
    private static final DispatchInterval FIRST = DispatchInterval.parse("2025-03-04 08:05");
    private static final IncidentOpened INCIDENT = new IncidentOpened(
            FIRST.start(), "a", "Synthetic", FIRST.start(), FIRST.plus(9).end(), List.of(), List.of(), null);

    @Test
    void eachStepHasTheVerdictAndInvocationsOfTheEventsUpToIt() {
        for (int seed = 0; seed < 300; seed++) {
            EventLog log = randomLog(new Random(seed));
            for (ReplayView.Step step :
                    new ReplayQuery("a").answer(new History(log, null)).steps().get()) {
                Recorded<Event> reached = log.get(step.position()).orElseThrow();
                List<Recorded<Event>> soFar = log.read(1, log.size()).stream()
                        .filter(one ->
                                one.event() instanceof Amendment || Recorded.IN_TIME_ORDER.compare(one, reached) <= 0)
                        .toList();
                History afresh = new History(new ListedEvents(soFar, log.size()), step.at());

                assertThat(step.verdict())
                        .as("seed %d, %s", seed, step)
                        .isEqualTo(new AssessmentQuery("a")
                                .answer(afresh)
                                .verdict()
                                .value());
                assertThat(step.changes().stream().filter(change -> change.startsWith("S in force")))
                        .as("seed %d, %s", seed, step)
                        .containsExactlyElementsOf(SetInvocations.of(afresh, "S").stream()
                                .filter(one ->
                                        new History(log, null).amendments().stands(reached))
                                .filter(one ->
                                        one.evidence().stream().anyMatch(cited -> cited.position() == step.position()))
                                .map(one -> "S in force " + one.span())
                                .toList());
            }
        }
    }

    /** Times are coarse, so that many coincide. */
    static EventLog randomLog(Random random) {
        List<Event> events = new ArrayList<>(List.of(INCIDENT));
        IntStream.range(0, 40).forEach(any -> events.add(randomEvent(random, events.size())));
        return Histories.logOf(events);
    }

    private static Event randomEvent(Random random, int size) {
        DispatchInterval interval = FIRST.plus(random.nextInt(12) - 2);
        OffsetDateTime at = FIRST.plus(random.nextInt(20)).start();
        OffsetDateTime soonAfter = interval.plus(random.nextInt(3)).start();
        String notice = random.nextInt(3) == 0 ? "1" + random.nextInt(3) : null;
        return switch (random.nextInt(16)) {
            case 0, 1, 2 -> new ConstraintEvent.ConstraintInvoked(at, "S", interval, List.of(), notice);
            case 3, 4, 5 -> new ConstraintEvent.ConstraintRevoked(at, "S", interval, notice);
            case 6 ->
                new ConstraintEvent.InvocationPublished(
                        at,
                        "S",
                        "" + random.nextInt(2),
                        interval,
                        random.nextBoolean() ? null : interval.plus(2),
                        random.nextInt(4) > 0);
            case 7, 8, 9 -> new ReviewEvent.ReviewTriggered(soonAfter, interval, List.of(), false, notice);
            case 10 ->
                random.nextInt(4) == 0
                        ? new ReviewEvent.PriceRejected(soonAfter, interval, "Synthetic", notice)
                        : new ReviewEvent.PriceConfirmed(soonAfter, interval, notice);
            case 11 -> new ReviewEvent.ReviewsAttested(at, FIRST, FIRST.plus(9), false, List.of());
            case 12 ->
                new IncidentEvent.CheckRecorded(
                        at,
                        "a",
                        "Check " + random.nextInt(2),
                        random.nextInt(5) == 0 ? CheckResult.OPEN : CheckResult.FOLLOWED);
            case 13 ->
                new NoticeIssued(
                        at,
                        "2" + size,
                        "Synthetic",
                        null,
                        null,
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of("1" + random.nextInt(3)));
            case 14 ->
                random.nextInt(6) == 0
                        ? new IncidentEvent.SchedulingErrorDeclared(
                                at, "a", IncidentEvent.Declarer.AEMO, interval, interval, null)
                        : new IncidentEvent.NoteAdded(at, "a", "Synthetic", null);
            default ->
                size == 1
                        ? new IncidentEvent.NoteAdded(at, "a", "Synthetic", null)
                        : new Amendment.Retracted(at, 2 + random.nextInt(size - 1), "Synthetic");
        };
    }
}
