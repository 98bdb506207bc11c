package org.gridledger.report.drawing;

import java.util.Optional;
import org.gridledger.document.Block;

/** A block that is drawn, with its caption. */
public record Figure(String caption, Drawing drawing) {
    /** On an axis of its own, so many pixels wide; empty for a block of words. */
    public static Optional<Figure> of(Block block, int width) {
        if (block instanceof Block.Bar bar) {
            return Optional.of(new Figure(bar.caption(), LaneDrawing.of(bar, width)));
        }
        if (block instanceof Block.Chart chart) {
            return Optional.of(new Figure(chart.caption(), ChartDrawing.of(chart, width)));
        }
        return block instanceof Block.Lanes lanes
                ? Optional.of(new Figure(
                        lanes.caption(),
                        LaneDrawing.of(lanes.view(), TimeAxis.of(lanes.view()).withWidth(width))))
                : Optional.empty();
    }
}
