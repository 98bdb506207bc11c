package org.gridledger.web.pages.incident;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.document.Cell;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.interval.IntervalView;
import org.gridledger.projections.nem.interval.ReviewsView;
import org.gridledger.projections.nem.reviews.ReviewOutcome;
import org.gridledger.projections.nem.security.SecurityPeriod;
import org.gridledger.projections.nem.security.SecurityState;
import org.gridledger.projections.nem.security.SecurityView;
import org.gridledger.projections.nem.series.SeriesView;
import org.gridledger.queries.nem.ReviewPresenter;
import org.gridledger.queries.nem.SecurityPresenter;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/**
 * One thing at a glance: how it stood at the scrubber's moment, or over the whole window.
 *
 * @param tone good, warn, bad, unknown or plain. It adds a colour and a sign to what the words say.
 */
public record SummaryTile(
        String id, String name, String tone, String headline, List<String> lines, List<Evidence> evidence) {
    private static final int MAX_LINES = 5;
    private static final BigDecimal SPIKE_PRICE = BigDecimal.valueOf(1000);

    public SummaryTile {
        lines = lines.size() <= MAX_LINES
                ? lines
                : Stream.concat(
                                lines.stream().limit(MAX_LINES - 1),
                                Stream.of("and " + (lines.size() - MAX_LINES + 1) + " more"))
                        .toList();
    }

    /** The state that the periods end in. */
    static SummaryTile stateAtEnd(SecurityView view, boolean windowEnded) {
        if (view.periods().isEmpty()) {
            return security("unknown", "The window had not begun", List.of(), List.of());
        }
        SecurityPeriod last = view.periods().get(view.periods().size() - 1);
        String since = "Since " + Cell.time(last.from()).text() + (windowEnded ? ", to the end of the window" : "");
        return last.kind() == SecurityState.UNKNOWN
                ? security("unknown", "Not recorded", List.of(), List.of())
                : security(
                        toneOf(last.state()),
                        Text.capitalised(last.state().text(Text::plain)),
                        List.of(since),
                        last.evidence());
    }

    static SummaryTile worstState(SecurityView view) {
        SecurityState worst = view.periods().stream()
                .map(SecurityPeriod::kind)
                .min(Comparator.naturalOrder())
                .orElse(SecurityState.UNKNOWN);
        if (worst == SecurityState.UNKNOWN) {
            return security("unknown", "Not recorded", List.of(), List.of());
        }
        // A period that is disputed, whatever its state, may have been worse.
        Qualified<SecurityState> atWorst =
                new Qualified<>(worst, view.minutesNotSecure().disputes());
        return security(
                toneOf(atWorst),
                (view.minutesUnknown().is(BigDecimal.ZERO) ? "At worst, " : "At worst on record, ")
                        + atWorst.text(Text::plain),
                List.of(SecurityPresenter.totals(view)),
                Evidence.merged(view.periods().stream()
                        .filter(period -> period.kind() == worst)
                        .flatMap(period -> period.evidence().stream())));
    }

    static SummaryTile reviews(ReviewsView view, boolean whole) {
        String counts = ReviewPresenter.outcomeCounts(
                        view.reviewed(),
                        known -> known == ReviewOutcome.UNRECORDED ? "with no outcome recorded" : Text.plain(known))
                .entrySet()
                .stream()
                .map(group -> Cell.of(group.getValue()).text() + " " + group.getKey())
                .collect(Collectors.joining(", "));
        Predicate<ReviewOutcome> any = outcome ->
                view.reviewed().stream().anyMatch(interval -> interval.outcome().is(outcome));
        List<IntervalRun> runs = Qualified.items(view.runs());
        List<String> lines = new ArrayList<>();
        if (!runs.isEmpty()) {
            IntervalRun last = runs.get(runs.size() - 1);
            lines.add((runs.size() == 1 ? "" : Text.count(runs.size(), "run") + ", the last ") + last.plain());
        }
        if (view.unknownIntervals() > 0) {
            lines.add("Unknown for " + Text.count(view.unknownIntervals(), "interval"));
        }
        String tone = any.test(ReviewOutcome.REJECTED)
                ? "bad"
                : any.test(ReviewOutcome.PENDING) || any.test(ReviewOutcome.UNRECORDED)
                        ? "warn"
                        : !view.intervals().doubts().isEmpty() ? "unknown" : "good";
        String none = view.unknownIntervals() == 0
                ? view.intervals().text(empty -> "No review")
                : whole ? "None recorded" : "None recorded yet";
        return new SummaryTile(
                "reviews",
                view.incident() == null ? "Price reviews in view" : "Price reviews",
                tone,
                counts.isEmpty() ? none : counts,
                lines,
                Evidence.merged(view.reviewed().stream().flatMap(interval -> interval.evidence().stream())));
    }

    /** The interval's dispatch prices, or else its spot prices, or else those of the trading interval before, which may be the latest published. */
    static SummaryTile prices(IntervalView view, Scope scope, Supplier<IntervalView> before) {
        List<String> lines = priceLines(view.prices(), scope);
        if (!lines.isEmpty()) {
            return new SummaryTile(
                    "prices",
                    "Dispatch prices",
                    "plain",
                    "Interval " + MarketTime.clock(view.interval().end()),
                    Stream.concat(lines.stream(), ReviewPresenter.uncitedRejections(view).stream())
                            .toList(),
                    view.priceEvidence());
        }
        return spotPrices("Spot prices", view, scope)
                .or(() -> spotPrices("Latest spot prices", before.get(), scope))
                .orElseGet(() -> new SummaryTile(
                        "prices",
                        "Prices",
                        "unknown",
                        view.prices().text(none -> "Not recorded"),
                        List.of("For interval " + view.interval().plain()),
                        List.of()));
    }

    private static Optional<SummaryTile> spotPrices(String name, IntervalView view, Scope scope) {
        TradingInterval interval = TradingInterval.holding(view.interval());
        return Optional.of(priceLines(view.spotPrices(), scope))
                .filter(lines -> !lines.isEmpty())
                .map(lines -> new SummaryTile(
                        "prices",
                        name,
                        "plain",
                        interval.minutes() + " minutes to " + MarketTime.clock(interval.end()),
                        lines,
                        view.spotPriceEvidence()));
    }

    private static List<String> priceLines(Qualified<Map<Region, BigDecimal>> prices, Scope scope) {
        return Qualified.keys(prices).stream()
                .sorted()
                .filter(region -> scope.touchesRegions(List.of(region)))
                .map(region -> region + " " + Qualified.at(prices, region).text(Decimals::dollars))
                .toList();
    }

    static SummaryTile priceRange(SeriesView view) {
        // Dispatch prices may be held for only part of the view, and miss a spike that the spot prices have.
        boolean spot = !view.spotPrices().isEmpty()
                && (view.dispatchPrices().isEmpty()
                        || Qualified.<BigDecimal>byValue()
                                        .compare(
                                                SeriesView.highest(view.spotPrices()),
                                                SeriesView.highest(view.dispatchPrices()))
                                > 0);
        List<SeriesView.Trace> traces = spot ? view.spotPrices() : view.dispatchPrices();
        if (traces.isEmpty()) {
            return new SummaryTile("prices", "Prices", "unknown", "Not recorded", List.of(), List.of());
        }
        SeriesView.Trace low = Collections.min(
                traces, Comparator.comparing(trace -> trace.lowest().value(), Qualified.byValue()));
        SeriesView.Trace high = Collections.max(
                traces, Comparator.comparing(trace -> trace.highest().value(), Qualified.byValue()));
        return new SummaryTile(
                "prices",
                (spot ? "Spot" : "Dispatch") + " prices in view",
                high.highest().value().matches(price -> price.compareTo(SPIKE_PRICE) >= 0) ? "warn" : "plain",
                Qualified.range(SeriesView.lowest(traces), SeriesView.highest(traces), Decimals::dollars),
                List.of(
                        "Lowest: " + low.name() + ", "
                                + MarketTime.plain(low.lowest().interval()),
                        "Highest: " + high.name() + ", "
                                + MarketTime.plain(high.highest().interval())),
                Evidence.merged(low.lowest().evidence(), high.highest().evidence()));
    }

    private static SummaryTile security(String tone, String headline, List<String> lines, List<Evidence> evidence) {
        return new SummaryTile("security", "Power system", tone, headline, lines, evidence);
    }

    private static String toneOf(Qualified<SecurityState> state) {
        if (state.matches(SecurityState::isNotSecure)) {
            return "bad";
        }
        if (state.is(SecurityState.AT_RISK)) {
            return "warn";
        }
        return state.matches(SecurityState::isSecure) && state.doubts().isEmpty() ? "good" : "unknown";
    }
}
