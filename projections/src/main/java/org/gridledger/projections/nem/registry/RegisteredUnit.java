package org.gridledger.projections.nem.registry;

import static org.gridledger.market.nem.block.BlockColumn.DISPATCH_TYPE;
import static org.gridledger.market.nem.block.BlockColumn.DISTRIBUTION_LOSS_FACTOR;
import static org.gridledger.market.nem.block.BlockColumn.REGION;
import static org.gridledger.market.nem.block.BlockColumn.SCHEDULE_TYPE;
import static org.gridledger.market.nem.block.BlockColumn.SECONDARY_LOSS_FACTOR;
import static org.gridledger.market.nem.block.BlockColumn.TRANSMISSION_LOSS_FACTOR;

import java.math.BigDecimal;
import java.util.List;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.blocks.BlockRow;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** A unit as one row of DUDETAILSUMMARY, or else of the registration list, describes it. */
public record RegisteredUnit(String unit, BlockRow row) {
    public Region region() {
        return Region.parse(row.plain(REGION));
    }

    public @Nullable ScheduleType scheduleType() {
        return ScheduleType.of(row.plain(SCHEDULE_TYPE));
    }

    /** Whether its megawatts are consumption, as a pump's are. */
    public boolean isLoad() {
        return Text.folded(row.plain(DISPATCH_TYPE)).startsWith("load");
    }

    public boolean isBidirectional() {
        return Text.folded(row.plain(DISPATCH_TYPE)).startsWith("bidirectional");
    }

    /**
     * The transmission loss factor times the distribution one; unknown if either is not held. A bidirectional unit has one
     * factor for consuming and another for generating, which is the one given.
     */
    public Qualified<BigDecimal> lossFactor(History history) {
        BlockColumn transmission = isBidirectional() ? SECONDARY_LOSS_FACTOR : TRANSMISSION_LOSS_FACTOR;
        BigDecimal first = row.number(transmission);
        BigDecimal second = row.number(DISTRIBUTION_LOSS_FACTOR);
        return first == null || second == null || first.signum() * second.signum() <= 0
                ? Qualified.exact(null)
                : new Qualified<>(
                        Decimals.canonical(first.multiply(second)),
                        row.doubts(List.of(transmission, DISTRIBUTION_LOSS_FACTOR), history));
    }
}
