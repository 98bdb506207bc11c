package org.gridledger.projections.incident.replay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Predicate;
import org.gridledger.events.Amendment;
import org.gridledger.events.Event;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.log.AmendedLog;
import org.gridledger.log.EventLog;
import org.gridledger.market.nem.notice.NoticeReading;
import org.gridledger.projections.History;
import org.jspecify.annotations.Nullable;

/**
 * The ledger as it was known at each step of a replay. It notes the next event that would change each selection that is
 * read through it, so that what was worked out at one step can be kept until that event is reached.
 */
final class ReplayCursor implements EventLog {
    private static final int MAX_SELECTIONS = 64;

    private record Awaited(Recorded<?> event, Tag selection) {}

    private final History history;
    private final Predicate<Event> matters;
    private final Map<Tag, List<Recorded<Event>>> selections = new LinkedHashMap<>(MAX_SELECTIONS, 1, true);
    private final Queue<Awaited> awaited =
            new PriorityQueue<>(Comparator.comparing(Awaited::event, Recorded.IN_TIME_ORDER));
    private @Nullable Recorded<?> step;
    private @Nullable AmendedLog amended;
    private boolean hasReadAhead;

    /** @param matters whether an event can change what is worked out through this cursor */
    ReplayCursor(History history, Predicate<Event> matters) {
        this.history = history;
        this.matters = matters;
    }

    /** Moves to a later step. If anything that has been read would now read differently, gives the earliest second that it is about. */
    OptionalLong moveTo(Recorded<?> next) {
        step = next;
        long changedFrom = hasReadAhead ? -Tag.FOREVER : Long.MAX_VALUE;
        hasReadAhead = false;
        while (!awaited.isEmpty() && hasReached(awaited.element().event())) {
            Tag selection = awaited.remove().selection();
            changedFrom = Math.min(changedFrom, selection.from());
            if (selection.topic().equals(Amendment.TOPIC.name())) {
                amended = null;
            }
        }
        if (amended == null) {
            amended = history.through(this).asOf(next.at()).amended();
            hasReadAhead = false;
            return OptionalLong.of(-Tag.FOREVER);
        }
        return changedFrom == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(changedFrom);
    }

    /** What was known at this step. Its disputes may be out of date, since no conclusion rests on one. */
    History known() {
        return history.through(this).asOf(Objects.requireNonNull(step).at()).amendedAs(Objects.requireNonNull(amended));
    }

    /** Whether an event comes no later than this step, even within the same second. */
    boolean hasReached(Recorded<?> event) {
        return Recorded.IN_TIME_ORDER.compare(event, Objects.requireNonNull(step)) <= 0;
    }

    @Override
    public long size() {
        return history.position();
    }

    @Override
    public List<Recorded<Event>> select(Tag wanted) {
        List<Recorded<Event>> selected = selections.computeIfAbsent(wanted, history.log()::select);
        if (selections.size() > MAX_SELECTIONS) {
            selections.remove(selections.keySet().iterator().next());
        }
        return visible(wanted, selected);
    }

    @Override
    public List<Recorded<Event>> farReachingNotices(Tag published) {
        return visible(published, history.log().farReachingNotices(published));
    }

    @Override
    public NoticeReading readingOf(Recorded<NoticeIssued> notice) {
        return history.log().readingOf(notice);
    }

    private List<Recorded<Event>> visible(Tag wanted, List<Recorded<Event>> selected) {
        boolean ofAmendments = wanted.topic().equals(Amendment.TOPIC.name());
        List<Recorded<Event>> visible = new ArrayList<>();
        Recorded<?> next = null;
        for (Recorded<Event> recorded : selected) {
            boolean ahead = !(recorded.event() instanceof Amendment) && !hasReached(recorded);
            if (ahead
                    && (ofAmendments || matters.test(recorded.event()))
                    && (next == null || Recorded.IN_TIME_ORDER.compare(recorded, next) < 0)) {
                next = recorded;
            }
            if (!ahead || !isHidden(recorded)) {
                visible.add(recorded);
            }
        }
        if (next != null) {
            awaited.add(new Awaited(next, wanted));
        }
        return visible;
    }

    /**
     * {@link History} leaves out later seconds, so only the rest of this one is hidden here. While the amendments are
     * being read only notices are, since a corrected name holds at every step.
     */
    private boolean isHidden(Recorded<Event> ahead) {
        return ahead.at().isEqual(Objects.requireNonNull(step).at())
                && (amended != null || ahead.event() instanceof NoticeIssued);
    }

    @Override
    public List<Recorded<Event>> read(long first, long last) {
        List<Recorded<Event>> events = history.log().read(first, last);
        hasReadAhead |= !events.stream().allMatch(this::hasReached);
        return events;
    }
}
