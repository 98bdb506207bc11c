package org.gridledger.log;

import java.time.OffsetDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.gridledger.events.Amendment;
import org.gridledger.events.Event;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.jspecify.annotations.Nullable;

/** Which events still stand, given the corrections, retractions and disputes in a log. */
public final class Amendments {
    private final EventLog log;
    private final Map<String, Optional<Recorded<Event>>> noticeStruckOutBy = new ConcurrentHashMap<>();
    private int count;

    /** Whether the fields below are another's too, and must be copied before they are changed. */
    private boolean shared;

    private Deque<Recorded<Event>> mends = new ArrayDeque<>();
    private Map<Long, Recorded<Event>> correctionByReplacement = new HashMap<>();
    private Map<Long, Recorded<Event>> supersededBy = new HashMap<>();
    private Map<String, Recorded<Event>> noticeRetractedBy = new HashMap<>();
    private Map<Long, List<Recorded<Amendment>>> byTarget = new HashMap<>();

    /**
     * Reads a log's amendments.
     *
     * @param asOf a dispute, or AEMO's retraction of a notice, counts only if it was made by then
     * @param mendsUntil a correction or retraction counts only if it was made by then; null for them all
     */
    public Amendments(EventLog log, @Nullable OffsetDateTime asOf, @Nullable OffsetDateTime mendsUntil) {
        this.log = log;
        List<Recorded<Event>> all = log.select(Amendment.TOPIC.all());
        count = all.size();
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

    /** The same amendments, in another length of the same ledger. */
    Amendments(EventLog log, Amendments same) {
        this.log = log;
        this.count = same.count;
        this.shared = true;
        this.mends = same.mends;
        this.correctionByReplacement = same.correctionByReplacement;
        this.supersededBy = same.supersededBy;
        this.noticeRetractedBy = same.noticeRetractedBy;
        this.byTarget = same.byTarget;
    }

    /** How many events of {@link Amendment#TOPIC} have been read. */
    int count() {
        return count;
    }

    /**
     * Counts an amendment that is later than all those read. False if it cannot simply be added, because it may change
     * what the earlier ones mean.
     */
    boolean add(Recorded<Event> latest) {
        Recorded<Event> target = targetOf(latest);
        if (target == null || !stands(target)) {
            return false;
        }
        Recorded<Event> restored =
                target.event() instanceof Amendment.Retracted && latest.event() instanceof Amendment.Retracted
                        ? targetOf(target)
                        : null;
        if (restored == null ? bearsOnOthers(target) : !isOnlySupersededBy(restored, target)) {
            return false;
        }
        stopSharing();
        count++;
        byTarget.put(
                target.position(),
                Stream.concat(of(target.position()).stream(), latest.as(Amendment.class).stream())
                        .toList());
        if (isMend(latest.event())) {
            mends.addLast(latest);
            supersededBy.put(target.position(), latest);
        }
        if (latest.event() instanceof Amendment.Corrected) {
            correctionByReplacement.put(latest.position() + 1, latest);
        }
        if (restored != null) {
            supersededBy.remove(restored.position());
        }
        return true;
    }

    /** Another copy of a notice can restore what was read from a retracted one. */
    void noteCopyOf(String notice) {
        noticeStruckOutBy.remove(notice);
    }

    private @Nullable Recorded<Event> targetOf(Recorded<Event> recorded) {
        return recorded.event() instanceof Amendment amendment
                ? log.get(amendment.target()).orElse(null)
                : null;
    }

    /** Whether other events' standing, or a name, may depend on whether this one stands. */
    private static boolean bearsOnOthers(Recorded<Event> recorded) {
        return isMend(recorded.event())
                || isImportedNotice(recorded)
                || (recorded.event() instanceof NoticeEvent.NoticeIssued notice
                        && !notice.retracts().isEmpty());
    }

    /** Whether undoing a retraction does nothing but restore an entry. One that gives a name was weighed by later corrections. */
    private boolean isOnlySupersededBy(Recorded<Event> entry, Recorded<Event> retraction) {
        Recorded<Event> correction = correctionByReplacement.get(entry.position());
        return !bearsOnOthers(entry)
                && !NameKind.isAnyGivenBy(entry.event())
                && (correction == null || stands(correction))
                && of(entry.position()).stream()
                        .allMatch(other ->
                                other.position() == retraction.position() || !isMend(other.event()) || !stands(other));
    }

    private void stopSharing() {
        if (shared) {
            mends = new ArrayDeque<>(mends);
            correctionByReplacement = new HashMap<>(correctionByReplacement);
            supersededBy = new HashMap<>(supersededBy);
            byTarget = new HashMap<>(byTarget);
            shared = false;
        }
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

    /** Whether an entry stood when the event at a position was recorded. Only corrections and retractions are weighed. */
    public boolean stoodBefore(Recorded<?> entry, long position) {
        return entry.position() < position
                && of(entry.position()).stream().noneMatch(by -> isMend(by.event()) && stoodBefore(by, position))
                && correctionThatAdded(entry.position())
                        .map(correction -> stoodBefore(correction, position))
                        .orElse(true);
    }

    /** The corrections that led to the event at a position, from the latest back to that of the first version. */
    public List<Recorded<Amendment.Corrected>> correctionsBehind(long position) {
        List<Recorded<Amendment.Corrected>> corrections = new ArrayList<>();
        for (Recorded<Event> by = correctionByReplacement.get(position);
                by != null;
                by = correctionByReplacement.get(((Amendment) by.event()).target())) {
            by.as(Amendment.Corrected.class).ifPresent(corrections::add);
        }
        return corrections;
    }

    /** The position at which the entry at a position was first recorded, before any correction. */
    public long firstVersionOf(long position) {
        List<Recorded<Amendment.Corrected>> corrections = correctionsBehind(position);
        return corrections.isEmpty()
                ? position
                : corrections.get(corrections.size() - 1).event().target();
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
        List<Recorded<Event>> copies = log.select(Tag.stream(NoticeEvent.streamOf(notice))).stream()
                .filter(Amendments::isImportedNotice)
                .toList();
        for (Recorded<Event> copy : copies) {
            Recorded<Event> by = supersededBy.get(copy.position());
            if (by != null && by.event() instanceof Amendment.Retracted) {
                retraction = by;
            } else if (by == null || copies.stream().noneMatch(other -> other.position() == by.position() + 1)) {
                return Optional.empty();
            }
        }
        return Optional.ofNullable(retraction);
    }

    /** A correction of an imported notice keeps its text, which no command can give. */
    private static boolean isImportedNotice(Recorded<Event> recorded) {
        return recorded.event() instanceof NoticeEvent.NoticeIssued notice
                && (recorded.provenance().command() == null || notice.text() != null);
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
