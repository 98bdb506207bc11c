package org.gridledger.report.drawing;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.document.Block;
import org.gridledger.market.nem.Interconnector;
import org.gridledger.projections.nem.series.SeriesView;
import org.gridledger.text.Text;

/** An incident's series as charts. */
public final class SeriesCharts {
    private SeriesCharts() {}

    /** The charts of an incident's page. */
    public static List<Block.Chart> all(SeriesView view) {
        return Stream.concat(
                        Stream.of(pricesWithDemand(view), flows(view)),
                        view.fcasPrices().isEmpty() ? Stream.empty() : Stream.of(fcasPrices(view)))
                .toList();
    }

    /** Each region's price once: its dispatch prices, unless its spot prices cover more time or show a higher price. Demand is below, if it is held. */
    public static Block.Chart pricesWithDemand(SeriesView view) {
        List<SeriesView.Trace> spot = view.spotPrices().stream()
                .filter(trace -> SeriesView.named(view.dispatchPrices(), trace.name())
                        .filter(dispatch -> showsAllOf(dispatch, trace))
                        .isEmpty())
                .toList();
        List<SeriesView.Trace> dispatch = view.dispatchPrices().stream()
                .filter(trace -> SeriesView.named(spot, trace.name()).isEmpty())
                .toList();
        String what = spot.isEmpty()
                ? "Five-minute dispatch prices, after any rejection"
                : dispatch.isEmpty()
                        ? "Spot prices"
                        : "Spot prices for "
                                + Text.list(spot.stream()
                                        .map(SeriesView.Trace::name)
                                        .toList()) + ", and dispatch prices for the rest";
        List<Block.Series> lines = Stream.concat(dispatch.stream(), spot.stream())
                .sorted(Comparator.comparing(SeriesView.Trace::name))
                .map(trace -> line(trace.name(), trace))
                .toList();
        if (view.demand().isEmpty() || lines.isEmpty()) {
            return chart(view, lines.isEmpty() ? "Prices" : what, "$/MWh", lines);
        }
        Block.Chart prices = chart(view, what + ", with demand", "$/MWh", lines);
        return new Block.Chart(
                prices.caption(),
                prices.unit(),
                lines,
                prices.frame(),
                false,
                chart(view, "Demand", "Demand, MW", lines(view.demand())));
    }

    private static boolean showsAllOf(SeriesView.Trace dispatch, SeriesView.Trace spot) {
        return minutesOf(dispatch) >= minutesOf(spot)
                && !spot.highest()
                        .value()
                        .matches(price -> dispatch.highest()
                                .value()
                                .matches(own -> price.subtract(own).compareTo(BigDecimal.ONE) > 0));
    }

    private static long minutesOf(SeriesView.Trace trace) {
        return trace.points().stream()
                .mapToLong(point -> Duration.between(point.from(), point.to()).toMinutes())
                .sum();
    }

    public static Block.Chart flows(SeriesView view) {
        return chart(view, "Interconnector flows", "MW", lines(view.flows()));
    }

    public static Block.Chart flowWithLimits(SeriesView view, SeriesView.Limits link) {
        String direction = Interconnector.find(link.name())
                .map(known -> ", positive from " + known.from().place() + " to "
                        + known.to().place())
                .orElse("");
        return chart(
                view,
                "Flow on " + link.name() + " with its limits" + direction,
                "MW",
                Stream.of(
                                SeriesView.named(view.flows(), link.name()).map(trace -> line("Flow", trace)),
                                Optional.ofNullable(link.exportLimit()).map(trace -> line("Export limit", trace)),
                                Optional.ofNullable(link.importLimit()).map(trace -> line("Import limit", trace)))
                        .flatMap(Optional::stream)
                        .toList());
    }

    public static Block.Chart fcasPrices(SeriesView view) {
        return chart(view, "FCAS prices: the dearest service in each interval", "$/MW", lines(view.fcasPrices()));
    }

    private static List<Block.Series> lines(List<SeriesView.Trace> traces) {
        return traces.stream().map(trace -> line(trace.name(), trace)).toList();
    }

    private static Block.Series line(String name, SeriesView.Trace trace) {
        return new Block.Series(
                name,
                trace.points().stream()
                        .map(point -> new Block.Point(point.from(), point.to(), point.value()))
                        .toList());
    }

    private static String length(long minutes) {
        String length = minutes % 1440 == 0
                ? Text.count(minutes / 1440, "day")
                : minutes % 60 == 0 ? Text.count(minutes / 60, "hour") : Text.count(minutes, "minute");
        return length.replaceFirst("^1 ", "");
    }

    private static Block.Chart chart(SeriesView view, String caption, String unit, List<Block.Series> lines) {
        String summary = view.summarised() && !lines.isEmpty()
                ? " (the lowest and highest of every " + length(view.stepMinutes()) + ")"
                : "";
        return new Block.Chart(
                caption + summary,
                unit,
                lines,
                new Block.Frame(view.from(), view.to(), view.knownTo(), view.summarised() ? view.stepMinutes() : 0));
    }
}
