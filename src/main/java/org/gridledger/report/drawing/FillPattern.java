package org.gridledger.report.drawing;

import java.util.ArrayList;
import java.util.List;
import org.gridledger.projections.incident.lanes.LaneMark;
import org.gridledger.report.drawing.Drawing.Patch;
import org.gridledger.report.drawing.Drawing.Shape;
import org.gridledger.report.drawing.Drawing.Strokes;
import org.gridledger.report.drawing.Drawing.Xy;

/** How a stretch of time is filled: a colour, and a pattern that tells it apart in black and white. */
record FillPattern(int colour, Weave weave) {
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

    static FillPattern of(LaneMark.Kind kind) {
        return switch (kind) {
            case UNKNOWN -> new FillPattern(ColourPalette.GREY, Weave.BLANK);
            case PROBABLE_TRIP -> new FillPattern(ColourPalette.RED, Weave.RISING);
            case WITHDRAWAL -> new FillPattern(ColourPalette.AMBER, Weave.PLAIN);
            case SECURE -> new FillPattern(ColourPalette.GREEN, Weave.PLAIN);
            case SECURE_BY_PLAN, PLAN -> new FillPattern(ColourPalette.BLUE, Weave.UPRIGHT);
            case AT_RISK, VIOLATION, PENDING -> new FillPattern(ColourPalette.AMBER, Weave.RISING);
            case NOT_SECURE -> new FillPattern(ColourPalette.RED, Weave.CROSSED);
            case NOT_SATISFACTORY, REJECTED -> new FillPattern(ColourPalette.RED, Weave.SOLID);
            case SECONDARY_WORK -> new FillPattern(ColourPalette.PURPLE, Weave.UPRIGHT);
            case PLANNED -> new FillPattern(ColourPalette.PURPLE, Weave.BLANK);
            case OUT_OF_SERVICE -> new FillPattern(ColourPalette.PURPLE, Weave.FALLING);
            case INVOKED -> new FillPattern(ColourPalette.BLUE, Weave.BLANK);
            case IN_FORCE -> new FillPattern(ColourPalette.BLUE, Weave.PLAIN);
            case NOT_REVIEWED -> new FillPattern(ColourPalette.GREY, Weave.PLAIN);
            case CONFIRMED -> new FillPattern(ColourPalette.GREEN, Weave.FALLING);
            case LAPSED -> new FillPattern(ColourPalette.BLUE, Weave.UPRIGHT);
            case OUTCOME_UNRECORDED -> new FillPattern(ColourPalette.PURPLE, Weave.CROSSED);
            case FORECAST -> new FillPattern(ColourPalette.AMBER, Weave.BLANK);
            case PRICING -> new FillPattern(ColourPalette.BLUE, Weave.CROSSED);
            case SHORTFALL -> new FillPattern(ColourPalette.AMBER, Weave.RISING);
            case INTERVENTION -> new FillPattern(ColourPalette.PURPLE, Weave.UPRIGHT);
            case LOAD_SHEDDING, TRIP -> new FillPattern(ColourPalette.RED, Weave.SOLID);
            case NOTICE -> new FillPattern(ColourPalette.INK, Weave.SOLID);
        };
    }

    /** For a bar's segment. The symbols of the secure states give the same textures as their lane. */
    static FillPattern of(char symbol) {
        return of(
                switch (symbol) {
                    case 'X' -> LaneMark.Kind.NOT_SATISFACTORY;
                    case '#' -> LaneMark.Kind.NOT_SECURE;
                    case '!' -> LaneMark.Kind.AT_RISK;
                    case '~' -> LaneMark.Kind.SECURE_BY_PLAN;
                    case '=' -> LaneMark.Kind.SECURE;
                    case '?' -> LaneMark.Kind.UNKNOWN;
                    default -> LaneMark.Kind.OUT_OF_SERVICE;
                });
    }

    List<Shape> fill(double x, double y, double width, double height) {
        int ground = switch (weave) {
            case BLANK -> ColourPalette.PAPER;
            case SOLID -> colour;
            default -> ColourPalette.tint(colour);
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
