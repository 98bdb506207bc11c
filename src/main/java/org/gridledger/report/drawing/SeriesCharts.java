package org.gridledger.report.drawing;

import java.util.List;
import org.gridledger.document.Block;
import org.gridledger.projections.nem.series.SeriesView;
import org.gridledger.text.Text;

/** An incident's series as charts. Spot prices never share one with dispatch prices. */
public final class SeriesCharts {
    private SeriesCharts() {}

    public static Block.Chart dispatchPrices(SeriesView view) {
        return chart(view, "Five-minute dispatch prices, after any rejection", "$/MWh", true, view.dispatchPrices());
    }

    public static Block.Chart spotPrices(SeriesView view) {
        return chart(view, "Spot prices", "$/MWh", true, view.spotPrices());
    }

    public static Block.Chart flows(SeriesView view) {
        return chart(view, "Interconnector flows", "MW", false, view.flows());
    }

    private static String length(long minutes) {
        String length = minutes % 1440 == 0
                ? Text.count(minutes / 1440, "day")
                : minutes % 60 == 0 ? Text.count(minutes / 60, "hour") : Text.count(minutes, "minute");
        return length.replaceFirst("^1 ", "");
    }

    private static Block.Chart chart(
            SeriesView view, String caption, String unit, boolean compressed, List<SeriesView.Trace> traces) {
        String summary = view.summarised() && !traces.isEmpty()
                ? " (the lowest and highest of every " + length(view.stepMinutes()) + ")"
                : "";
        List<Block.Series> series = traces.stream()
                .map(trace -> new Block.Series(
                        trace.name(),
                        trace.points().stream()
                                .map(point -> new Block.Point(point.from(), point.to(), point.value()))
                                .toList()))
                .toList();
        return new Block.Chart(
                caption + summary,
                unit,
                compressed,
                series,
                new Block.Frame(view.from(), view.to(), view.knownTo(), view.summarised() ? view.stepMinutes() : 0));
    }
}
