package org.gridledger.projections.nem.residues;

import org.gridledger.text.PublicName;

/**
 * How many of a range's five-minute intervals an interconnector has data for.
 *
 * @param coveredIntervals those with a flow and both regions' spot prices, on which the residue is estimated
 */
@PublicName("LinkCoverage")
public record LinkCoverage(String interconnector, long flowIntervals, long coveredIntervals) {
    LinkCoverage plus(LinkCoverage other) {
        return new LinkCoverage(
                interconnector, flowIntervals + other.flowIntervals, coveredIntervals + other.coveredIntervals);
    }
}
