package org.gridledger.projections.nem.screen;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gridledger.binding.Doc;
import org.gridledger.events.DispatchEvent;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.Query;
import org.gridledger.projections.QueryWindow;
import org.gridledger.projections.nem.reviews.ReviewHistories;
import org.gridledger.projections.nem.screen.ScreenView.RegionCount;
import org.gridledger.projections.nem.screen.ScreenView.Tested;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

@Doc("Re-run AEMO's automated test for prices subject to review, and compare it with what AEMO flagged.")
public record ScreenQuery(
        @Doc("An incident, in place of from and to.") @Nullable
        String incident,

        @Doc("Intervals that end after this time.") @Nullable
        OffsetDateTime from,

        @Doc("Intervals that end no later than this time.") @Nullable
        OffsetDateTime to,

        @Doc("Show the numbers for every interval, over a week at most.")
        boolean all)
        implements Query<ScreenView> {
    private static final int MAX_SHOWN_INTERVALS = 7 * DispatchInterval.PER_DAY;

    @Override
    public ScreenView answer(History history) {
        IntervalRange range = QueryWindow.of(history, incident, from, to).range();
        BadInput.unless(
                !all || range.count() <= MAX_SHOWN_INTERVALS,
                "all: every interval can be shown for a week at most. Shorten the range.");
        Totals totals = new Totals();
        List<Tested> intervals = new ArrayList<>();
        for (IntervalRange part : range.parts()) {
            // A week with nothing recorded is unknown throughout. Its two ends name every archive that would settle it.
            List<IntervalRange> tested = !all && isBlank(history, part)
                    ? List.of(IntervalRange.of(part.first()), IntervalRange.of(part.last()))
                    : List.of(part);
            tested.stream()
                    .flatMap(own -> IntervalScreening.during(history, own, review -> true))
                    .forEach(screening -> {
                        totals.add(screening);
                        if (all) {
                            intervals.add(Tested.of(screening));
                        }
                    });
        }
        long unknown = range.count() - totals.fired.size() - totals.quiet;
        return new ScreenView(
                history.position(),
                range.from(),
                range.to(),
                new Qualified<>(totals.fired, undecided(unknown)),
                new Qualified<>(totals.quiet, undecided(unknown)),
                unknown,
                Thresholds.REGIONS.stream()
                        .map(region -> totals.of(region, range.count()))
                        .toList(),
                totals.unexplained,
                totals.continued,
                intervals,
                List.copyOf(totals.files),
                List.copyOf(totals.links),
                history.thresholds().added());
    }

    private static boolean isBlank(History history, IntervalRange part) {
        return ReviewHistories.isBlank(history, part)
                && Stream.of(DispatchEvent.FLOWS, DispatchEvent.REGION_TOTALS)
                        .noneMatch(topic -> history.log().holdsAny(topic.during(part)));
    }

    private static List<Doubt> undecided(long intervals) {
        return intervals == 0
                ? List.of()
                : List.of(Doubt.atLeast(
                        "The test cannot be decided for " + Text.count(intervals, "interval") + ".", List.of()));
    }

    /** What a run of screenings comes to. */
    private static final class Totals {
        private record Outcome(Region region, YesNoUnknown fires, boolean priceAndFlowQuiet) {}

        private final List<Tested> fired = new ArrayList<>();
        private final List<Tested> unexplained = new ArrayList<>();
        private final Map<Outcome, Long> outcomes = new HashMap<>();
        private final Set<IntervalScreening.Archive> archives = new HashSet<>();
        private final Set<String> files = new LinkedHashSet<>();
        private final Set<String> links = new TreeSet<>();
        private long quiet;
        private long continued;

        void add(IntervalScreening screening) {
            YesNoUnknown fires = screening.fires();
            if (fires == YesNoUnknown.YES) {
                fired.add(Tested.of(screening));
            } else if (screening.review().subjectToReview() == YesNoUnknown.YES && screening.followsAReview()) {
                continued++;
            } else if (screening.review().subjectToReview() == YesNoUnknown.YES) {
                unexplained.add(Tested.of(screening));
            }
            quiet += fires == YesNoUnknown.NO ? 1 : 0;
            if (fires == YesNoUnknown.UNKNOWN) {
                Set<IntervalScreening.Archive> wanting = screening.wanting();
                if (archives.addAll(wanting)) {
                    wanting.stream()
                            .map(archive -> archive.table().of(archive.month()))
                            .sorted()
                            .forEach(files::add);
                }
            }
            for (AutomatedTest result : screening.tests()) {
                outcomes.merge(
                        new Outcome(result.region(), result.fires(), result.priceAndFlow() == YesNoUnknown.NO),
                        1L,
                        Long::sum);
                if (result.priceAndFlow() == YesNoUnknown.UNKNOWN) {
                    result.flows().stream()
                            .filter(link -> link.threshold() == null)
                            .forEach(link -> links.add(link.name()));
                }
            }
        }

        RegionCount of(Region region, long intervals) {
            long firing = count(region, YesNoUnknown.YES, true) + count(region, YesNoUnknown.YES, false);
            long still = count(region, YesNoUnknown.NO, true);
            return new RegionCount(
                    region,
                    new Qualified<>(firing, undecided(intervals - firing - still)),
                    still,
                    intervals - firing - still,
                    count(region, YesNoUnknown.UNKNOWN, true));
        }

        private long count(Region region, YesNoUnknown fires, boolean priceAndFlowQuiet) {
            return outcomes.getOrDefault(new Outcome(region, fires, priceAndFlowQuiet), 0L);
        }
    }
}
