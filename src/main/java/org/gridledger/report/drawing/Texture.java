package org.gridledger.report.drawing;

import java.util.ArrayList;
import java.util.List;
import org.gridledger.projections.incident.lanes.Mark;
import org.gridledger.report.drawing.Drawing.Patch;
import org.gridledger.report.drawing.Drawing.Shape;
import org.gridledger.report.drawing.Drawing.Strokes;
import org.gridledger.report.drawing.Drawing.Xy;

/** How a stretch of time is filled: a colour, and a pattern that tells it apart in black and white. */
record Texture(int colour, Weave weave) {
    private static final int PITCH = 7;

    enum Weave {
        BLANK,
        PLAIN,
        RISING,
        FALLING,
        CROSSED,
        UPRIGHT,
        SOLID
    }

    static Texture of(Mark.Kind kind) {
        return switch (kind) {
            case UNKNOWN -> new Texture(Palette.GREY, Weave.BLANK);
            case SECURE -> new Texture(Palette.GREEN, Weave.PLAIN);
            case SECURE_BY_PLAN, PLAN -> new Texture(Palette.BLUE, Weave.UPRIGHT);
            case AT_RISK, VIOLATION, PENDING -> new Texture(Palette.AMBER, Weave.RISING);
            case NOT_SECURE -> new Texture(Palette.RED, Weave.CROSSED);
            case NOT_SATISFACTORY, REJECTED -> new Texture(Palette.RED, Weave.SOLID);
            case PLANNED -> new Texture(Palette.PURPLE, Weave.BLANK);
            case OUT_OF_SERVICE -> new Texture(Palette.PURPLE, Weave.FALLING);
            case INVOKED -> new Texture(Palette.BLUE, Weave.BLANK);
            case IN_FORCE -> new Texture(Palette.BLUE, Weave.PLAIN);
            case NOT_REVIEWED -> new Texture(Palette.GREY, Weave.PLAIN);
            case CONFIRMED -> new Texture(Palette.GREEN, Weave.FALLING);
            case LAPSED -> new Texture(Palette.BLUE, Weave.UPRIGHT);
            case OUTCOME_UNRECORDED -> new Texture(Palette.PURPLE, Weave.CROSSED);
            case NOTICE -> new Texture(Palette.INK, Weave.SOLID);
        };
    }

    /** For a bar's segment. The symbols of the secure states give the same textures as their lane. */
    static Texture of(char symbol) {
        return of(
                switch (symbol) {
                    case 'X' -> Mark.Kind.NOT_SATISFACTORY;
                    case '#' -> Mark.Kind.NOT_SECURE;
                    case '!' -> Mark.Kind.AT_RISK;
                    case '~' -> Mark.Kind.SECURE_BY_PLAN;
                    case '=' -> Mark.Kind.SECURE;
                    case '?' -> Mark.Kind.UNKNOWN;
                    default -> Mark.Kind.OUT_OF_SERVICE;
                });
    }

    List<Shape> fill(double x, double y, double width, double height) {
        int ground = switch (weave) {
            case BLANK -> Palette.PAPER;
            case SOLID -> colour;
            default -> Palette.tint(colour);
        };
        Patch box = Patch.box(x, y, width, height, ground);
        List<Xy> outline = new ArrayList<>(box.corners());
        outline.add(outline.get(0));
        List<List<Xy>> lines = new ArrayList<>(List.of(outline));
        for (double start = PITCH / 2.0 - height; start < width; start += PITCH) {
            double left = Math.max(0, start);
            double right = Math.min(width, start + height);
            if (weave == Weave.FALLING || weave == Weave.CROSSED) {
                lines.add(List.of(new Xy(x + left, y + left - start), new Xy(x + right, y + right - start)));
            }
            if (weave == Weave.RISING || weave == Weave.CROSSED) {
                lines.add(List.of(
                        new Xy(x + left, y + height - left + start), new Xy(x + right, y + height - right + start)));
            }
            if (weave == Weave.UPRIGHT && start > 0) {
                lines.add(List.of(new Xy(x + start, y), new Xy(x + start, y + height)));
            }
        }
        return List.of(box, new Strokes(lines, colour, 0.8, weave == Weave.BLANK ? List.of(3, 2) : List.of()));
    }
}
