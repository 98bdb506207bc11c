package org.gridledger.report.drawing;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.document.Block;
import org.gridledger.document.Block.Point;
import org.gridledger.document.Block.Series;
import org.gridledger.report.drawing.Drawing.Anchor;
import org.gridledger.report.drawing.Drawing.Label;
import org.gridledger.report.drawing.Drawing.Shape;
import org.gridledger.report.drawing.Drawing.Strokes;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/** Draws values over time as steps, which a gap breaks. A summary has a panel for each series, all on one scale. */
public final class ChartDrawing {
    private static final BigDecimal THOUSAND = BigDecimal.valueOf(1000);
    private static final int TOP = 20;
    private static final int HEIGHT = 216;
    private static final int SHARED_HEIGHT = 140;
    private static final int GAP = 10;
    /** Room above and below the lines for the highest and lowest values to be written. */
    private static final int HEADROOM = 18;

    private final Block.Chart chart;
    private final TimeAxis axis;

    /** How far down its figure it starts. */
    private final int origin;

    private final List<Series> series;
    private final List<Shape> shapes = new ArrayList<>();

    private ChartDrawing(Block.Chart chart, TimeAxis axis, int origin) {
        this.origin = origin;
        this.chart = chart;
        this.axis = axis;
        this.series = (chart.stacked() ? runningTotals(chart.series()) : chart.series())
                .stream()
                        .map(line -> new Series(
                                line.name(),
                                line.points().stream()
                                        .filter(point -> point.to().isAfter(axis.from())
                                                && point.from().isBefore(axis.to()))
                                        .toList()))
                        .filter(line -> !line.points().isEmpty())
                        .toList();
    }

    /** The top edge of each area of a stack. */
    private static List<Series> runningTotals(List<Series> layers) {
        Map<OffsetDateTime, BigDecimal> totals = new HashMap<>();
        List<Series> tops = new ArrayList<>();
        for (Series layer : layers) {
            tops.add(new Series(
                    layer.name(),
                    layer.points().stream()
                            .map(point -> new Point(
                                    point.from(),
                                    point.to(),
                                    totals.merge(point.from(), point.value(), BigDecimal::add)))
                            .toList()));
        }
        return tops;
    }

    /** A chart on an axis of its own. */
    public static Drawing of(Block.Chart chart, int width) {
        Block.Frame frame = chart.frame();
        if (frame != null) {
            return of(chart, new TimeAxis(frame.from(), frame.to(), frame.knownTo(), width));
        }
        return of(
                chart,
                TimeAxis.spanning(
                        chart.series().stream()
                                .flatMap(line -> line.points().stream())
                                .flatMap(point -> Stream.of(point.from(), point.to()))
                                .toList(),
                        width));
    }

    public static Drawing of(Block.Chart chart, TimeAxis axis) {
        Drawing first = new ChartDrawing(chart, axis, 0).draw();
        if (chart.below() == null) {
            return first;
        }
        Drawing second = new ChartDrawing(chart.below(), axis, (int) first.height() + GAP).draw();
        return new Drawing(
                axis.width(),
                second.height(),
                first.description() + " " + second.description(),
                Stream.concat(first.shapes().stream(), second.shapes().stream()).toList());
    }

    private Drawing draw() {
        if (series.isEmpty()) {
            return new Drawing(
                    axis.width(),
                    origin + 24,
                    chart.caption() + ": not recorded",
                    List.of(Label.of(TimeAxis.LEFT, origin + 16, "Not recorded", Anchor.START)));
        }
        Block.Frame frame = chart.frame();
        boolean banded = frame != null && frame.stepMinutes() > 0;
        List<List<Series>> panels = banded ? series.stream().map(List::of).toList() : List.of(series);
        int height = panels.size() > 1
                ? SHARED_HEIGHT
                : Math.max(origin > 0 ? SHARED_HEIGHT : HEIGHT, SeriesPainter.NAME_PITCH * (series.size() + 1));
        int bottom = origin + TOP + height * panels.size();
        BigDecimal low = lowest(series).value();
        BigDecimal high = highest(series).value();
        shapes.addAll(axis.backdrop(origin + TOP, bottom));
        shapes.add(Label.quiet(2, origin + 12, chart.unit(), Anchor.START));
        for (int i = 0; i < panels.size(); i++) {
            int top = origin + TOP + height * i;
            panel(
                    panels.get(i),
                    new ValueScale(low.doubleValue(), high.doubleValue(), top + HEADROOM, top + height - HEADROOM),
                    banded);
        }
        String description = chart.caption() + ": "
                + Text.list(series.stream().map(Series::name).toList())
                + (chart.stacked() ? ". Highest total " : ". Lowest " + figure(low) + ", highest ") + figure(high)
                + ".";
        return new Drawing(axis.width(), bottom + TimeAxis.HEIGHT, description, shapes);
    }

    private void panel(List<Series> lines, ValueScale scale, boolean banded) {
        for (BigDecimal tick : scale.ticks()) {
            double y = scale.y(tick.doubleValue());
            shapes.add(Strokes.line(
                    TimeAxis.LEFT, y, axis.right(), y, tick.signum() == 0 ? ColourPalette.GREY : ColourPalette.RULE));
            shapes.add(Label.of(TimeAxis.LEFT - 5, y + 4, tickName(tick), Anchor.END));
        }
        shapes.add(Strokes.line(
                TimeAxis.LEFT, scale.bottom() + HEADROOM, axis.right(), scale.bottom() + HEADROOM, ColourPalette.GREY));
        nameGaps(lines, (scale.top() + scale.bottom()) / 2);
        SeriesPainter painter = new SeriesPainter(chart, axis, scale);
        if (chart.stacked()) {
            shapes.addAll(painter.areas(lines));
            return;
        }
        shapes.addAll(banded ? List.of(painter.band(lines.get(0))) : painter.lines(lines));
        Point low = lowest(lines);
        Point high = highest(lines);
        callOut(lines, high, scale.y(high.value().doubleValue()) - 5);
        if (low.value().compareTo(high.value()) != 0) {
            callOut(lines, low, scale.y(low.value().doubleValue()) + 14);
        }
    }

    private static Point lowest(List<Series> lines) {
        return points(lines).min(Comparator.comparing(Point::value)).orElseThrow();
    }

    private static Point highest(List<Series> lines) {
        return points(lines).max(Comparator.comparing(Point::value)).orElseThrow();
    }

    private static Stream<Point> points(List<Series> lines) {
        return lines.stream().flatMap(line -> line.points().stream());
    }

    private void nameGaps(List<Series> lines, double y) {
        double covered = TimeAxis.LEFT;
        List<Point> inOrder = new ArrayList<>(
                points(lines).sorted(Comparator.comparing(Point::from)).toList());
        inOrder.add(new Point(axis.knownTo(), axis.knownTo(), BigDecimal.ZERO));
        for (Point point : inOrder) {
            double next = axis.x(point.from());
            if (next - covered > TextWidth.of("not recorded") + 4) {
                shapes.addAll(Label.quiet((covered + next) / 2, y, "not recorded", Anchor.MIDDLE)
                        .onPaper());
            }
            covered = Math.max(covered, axis.x(point.to()));
        }
    }

    private void callOut(List<Series> lines, Point point, double y) {
        String names = lines.stream()
                .filter(line -> line.points().contains(point))
                .map(Series::name)
                .collect(Collectors.joining(", "));
        String text = TextWidth.fit(names, 160) + " " + figure(point.value());
        double half = TextWidth.of(text) / 2 + 4;
        double middle = (axis.x(point.from()) + axis.x(point.to())) / 2;
        shapes.addAll(new Label(
                        Math.max(TimeAxis.LEFT + half, Math.min(axis.right() - half, middle)),
                        y,
                        text,
                        Anchor.MIDDLE,
                        ColourPalette.INK,
                        true)
                .onPaper());
    }

    /** A large value is shortened to fit the margin, which would otherwise cut off its sign. */
    private String tickName(BigDecimal tick) {
        String name = figure(tick);
        for (int thousands = 1; thousands <= 3 && TextWidth.of(name) > TimeAxis.LEFT - 8; thousands++) {
            BigDecimal shorter = tick.movePointLeft(3 * thousands);
            name = figure(shorter) + "kMB".charAt(thousands - 1);
            if (shorter.abs().compareTo(THOUSAND) >= 0) {
                name = figure(tick);
            }
        }
        return name;
    }

    private String figure(BigDecimal value) {
        if (chart.unit().startsWith("$")) {
            return Decimals.shortDollars(value);
        }
        BigDecimal shown = Decimals.canonical(Decimals.cents(value));
        return String.format(Locale.ROOT, "%,." + shown.scale() + "f", shown);
    }
}
