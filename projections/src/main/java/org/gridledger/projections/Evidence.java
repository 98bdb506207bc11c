package org.gridledger.projections;

import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.events.RowLines;
import org.gridledger.log.Cancellation;
import org.gridledger.market.MarketTime;
import org.gridledger.market.TimePrecision;
import org.gridledger.text.PublicName;

/**
 * An event that a conclusion rests on.
 *
 * @param lines the line of each row that it rests on, by the row's name; empty if it rests on the whole event, or if
 *     {@code source} is all that is known
 */
@PublicName("Evidence")
public record Evidence(
        long position, String type, OffsetDateTime at, String source, String summary, Map<String, Long> lines) {
    private static final Comparator<Evidence> IN_TIME_ORDER =
            Comparator.comparing(Evidence::at).thenComparing(Evidence::summary).thenComparingLong(Evidence::position);

    /** Evidence has no field for its precision, so its summary ends with it. */
    private static final Map<TimePrecision, String> REMARKS =
            Map.of(TimePrecision.APPROXIMATE, " (time approximate)", TimePrecision.MONTH, " (day not known)");

    /** How well its time is known. A date alone is held as its midnight, so midnight is taken to be one. */
    public TimePrecision precision() {
        return REMARKS.entrySet().stream()
                .filter(remark -> summary.endsWith(remark.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(at.toLocalTime().equals(LocalTime.MIDNIGHT) ? TimePrecision.DAY : TimePrecision.EXACT);
    }

    /** A time in words, as precisely as the event that has it is dated. */
    public static String when(OffsetDateTime time, List<Evidence> events) {
        return events.stream()
                .filter(event -> event.at.isEqual(time))
                .findFirst()
                .map(event -> event.precision().plain(time))
                .orElseGet(() -> MarketTime.dayOrTime(time));
    }

    /** Cites the event's row, if it is {@linkplain Recorded#about about} one. */
    public static Evidence of(Recorded<?> recorded) {
        return of(recorded, recorded.row() == null ? List.of() : List.of(recorded.row()));
    }

    /** Cites some rows of an event; or, given none that it has, the whole event. */
    public static Evidence of(Recorded<?> recorded, Collection<String> rows) {
        Cancellation.check();
        Event event = recorded.event();
        Map<String, Long> lines = rows.isEmpty() ? Map.of() : RowLines.only(RowLines.of(recorded), rows);
        return new Evidence(
                recorded.position(),
                event.type(),
                event.at(),
                RowLines.citation(recorded, lines),
                event.describe() + REMARKS.getOrDefault(recorded.precision(), ""),
                lines);
    }

    /** Each event once, in time order. */
    public static List<Evidence> of(Collection<? extends Recorded<?>> events) {
        if (events.size() < 2) {
            return events.isEmpty() ? List.of() : List.of(of(events.iterator().next()));
        }
        Map<Long, List<Recorded<?>>> byPosition = new HashMap<>();
        events.forEach(each -> byPosition
                .computeIfAbsent(each.position(), any -> new ArrayList<>())
                .add(each));
        return byPosition.values().stream()
                .map(same -> of(
                        same.get(0),
                        same.stream().anyMatch(each -> each.row() == null)
                                ? List.of()
                                : same.stream().map(Recorded::row).toList()))
                .sorted(IN_TIME_ORDER)
                .toList();
    }

    /** Each event once, with all the rows that were cited of it, in time order. */
    public static List<Evidence> merged(Stream<Evidence> evidence) {
        return evidence.collect(Collectors.toMap(Evidence::position, each -> each, Evidence::and)).values().stream()
                .sorted(IN_TIME_ORDER)
                .toList();
    }

    /** The same for some lists. */
    @SafeVarargs
    public static List<Evidence> merged(List<Evidence>... lists) {
        List<Evidence> all = new ArrayList<>();
        for (List<Evidence> list : lists) {
            all.addAll(list);
        }
        return merged(all.stream());
    }

    private Evidence and(Evidence other) {
        if (lines.isEmpty() || other.lines.isEmpty()) {
            return lines.isEmpty() ? this : other;
        }
        Map<String, Long> both = new TreeMap<>(lines);
        both.putAll(other.lines);
        String file =
                source.substring(0, source.length() - RowLines.suffix(lines).length());
        return new Evidence(
                position, type, MarketTime.earlier(at, other.at), file + RowLines.suffix(both), summary, both);
    }
}
