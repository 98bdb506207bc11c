package org.gridledger.projections.congestion;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.PublicName;
import org.gridledger.projections.residues.Residue;
import org.gridledger.projections.spot.RegionPrices;

/** The figures by which one period is compared with another. */
@PublicName("org.gridledger.projections.congestion.Totals")
public record Totals(
        OffsetDateTime from,
        OffsetDateTime to,
        Coverage coverage,
        List<EquationTotals> constraints,
        List<RegionPrices> regions,
        List<Residue> residues) {}
