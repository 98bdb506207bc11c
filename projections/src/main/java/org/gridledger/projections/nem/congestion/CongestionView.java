package org.gridledger.projections.nem.congestion;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.market.nem.Scope;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.View;
import org.gridledger.projections.nem.congestion.CongestionQuery.Part;
import org.gridledger.projections.nem.prices.RegionPrices;
import org.gridledger.projections.nem.residues.NegativeRun;
import org.gridledger.projections.nem.residues.ResidueEstimate;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * A review of congestion. Every figure is over the intervals that have data; {@code coverage} says how many do.
 *
 * @param constraints from the runs that set prices
 * @param physicalRun from the physical runs of interventions, which set none
 * @param alsoRecorded the rebids, ratings and actions that name the incident, and the causes that match no pricing event
 * @param table the one table that was asked for, if any
 */
@PublicName("CongestionView")
public record CongestionView(
        long position,
        @Nullable String incident,
        OffsetDateTime from,
        OffsetDateTime to,
        Scope scope,
        DataCoverage coverage,
        Qualified<List<EquationTotals>> constraints,
        List<EquationTotals> physicalRun,
        Qualified<List<RegionPrices>> regions,
        List<PricingEvent> pricingEvents,
        Qualified<List<ResidueEstimate>> residues,
        List<NegativeRun> negativeRuns,
        List<Finding> findings,
        List<Evidence> alsoRecorded,
        @Nullable CongestionTotals comparedWith,
        CongestionAssumptions assumptions,
        @Nullable Part table)
        implements View {
    public CongestionTotals totals() {
        return new CongestionTotals(from, to, coverage, constraints, regions, residues);
    }

    /** Whether the ledger shows nothing that bears on congestion. Ordinary prices alone do not. */
    public boolean hasNothingToShow() {
        return Stream.of(constraints.get(), physicalRun, pricingEvents, residues.get(), findings, alsoRecorded)
                .allMatch(List::isEmpty);
    }
}
