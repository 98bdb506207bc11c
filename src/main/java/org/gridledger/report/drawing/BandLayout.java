package org.gridledger.report.drawing;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridledger.report.drawing.Drawing.Anchor;
import org.gridledger.report.drawing.Drawing.Group;
import org.gridledger.report.drawing.Drawing.Label;
import org.gridledger.report.drawing.Drawing.Patch;
import org.gridledger.report.drawing.Drawing.Shape;
import org.gridledger.report.drawing.Drawing.Strokes;
import org.gridledger.report.drawing.Drawing.Xy;
import org.jspecify.annotations.Nullable;

/** Stacks headings, keys and rows of filled stretches down a time axis. */
final class BandLayout {
    private static final int ROW = 20;
    private static final int LINE = 16;
    /** However brief a thing was, it can be seen. */
    private static final int NARROWEST = 3;

    private static final int SWATCH = 18;

    /** A stretch to draw. Its label is written on it where there is room. */
    record Band(
            FillPattern texture,
            String label,
            OffsetDateTime from,
            OffsetDateTime to,
            boolean open,
            String description,
            @Nullable Long position) {}

    private final TimeAxis axis;
    private final List<Shape> shapes = new ArrayList<>();
    private double y;

    BandLayout(TimeAxis axis) {
        this.axis = axis;
    }

    /** A heading, with the key to its textures after it. */
    void heading(String text, Map<String, FillPattern> key) {
        y += 6;
        int backing = shapes.size();
        double top = y;
        shapes.add(new Label(2, y + 13, text, Anchor.START, ColourPalette.INK, true));
        double x = Math.max(TimeAxis.LEFT, TextWidth.of(text) * 1.1 + 20);
        for (Map.Entry<String, FillPattern> entry : key.entrySet()) {
            double room = SWATCH + TextWidth.of(entry.getKey()) + 16;
            if (x + room > axis.width()) {
                x = TimeAxis.LEFT;
                y += LINE;
            }
            shapes.addAll(entry.getValue().fill(x, y + 3, SWATCH, 11));
            shapes.add(Label.quiet(x + SWATCH + 4, y + 13, entry.getKey(), Anchor.START));
            x += room;
        }
        y += LINE + 3;
        shapes.add(backing, Patch.box(0, top, axis.width(), y - top, ColourPalette.PAPER));
        shapes.add(Strokes.line(0, top, axis.width(), top, ColourPalette.RULE));
    }

    void text(String text) {
        for (String line : TextWidth.wrapped(text.replaceAll("\\s+", " "), axis.width() - TimeAxis.LEFT - 4)) {
            shapes.addAll(
                    Label.of(TimeAxis.LEFT + 2, y + 12, line, Anchor.START).onPaper());
            y += LINE;
        }
    }

    /** Later bands are drawn over earlier ones. */
    void row(List<Band> bands) {
        for (Band band : bands) {
            double left = axis.x(band.from());
            double width = Math.max(NARROWEST, axis.x(band.to()) - left);
            List<Shape> parts = new ArrayList<>(band.texture().fill(left, y, width, ROW));
            if (band.open()) {
                double end = left + width;
                parts.add(new Patch(
                        List.of(new Xy(end, y), new Xy(end + 9, y + ROW / 2.0), new Xy(end, y + ROW)),
                        band.texture().colour()));
            }
            parts.addAll(label(band, left, width, bands));
            shapes.add(new Group(band.description(), band.position(), parts));
        }
        if (bands.stream().anyMatch(Band::open)) {
            shapes.add(Label.quiet(axis.right() + 13, y + 14, "end unknown", Anchor.START));
        }
        y += ROW + 3;
    }

    /** A moment is labelled beside its mark, if no other mark is in the way. */
    private List<Shape> label(Band band, double left, double width, List<Band> row) {
        if (band.from().isEqual(band.to()) && !band.open()) {
            String together = row.stream()
                    .filter(other -> other.from().isEqual(band.from()))
                    .map(Band::label)
                    .collect(Collectors.joining(", "));
            double room = TextWidth.of(together) + 4;
            boolean clear = left + room < axis.width()
                    && row.stream()
                            .dropWhile(other -> !other.equals(band))
                            .skip(1)
                            .noneMatch(other -> axis.x(other.from()) < left + room + NARROWEST);
            return clear
                    ? Label.of(left + NARROWEST + 3, y + 14, together, Anchor.START)
                            .onPaper()
                    : List.of();
        }
        double room = TextWidth.of(band.label()) + 4;
        double middle = left + width / 2;
        if (room + 2 > width
                || row.stream()
                        .dropWhile(other -> !other.equals(band))
                        .skip(1)
                        .anyMatch(other ->
                                axis.x(other.from()) < middle + room / 2 && axis.x(other.to()) > middle - room / 2)) {
            return List.of();
        }
        Label label = Label.of(middle, y + 14, band.label(), Anchor.MIDDLE);
        return band.texture().weave() == FillPattern.Weave.PLAIN
                ? List.of(label)
                : List.of(Patch.box(left + (width - room) / 2, y + 3, room, ROW - 6, ColourPalette.PAPER), label);
    }

    Drawing finish(String description) {
        List<Shape> all = new ArrayList<>(axis.backdrop(6, y + 2));
        all.addAll(shapes);
        return new Drawing(axis.width(), y + 2 + TimeAxis.HEIGHT, description, all);
    }
}
