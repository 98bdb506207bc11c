package org.gridledger.report.drawing;

import java.util.ArrayList;
import java.util.List;
import org.gridledger.report.drawing.Drawing.Anchor;
import org.gridledger.report.drawing.Drawing.Group;
import org.gridledger.report.drawing.Drawing.Label;
import org.gridledger.report.drawing.Drawing.Patch;
import org.gridledger.report.drawing.Drawing.Shape;
import org.gridledger.report.drawing.Drawing.Strokes;
import org.gridledger.report.drawing.Drawing.Xy;

/** Sets lines of text and whole drawings one below another, to make a picture that stands alone. */
public final class VerticalLayout {
    private static final int MARGIN = 16;
    private static final int LINE = 16;

    private final List<Shape> shapes = new ArrayList<>();
    private final double width;
    private double y = MARGIN;

    public VerticalLayout(double width) {
        this.width = width;
    }

    public VerticalLayout heading(String text) {
        y += 6;
        y += LINE * write(0, width / 1.1, text, true) + 4;
        return this;
    }

    public VerticalLayout text(String text) {
        y += 6;
        y += LINE * write(0, width, text, false);
        return this;
    }

    /** Texts side by side under a rule, each starting at its own distance from the left. */
    VerticalLayout row(List<Integer> starts, List<String> texts, boolean bold) {
        shapes.add(Strokes.line(MARGIN, y, MARGIN + width, y, ColourPalette.RULE));
        y += 2;
        int lines = 1;
        for (int column = 0; column < texts.size(); column++) {
            double end = column + 1 < starts.size() ? starts.get(column + 1) : width;
            lines = Math.max(lines, write(starts.get(column), end - starts.get(column) - 8, texts.get(column), bold));
        }
        y += LINE * lines + 3;
        return this;
    }

    public VerticalLayout add(Drawing drawing) {
        drawing.shapes().forEach(shape -> shapes.add(moved(shape)));
        y += drawing.height() + 8;
        return this;
    }

    public Drawing finish(String description) {
        return new Drawing(width + 2 * MARGIN, y + MARGIN, description, List.copyOf(shapes));
    }

    private int write(double x, double room, String text, boolean bold) {
        List<String> lines = TextWidth.wrapped(text, room);
        for (int line = 0; line < lines.size(); line++) {
            shapes.add(new Label(
                    MARGIN + x, y + 12 + LINE * line, lines.get(line), Anchor.START, ColourPalette.INK, bold));
        }
        return lines.size();
    }

    private Shape moved(Shape shape) {
        if (shape instanceof Patch patch) {
            return new Patch(moved(patch.corners()), patch.colour());
        }
        if (shape instanceof Strokes strokes) {
            return new Strokes(
                    strokes.lines().stream().map(this::moved).toList(),
                    strokes.colour(),
                    strokes.width(),
                    strokes.dashes());
        }
        if (shape instanceof Label label) {
            return new Label(
                    label.x() + MARGIN, label.y() + y, label.text(), label.anchor(), label.colour(), label.bold());
        }
        Group group = (Group) shape;
        return new Group(
                group.description(),
                group.position(),
                group.shapes().stream().map(this::moved).toList());
    }

    private List<Xy> moved(List<Xy> points) {
        return points.stream()
                .map(point -> new Xy(point.x() + MARGIN, point.y() + y))
                .toList();
    }
}
