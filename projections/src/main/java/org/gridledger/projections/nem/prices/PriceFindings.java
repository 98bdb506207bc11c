package org.gridledger.projections.nem.prices;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.Recorded;
import org.gridledger.events.RegionPrice;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.FindingRule;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.reviews.ReviewHistories;
import org.gridledger.projections.nem.reviews.ReviewHistory;
import org.gridledger.projections.nem.reviews.SettledPrices;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.PublishedRows;
import org.gridledger.projections.nem.tables.PublishedValue;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/** Prices that disagree between sources, that do not add up to their spot price, or that pass the cap or the floor. */
public final class PriceFindings implements FindingRule {
    private static final String CONFLICT = "conflicting-evidence";
    private static final String MISMATCH = "spot-price-mismatch";

    /** One source may give five decimals where another rounds to the cent. */
    private static final BigDecimal HALF_CENT = new BigDecimal("0.005");

    @Override
    public List<Finding> findings(History history, IncidentEvent.IncidentOpened incident) {
        return findings(history, incident.window(), incident.scope());
    }

    /** Only those where sources disagree. */
    public static List<Finding> conflicts(History history, IntervalRange window, Scope scope) {
        return findings(history, window, scope).stream()
                .filter(finding -> Set.of(CONFLICT, MISMATCH).contains(finding.code()))
                .toList();
    }

    /** Whether two prices differ by more than rounding. */
    public static boolean differ(BigDecimal one, BigDecimal other) {
        return one.subtract(other).abs().compareTo(HALF_CENT) > 0;
    }

    private static List<Finding> findings(History history, IntervalRange window, Scope scope) {
        List<Finding> findings = new ArrayList<>();
        if (window.count() > 0) {
            // Whole trading intervals, so that each part holds all six prices of its half hours.
            SpotSeries.inWholeIntervals(window).parts().stream()
                    .filter(part -> !ReviewHistories.isBlank(history, part)
                            || history.log().holdsAny(DispatchEvent.SPOT_PRICES.during(part)))
                    .forEach(part -> new Part(history, part, findings).check(window, scope));
        }
        return findings;
    }

    /** The checks on a week or less. */
    private static final class Part {
        private final History history;

        private final IntervalRange range;
        private final List<Finding> findings;
        private final PriceLimits limits;
        private final NotFirmPrices notFirm;
        private final List<ReviewHistory> reviews;
        private final Map<DispatchInterval, SettledPrices> settled = new HashMap<>();

        Part(History history, IntervalRange range, List<Finding> findings) {
            this.history = history;

            this.range = range;
            this.findings = findings;
            this.limits = new PriceLimits(history);
            this.notFirm = new NotFirmPrices(history, range);
            this.reviews = ReviewHistories.during(history, range).toList();
            reviews.forEach(review -> settled.put(review.interval(), SettledPrices.of(history, review)));
        }

        void check(IntervalRange window, Scope scope) {
            reviews.forEach(review -> review.prices().forEachRow((region, rows) -> {
                if (window.contains(review.interval()) && scope.touchesRegions(List.of(region))) {
                    checkDispatch(review.interval(), region, rows);
                }
            }));
            MarketResults.spotPrices(history, range)
                    .forEach((interval, prices) -> prices.forEachRow((region, rows) -> {
                        if (scope.touchesRegions(List.of(region))) {
                            checkSpot(interval, region, rows);
                        }
                    }));
        }

        private void checkDispatch(DispatchInterval interval, Region region, List<PublishedValue<RegionPrice>> rows) {
            Supplier<String> name = () -> "the " + region + " dispatch price for interval " + interval.plain();
            PublishedValue<RegionPrice> last = rows.get(rows.size() - 1);
            List<PublishedValue<BigDecimal>> firm = new ArrayList<>(rows.size());
            for (PublishedValue<RegionPrice> row : rows) {
                if (row.equals(last) || !couldChange(row.value(), last.value()) || isRepeat(region, row, last)) {
                    firm.add(row.with(row.value().rrp()));
                }
            }
            checkRows(name, interval, firm, settledAt(interval).wasRevised());
        }

        /** AEMO may change a price that it has not yet called firm, and keeps the original beside a changed one. */
        private static boolean couldChange(RegionPrice earlier, RegionPrice last) {
            return RegionPrice.NOT_FIRM.equals(earlier.priceStatus())
                    || (last.rop() != null && !differ(last.rop(), earlier.rrp()) && differ(last.rop(), last.rrp()));
        }

        /** Whether two rows are the same, even in their prices for ancillary services. */
        private static boolean isRepeat(
                Region region, PublishedValue<RegionPrice> one, PublishedValue<RegionPrice> other) {
            return one.value().equals(other.value())
                    && Stream.of(one, other)
                                    .map(row -> row.source().event() instanceof DispatchPublished run
                                            ? run.prices()
                                                    .getOrDefault(region, row.value())
                                                    .fcas()
                                            : Map.of())
                                    .distinct()
                                    .count()
                            == 1;
        }

        private void checkSpot(TradingInterval interval, Region region, List<PublishedValue<BigDecimal>> rows) {
            Supplier<String> name = () ->
                    "the " + region + " spot price for the " + interval.minutes() + " minutes to " + interval.plain();
            List<DispatchInterval> parts = interval.parts();
            PublishedValue<BigDecimal> spot = rows.get(rows.size() - 1);
            List<PublishedValue<BigDecimal>> firm = new ArrayList<>(rows);
            firm.removeIf(row -> !row.equals(spot) && notFirm.includes(interval, region, row));
            boolean revised = false;
            int held = 0;
            BigDecimal sum = BigDecimal.ZERO;
            for (DispatchInterval part : parts) {
                BigDecimal price = settledAt(part).current(region);
                revised |= settledAt(part).wasRevised();
                held += price == null ? 0 : 1;
                sum = price == null ? sum : sum.add(price);
            }
            checkRows(name, parts.get(0), firm, revised);
            if (held < parts.size()) {
                return;
            }
            BigDecimal mean = sum.divide(BigDecimal.valueOf(held), MathContext.DECIMAL64);
            boolean halfHour = parts.size() > 1;
            // The six prices may each have been rounded, as well as their mean.
            if (mean.subtract(spot.value()).abs().compareTo(halfHour ? HALF_CENT.add(HALF_CENT) : HALF_CENT) > 0
                    && !changedSinceNotFirm(interval, region, spot)) {
                List<Recorded<?>> sources = new ArrayList<>(List.of(spot.source()));
                parts.forEach(part -> sources.addAll(settledAt(part).sourcesOf(region)));
                findings.add(new Finding(
                        halfHour ? MISMATCH : CONFLICT,
                        Text.capitalised(name.get()) + " is " + Decimals.dollars(spot.value())
                                + (halfHour
                                        ? ", but the mean of its six dispatch prices is "
                                        : ", but its dispatch price is ")
                                + Decimals.dollars(mean) + ".",
                        Evidence.of(sources)));
            }
        }

        /** Whether the spot price or a dispatch price was not firm, and the other was published later. */
        private boolean changedSinceNotFirm(TradingInterval interval, Region region, PublishedValue<BigDecimal> spot) {
            boolean spotIsFirm = !notFirm.includes(interval, region, spot);
            return interval.parts().stream()
                    .flatMap(part -> MarketResults.prices(history, IntervalRange.of(part))
                            .getOrDefault(part, PublishedRows.none())
                            .latest(region)
                            .stream())
                    .anyMatch(dispatch ->
                            RegionPrice.NOT_FIRM.equals(dispatch.value().priceStatus())
                                    ? spotIsFirm && spot.atSecond() > dispatch.atSecond()
                                    : !spotIsFirm && dispatch.atSecond() > spot.atSecond());
        }

        private void checkRows(
                Supplier<String> name,
                DispatchInterval interval,
                List<PublishedValue<BigDecimal>> rows,
                boolean revised) {
            PublishedValue<BigDecimal> last = rows.get(rows.size() - 1);
            if (!revised && rows.size() > 1 && rows.stream().anyMatch(row -> differ(row.value(), last.value()))) {
                findings.add(new Finding(
                        CONFLICT,
                        "Sources disagree on " + name.get() + ": "
                                + Text.list(rows.stream()
                                        .map(row -> Decimals.dollars(row.value()))
                                        .distinct()
                                        .toList())
                                + (rows.stream()
                                                .anyMatch(row -> row.atSecond() == last.atSecond()
                                                        && differ(row.value(), last.value()))
                                        ? ". They have the same time, so neither replaces the other. Charts and totals take "
                                                + Decimals.dollars(last.value()) + "."
                                        : ". The latest, " + Decimals.dollars(last.value()) + ", is used."),
                        Evidence.of(rows.stream().map(PublishedValue::source).toList())));
            }
            limits.passedBy(name, interval, last).ifPresent(findings::add);
        }

        private SettledPrices settledAt(DispatchInterval interval) {
            return Objects.requireNonNull(settled.get(interval));
        }
    }
}
