package org.gridledger.projections.nem.screen;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Threshold;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.View;
import org.gridledger.text.PublicName;
import org.gridledger.text.YesNoUnknown;

/**
 * Where the automated test fires, and how that compares with what AEMO flagged.
 *
 * @param quietIntervals those in which it fires for no region
 * @param unknownIntervals those that it cannot decide for some region, and in which it fires for none
 * @param unexplainedReviews intervals that began a run of reviews, in which the test was not seen to fire
 * @param continuedReviews how many more were flagged, without firing, straight after another
 * @param intervals every interval's numbers, if they were asked for
 * @param settledBy the archives that hold what the test lacked
 * @param linksWithoutThreshold interconnectors that left a result unknown for want of a threshold
 * @param addedThresholds the user's own rows, without which the answer cannot be repeated
 */
@PublicName("ScreenView")
public record ScreenView(
        long position,
        OffsetDateTime from,
        OffsetDateTime to,
        Qualified<List<Tested>> fired,
        Qualified<Long> quietIntervals,
        long unknownIntervals,
        List<RegionCount> regions,
        List<Tested> unexplainedReviews,
        long continuedReviews,
        List<Tested> intervals,
        List<String> settledBy,
        List<String> linksWithoutThreshold,
        List<Threshold> addedThresholds)
        implements View {

    /**
     * One interval's result.
     *
     * @param regions those that fired
     */
    @PublicName("Tested")
    public record Tested(
            DispatchInterval interval,
            YesNoUnknown fires,
            List<Region> regions,
            boolean indicative,
            YesNoUnknown subjectToReview,
            List<RegionResult> tests,
            List<Evidence> evidence) {
        static Tested of(IntervalScreening screening) {
            List<RegionResult> fired = screening.fired();
            return new Tested(
                    screening.review().interval(),
                    screening.fires(),
                    fired.stream().map(RegionResult::region).toList(),
                    fired.isEmpty()
                            ? screening.results().stream().anyMatch(RegionResult::indicative)
                            : fired.stream().allMatch(RegionResult::indicative),
                    screening.review().subjectToReview(),
                    screening.results(),
                    screening.evidence());
        }
    }

    /**
     * How one region's intervals came out.
     *
     * @param onlyFcasUnknown the part of {@code unknown} in which price and flow did not fire
     */
    @PublicName("RegionCount")
    public record RegionCount(Region region, Qualified<Long> fired, long quiet, long unknown, long onlyFcasUnknown) {}
}
