package org.gridledger.memo;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.gridledger.events.Tag;
import org.jspecify.annotations.Nullable;

/**
 * Many tags in little room. It may say that two sets overlap when they do not, and never the reverse.
 *
 * @param spans for each topic, the first and last point of each span, in order
 */
record TagSet(Map<String, long[]> spans) {
    boolean overlaps(TagSet other) {
        if (other.spans.size() < spans.size()) {
            return other.overlaps(this);
        }
        for (Map.Entry<String, long[]> topic : spans.entrySet()) {
            long[] others = other.spans.get(topic.getKey());
            long[] own = topic.getValue();
            for (int i = 0; others != null && i < own.length; i += 2) {
                int found = Arrays.binarySearch(others, own[i]);
                int next = -found - 1;
                if (found >= 0 || next % 2 == 1 || (next < others.length && others[next] <= own[i + 1])) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TagSet set
                && spans.keySet().equals(set.spans.keySet())
                && spans.keySet().stream().allMatch(topic -> Arrays.equals(spans.get(topic), set.spans.get(topic)));
    }

    @Override
    public int hashCode() {
        return spans.keySet().hashCode();
    }

    static final class Builder {
        /** Spans this close are joined, so that consecutive intervals make one span, as do notices with nearby numbers. */
        private static final long GAP = 300;

        private final Map<String, NavigableMap<Long, Long>> spans = new HashMap<>();

        /** A topic that ends in a number, as a notice's does, is kept as a point on a topic of such numbers. */
        void add(Tag tag) {
            String topic = tag.topic();
            int digits = topic.length();
            while (digits > 0
                    && topic.length() - digits < 12
                    && topic.charAt(digits - 1) >= '0'
                    && topic.charAt(digits - 1) <= '9') {
                digits--;
            }
            if (digits < topic.length() && topic.startsWith("/", digits - 1)) {
                long number = Long.parseLong(topic, digits, topic.length(), 10);
                add(topic.substring(0, digits), number, number);
            } else {
                add(topic, tag.from(), tag.to());
            }
        }

        void addAll(TagSet others) {
            others.spans.forEach((topic, points) -> {
                for (int i = 0; i < points.length; i += 2) {
                    add(topic, points[i], points[i + 1]);
                }
            });
        }

        /** An empty range still finds the spans that cross it, so its ends may come in either order. */
        private void add(String topic, long one, long other) {
            NavigableMap<Long, Long> own = spans.computeIfAbsent(topic, any -> new TreeMap<>());
            long from = Math.min(one, other);
            long to = Math.max(one, other);
            for (var near = own.floorEntry(to + GAP);
                    near != null && near.getValue() >= from - GAP;
                    near = own.floorEntry(to + GAP)) {
                if (near.getKey() <= from && near.getValue() >= to) {
                    return;
                }
                from = Math.min(from, near.getKey());
                to = Math.max(to, near.getValue());
                own.remove(near.getKey());
            }
            own.put(from, to);
        }

        TagSet build() {
            Map<String, long[]> built = new HashMap<>();
            spans.forEach((topic, own) -> {
                long[] points = new long[2 * own.size()];
                int next = 0;
                for (Map.Entry<Long, Long> span : own.entrySet()) {
                    points[next++] = span.getKey();
                    points[next++] = span.getValue();
                }
                built.put(topic, points);
            });
            return new TagSet(built);
        }
    }
}
