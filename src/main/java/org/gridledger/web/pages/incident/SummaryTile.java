package org.gridledger.web.pages.incident;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.document.Cell;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Scope;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.IntervalRun;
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
        String since = "Since " + view.precisionOf(last.from()).plain(last.from())
                + (windowEnded ? ", to the end of the window" : "");
        return last.state() == SecurityState.UNKNOWN
                ? security("unknown", "Not recorded", List.of(), List.of())
                : security(
                        toneOf(last.state()),
                        Text.capitalised(Text.plain(last.state())),
                        List.of(since),
                        last.evidence());
    }

    static SummaryTile worstState(SecurityView view) {
        SecurityState worst = view.periods().stream()
                .map(SecurityPeriod::state)
                .min(Comparator.naturalOrder())
                .orElse(SecurityState.UNKNOWN);
        if (worst == SecurityState.UNKNOWN) {
            return security("unknown", "Not recorded", List.of(), List.of());
        }
        return security(
                toneOf(worst),
                "At worst, " + Text.plain(worst),
                List.of(SecurityPresenter.totals(view)),
                Evidence.merged(view.periods().stream()
                        .filter(period -> period.state() == worst)
                        .flatMap(period -> period.evidence().stream())));
    }

    static SummaryTile reviews(ReviewsView view, boolean whole) {
        Map<ReviewOutcome, List<IntervalView>> byOutcome = new EnumMap<>(ReviewOutcome.class);
        view.intervals()
                .forEach(interval -> byOutcome
                        .computeIfAbsent(Objects.requireNonNull(interval.outcome()), any -> new ArrayList<>())
                        .add(interval));
        String counts = byOutcome.entrySet().stream()
                .map(group -> Cell.of(group.getValue().size()).text() + " "
                        + (group.getKey() == ReviewOutcome.UNRECORDED
                                ? "with no outcome recorded"
                                : Text.plain(group.getKey())))
                .collect(Collectors.joining(", "));
        List<String> lines = new ArrayList<>();
        if (!view.runs().isEmpty()) {
            IntervalRun last = view.runs().get(view.runs().size() - 1);
            lines.add((view.runs().size() == 1 ? "" : Text.count(view.runs().size(), "run") + ", the last ")
                    + last.plain());
        }
        if (view.unknownIntervals() > 0) {
            lines.add("Unknown for " + Text.count(view.unknownIntervals(), "interval"));
        }
        String tone = byOutcome.containsKey(ReviewOutcome.REJECTED)
                ? "bad"
                : byOutcome.containsKey(ReviewOutcome.PENDING) || byOutcome.containsKey(ReviewOutcome.UNRECORDED)
                        ? "warn"
                        : view.unknownIntervals() > 0 ? "unknown" : "good";
        String none = view.unknownIntervals() == 0 ? "No review" : whole ? "None recorded" : "None recorded yet";
        return new SummaryTile(
                "reviews",
                view.incident() == null ? "Price reviews in view" : "Price reviews",
                tone,
                counts.isEmpty() ? none : counts,
                lines,
                Evidence.merged(view.intervals().stream().flatMap(interval -> interval.evidence().stream())));
    }

    static SummaryTile prices(IntervalView view, Scope scope) {
        List<String> lines = new TreeMap<>(view.prices())
                .entrySet().stream()
                        .filter(price -> scope.touchesRegions(List.of(price.getKey())))
                        .map(price -> price.getKey() + " " + Decimals.dollars(price.getValue()))
                        .toList();
        return new SummaryTile(
                "prices",
                "Dispatch prices",
                lines.isEmpty() ? "unknown" : "plain",
                lines.isEmpty()
                        ? "Not recorded"
                        : "Interval " + MarketTime.clock(view.interval().end()),
                lines.isEmpty()
                        ? List.of("For interval " + view.interval().plain())
                        : Stream.concat(lines.stream(), ReviewPresenter.uncitedRejections(view).stream())
                                .toList(),
                lines.isEmpty() ? List.of() : view.priceEvidence());
    }

    static SummaryTile priceRange(SeriesView view) {
        // Dispatch prices may be held for only part of the view, and miss a spike that the spot prices have.
        boolean spot = !view.spotPrices().isEmpty()
                && (view.dispatchPrices().isEmpty()
                        || highest(view.spotPrices()).compareTo(highest(view.dispatchPrices())) > 0);
        List<SeriesView.Trace> traces = spot ? view.spotPrices() : view.dispatchPrices();
        if (traces.isEmpty()) {
            return new SummaryTile("prices", "Prices", "unknown", "Not recorded", List.of(), List.of());
        }
        SeriesView.Trace low = Collections.min(
                traces, Comparator.comparing(trace -> trace.lowest().value()));
        SeriesView.Trace high = Collections.max(
                traces, Comparator.comparing(trace -> trace.highest().value()));
        return new SummaryTile(
                "prices",
                (spot ? "Spot" : "Dispatch") + " prices in view",
                high.highest().value().compareTo(SPIKE_PRICE) >= 0 ? "warn" : "plain",
                Decimals.dollars(low.lowest().value()) + " to "
                        + Decimals.dollars(high.highest().value()),
                List.of(
                        "Lowest: " + low.name() + ", "
                                + MarketTime.plain(low.lowest().interval()),
                        "Highest: " + high.name() + ", "
                                + MarketTime.plain(high.highest().interval())),
                Evidence.merged(Stream.concat(low.lowest().evidence().stream(), high.highest().evidence().stream())));
    }

    private static BigDecimal highest(List<SeriesView.Trace> traces) {
        return traces.stream()
                .map(trace -> trace.highest().value())
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    private static SummaryTile security(String tone, String headline, List<String> lines, List<Evidence> evidence) {
        return new SummaryTile("security", "Power system", tone, headline, lines, evidence);
    }

    private static String toneOf(SecurityState state) {
        return switch (state) {
            case NOT_SATISFACTORY, NOT_SECURE -> "bad";
            case AT_RISK -> "warn";
            case SECURE_BY_PLAN, SECURE -> "good";
            case UNKNOWN -> "unknown";
        };
    }
}
