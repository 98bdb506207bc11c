package org.gridledger.projections.nem.blocks;

import static org.gridledger.market.nem.block.BlockColumn.SEMI_SCHEDULED_MW;
import static org.gridledger.market.nem.block.BlockColumn.SOLAR_MW;
import static org.gridledger.market.nem.block.BlockColumn.WIND_MW;

import java.math.BigDecimal;
import java.util.List;
import org.gridledger.market.nem.block.FixedPoint;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;

/** What a region's wind and solar farms had available, from a row of its supply or of a forecast. */
public final class WindAndSolar {
    private WindAndSolar() {}

    /** Older files have only the forecast for all such farms together. */
    public static Qualified<BigDecimal> in(BlockRow row, History history) {
        return hasEach(row)
                ? new Qualified<>(
                        FixedPoint.decimal(row.cell(WIND_MW) + row.cell(SOLAR_MW)),
                        row.doubts(List.of(WIND_MW, SOLAR_MW), history))
                : row.figure(SEMI_SCHEDULED_MW, history);
    }

    /** How much less a row has than another, by the same measure if both have one. */
    public static Qualified<BigDecimal> fall(BlockRow from, BlockRow to, History history) {
        boolean together = hasEach(from) != hasEach(to) && from.has(SEMI_SCHEDULED_MW) && to.has(SEMI_SCHEDULED_MW);
        return together
                ? Qualified.minus(from.figure(SEMI_SCHEDULED_MW, history), to.figure(SEMI_SCHEDULED_MW, history))
                : Qualified.minus(in(from, history), in(to, history));
    }

    private static boolean hasEach(BlockRow row) {
        return row.has(WIND_MW) && row.has(SOLAR_MW);
    }
}
