package org.gridledger.projections.nem.spot;

import java.math.BigDecimal;
import java.util.List;
import org.gridledger.events.Recorded;

/**
 * The price that settles one region's trading interval, in $/MWh.
 *
 * @param derived whether no published spot price stands, so that it comes from the interval's dispatch prices
 */
public record SpotPrice(BigDecimal price, boolean derived, List<Recorded<?>> sources) {}
