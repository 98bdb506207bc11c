package org.gridledger.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.bench.BenchWorkspace.NamedSide;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.market.nem.TradingDay;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.explain.PriceSetter;
import org.gridledger.projections.nem.explain.PriceSetterSearch;
import org.gridledger.projections.nem.explain.PriceSetterSearch.Found;
import org.gridledger.projections.nem.explain.PriceSetterSearch.Outcome;
import org.gridledger.projections.nem.offers.GeneratorOffers;
import org.gridledger.projections.nem.offers.UnitOffer;
import org.gridledger.projections.nem.prices.SpotSeries;
import org.gridledger.text.Text;

/** How long a cold {@code explain} takes, and how often it infers a price setter from AEMO's real files. */
final class ExplanationRows {
    private static final int COLD_STARTS_A_RUN = 5;

    private record Price(Region region, DispatchInterval interval) {}

    private ExplanationRows() {}

    static void measure(BenchWorkspace workspace) throws Exception {
        LocalDateTime midYear = SpikyYears.endOf(workspace.years(1).intervals() / 2);
        Path notified = SpikyYears.ledger(workspace, 1, 1);
        coldExplain(
                workspace,
                "a year of prices and notices",
                notified,
                midYear,
                "NSW1",
                TimedProcess.gridledger(notified, "interval", midYear, "--format=json")
                        .run()
                        .json()
                        .at("/spotPrices/NSW1")
                        .decimalValue()
                        .toPlainString());
        if (!Files.isDirectory(UnitRows.REAL)) {
            System.out.println("  AEMO's files are not beside the checkout, so the rest was left out.");
            return;
        }
        Path morning = ledger(workspace, "morning", filesIn("day-2019-05-16", name -> true));
        Path month = ledger(workspace, "month", filesIn("month-2025-01", name -> true));
        coldExplain(
                workspace,
                "16 May 2019, with every rebid",
                morning,
                LocalDateTime.of(2019, 5, 16, 7, 20),
                "NSW1",
                "295.75566");
        coldExplain(workspace, "January 2025", month, LocalDateTime.of(2025, 1, 22, 16, 50), "NSW1", "15592.53");
        count("16 May 2019", settersIn(morning, LocalDate.of(2019, 5, 16), 1));
        count("January 2025", settersIn(month, LocalDate.of(2025, 1, 1), 31));
        byChance(month, LocalDate.of(2025, 1, 1), 31);
        LocalDate night = LocalDate.of(2021, 12, 31);
        Map<Price, Found> untested = settersIn(
                ledger(workspace, "night", filesIn("night-2022-01-01", name -> !name.contains("DISPATCHLOAD"))),
                night,
                1);
        Map<Price, Found> tested =
                settersIn(ledger(workspace, "targets", filesIn("night-2022-01-01", name -> true)), night, 1);
        count("1 January 2022, without targets", untested);
        count("The same, with targets", tested);
        compare(untested, tested);
    }

    private static Object[] filesIn(String folder, Predicate<String> wanted) throws IOException {
        try (Stream<Path> files = Files.list(UnitRows.REAL.resolve(folder))) {
            return files.filter(file -> wanted.test(file.getFileName().toString()))
                    .sorted()
                    .toArray();
        }
    }

    private static Path ledger(BenchWorkspace workspace, String name, Object[] files) throws Exception {
        Path ledger = workspace.fresh("explain-" + name + ".db");
        ImportRows.importing(ledger, UnitRows.REAL.resolve("registry"))
                .and(files)
                .run();
        return ledger;
    }

    private static void coldExplain(
            BenchWorkspace workspace, String what, Path ledger, LocalDateTime interval, String region, String price)
            throws Exception {
        TimedProcess explain = TimedProcess.gridledger(ledger, "explain", interval, "--region=" + region)
                .with("-Xmx512m");
        BenchResults.requireSame(
                "explain",
                new BigDecimal(price),
                explain.and("--format=json").run().json().get("price").decimalValue());
        double[] millis = workspace.compare(
                workspace.runs() * COLD_STARTS_A_RUN,
                "ms",
                new NamedSide(
                        "gridledger explain from cold, on " + what,
                        () -> 1000 * explain.run().seconds()),
                new NamedSide("gridledger interval, on the same ledger", UnitRows.lookUp(ledger, interval)));
        BenchResults.atMost("time for explain, against an interval's", millis[0] / millis[1], 3, 2);
    }

    /** For each five-minute price of some trading days. */
    private static Map<Price, Found> settersIn(Path ledger, LocalDate first, int days) {
        Map<Price, Found> found = new LinkedHashMap<>();
        try (LedgerEngine engine = new LedgerEngine(Ledgers.open(ledger.toString(), OpenMode.READ))) {
            for (LocalDate day : first.datesUntil(first.plusDays(days)).toList()) {
                History history = engine.history(Lookback.LATEST);
                IntervalRange range = new TradingDay(day).range();
                PriceSetterSearch search = new PriceSetterSearch(history, range);
                range.intervals()
                        .forEach(interval -> Thresholds.REGIONS.forEach(
                                region -> found.put(new Price(region, interval), search.of(region, interval))));
            }
        }
        found.values()
                .removeIf(each -> each.outcome() == Outcome.NO_DISPATCH_PRICE || each.outcome() == Outcome.NO_OFFERS);
        return found;
    }

    private static void count(String what, Map<Price, Found> found) {
        BenchResults.figure(what + ": regional prices with offers", found.size(), "prices");
        found.values().stream()
                .collect(Collectors.groupingBy(Found::outcome, TreeMap::new, Collectors.counting()))
                .forEach((outcome, count) -> BenchResults.figure("  " + Text.plain(outcome), count, "prices"));
        BenchResults.figure(
                "  with bands of more than one station",
                found.values().stream()
                        .filter(each -> each.setters().get().stream()
                                        .map(PriceSetter::station)
                                        .distinct()
                                        .count()
                                > 1)
                        .count(),
                "prices");
        BenchResults.figure(
                "  intervals",
                found.keySet().stream().map(Price::interval).distinct().count(),
                "intervals");
        BenchResults.figure(
                "  with a match in some region",
                found.entrySet().stream()
                        .filter(each -> each.getValue().outcome() == Outcome.MATCHED)
                        .map(each -> each.getKey().interval())
                        .distinct()
                        .count(),
                "intervals");
    }

    /** How often a band matches a price that no band set: each real one, with 37 cents added. */
    private static void byChance(Path ledger, LocalDate first, int days) {
        List<Boolean> matched = new ArrayList<>();
        try (LedgerEngine engine = new LedgerEngine(Ledgers.open(ledger.toString(), OpenMode.READ))) {
            History history = engine.history(Lookback.LATEST);
            GeneratorOffers offers = new GeneratorOffers(history);
            for (LocalDate day : first.datesUntil(first.plusDays(days)).toList()) {
                SpotSeries.byDispatchInterval(history, new TradingDay(day).range())
                        .forEach((interval, prices) ->
                                prices.forEach((region, spot) -> matched.add(offers.in(region, interval).stream()
                                        .anyMatch(generator -> hasBandAt(
                                                generator,
                                                interval,
                                                spot.price().add(new BigDecimal("0.37")))))));
            }
        }
        BenchResults.figure(
                "  with 37 cents added, a band matches",
                100.0 * Collections.frequency(matched, true) / matched.size(),
                "%");
    }

    private static boolean hasBandAt(GeneratorOffers.Generator generator, DispatchInterval interval, BigDecimal price) {
        UnitOffer offer = generator.offers().inForce(interval);
        long[] filled =
                offer == null || !generator.lossFactor().isKnown() ? new long[0] : offer.filled(BlockColumn.NONE);
        return IntStream.range(0, filled.length)
                .filter(band -> filled[band] > 0)
                .mapToObj(band -> Objects.requireNonNull(offer).price(band))
                .filter(Objects::nonNull)
                .anyMatch(offered ->
                        UnitOffer.matches(offered, price, generator.lossFactor().get()));
    }

    /** How many of the names that are given without targets still stand with them. */
    private static void compare(Map<Price, Found> untested, Map<Price, Found> tested) {
        Map<String, Long> kinds = untested.entrySet().stream()
                .filter(each -> !bandsOf(each.getValue()).isEmpty())
                .collect(Collectors.groupingBy(
                        each -> {
                            Set<String> named = bandsOf(each.getValue());
                            Set<String> kept = bandsOf(Objects.requireNonNull(tested.get(each.getKey())));
                            return (named.size() == 1 ? "One band named: " : "Several bands named: ")
                                    + (kept.isEmpty()
                                            ? "no target agrees"
                                            : kept.containsAll(named) ? "every target agrees" : "some targets agree");
                        },
                        TreeMap::new,
                        Collectors.counting()));
        kinds.forEach((kind, count) -> BenchResults.figure(kind, count, "prices"));
    }

    private static Set<String> bandsOf(Found found) {
        return found.setters().get().stream()
                .map(setter -> setter.unit() + " " + setter.band())
                .collect(Collectors.toSet());
    }
}
