package org.gridledger.projections.nem.prices;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import org.gridledger.events.Recorded;
import org.gridledger.projections.nem.tables.PublishedValue;

/**
 * The price that settles one region's trading interval, in $/MWh.
 *
 * @param derived whether no published spot price stands, so that it comes from the interval's dispatch prices
 * @param replaced whether one of those replaced a rejected price
 * @param position that of the one event that best shows it
 * @param cited reads its events
 */
public record SpotPrice(
        BigDecimal price, boolean derived, boolean replaced, long position, Supplier<List<Recorded<?>>> cited) {
    static SpotPrice of(BigDecimal price, boolean derived, PublishedValue<?> row) {
        return new SpotPrice(price, derived, false, row.publication().position(), () -> List.of(row.source()));
    }

    public List<Recorded<?>> sources() {
        return cited.get();
    }

    public SpotPrice roundedTo(BigDecimal rounded) {
        return new SpotPrice(rounded, derived, replaced, position, cited);
    }
}
