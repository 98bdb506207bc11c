package org.gridledger.projections.nem.marketdata;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridledger.events.MarketTableEvent;
import org.gridledger.events.MarketTableEvent.PriceLimitsPublished;
import org.gridledger.events.Recorded;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.prices.PublishedValue;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/** The market price cap and floor (NER 3.9.4, 3.9.6): from AEMO's table if the ledger has that year's row, else the dated tables. */
final class PriceLimits {
    private final Thresholds thresholds;
    private final List<Recorded<PriceLimitsPublished>> published;

    PriceLimits(History history) {
        this.thresholds = history.thresholds();
        this.published = history.select(MarketTableEvent.PRICE_LIMITS.all(), PriceLimitsPublished.class).stream()
                .sorted(Comparator.comparing((Recorded<PriceLimitsPublished> row) ->
                                row.event().effective())
                        .thenComparingInt(row -> row.event().version()))
                .toList();
    }

    /** A finding, if the price is past a limit that is known. */
    Optional<Finding> passedBy(Supplier<String> name, DispatchInterval interval, PublishedValue<BigDecimal> price) {
        Optional<Recorded<PriceLimitsPublished>> row = rowFor(interval);
        Optional<String> above = row.map(limits -> limits.event().cap())
                .or(() -> thresholds.cap(interval))
                .filter(cap -> price.value().compareTo(cap) > 0)
                .map(cap -> "above the cap of " + Decimals.dollars(cap));
        Optional<String> below = row.map(limits -> limits.event().floor())
                .or(() -> thresholds.floor(interval))
                .filter(floor -> price.value().compareTo(floor) < 0)
                .map(floor -> "below the floor of " + Decimals.dollars(floor));
        return above.or(() -> below)
                .map(passed -> new Finding(
                        "price-outside-limits",
                        Text.capitalised(name.get()) + " is " + Decimals.dollars(price.value()) + ", " + passed + ".",
                        Evidence.of(Stream.<Recorded<?>>concat(Stream.of(price.source()), row.stream())
                                .toList())));
    }

    /** Whether two prices are within the limits for the whole of a day. */
    boolean hold(IntervalRange day, BigDecimal lowest, BigDecimal highest) {
        return published.stream()
                        .map(row -> row.event().effective())
                        .noneMatch(effective -> effective.isAfter(day.from()) && effective.isBefore(day.to()))
                && rowFor(day.first())
                        .map(row -> row.event().cap())
                        .or(() -> thresholds.cap(day.first()))
                        .filter(cap -> highest.compareTo(cap) > 0)
                        .isEmpty()
                && rowFor(day.first())
                        .map(row -> row.event().floor())
                        .or(() -> thresholds.floor(day.first()))
                        .filter(floor -> lowest.compareTo(floor) < 0)
                        .isEmpty();
    }

    /** The last row of an old download says nothing of the years after its own. */
    private Optional<Recorded<PriceLimitsPublished>> rowFor(DispatchInterval interval) {
        List<Recorded<PriceLimitsPublished>> begun = published.stream()
                .filter(row -> !row.event().effective().isAfter(interval.start()))
                .toList();
        return begun.stream()
                .reduce((earlier, later) -> later)
                .filter(row -> begun.size() < published.size()
                        || Thresholds.sharesCapYear(row.event().effective().toLocalDate(), interval));
    }
}
