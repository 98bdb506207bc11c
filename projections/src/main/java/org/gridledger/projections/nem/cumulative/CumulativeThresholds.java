package org.gridledger.projections.nem.cumulative;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.gridledger.events.MarketTableEvent;
import org.gridledger.events.MarketTableEvent.PriceLimitsPublished;
import org.gridledger.events.Recorded;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Threshold;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.projections.History;
import org.jspecify.annotations.Nullable;

/** The cumulative price threshold on each day (NER 3.14.1), from the dated tables and from AEMO's table in the ledger. */
final class CumulativeThresholds {

    /** A threshold, and the event that gave it if it is from the ledger. */
    record Row(LocalDate from, BigDecimal dollars, List<Recorded<?>> sources) {}

    private final NavigableMap<LocalDate, Row> rows = new TreeMap<>();

    /** For one day, a user's row prevails over the ledger's, and the ledger's over the one built in. */
    CumulativeThresholds(History history) {
        history.thresholds().rowsOf(Threshold.Rule.CUMULATIVE_PRICE).forEach(this::put);
        history.select(MarketTableEvent.PRICE_LIMITS.all(), PriceLimitsPublished.class).stream()
                .sorted(Comparator.comparingInt(row -> row.event().version()))
                .forEach(row -> {
                    BigDecimal dollars = row.event().cumulativeThreshold();
                    LocalDate from = row.event().effective().toLocalDate();
                    if (dollars != null) {
                        rows.put(from, new Row(from, dollars, List.of(row)));
                    }
                });
        history.thresholds().added().stream()
                .filter(row -> row.rule() == Threshold.Rule.CUMULATIVE_PRICE)
                .forEach(this::put);
    }

    /** The threshold is indexed each 1 July, so a row says nothing of a later year unless the next row is known too. */
    @Nullable
    Row at(DispatchInterval interval) {
        LocalDate day = LocalDate.ofEpochDay(interval.epochDay());
        Map.Entry<LocalDate, Row> begun = rows.floorEntry(day);
        return begun != null && (rows.higherKey(day) != null || Thresholds.sharesCapYear(begun.getKey(), interval))
                ? begun.getValue()
                : null;
    }

    private void put(Threshold row) {
        rows.put(row.from(), new Row(row.from(), row.value(), List.of()));
    }
}
