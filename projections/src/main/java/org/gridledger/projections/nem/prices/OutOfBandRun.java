package org.gridledger.projections.nem.prices;

import java.math.BigDecimal;
import java.util.List;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.text.Decimals;

/** Consecutive spot prices on one side of the band. A trading interval with no price ends one. */
public final class OutOfBandRun {
    private final PriceBand.Side side;
    private final TradingInterval first;
    private final FirstAndLastEvidence ends = new FirstAndLastEvidence();
    private TradingInterval last;
    private SpotPrice extreme;
    private long intervals;

    OutOfBandRun(PriceBand.Side side, TradingInterval interval, SpotPrice spot) {
        this.side = side;
        this.first = interval;
        this.last = interval;
        this.extreme = spot;
        add(interval, spot);
    }

    boolean continuesInto(TradingInterval next, PriceBand.Side nextSide) {
        return side == nextSide && last.end().isEqual(next.start());
    }

    void add(TradingInterval interval, SpotPrice spot) {
        int order = spot.price().compareTo(extreme.price());
        if (side == PriceBand.Side.HIGH ? order > 0 : order < 0) {
            extreme = spot;
        }
        last = interval;
        intervals++;
        ends.add(spot.cited());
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
