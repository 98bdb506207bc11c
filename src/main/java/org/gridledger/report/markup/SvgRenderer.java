package org.gridledger.report.markup;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.gridledger.report.drawing.Drawing;
import org.gridledger.report.drawing.Drawing.Anchor;
import org.gridledger.report.drawing.Drawing.Group;
import org.gridledger.report.drawing.Drawing.Label;
import org.gridledger.report.drawing.Drawing.Patch;
import org.gridledger.report.drawing.Drawing.Shape;
import org.gridledger.report.drawing.Drawing.Strokes;
import org.gridledger.report.drawing.Drawing.Xy;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/** A drawing as one svg element, for a page or a file. It has no ids, so any number can share a page. */
public final class SvgRenderer {
    private final EventLinks links;
    private final StringBuilder svg = new StringBuilder();
    private boolean linked;

    private SvgRenderer(EventLinks links) {
        this.links = links;
    }

    public static String render(Drawing drawing, EventLinks links) {
        SvgRenderer body = new SvgRenderer(links);
        drawing.shapes().forEach(body::draw);
        String width = number(drawing.width());
        String height = number(drawing.height());
        // An image's children are hidden from screen readers, and links must not be.
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"drawing\" role=\"" + (body.linked ? "group" : "img")
                + "\" aria-label=\"" + MarkupEscaper.escape(drawing.description()) + "\" viewBox=\"0 0 " + width + " "
                + height
                + "\" width=\"" + width + "\" height=\"" + height
                + "\" font-family=\"Arial, 'Liberation Sans', Helvetica, sans-serif\" font-size=\""
                + Drawing.TEXT_SIZE + "\"><rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>" + body.svg
                + "</svg>";
    }

    private void draw(Shape shape) {
        if (shape instanceof Patch patch) {
            svg.append("<path d=\"")
                    .append(path(patch.corners()))
                    .append("Z\" fill=\"")
                    .append(colour(patch.colour()))
                    .append("\"/>");
        } else if (shape instanceof Strokes strokes && !strokes.lines().isEmpty()) {
            strokes(strokes);
        } else if (shape instanceof Label label) {
            label(label);
        } else if (shape instanceof Group group) {
            group(group);
        }
    }

    private void strokes(Strokes strokes) {
        svg.append("<path d=\"");
        strokes.lines().forEach(line -> svg.append(path(line)));
        svg.append("\" fill=\"none\"");
        attribute("stroke", colour(strokes.colour()));
        attribute("stroke-width", number(strokes.width()));
        if (!strokes.dashes().isEmpty()) {
            attribute(
                    "stroke-dasharray",
                    strokes.dashes().stream().map(String::valueOf).collect(Collectors.joining(" ")));
        }
        svg.append("/>");
    }

    private void label(Label label) {
        svg.append("<text");
        attribute("x", number(label.x()));
        attribute("y", number(label.y()));
        attribute("fill", colour(label.colour()));
        if (label.anchor() != Anchor.START) {
            attribute("text-anchor", Text.of(label.anchor()));
        }
        if (label.bold()) {
            attribute("font-weight", "bold");
        }
        svg.append('>').append(MarkupEscaper.escape(label.text())).append("</text>");
    }

    private void group(Group group) {
        String address = group.position() == null ? null : links.to(group.position());
        svg.append(address == null ? "<g" : "<a");
        if (address != null) {
            attribute("href", address);
            linked = true;
        }
        svg.append(" class=\"mark\"><title>")
                .append(MarkupEscaper.escape(group.description()))
                .append("</title>");
        group.shapes().forEach(this::draw);
        svg.append(address == null ? "</g>" : "</a>");
    }

    private void attribute(String name, String value) {
        svg.append(' ')
                .append(name)
                .append("=\"")
                .append(MarkupEscaper.escape(value))
                .append('"');
    }

    private static String path(List<Xy> points) {
        StringBuilder path = new StringBuilder();
        Xy last = null;
        for (Xy point : points) {
            if (last != null && last.y() == point.y()) {
                path.append('H').append(number(point.x()));
            } else if (last != null && last.x() == point.x()) {
                path.append('V').append(number(point.y()));
            } else {
                path.append(last == null ? 'M' : 'L')
                        .append(number(point.x()))
                        .append(' ')
                        .append(number(point.y()));
            }
            last = point;
        }
        return path.toString();
    }

    private static String colour(int rgb) {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }

    private static String number(double pixels) {
        return Decimals.plain(BigDecimal.valueOf(Math.round(pixels * 10), 1));
    }
}
