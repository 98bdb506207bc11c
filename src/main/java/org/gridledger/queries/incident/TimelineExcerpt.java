package org.gridledger.queries.incident;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.projections.incident.timeline.TimelineEntry;
import org.gridledger.text.Text;

/** As much of a timeline as anyone would read. Only the commonest types of event are cut, so rare ones all stay, and of prices the most extreme stay. */
public record TimelineExcerpt(List<TimelineEntry> entries, Optional<String> leftOut) {
    public static final int MAX_ROWS = 200;

    /** Entries with no price come last, in their own order. */
    private static final Comparator<TimelineEntry> LARGEST_PRICE_FIRST = Comparator.comparing(
                    (TimelineEntry entry) -> entry.extremePrice() == null
                            ? BigDecimal.valueOf(-1)
                            : entry.extremePrice().abs())
            .reversed();

    /** The latest entries, except that up to a quarter of the places go to the most extreme prices. */
    public static List<TimelineEntry> latest(List<TimelineEntry> all, int most) {
        Stream<TimelineEntry> extremes = all.stream()
                .filter(entry -> entry.extremePrice() != null)
                .sorted(LARGEST_PRICE_FIRST)
                .limit(most / 4);
        Stream<TimelineEntry> newestFirst =
                IntStream.range(0, all.size()).mapToObj(back -> all.get(all.size() - 1 - back));
        return inOrderOf(all, Stream.concat(extremes, newestFirst).distinct().limit(most));
    }

    private static List<TimelineEntry> inOrderOf(List<TimelineEntry> all, Stream<TimelineEntry> chosen) {
        Set<TimelineEntry> kept = chosen.collect(Collectors.toSet());
        return all.stream().filter(kept::contains).toList();
    }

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
        List<TimelineEntry> kept = inOrderOf(
                all,
                all.stream()
                        .sorted(LARGEST_PRICE_FIRST)
                        .filter(entry -> seen.merge(entry.type(), 1L, Long::sum) <= each));
        Set<String> ranked = all.stream()
                .filter(entry -> entry.extremePrice() != null)
                .map(TimelineEntry::type)
                .collect(Collectors.toSet());
        List<String> cut = counts.entrySet().stream()
                .filter(type -> type.getValue() > each)
                .map(type -> Text.count(
                        type.getValue() - each,
                        ranked.contains(type.getKey())
                                ? "less extreme " + type.getKey() + " event"
                                : "later " + type.getKey() + " event"))
                .toList();
        return new TimelineExcerpt(
                kept,
                cut.isEmpty()
                        ? Optional.empty()
                        : Optional.of("Left out for length: " + Text.list(cut)
                                + ". The timeline as CSV or XLSX has every event."));
    }
}
