package org.gridledger.report.drawing;

import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.incident.lanes.LanesView;
import org.gridledger.report.drawing.Drawing.Anchor;
import org.gridledger.report.drawing.Drawing.Label;
import org.gridledger.report.drawing.Drawing.Patch;
import org.gridledger.report.drawing.Drawing.Shape;
import org.gridledger.report.drawing.Drawing.Strokes;

/**
 * The time axis that an incident's drawings share, so that they line up one above another.
 *
 * @param knownTo where the as-of time cuts the data; the rest of the axis is shaded
 * @param width of the whole drawing, in pixels
 */
public record TimeAxis(OffsetDateTime from, OffsetDateTime to, OffsetDateTime knownTo, int width) {
    public static final int PAGE_WIDTH = 960;
    static final int LEFT = 62;
    /** The room that the axis's labels take below a plot. */
    static final int HEIGHT = 36;

    private static final int RIGHT_MARGIN = 104;
    private static final int TICK_ROOM = 56;
    private static final int MINUTES_A_DAY = 1440;
    private static final List<Integer> STEP_MINUTES =
            List.of(1, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440, 2880, 10_080, 20_160);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM", Locale.US);

    public static TimeAxis of(LanesView lanes) {
        return new TimeAxis(lanes.from(), lanes.to(), lanes.knownTo(), PAGE_WIDTH);
    }

    /** An axis just long enough for some times. */
    static TimeAxis spanning(List<OffsetDateTime> times, int width) {
        OffsetDateTime none = MarketTime.NEM.ofEpochSecond(0);
        OffsetDateTime last = times.stream().reduce(MarketTime::later).orElse(none);
        return new TimeAxis(times.stream().reduce(MarketTime::earlier).orElse(none), last, last, width);
    }

    public TimeAxis withWidth(int pixels) {
        return new TimeAxis(from, to, knownTo, pixels);
    }

    /** Where a time falls, or the nearer end if it is off the axis. */
    public double x(OffsetDateTime time) {
        double fraction = (time.toEpochSecond() - from.toEpochSecond()) / (double) seconds();
        return LEFT + Math.max(0, Math.min(1, fraction)) * (right() - LEFT);
    }

    double right() {
        return width - RIGHT_MARGIN;
    }

    /** What lies behind a plot: grid lines, the shade over what is not yet known, and the labels below. */
    List<Shape> backdrop(double top, double bottom) {
        List<Shape> shapes = new ArrayList<>();
        String legend = days() + ", " + clock();
        if (knownTo.isBefore(to)) {
            shapes.add(Patch.box(x(knownTo), top, right() - x(knownTo), bottom - top, ColourPalette.SHADE));
            shapes.add(Strokes.line(x(knownTo), top, x(knownTo), bottom, ColourPalette.INK));
            Stream.of("Shaded: after " + MarketTime.plain(knownTo), "Shaded: later")
                    .filter(key -> LEFT + TextWidth.of(legend + key) + 12 < width)
                    .findFirst()
                    .ifPresent(key -> shapes.add(Label.quiet(width - 2, bottom + 31, key, Anchor.END)));
        }
        for (OffsetDateTime tick : ticks()) {
            shapes.add(Strokes.line(x(tick), top, x(tick), bottom + 4, ColourPalette.RULE));
            shapes.add(Label.of(x(tick), bottom + 16, name(tick), Anchor.MIDDLE));
        }
        shapes.add(Strokes.line(LEFT, bottom, right(), bottom, ColourPalette.GREY));
        shapes.add(Label.quiet(LEFT, bottom + 31, legend, Anchor.START));
        return shapes;
    }

    private String days() {
        String first = MarketTime.day(from.toLocalDate());
        return from.toLocalDate().equals(to.toLocalDate()) ? first : first + " to " + MarketTime.day(to.toLocalDate());
    }

    private String clock() {
        String market = Arrays.stream(MarketTime.values())
                .filter(time -> time.offset().equals(from.getOffset()))
                .map(time -> time + " time ")
                .findFirst()
                .orElse("");
        return market + "(UTC" + from.getOffset() + ")";
    }

    private long seconds() {
        return Math.max(1, to.toEpochSecond() - from.toEpochSecond());
    }

    private long shortestStepMinutes() {
        return (long) Math.ceil(seconds() / 60.0 * TICK_ROOM / (right() - LEFT));
    }

    private List<OffsetDateTime> ticks() {
        long shortest = shortestStepMinutes();
        OffsetDateTime midnight = from.truncatedTo(ChronoUnit.DAYS);
        int months = IntStream.of(1, 2, 3, 6, 12, 24, 60)
                .filter(count -> count * 30L * MINUTES_A_DAY >= shortest)
                .findFirst()
                .orElse(120);
        return STEP_MINUTES.stream()
                .filter(step -> step >= shortest)
                .findFirst()
                .map(step -> Stream.iterate(midnight, tick -> !tick.isAfter(to), tick -> tick.plusMinutes(step)))
                .orElseGet(() -> Stream.iterate(
                        midnight.withDayOfYear(1), tick -> !tick.isAfter(to), tick -> tick.plusMonths(months)))
                .filter(tick -> !tick.isBefore(from))
                .toList();
    }

    private String name(OffsetDateTime tick) {
        if (!tick.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            return MarketTime.clock(tick);
        }
        return tick.getDayOfYear() == 1 && shortestStepMinutes() > 14L * MINUTES_A_DAY
                ? String.valueOf(tick.getYear())
                : DAY.format(tick);
    }
}
