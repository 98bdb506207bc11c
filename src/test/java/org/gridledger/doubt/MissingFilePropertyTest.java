package org.gridledger.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.log.ListedEvents;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.assessment.AssessmentQuery;
import org.gridledger.projections.nem.compensation.CompensationQuery;
import org.gridledger.projections.nem.congestion.CongestionQuery;
import org.gridledger.projections.nem.interval.IntervalQuery;
import org.gridledger.projections.nem.interval.ReviewsQuery;
import org.gridledger.projections.nem.screen.ScreenQuery;
import org.gridledger.projections.nem.series.SeriesQuery;
import org.gridledger.projections.nem.series.SeriesView;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Taking away any one file of market data never turns a certain conclusion into a different certain one. The data is synthetic. */
class MissingFilePropertyTest {
    private static final int INTERVALS = 12;
    private static final int PER_FILE = 3;

    @TempDir
    private Path folder;

    /** The second day is in the time of half-hourly spot prices. */
    @ParameterizedTest
    @CsvSource({"1, 2025-05-06", "2, 2025-05-06", "3, 2019-05-06", "4, 2019-05-06"})
    void noCertainConclusionChanges(long seed, String day) {
        DispatchInterval first = DispatchInterval.parse(day + " 10:05");
        IntervalRange window = IntervalRange.of(first, first.plus(INTERVALS - 1));
        List<Recorded<Event>> events = imported(window, new Random(seed));
        Conclusions whole = answers(events, window);
        List<String> files = events.stream()
                .map(event -> event.provenance().origin().file())
                .filter(file -> file.contains("market-"))
                .distinct()
                .toList();
        assertThat(files).hasSize(3 * INTERVALS / PER_FILE);
        assertThat(whole.certain().get("CompensationView loss"))
                .as(whole.toString())
                .isPresent();

        assertThat(files).allSatisfy(file -> {
            Conclusions without = answers(
                    events.stream()
                            .filter(event -> !event.provenance().origin().file().equals(file))
                            .toList(),
                    window);
            assertThat(without.contradictions(whole)).as(file).isEmpty();
            assertThat(without).as(file + " is needed by something").isNotEqualTo(whole);
        });
    }

    /** Prices, constraint results and flows, each cut into files of a few intervals. No file replaces a value in another. */
    private List<Recorded<Event>> imported(IntervalRange window, Random random) {
        DoubtfulLedger ledger = DoubtfulLedger.empty(folder)
                .log("""
- {command: open-incident, at: 2026-01-01, incident: x, title: Synthetic, from: "%s", to: "%s", regions: [SA1]}
- {command: declare-scheduling-error, at: 2026-01-01, incident: x, by: aemo, firstInterval: "%s", lastInterval: "%2$s", whenBinding: S>>Y}
- {command: lodge-claim, at: 2026-01-02, claim: g1, incident: x, claimant: Synthetic Power, unit: G1, region: SA1}
- {command: set-claim-inputs, at: 2026-01-02, claim: g1, from: 2019-01-01, lossFactor: 1, heatRate: 8, gasPrice: 5}
""".formatted(window.from(), window.to(), window.first().end()));
        Map<String, StringBuilder> files = new TreeMap<>();
        StringBuilder rerun = new StringBuilder("claim,interval,expectedMw,actualMw\n");
        for (int i = 0; i < INTERVALS; i++) {
            String end = window.first()
                    .plus(i)
                    .end()
                    .format(DateTimeFormatter.ofPattern("yyyy/MM/dd HH:mm:ss", Locale.ROOT));
            String status = List.of("NOT_MII", "NOT_MII", "NOT_MII", "MII_PRICE_ACCEPTED")
                    .get(random.nextInt(4));
            for (String region : List.of("SA1", "VIC1")) {
                add(
                        files,
                        "prices",
                        i,
                        "SETTLEMENTDATE,REGIONID,INTERVENTION,RRP,APCFLAG,MII_STATUS",
                        end,
                        region,
                        0,
                        random.nextInt(3) == 0 ? 1000 + random.nextInt(9000) : random.nextInt(200),
                        0,
                        status);
            }
            add(
                    files,
                    "constraints",
                    i,
                    "SETTLEMENTDATE,CONSTRAINTID,INTERVENTION,RHS,MARGINALVALUE,VIOLATIONDEGREE",
                    end,
                    "S>>Y",
                    0,
                    100,
                    -50 * random.nextInt(3),
                    0);
            add(
                    files,
                    "flows",
                    i,
                    "SETTLEMENTDATE,INTERCONNECTORID,INTERVENTION,MWFLOW,MWLOSSES",
                    end,
                    "V-SA",
                    0,
                    random.nextInt(1000) - 500,
                    5);
            rerun.append("g1,")
                    .append(end)
                    .append(",100,")
                    .append(random.nextInt(100))
                    .append('\n');
        }
        files.put("rerun.csv", rerun);
        ledger.cli()
                .text(Stream.concat(
                                Stream.of("import", "--keep-constraints", "S>>Y"),
                                files.entrySet().stream()
                                        .map(file -> ledger.written(
                                                file.getKey(), file.getValue().toString())))
                        .toArray());
        try (StoredLedger stored = Ledgers.open(ledger.cli().ledger(), OpenMode.READ)) {
            return stored.at(stored.size()).read(1, stored.size());
        }
    }

    private static void add(
            Map<String, StringBuilder> files, String table, int interval, String header, Object... values) {
        files.computeIfAbsent(
                        "market-" + table + "-" + interval / PER_FILE + ".csv", any -> new StringBuilder(header + "\n"))
                .append(Stream.of(values).map(String::valueOf).collect(Collectors.joining(",", "", "\n")));
    }

    private static Conclusions answers(List<Recorded<Event>> events, IntervalRange window) {
        History history = new History(new ListedEvents(events, Integer.MAX_VALUE), null);
        Conclusions found = new Conclusions()
                .of(new AssessmentQuery("x").answer(history), "verdict", "affectedIntervals")
                .of(new CompensationQuery("g1").answer(history), "lostRevenue", "avoidedFuel", "loss")
                .of(
                        new ReviewsQuery("x", null, null).answer(history),
                        "intervals: interval outcome",
                        "notReviewedIntervals")
                .of(new ScreenQuery("x", null, null, false).answer(history), "fired: interval", "quietIntervals")
                .of(
                        CongestionQuery.of("x").answer(history),
                        "constraints: equation bindingIntervals",
                        "regions: region meanPrice intervalsAbove",
                        "residues: exporter positive negative");
        SeriesView series = new SeriesQuery("x", null, null).answer(history);
        Stream.of(SeriesView.highest(series.dispatchPrices()), SeriesView.lowest(series.dispatchPrices()))
                .forEach(price -> found.certain()
                        .put(
                                "extreme " + found.certain().size(),
                                Optional.of(price.toString())
                                        .filter(any -> price.doubts().isEmpty())));
        window.intervals()
                .forEach(interval -> found.of(
                        new IntervalQuery(interval).answer(history),
                        "subjectToReview",
                        "outcome",
                        "deadline",
                        "prices.SA1",
                        "spotPrices.SA1"));
        return found;
    }
}
