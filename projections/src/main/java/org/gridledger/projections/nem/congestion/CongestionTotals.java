package org.gridledger.projections.nem.congestion;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.prices.RegionPrices;
import org.gridledger.projections.nem.residues.ResidueEstimate;
import org.gridledger.text.PublicName;

/** The figures by which one period is compared with another. */
@PublicName("org.gridledger.projections.congestion.Totals")
public record CongestionTotals(
        OffsetDateTime from,
        OffsetDateTime to,
        DataCoverage coverage,
        Qualified<List<EquationTotals>> constraints,
        Qualified<List<RegionPrices>> regions,
        Qualified<List<ResidueEstimate>> residues) {}
