package org.gridledger.report.drawing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A picture, in pixels from its top left corner.
 *
 * @param description what it shows, for a reader who cannot see it
 */
public record Drawing(double width, double height, String description, List<Shape> shapes) {
    public static final int TEXT_SIZE = 12;

    /** Colours are 0xRRGGBB. */
    public sealed interface Shape {}

    public record Xy(double x, double y) {}

    /** A filled polygon. */
    public record Patch(List<Xy> corners, int colour) implements Shape {
        static Patch box(double x, double y, double width, double height, int colour) {
            return new Patch(
                    List.of(new Xy(x, y), new Xy(x + width, y), new Xy(x + width, y + height), new Xy(x, y + height)),
                    colour);
        }
    }

    /** Lines drawn with one pen. The dashes are lengths on and off in turn; none is solid. */
    public record Strokes(List<List<Xy>> lines, int colour, double width, List<Integer> dashes) implements Shape {
        static Strokes line(double x1, double y1, double x2, double y2, int colour) {
            return new Strokes(List.of(List.of(new Xy(x1, y1), new Xy(x2, y2))), colour, 1, List.of());
        }
    }

    public enum Anchor {
        START,
        MIDDLE,
        END
    }

    /** One line of text, on its baseline. */
    public record Label(double x, double y, String text, Anchor anchor, int colour, boolean bold) implements Shape {
        static Label of(double x, double y, String text, Anchor anchor) {
            return new Label(x, y, text, anchor, ColourPalette.INK, false);
        }

        /** This label on a blank patch, so that no grid line runs through it. */
        List<Shape> onPaper() {
            double width = TextWidth.of(text) * (bold ? 1.15 : 1) + 2;
            double left = switch (anchor) {
                case START -> x - 1;
                case MIDDLE -> x - width / 2;
                case END -> x - width + 1;
            };
            return List.of(Patch.box(left, y - TEXT_SIZE + 1.5, width, TEXT_SIZE + 1, ColourPalette.PAPER), this);
        }

        static Label quiet(double x, double y, String text, Anchor anchor) {
            return new Label(x, y, text, anchor, ColourPalette.QUIET, false);
        }
    }

    /** Shapes that stand for one thing, with its description and the position of its event, if it has one. */
    public record Group(String description, @Nullable Long position, List<Shape> shapes) implements Shape {}
}
