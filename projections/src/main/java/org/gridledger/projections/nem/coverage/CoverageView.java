package org.gridledger.projections.nem.coverage;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.View;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * What the ledger holds for a range of so many intervals.
 *
 * @param registeredUnits how many units its registry has, of any date
 */
@PublicName("CoverageView")
public record CoverageView(
        long position,
        OffsetDateTime from,
        OffsetDateTime to,
        long intervals,
        List<Kind> kinds,
        Notices notices,
        int registeredUnits)
        implements View {
    /**
     * One kind of data.
     *
     * @param heldIntervals those with any of it
     * @param completeIntervals those with all of it: every region, every interconnector or the whole table
     * @param settledBy what to import for the rest
     */
    @PublicName("Kind")
    public record Kind(
            String kind,
            long heldIntervals,
            long completeIntervals,
            List<Span> spans,
            List<IntervalRun> gaps,
            List<String> settledBy) {}

    /** Consecutive intervals that hold the same regions, interconnectors or part of a table. */
    @PublicName("Span")
    public record Span(
            DispatchInterval firstInterval,
            DispatchInterval lastInterval,
            long intervals,
            List<String> holds,
            boolean complete) {}

    /**
     * The notices issued in the range. Nothing shows that they are all there, but AEMO numbers them in sequence.
     *
     * @param numbersSkipped how many numbers between the lowest and the highest are not among them
     */
    @PublicName("Notices")
    public record Notices(
            long held,
            @Nullable Long lowestNumber,
            @Nullable Long highestNumber,
            long numbersSkipped) {}
}
