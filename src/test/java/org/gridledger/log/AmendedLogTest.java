package org.gridledger.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.gridledger.events.Amendment;
import org.gridledger.events.ConstraintEvent;
import org.gridledger.events.ConstraintEvent.ConstraintInvoked;
import org.gridledger.events.ConstraintEvent.ConstraintRevoked;
import org.gridledger.events.Event;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.events.Recorded;
import org.gridledger.events.SecurityEvent;
import org.gridledger.events.SecurityEvent.DeclaredState;
import org.gridledger.events.SecurityEvent.PlanAgreed;
import org.gridledger.events.SecurityEvent.PlanWithdrawn;
import org.gridledger.events.SecurityEvent.StateDeclared;
import org.gridledger.events.SecurityEvent.ViolationCleared;
import org.gridledger.events.SecurityEvent.ViolationFlagged;
import org.gridledger.events.SecurityEvent.ViolationKind;
import org.gridledger.events.Tag;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.testing.Histories;
import org.junit.jupiter.api.Test;

/** A log that is extended or carried on must read as one that is worked out afresh, and for less work. */
class AmendedLogTest {
    private static final OffsetDateTime START = Histories.time("2025-03-04 08:00");
    private static final List<Tag> STREAMS = List.of(
            Tag.stream(SecurityEvent.streamOf("a")),
            Tag.stream(ConstraintEvent.streamOf("S0")),
            Tag.stream(ConstraintEvent.streamOf("S1")));

    /** The first events of another log, counting those that are read. */
    private static final class Prefix implements EventLog {
        private final EventLog whole;
        private long size;
        private long eventsRead;

        Prefix(EventLog whole, long size) {
            this.whole = whole;
            this.size = size;
        }

        @Override
        public long size() {
            return size;
        }

        @Override
        public List<Recorded<Event>> select(Tag wanted) {
            List<Recorded<Event>> found = whole.select(wanted).stream()
                    .filter(one -> one.position() <= size)
                    .toList();
            eventsRead += wanted.topic().equals(Amendment.TOPIC.name()) ? 0 : found.size();
            return found;
        }

        @Override
        public List<Recorded<Event>> read(long first, long last) {
            eventsRead += last - first + 1;
            return whole.read(first, Math.min(last, size));
        }
    }

    @Test
    void extendingAndCarryingAgreeWithReadingAfresh() {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            EventLog whole = Histories.logOf(randomEvents(random, 40));
            Prefix growing = new Prefix(whole, 0);
            AmendedLog extended = growing.amended();
            AmendedLog carried = new Prefix(whole, 0).amended();
            while (growing.size++ < whole.size()) {
                if (!extended.extendWith(whole.get(growing.size).orElseThrow())) {
                    extended = growing.amended();
                }
                assertThat(reading(extended)).as("seed %d", seed).isEqualTo(reading(growing.amended()));

                Prefix nearby = new Prefix(whole, Math.max(0, growing.size - random.nextInt(4)));
                List<Object> before = reading(carried);
                AmendedLog next = carried.carriedTo(nearby);
                assertThat(reading(next)).as("seed %d", seed).isEqualTo(reading(nearby.amended()));
                assertThat(reading(carried)).as("seed %d", seed).isEqualTo(before);
                carried = next;
            }
        }
    }

    @Test
    void eachCorrectedNameCostsAFewReadsOnceAndNoneWhenCarriedOn() {
        List<Event> events = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            OffsetDateTime at = START.plusMinutes(i);
            events.add(flag(at, "v" + i, ViolationKind.ACTUAL));
            events.add(new ViolationCleared(at.plusSeconds(1), "a", "v" + i));
            events.add(new Amendment.Corrected(at, 4L * i + 1, "Synthetic"));
            events.add(flag(at, "w" + i, ViolationKind.ACTUAL));
        }
        events.add(new StateDeclared(START, "a", DeclaredState.SECURE, null, null));
        EventLog whole = Histories.logOf(events);
        Prefix earlier = new Prefix(whole, whole.size() - 1);
        Prefix later = new Prefix(whole, whole.size());

        AmendedLog carried = earlier.amended().carriedTo(later);

        assertThat(earlier.eventsRead).isLessThan(2L * events.size());
        assertThat(later.eventsRead).isZero();
        assertThat(Recorded.only(ViolationCleared.class, carried.select(STREAMS.get(0))))
                .hasSize(200)
                .allMatch(cleared -> cleared.event().violation().startsWith("w"));
    }

    private static List<Object> reading(AmendedLog log) {
        List<Object> reading = new ArrayList<>();
        STREAMS.forEach(stream -> reading.add(log.select(stream)));
        for (Recorded<Event> recorded : log.read(1, log.size())) {
            reading.add(log.amendments().supersededBy(recorded));
            reading.add(log.amendments().of(recorded.position()));
            reading.add(log.renamesOf(recorded.position()));
        }
        return reading;
    }

    static List<Event> randomEvents(Random random, int count) {
        List<Event> events = new ArrayList<>();
        while (events.size() < count) {
            int target = events.isEmpty() ? 0 : events.size() - random.nextInt(Math.min(events.size(), 12));
            OffsetDateTime later = START.plusDays(1).plusMinutes(events.size());
            int choice = target == 0 ? 9 : random.nextInt(10);
            if (choice < 2) {
                events.add(new Amendment.Retracted(later, target, "Synthetic"));
            } else if (choice < 4 && !(events.get(target - 1) instanceof Amendment)) {
                Event replacement = randomEntry(random);
                while (!replacement.type().equals(events.get(target - 1).type())) {
                    replacement = randomEntry(random);
                }
                events.add(new Amendment.Corrected(later, target, "Synthetic"));
                events.add(replacement);
            } else {
                events.add(choice == 4 ? new Amendment.Disputed(later, target, "Synthetic") : randomEntry(random));
            }
        }
        return events;
    }

    private static Event randomEntry(Random random) {
        OffsetDateTime at = START.plusMinutes(random.nextInt(8));
        String violation = "v" + random.nextInt(3);
        String plan = "p" + random.nextInt(2);
        String set = "S" + random.nextInt(2);
        String notice = Integer.toString(random.nextInt(2));
        return switch (random.nextInt(11)) {
            case 0, 1, 2 ->
                flag(at, violation, random.nextInt(4) == 0 ? ViolationKind.ACTUAL : ViolationKind.CONTINGENCY);
            case 3 -> new ViolationCleared(at, "a", violation);
            case 4, 5 -> new PlanAgreed(at, "a", plan, violation);
            case 6 -> new PlanWithdrawn(at, "a", plan);
            case 7 -> new StateDeclared(at, "a", List.of(DeclaredState.values()).get(random.nextInt(3)), null, null);
            case 8 ->
                new ConstraintInvoked(
                        at, set, DispatchInterval.containing(at), List.of(), random.nextBoolean() ? notice : null);
            case 9 -> new ConstraintRevoked(at, set, DispatchInterval.containing(at), null);
            default ->
                new NoticeIssued(at, notice, "Synthetic", null, null, List.of(), List.of(), List.of(), List.of());
        };
    }

    private static Event flag(OffsetDateTime at, String violation, ViolationKind kind) {
        return new ViolationFlagged(at, "a", violation, kind, "Line", null, null, null);
    }
}
