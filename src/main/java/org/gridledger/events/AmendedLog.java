package org.gridledger.events;

import java.time.OffsetDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A log as its amendments leave it. It says which events stand, and {@link #select} gives each under the names that
 * hold now: once a violation's name is corrected, the entry that cleared it has the new name too. Nothing stored changes,
 * and reading by position gives an event exactly as it was recorded.
 */
public final class AmendedLog implements EventLog {
    private final EventLog log;
    private final Amendments amendments;
    private final List<NameCorrection> renames = new ArrayList<>();

    /**
     * @param asOf later disputes, and AEMO's later retractions of notices, are left out
     * @param mendsUntil later corrections and retractions are left out
     */
    public AmendedLog(EventLog log, @Nullable OffsetDateTime asOf, @Nullable OffsetDateTime mendsUntil) {
        this.log = log;
        this.amendments = new Amendments(log, asOf, mendsUntil);
        findRenames();
    }

    /** With every amendment that the log holds. */
    public static AmendedLog of(EventLog log) {
        return log.derived(AmendedLog.class, () -> new AmendedLog(log, null, null));
    }

    /**
     * For a log with every amendment, which has grown by one event: takes that event into account. False if the log must be
     * read afresh instead, because the event changes a name or the standing of more than its own target.
     */
    public boolean extendWith(Recorded<Event> latest) {
        if (latest.event().tags().stream().anyMatch(Amendment.TOPIC.all()::overlaps) && !amendments.add(latest)) {
            return false;
        }
        return amendments
                .correctionThatAdded(latest.position())
                .flatMap(mend -> renameBy(mend, ((Amendment) mend.event()).target(), latest.position()))
                .isEmpty();
    }

    /** Retracting a correction changes its name back, and retracting that retraction changes it again. */
    private void findRenames() {
        record Swap(long entry, long replacement) {
            Swap reversed() {
                return new Swap(/* entry= */ replacement, /* replacement= */ entry);
            }
        }
        Map<Long, Swap> swaps = new HashMap<>();
        for (Recorded<Event> mend : amendments.mends()) {
            long target = ((Amendment) mend.event()).target();
            Swap undone = swaps.get(target);
            if (undone != null || mend.event() instanceof Amendment.Corrected) {
                Swap swap = undone != null ? undone.reversed() : new Swap(target, mend.position() + 1);
                swaps.put(mend.position(), swap);
                renameBy(mend, swap.entry(), swap.replacement()).ifPresent(renames::add);
            }
        }
    }

    private Optional<NameCorrection> renameBy(Recorded<Event> mend, long entryPosition, long replacementPosition) {
        return log.get(entryPosition)
                .flatMap(entry -> log.get(replacementPosition)
                        .flatMap(replacement -> NameCorrection.between(
                                renamed(entry), renamed(replacement), mend, tag -> standingBefore(mend, tag))));
    }

    private List<Recorded<Event>> standingBefore(Recorded<Event> mend, Tag tag) {
        return select(tag).stream()
                .filter(recorded -> recorded.position() < mend.position()
                        && amendments
                                .supersededBy(recorded)
                                .filter(by -> by.position() < mend.position())
                                .isEmpty())
                .toList();
    }

    public Amendments amendments() {
        return amendments;
    }

    @Override
    public long size() {
        return log.size();
    }

    @Override
    public List<Recorded<Event>> read(long first, long last) {
        return log.read(first, last);
    }

    @Override
    public List<Recorded<Event>> select(Tag wanted) {
        if (renames.isEmpty()) {
            return log.select(wanted);
        }
        SortedMap<Long, Recorded<Event>> found = new TreeMap<>();
        for (String topic : earlierSpellings(wanted.topic())) {
            for (Recorded<Event> stored : log.select(new Tag(topic, wanted.from(), wanted.to()))) {
                Recorded<Event> now = renamed(stored);
                if (now.equals(stored)
                        ? topic.equals(wanted.topic())
                        : now.tags().stream().anyMatch(wanted::overlaps)) {
                    found.put(now.position(), now);
                }
            }
        }
        return List.copyOf(found.values());
    }

    /** An event under the names that hold now. */
    public Recorded<Event> renamed(Recorded<Event> stored) {
        Recorded<Event> now = stored;
        for (NameCorrection rename : renames) {
            now = rename.applyTo(now);
        }
        return now;
    }

    /** The corrections and retractions that changed a name in the event at a position. */
    public List<Recorded<Event>> renamesOf(long position) {
        List<Recorded<Event>> mends = new ArrayList<>();
        Recorded<Event> now = renames.isEmpty() ? null : log.get(position).orElse(null);
        for (int i = 0; now != null && i < renames.size(); i++) {
            Recorded<Event> next = renames.get(i).applyTo(now);
            if (!next.equals(now)) {
                mends.add(renames.get(i).by());
            }
            now = next;
        }
        return mends;
    }

    /** The other names that an incident has had: first those that it was given later, the latest first, and then earlier ones. */
    public List<String> otherNamesOfIncident(String incident) {
        Deque<String> names = new ArrayDeque<>(List.of(incident));
        renames.stream().filter(rename -> rename.kind() == NameKind.INCIDENT).forEach(rename -> {
            if (rename.from().equals(names.getFirst())) {
                names.addFirst(rename.to());
            }
        });
        String prefix = Tag.incident("").topic();
        earlierSpellings(prefix + incident).forEach(topic -> names.add(topic.substring(prefix.length())));
        return names.stream().distinct().filter(name -> !name.equals(incident)).toList();
    }

    private Set<String> earlierSpellings(String topic) {
        Set<String> topics = new LinkedHashSet<>(List.of(topic));
        for (int i = renames.size() - 1; i >= 0; i--) {
            NameCorrection rename = renames.get(i);
            for (String prefix : rename.kind().topicPrefixes()) {
                if (topics.contains(prefix + rename.to())) {
                    topics.add(prefix + rename.from());
                }
            }
        }
        return topics;
    }
}
