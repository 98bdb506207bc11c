package org.gridledger.events;

import java.time.OffsetDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Which events still stand, given the corrections, retractions and disputes in a log. */
public final class Amendments {
    private final EventLog log;
    private final Deque<Recorded<Event>> mends = new ArrayDeque<>();
    private final Map<Long, Recorded<Event>> correctionByReplacement = new HashMap<>();
    private final Map<Long, Recorded<Event>> supersededBy = new HashMap<>();
    private final Map<String, Optional<Recorded<Event>>> noticeStruckOutBy = new ConcurrentHashMap<>();
    private final Map<String, Recorded<Event>> noticeRetractedBy = new HashMap<>();
    private final Map<Long, List<Recorded<Amendment>>> byTarget = new HashMap<>();

    /**
     * Reads a log's amendments.
     *
     * @param asOf a dispute, or AEMO's retraction of a notice, counts only if it was made by then
     * @param mendsUntil a correction or retraction counts only if it was made by then; null for them all
     */
    public Amendments(EventLog log, @Nullable OffsetDateTime asOf, @Nullable OffsetDateTime mendsUntil) {
        this.log = log;
        List<Recorded<Event>> all = log.select(Amendment.TOPIC.all());
        // Newest first: an amendment can itself be retracted, but only by a later one.
        for (int i = all.size() - 1; i >= 0; i--) {
            Recorded<Event> recorded = all.get(i);
            Event event = recorded.event();
            OffsetDateTime limit = isMend(event) ? mendsUntil : asOf;
            if (event instanceof Amendment.Corrected) {
                correctionByReplacement.put(recorded.position() + 1, recorded);
            }
            if (limit == null || !recorded.at().isAfter(limit)) {
                take(recorded, isMend(event));
            }
        }
    }

    /**
     * Counts an amendment that is later than all those read. False if it cannot simply be added, because it may change
     * what the earlier ones mean.
     */
    boolean add(Recorded<Event> latest) {
        Recorded<Event> target = latest.event() instanceof Amendment amendment
                ? log.get(amendment.target()).orElse(null)
                : null;
        if (target == null
                || target.event() instanceof Amendment
                || target.event() instanceof NoticeEvent.NoticeIssued
                || !stands(target)) {
            return false;
        }
        byTarget.computeIfAbsent(target.position(), any -> new ArrayList<>())
                .add(latest.as(Amendment.class).orElseThrow());
        if (isMend(latest.event())) {
            mends.addLast(latest);
            supersededBy.put(target.position(), latest);
        }
        if (latest.event() instanceof Amendment.Corrected) {
            correctionByReplacement.put(latest.position() + 1, latest);
        }
        return true;
    }

    /** Whether an event corrects or retracts another. */
    public static boolean isMend(Event event) {
        return event instanceof Amendment.Corrected || event instanceof Amendment.Retracted;
    }

    /** The corrections and retractions that count, undone ones included, in position order. */
    List<Recorded<Event>> mends() {
        return List.copyOf(mends);
    }

    /** The correction that brought in the event at a position as its replacement, whenever that was made. */
    public Optional<Recorded<Event>> correctionThatAdded(long position) {
        return Optional.ofNullable(correctionByReplacement.get(position));
    }

    private void take(Recorded<Event> recorded, boolean isMend) {
        if (isMend) {
            mends.addFirst(recorded);
        }
        Recorded<Event> undoneBy = supersededBy.get(recorded.position());
        if (recorded.event() instanceof Amendment amendment) {
            byTarget.computeIfAbsent(amendment.target(), target -> new ArrayList<>())
                    .add(0, recorded.as(Amendment.class).orElseThrow());
            if (undoneBy == null && isMend) {
                supersededBy.put(amendment.target(), recorded);
            } else if (undoneBy != null && amendment instanceof Amendment.Corrected) {
                supersededBy.putIfAbsent(recorded.position() + 1, undoneBy);
            }
        } else if (undoneBy == null && recorded.event() instanceof NoticeEvent.NoticeIssued notice) {
            for (String retracted : notice.retracts()) {
                noticeRetractedBy.merge(retracted, recorded, (a, b) -> b.at().isBefore(a.at()) ? b : a);
            }
        }
    }

    public boolean stands(Recorded<?> recorded) {
        return supersededBy(recorded).isEmpty();
    }

    /** The correction, retraction or later notice that took this event's place. */
    public Optional<Recorded<Event>> supersededBy(Recorded<?> recorded) {
        Recorded<Event> by = supersededBy.get(recorded.position());
        String notice = recorded.event().notice();
        if (by != null || notice == null) {
            return Optional.ofNullable(by);
        }
        if (noticeRetractedBy.containsKey(notice)) {
            return Optional.of(noticeRetractedBy.get(notice));
        }
        return supersededBy.isEmpty() || recorded.event() instanceof NoticeEvent.NoticeIssued
                ? Optional.empty()
                : noticeStruckOutBy.computeIfAbsent(notice, this::struckOutBy);
    }

    /** What was read from a notice falls when an author retracts the notice, unless another imported copy stands. */
    private Optional<Recorded<Event>> struckOutBy(String notice) {
        Recorded<Event> retraction = null;
        for (Recorded<Event> copy : log.select(Tag.stream(NoticeEvent.streamOf(notice)))) {
            if (copy.event() instanceof NoticeEvent.NoticeIssued
                    && copy.provenance().command() == null) {
                retraction = supersededBy.get(copy.position());
                if (retraction == null || !(retraction.event() instanceof Amendment.Retracted)) {
                    return Optional.empty();
                }
            }
        }
        return Optional.ofNullable(retraction);
    }

    /** Every amendment that targets a position, standing or not, in position order. */
    public List<Recorded<Amendment>> of(long position) {
        return List.copyOf(byTarget.getOrDefault(position, List.of()));
    }

    /** The disputes that stand against a position. */
    public List<Recorded<Amendment.Disputed>> disputesOf(long position) {
        return Recorded.only(Amendment.Disputed.class, of(position)).stream()
                .filter(this::stands)
                .toList();
    }
}
