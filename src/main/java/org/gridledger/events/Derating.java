package org.gridledger.events;

import java.math.BigDecimal;
import org.gridledger.market.wem.WemInterval;
import org.gridledger.text.PublicName;

/** The MW by which an outage lowers a facility's maximum sent out capacity in one interval. */
@PublicName("Derating")
public record Derating(WemInterval interval, BigDecimal deratingMw) {}
