package org.gridledger.projections.nem.congestion;

import java.util.List;
import org.gridledger.projections.nem.residues.LinkCoverage;
import org.gridledger.text.PublicName;

/**
 * How much of a range has data, in five-minute intervals. Each region's prices state their own.
 *
 * @param wholeConstraintIntervals those whose whole table of constraint results was seen
 * @param partialConstraintIntervals those with some results only, in which other equations may have bound
 * @param physicalRunIntervals those with constraint results from the physical run of an intervention
 */
@PublicName("Coverage")
public record DataCoverage(
        long intervals,
        long wholeConstraintIntervals,
        long partialConstraintIntervals,
        long physicalRunIntervals,
        List<LinkCoverage> interconnectors) {}
