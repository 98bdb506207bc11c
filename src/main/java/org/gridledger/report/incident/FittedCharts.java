package org.gridledger.report.incident;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gridledger.document.Block;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.incident.lanes.LaneMark;
import org.gridledger.projections.incident.lanes.LanesView;

/** Fits a report's figures to what is recorded, so that none is mostly empty. */
final class FittedCharts {
    private static final int FEWEST_TIMES = 4;

    private FittedCharts() {}

    /** The chart across just the time that its points span; empty if they are few, or fill less than half of that. */
    static Optional<Block.Chart> of(Block.Chart chart) {
        List<Block.Point> points = chart.series().stream()
                .flatMap(line -> line.points().stream())
                .sorted(Comparator.comparing(Block.Point::from))
                .toList();
        if (points.stream().map(Block.Point::from).distinct().count() < FEWEST_TIMES) {
            return Optional.empty();
        }
        OffsetDateTime first = points.get(0).from();
        OffsetDateTime reached = first;
        Duration gaps = Duration.ZERO;
        for (Block.Point point : points) {
            gaps = gaps.plus(Duration.between(reached, MarketTime.later(reached, point.from())));
            reached = MarketTime.later(reached, point.to());
        }
        Block.Frame frame = chart.frame();
        return gaps.multipliedBy(2).compareTo(Duration.between(first, reached)) > 0
                ? Optional.empty()
                : Optional.of(
                        frame == null
                                ? chart
                                : chart.across(new Block.Frame(first, reached, reached, frame.stepMinutes())));
    }

    /** The lanes in which something is recorded; empty if they would show a single mark. */
    static Optional<LanesView> of(LanesView view) {
        List<LanesView.Lane> lanes =
                view.lanes().stream().filter(lane -> knownMarks(lane) > 0).toList();
        return lanes.stream().mapToLong(FittedCharts::knownMarks).sum() < 2
                ? Optional.empty()
                : Optional.of(new LanesView(
                        view.position(),
                        view.incident(),
                        view.from(),
                        view.to(),
                        view.knownTo(),
                        view.summarised(),
                        lanes));
    }

    private static long knownMarks(LanesView.Lane lane) {
        return lane.tracks().stream()
                .flatMap(track -> track.marks().stream())
                .filter(mark -> mark.kind() != LaneMark.Kind.UNKNOWN)
                .count();
    }
}
