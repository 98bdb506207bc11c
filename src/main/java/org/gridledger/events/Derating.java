package org.gridledger.events;

import java.math.BigDecimal;
import org.gridledger.market.PublicName;
import org.gridledger.market.WemInterval;

/** The MW by which an outage lowers a facility's maximum sent out capacity in one interval. */
@PublicName("Derating")
public record Derating(WemInterval interval, BigDecimal deratingMw) {}
