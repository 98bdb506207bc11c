package org.gridledger.projections.nem.spot;

import java.math.BigDecimal;
import java.util.List;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.text.Decimals;

/** Consecutive spot prices on one side of the band. A trading interval with no price ends one. */
public final class Excursion {
    private final PriceBand.Side side;
    private final TradingInterval first;
    private final Ends ends = new Ends();
    private TradingInterval last;
    private Spot extreme;
    private long intervals;

    Excursion(PriceBand.Side side, TradingInterval interval, Spot spot) {
        this.side = side;
        this.first = interval;
        this.last = interval;
        this.extreme = spot;
        add(interval, spot);
    }

    boolean continuesInto(TradingInterval next, PriceBand.Side nextSide) {
        return side == nextSide && last.end().isEqual(next.start());
    }

    void add(TradingInterval interval, Spot spot) {
        int order = spot.price().compareTo(extreme.price());
        if (side == PriceBand.Side.HIGH ? order > 0 : order < 0) {
            extreme = spot;
        }
        last = interval;
        intervals++;
        ends.add(spot.sources());
    }

    public PriceBand.Side side() {
        return side;
    }

    public TradingInterval first() {
        return first;
    }

    public IntervalRange range() {
        return new IntervalRange(first.start(), last.end());
    }

    public long intervals() {
        return intervals;
    }

    public BigDecimal extremePrice() {
        return Decimals.cents(extreme.price());
    }

    public List<Evidence> evidence() {
        return ends.evidenceWith(extreme.sources());
    }
}
