package org.gridledger.report.drawing;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.gridledger.document.Block;
import org.gridledger.document.Block.Point;
import org.gridledger.document.Block.Series;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.report.drawing.Drawing.Anchor;
import org.gridledger.report.drawing.Drawing.Group;
import org.gridledger.report.drawing.Drawing.Label;
import org.gridledger.report.drawing.Drawing.Patch;
import org.gridledger.report.drawing.Drawing.Shape;
import org.gridledger.report.drawing.Drawing.Strokes;
import org.gridledger.report.drawing.Drawing.Xy;

/** Draws a chart's series. Each has its own dashes or its own panel, and its name beside it. */
record SeriesPainter(Block.Chart chart, TimeAxis axis, ValueScale scale) {
    static final int NAME_PITCH = 15;

    private static final double THINNEST = 1.5;
    /** Neighbours overlap by this much, or a hairline would show between them. */
    private static final double SEAM = 0.5;

    private static final List<Integer> COLOURS = List.of(
            ColourPalette.BLUE,
            ColourPalette.RED,
            ColourPalette.GREEN,
            ColourPalette.PURPLE,
            ColourPalette.AMBER,
            ColourPalette.INK);
    private static final List<List<Integer>> DASHES = List.of(
            List.of(),
            List.of(6, 3),
            List.of(2, 2),
            List.of(9, 2, 2, 2),
            List.of(12, 4),
            List.of(2, 5),
            List.of(6, 2, 2, 2, 2, 2));

    /** The names keep the order of the lines' last values, moved apart where they would overlap. */
    List<Shape> lines(List<Series> series) {
        List<Shape> shapes = new ArrayList<>();
        List<Series> fromTop = series.stream()
                .sorted(Comparator.comparing(SeriesPainter::lastValue).reversed())
                .toList();
        double y = scale.top() - 2 * NAME_PITCH;
        for (int rank = 0; rank < fromTop.size(); rank++) {
            Series line = fromTop.get(rank);
            int pen = penOf(line);
            int colour = COLOURS.get(pen % COLOURS.size());
            y = Math.min(
                    Math.max(y + NAME_PITCH, scale.y(lastValue(line).doubleValue())),
                    scale.bottom() - NAME_PITCH * (fromTop.size() - rank - 1.5));
            List<List<Xy>> steps = steps(line);
            List<List<Xy>> brief = steps.stream()
                    .filter(run -> run.get(run.size() - 1).x() - run.get(0).x() < 2)
                    .map(run -> List.of(
                            run.get(0), new Xy(run.get(0).x() + 2, run.get(0).y())))
                    .toList();
            double width = line.points().size() > 200 ? 1 : 1.8;
            List<Integer> dashes = DASHES.get(pen % DASHES.size());
            shapes.add(new Group(
                    line.name(),
                    null,
                    List.of(
                            new Strokes(steps, colour, width, dashes),
                            new Strokes(brief, colour, 2, List.of()),
                            new Strokes(
                                    List.of(List.of(new Xy(axis.right() + 6, y), new Xy(axis.right() + 26, y))),
                                    colour,
                                    1.8,
                                    dashes),
                            new Label(
                                    axis.right() + 29,
                                    y + 4,
                                    TextWidth.fit(line.name(), axis.width() - axis.right() - 27),
                                    Anchor.START,
                                    colour,
                                    false))));
        }
        return shapes;
    }

    /** Fills a stack, given the top edge of each area from the lowest up. Shades run from dark blue to dark red, and the key is in the same order. */
    List<Shape> areas(List<Series> tops) {
        List<Shape> shapes = new ArrayList<>();
        for (int layer = tops.size() - 1; layer >= 0; layer--) {
            int colour = ColourPalette.LOW_TO_HIGH.get(layer * ColourPalette.LOW_TO_HIGH.size() / tops.size());
            List<List<Xy>> edges = steps(tops.get(layer));
            List<Shape> own = new ArrayList<>();
            for (List<Xy> edge : edges) {
                List<Xy> corners = new ArrayList<>(edge);
                corners.addAll(List.of(
                        new Xy(edge.get(edge.size() - 1).x(), scale.y(0)),
                        new Xy(edge.get(0).x(), scale.y(0))));
                own.add(new Patch(corners, colour));
            }
            double y = scale.bottom() - NAME_PITCH * (layer + 1) * 1.2;
            own.add(new Strokes(edges, ColourPalette.INK, 0.5, List.of()));
            own.add(Patch.box(axis.right() + 6, y, 10, 10, colour));
            own.add(Label.of(
                    axis.right() + 20,
                    y + 9,
                    TextWidth.fit(tops.get(layer).name(), axis.width() - axis.right() - 20),
                    Anchor.START));
            shapes.add(new Group(tops.get(layer).name(), null, own));
        }
        return shapes;
    }

    /** A filled band from the lowest to the highest value of each step, for data too dense to draw as lines. */
    Shape band(Series line) {
        int colour = COLOURS.get(penOf(line) % COLOURS.size());
        long stepSeconds = 60 * Objects.requireNonNull(chart.frame()).stepMinutes();
        long origin = DispatchInterval.containing(axis.from()).start().toEpochSecond();
        List<List<Point>> steps = new ArrayList<>();
        Point last = null;
        for (Point point : line.points()) {
            if (last == null
                    || point.from().isAfter(last.to())
                    || Math.floorDiv(point.from().toEpochSecond() - origin, stepSeconds)
                            != Math.floorDiv(last.from().toEpochSecond() - origin, stepSeconds)) {
                steps.add(new ArrayList<>());
            }
            steps.get(steps.size() - 1).add(point);
            last = point;
        }
        List<Shape> shapes = new ArrayList<>();
        for (List<Point> step : steps) {
            DoubleSummaryStatistics y = step.stream()
                    .mapToDouble(point -> scale.y(point.value().doubleValue()))
                    .summaryStatistics();
            double left = axis.x(step.get(0).from());
            shapes.add(Patch.box(
                    left,
                    y.getMin() - THINNEST / 2,
                    Math.max(THINNEST, axis.x(step.get(step.size() - 1).to()) - left + SEAM),
                    y.getMax() - y.getMin() + THINNEST,
                    colour));
        }
        shapes.add(new Label(
                axis.right() + 8,
                (scale.top() + scale.bottom()) / 2 + 4,
                TextWidth.fit(line.name(), axis.width() - axis.right() - 12),
                Anchor.START,
                colour,
                true));
        return new Group(line.name(), null, shapes);
    }

    private int penOf(Series line) {
        return chart.series().stream().map(Series::name).toList().indexOf(line.name());
    }

    private static BigDecimal lastValue(Series line) {
        return line.points().get(line.points().size() - 1).value();
    }

    private List<List<Xy>> steps(Series line) {
        List<List<Xy>> runs = new ArrayList<>();
        OffsetDateTime reached = null;
        for (Point point : line.points()) {
            if (reached == null || point.from().isAfter(reached)) {
                runs.add(new ArrayList<>());
            }
            double y = scale.y(point.value().doubleValue());
            runs.get(runs.size() - 1).addAll(List.of(new Xy(axis.x(point.from()), y), new Xy(axis.x(point.to()), y)));
            reached = point.to();
        }
        return runs;
    }
}
