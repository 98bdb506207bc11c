package org.gridledger.projections.nem.explain;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.nem.StatedAmount;
import org.gridledger.projections.Evidence;
import org.gridledger.text.PublicName;

/** A sudden change in a region's demand, between the intervals that end at two times. */
@PublicName("DemandStep")
public record DemandStep(
        OffsetDateTime from, OffsetDateTime to, BigDecimal fromMw, BigDecimal toMw, List<Evidence> evidence) {
    public BigDecimal size() {
        return toMw.subtract(fromMw).abs();
    }

    /** {@code fell by 1,800 MW, to 4,100 MW}. */
    public String change() {
        return (toMw.compareTo(fromMw) < 0 ? "fell by " : "rose by ") + StatedAmount.wholeMegawatts(size()) + ", to "
                + StatedAmount.wholeMegawatts(toMw);
    }
}
