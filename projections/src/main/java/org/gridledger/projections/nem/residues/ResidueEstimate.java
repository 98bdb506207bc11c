package org.gridledger.projections.nem.residues;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.text.PublicName;

/**
 * The estimated residue on one direction of an interconnector. Every count is of five-minute intervals.
 *
 * @param negative zero or less
 * @param intervals those in which the flow went this way
 * @param counterPriceIntervals those of them in which it went from the dearer region to the cheaper
 * @param intervalsWithoutLosses those of them estimated without losses, since none were on record
 * @param steps by day, or by trading interval in a range of two days or less
 */
@PublicName("Residue")
public record ResidueEstimate(
        String interconnector,
        Region exporter,
        Region importer,
        BigDecimal positive,
        BigDecimal negative,
        BigDecimal net,
        long intervals,
        long counterPriceIntervals,
        BigDecimal counterPriceHours,
        long intervalsWithoutLosses,
        List<Step> steps,
        List<Evidence> evidence) {
    /** The residue of a stretch of time, and of the range up to its end. */
    @PublicName("Step")
    public record Step(
            OffsetDateTime from,
            OffsetDateTime to,
            BigDecimal positive,
            BigDecimal negative,
            BigDecimal cumulativePositive,
            BigDecimal cumulativeNegative) {}
}
