package org.gridledger.queries.incident;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridledger.projections.incident.timeline.TimelineEntry;
import org.gridledger.text.Text;

/** As much of a timeline as anyone would read. Only the commonest types of event are cut, so rare ones all stay. */
public record TimelineExcerpt(List<TimelineEntry> entries, Optional<String> leftOut) {
    public static final int MAX_ROWS = 200;

    public static TimelineExcerpt of(List<TimelineEntry> all) {
        Map<String, Long> counts =
                all.stream().collect(Collectors.groupingBy(TimelineEntry::type, TreeMap::new, Collectors.counting()));
        long each = IntStream.iterate(MAX_ROWS, most -> most > 0, most -> most - 1)
                .filter(most -> counts.values().stream()
                                .mapToLong(count -> Math.min(count, most))
                                .sum()
                        <= MAX_ROWS)
                .findFirst()
                .orElse(1);
        Map<String, Long> seen = new HashMap<>();
        List<TimelineEntry> kept = all.stream()
                .filter(entry -> seen.merge(entry.type(), 1L, Long::sum) <= each)
                .toList();
        List<String> cut = counts.entrySet().stream()
                .filter(type -> type.getValue() > each)
                .map(type -> Text.count(type.getValue() - each, "later " + type.getKey() + " event"))
                .toList();
        return new TimelineExcerpt(
                kept,
                cut.isEmpty()
                        ? Optional.empty()
                        : Optional.of("Left out for length: " + Text.list(cut)
                                + ". The timeline as CSV or XLSX has every event."));
    }
}
