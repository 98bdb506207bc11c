package org.gridledger.events;

import java.math.BigDecimal;
import java.util.Map;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * A region's row of REGIONSUM.
 *
 * @param fcasLocalDispatchMw megawatts dispatched in the region, by ancillary service
 */
@PublicName("RegionTotals")
public record RegionTotals(@Nullable BigDecimal demandMw, Map<String, BigDecimal> fcasLocalDispatchMw) {}
