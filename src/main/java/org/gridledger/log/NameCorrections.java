package org.gridledger.log;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;

/** The corrections that changed a name, in order. They are indexed by name, so that an event meets only those that may reach it. */
final class NameCorrections {
    private final List<NameCorrection> inOrder = new ArrayList<>();

    /** Both hold indexes of {@link #inOrder}. */
    private final Map<NameKind, Map<String, NavigableSet<Integer>>> byOldName = new EnumMap<>(NameKind.class);

    private final Map<String, NavigableSet<Integer>> byNewTopic = new HashMap<>();

    private long digest;

    long digest() {
        return digest;
    }

    void add(NameCorrection rename) {
        digest = digest * 1_000_003
                + Objects.hash(
                        rename.by().position(),
                        rename.entry().position(),
                        rename.from(),
                        rename.to(),
                        rename.reusedAt());
        int index = inOrder.size();
        inOrder.add(rename);
        byOldName
                .computeIfAbsent(rename.kind(), any -> new HashMap<>())
                .computeIfAbsent(rename.from(), any -> new TreeSet<>())
                .add(index);
        for (String prefix : rename.kind().topicPrefixes()) {
            byNewTopic
                    .computeIfAbsent(prefix + rename.to(), any -> new TreeSet<>())
                    .add(index);
        }
    }

    List<NameCorrection> all() {
        return Collections.unmodifiableList(inOrder);
    }

    boolean isEmpty() {
        return inOrder.isEmpty();
    }

    /** An event under the names that hold now. Each correction that changes it is reported, in order. */
    Recorded<Event> applyTo(Recorded<Event> stored, Consumer<NameCorrection> onChange) {
        Recorded<Event> now = stored;
        for (int index = nextNaming(now, -1); index < inOrder.size(); index = nextNaming(now, index)) {
            Recorded<Event> next = inOrder.get(index).applyTo(now);
            if (!next.equals(now)) {
                onChange.accept(inOrder.get(index));
            }
            now = next;
        }
        return now;
    }

    /** The first correction after an index whose old name is in an event, or else the number of corrections. */
    private int nextNaming(Recorded<Event> recorded, int after) {
        int first = inOrder.size();
        for (Map.Entry<NameKind, Map<String, NavigableSet<Integer>>> ofKind : byOldName.entrySet()) {
            for (String name : ofKind.getKey().namesIn(recorded)) {
                Integer next = ofKind.getValue()
                        .getOrDefault(name, Collections.emptyNavigableSet())
                        .higher(after);
                first = next == null ? first : Math.min(first, next);
            }
        }
        return first;
    }

    /** A topic, and then those under which its events may be stored, the most recent first. */
    Set<String> spellingsOf(String topic) {
        Set<String> topics = new LinkedHashSet<>(List.of(topic));
        NavigableSet<Integer> waiting = new TreeSet<>(leadingTo(topic));
        for (Integer index = waiting.pollLast(); index != null; index = waiting.pollLast()) {
            NameCorrection rename = inOrder.get(index);
            for (String prefix : rename.kind().topicPrefixes()) {
                if (topics.contains(prefix + rename.to()) && topics.add(prefix + rename.from())) {
                    waiting.addAll(leadingTo(prefix + rename.from()).headSet(index));
                }
            }
        }
        return topics;
    }

    private NavigableSet<Integer> leadingTo(String topic) {
        return byNewTopic.getOrDefault(topic, Collections.emptyNavigableSet());
    }
}
