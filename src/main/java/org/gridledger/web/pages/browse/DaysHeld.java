package org.gridledger.web.pages.browse;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gridledger.app.LedgerEngine;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.Tag;
import org.gridledger.events.Topic;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.market.MarketTime;

/**
 * The days for which the ledger holds market data. It is read off the index, since decoding years of events for a home
 * page would take minutes. The coverage question gives the exact account of any range.
 */
@Singleton
public final class DaysHeld {
    /** One kind of data, and the days that have any. */
    public record Kind(String name, NavigableSet<LocalDate> days) {}

    private static final int MAX_EVENTS_TO_READ = 5000;
    private static final List<Map.Entry<String, Topic>> KINDS = List.of(
            Map.entry("Dispatch prices", DispatchEvent.PRICES),
            Map.entry("Spot prices", DispatchEvent.SPOT_PRICES),
            Map.entry("Interconnector flows", DispatchEvent.FLOWS),
            Map.entry("Constraint results", DispatchEvent.CONSTRAINTS),
            Map.entry("Market notices", NoticeEvent.TOPIC));

    /** For each topic and day, the position of its first event. That also tells which days were held at any earlier position. */
    private final Map<String, Map<LocalDate, Long>> firstPositions = new HashMap<>();

    private final Ledger ledger;
    private long seen;

    DaysHeld(LedgerEngine engine) {
        ledger = engine.ledger();
        KINDS.forEach(kind -> firstPositions.put(kind.getValue().name(), new HashMap<>()));
    }

    synchronized List<Kind> at(long position) {
        if (position - seen > MAX_EVENTS_TO_READ && ledger instanceof StoredLedger stored) {
            stored.store().scanIndex(entry -> {
                if (entry.position() <= position) {
                    take(entry.tag(), entry.position());
                }
            });
        } else if (position > seen) {
            ledger.at(position)
                    .read(seen + 1, position)
                    .forEach(event -> event.tags().forEach(tag -> take(tag, event.position())));
        }
        seen = Math.max(seen, position);
        return KINDS.stream()
                .map(kind -> new Kind(kind.getKey(), days(kind.getValue(), position)))
                .toList();
    }

    /** An interval is indexed by its end, so the one that ends at midnight belongs to the day before. */
    private void take(Tag tag, long position) {
        Map<LocalDate, Long> days = firstPositions.get(tag.topic());
        if (days != null) {
            days.merge(MarketTime.NEM.ofEpochSecond(tag.to() - 1).toLocalDate(), position, Math::min);
        }
    }

    private NavigableSet<LocalDate> days(Topic topic, long position) {
        return firstPositions.getOrDefault(topic.name(), Map.of()).entrySet().stream()
                .filter(day -> day.getValue() <= position)
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
