package org.gridledger.projections.nem.prices;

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
import org.gridledger.market.nem.Thresholds;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.tables.PublishedValue;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** The market price cap and floor (NER 3.9.4, 3.9.6): from AEMO's table if the ledger has that year's row, else the dated tables. */
public final class PriceLimits {
    private record InForce(
            DispatchInterval interval,
            Optional<Recorded<PriceLimitsPublished>> row,
            Optional<BigDecimal> cap,
            Optional<BigDecimal> floor) {}

    /** Those of the interval last asked about, since each of its regions asks in turn. */
    private @Nullable InForce limits;

    private final Thresholds thresholds;
    private final List<Recorded<PriceLimitsPublished>> published;

    public PriceLimits(History history) {
        this.thresholds = history.thresholds();
        this.published = history.select(MarketTableEvent.PRICE_LIMITS.all(), PriceLimitsPublished.class).stream()
                .sorted(Comparator.comparing((Recorded<PriceLimitsPublished> row) ->
                                row.event().effective())
                        .thenComparingInt(row -> row.event().version()))
                .toList();
    }

    /** A finding, if the price is past a limit that is known. */
    Optional<Finding> passedBy(Supplier<String> name, DispatchInterval interval, PublishedValue<BigDecimal> price) {
        if (limits == null || !limits.interval.equals(interval)) {
            limits = limitsFor(interval);
        }
        Optional<Recorded<PriceLimitsPublished>> row = limits.row;
        Optional<String> above = limits.cap
                .filter(cap -> price.value().compareTo(cap) > 0)
                .map(cap -> "above the cap of " + Decimals.dollars(cap));
        Optional<String> below = limits.floor
                .filter(floor -> price.value().compareTo(floor) < 0)
                .map(floor -> "below the floor of " + Decimals.dollars(floor));
        return above.or(() -> below)
                .map(passed -> new Finding(
                        "price-outside-limits",
                        Text.capitalised(name.get()) + " is " + Decimals.dollars(price.value()) + ", " + passed + ".",
                        Evidence.of(Stream.<Recorded<?>>concat(Stream.of(price.source()), row.stream())
                                .toList())));
    }

    /** Whether a price is at a cap or a floor that is known. */
    public boolean areReachedBy(DispatchInterval interval, BigDecimal price) {
        InForce own = limitsFor(interval);
        return own.cap.filter(cap -> price.compareTo(cap) >= 0).isPresent()
                || own.floor.filter(floor -> price.compareTo(floor) <= 0).isPresent();
    }

    private InForce limitsFor(DispatchInterval interval) {
        Optional<Recorded<PriceLimitsPublished>> row = published.isEmpty() ? Optional.empty() : rowFor(interval);
        return new InForce(
                interval,
                row,
                row.map(own -> own.event().cap()).or(() -> thresholds.cap(interval)),
                row.map(own -> own.event().floor()).or(() -> thresholds.floor(interval)));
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
