package org.gridledger.app.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.app.cache.SyntheticMarket.DAYS;
import static org.gridledger.app.cache.SyntheticMarket.START;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.app.AskedQuery;
import org.gridledger.app.CommandSubmission;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.app.demo.ExampleLogs;
import org.gridledger.binding.Field;
import org.gridledger.importing.Imports;
import org.gridledger.importing.incidentlog.LogText;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.nem.episodes.EpisodesQuery;
import org.gridledger.queries.QueryDefinition;
import org.gridledger.queries.catalog.QueryCatalog;
import org.gridledger.testing.MongoDatabases;
import org.gridledger.testing.SyntheticFleet;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every question in the catalogue gives the same JSON with {@code -Dgridledger.caches=off} as with the memo and the stored
 * cache, while a ledger grows and is mended. {@code -Dseeds=N} tries more ledgers. All values are synthetic.
 */
class CachesOffTest {
    private static final String SWITCH = "gridledger.caches";
    private static final int WRITES = 128;

    @RegisterExtension
    final MongoDatabases databases = MongoDatabases.onTheBestServer();

    @TempDir
    private Path folder;

    private final Set<String> answered = new HashSet<>();
    private final StringBuilder said = new StringBuilder();

    static Stream<Arguments> ledgers() {
        return IntStream.rangeClosed(1, Integer.getInteger("seeds", 3))
                .mapToObj(seed -> Arguments.of(seed % 3 == 0 ? "mongo" : "sqlite", seed));
    }

    @ParameterizedTest
    @MethodSource("ledgers")
    void everyQuestionAtRandomPositionsAndTimes(String store, int seed) {
        Random random = new Random(seed);
        RandomNotices notices = new RandomNotices(random);
        String location = store.equals("mongo")
                ? databases.newLedger()
                : folder.resolve("a.db").toString();
        try (StoredLedger ledger = Ledgers.open(location, OpenMode.WRITE);
                StoredLedger other = Ledgers.open(location, OpenMode.WRITE)) {
            LedgerEngine running = new LedgerEngine(ledger);
            running.submit(CommandSubmission.of(ExampleLogs.entries()));
            record(
                    running,
                    "open-incident, incident: week, title: Synthetic, from: " + START.plusMinutes(20) + ", to: "
                            + START.plusDays(DAYS - 1));
            SyntheticFleet.REGISTRY.forEach(file -> SyntheticMarket.publish(ledger, Imports.eventsOf(file)));
            long fixed = ledger.size();
            LedgerEngine off = withCachesOff(ledger);
            // With no cache, each of thousands of searches is a request to MongoDB, so its ledger grows in longer
            // steps.
            int rounds = store.equals("mongo") ? 2 : 8;
            for (int round = 0; round < rounds; round++) {
                for (int write = 0; write < WRITES / rounds; write++) {
                    write(random.nextBoolean() ? ledger : other, running, fixed, notices, random);
                }
                if (round % 3 == 0) {
                    SyntheticMarket.update(random.nextBoolean() ? ledger : other);
                }
                // One engine carries its memo from round to round. The other starts from the stored cache.
                List<LedgerEngine> cached =
                        List.of(running, new LedgerEngine(new StoredLedger(ledger.store(), Clock.systemUTC())));
                askEverything(off, cached, Map.of(), random);
                askEverything(off, cached, lookback(fixed, ledger.size(), random), random);
            }
            SyntheticMarket.update(ledger);
            assertThat(CacheAudit.verify(new StoredLedger(ledger.store(), Clock.systemUTC()), null, null))
                    .satisfies(
                            found -> assertThat(found.problems()).isEmpty(),
                            found -> assertThat(found.warnings()).isEmpty());
            assertThat(off.ledger().memo().bytes()).isZero();
        }
        assertThat(answered)
                .containsExactlyInAnyOrderElementsOf(
                        QueryCatalog.all().stream().map(QueryDefinition::verb).toList());
        assertThat(said)
                .contains(
                        "lack-of-reserve",
                        "scheduling-error",
                        "and may bear on",
                        "T-ALBE",
                        "price-spike",
                        "probable-trip",
                        "availability-withdrawn",
                        "row-corrected",
                        "Alpha Creek");
    }

    @Test
    void withCachesOffNothingIsStoredOrChecked() {
        try (StoredLedger ledger = Ledgers.open(folder.resolve("a.db").toString(), OpenMode.WRITE)) {
            SyntheticMarket.publish(ledger, SyntheticMarket.week(2000));

            withCachesOff(ledger).cacheUpdater(warning -> {}).catchUp();
            assertThat(ledger.store().cache().names()).isEmpty();

            new LedgerEngine(ledger).cacheUpdater(warning -> {}).catchUp();
            assertThat(ledger.store().cache().names()).contains(CacheIndex.NAME);
        }
    }

    private static LedgerEngine withCachesOff(StoredLedger ledger) {
        System.setProperty(SWITCH, "off");
        try {
            return new LedgerEngine(new StoredLedger(ledger.store(), Clock.systemUTC()));
        } finally {
            System.clearProperty(SWITCH);
        }
    }

    private static void write(
            StoredLedger writer, LedgerEngine engine, long fixed, RandomNotices notices, Random random) {
        OffsetDateTime when = anyTime(random);
        long target = fixed + 1 + random.nextLong(writer.size() - fixed + 1);
        String name = "s" + random.nextInt(3);
        switch (random.nextInt(16)) {
            case 12, 13, 14 -> SyntheticMarket.publishUnitRows(writer, random);
            case 15 -> SyntheticMarket.amendRow(writer, random);
            case 0, 1 ->
                SyntheticMarket.publish(
                        writer,
                        IntStream.range(0, 12)
                                .mapToObj(any -> SyntheticMarket.randomFact(random))
                                .toList());
            case 2 -> {
                if (target <= writer.size()) {
                    SyntheticMarket.amend(writer, target, random);
                }
            }
            case 3 -> record(engine, "retract, reason: Synthetic, target: " + target);
            case 4 -> record(engine, "settle-notice, reason: Synthetic, notice: " + notices.anyNumber());
            case 5 ->
                record(
                        engine,
                        List.of(
                                        "invoke-constraint, id: " + name + ", set: " + name + ", firstInterval: "
                                                + when,
                                        "revoke-constraint, set: " + name + ", lastInterval: " + when,
                                        "correct, reason: Synthetic, target: " + name
                                                + ", replacement: {command: invoke-constraint, at: " + when + ", set: R"
                                                + name
                                                + ", firstInterval: " + when + "}",
                                        "trigger-mii-review, interval: " + when,
                                        "declare-scheduling-error, incident: week, by: aemo, firstInterval: " + when
                                                + ", lastInterval: " + when)
                                .get(random.nextInt(5)));
            default -> SyntheticMarket.publish(writer, notices.next());
        }
    }

    private static void record(LedgerEngine engine, String command) {
        try {
            engine.submit(CommandSubmission.of(LogText.entries(
                    "{at: " + START.plusDays(DAYS + engine.ledger().size() % 90) + ", command: " + command + "}")));
        } catch (BadInput impossible) {
            // A random command is often one that the ledger refuses.
        }
    }

    private static OffsetDateTime anyTime(Random random) {
        return START.plusDays(1 + random.nextInt(DAYS - 2))
                .plusHours(random.nextBoolean() ? 10 : 0)
                .plusMinutes(5L * random.nextInt(3));
    }

    private static Map<String, String> lookback(long fixed, long size, Random random) {
        Map<String, String> typed = new HashMap<>();
        int kind = random.nextInt(4);
        if (kind < 2) {
            typed.put("position", String.valueOf(fixed + random.nextLong(size - fixed + 1)));
        }
        if (kind > 0) {
            typed.put("asOf", MarketTime.iso(anyTime(random).plusDays(random.nextLong(3) * random.nextInt(70))));
            typed.put("strict", String.valueOf(random.nextInt(3) == 0));
        }
        return typed;
    }

    private void askEverything(
            LedgerEngine off, List<LedgerEngine> cached, Map<String, String> lookback, Random random) {
        for (QueryDefinition<?> question : QueryCatalog.all()) {
            for (Map<String, String> own : parameters(question, cached.get(0), random)) {
                Map<String, String> typed = new HashMap<>(own);
                typed.putAll(lookback);

                String expected = ask(off, question, typed);

                said.append(expected);
                cached.forEach(engine -> assertThat(ask(engine, question, typed))
                        .as("%s %s", question.verb(), typed)
                        .isEqualTo(expected));
            }
        }
    }

    /** The random week for a question that can take it, and else something from the examples. */
    private static List<Map<String, String>> parameters(
            QueryDefinition<?> question, LedgerEngine cached, Random random) {
        Map<String, String> week = Map.of("from", MarketTime.iso(START), "to", MarketTime.iso(START.plusDays(DAYS)));
        Set<String> fields =
                Field.of(question.query()).stream().map(Field::name).collect(Collectors.toSet());
        return switch (question.verb()) {
            case "interval" ->
                IntStream.range(1, DAYS - 1)
                        .mapToObj(day -> Map.of(
                                "interval",
                                MarketTime.iso(START.plusDays(day).plusMinutes(random.nextBoolean() ? 0 : 605))))
                        .toList();
            case "episodes" ->
                List.of(List.of(week, Map.<String, String>of(), Map.of("kinds", "reclassification"))
                        .get(random.nextInt(3)));
            case "unit" ->
                List.of(Map.of(
                        "unit",
                        "COAL" + (1 + random.nextInt(2)),
                        "from",
                        MarketTime.iso(START),
                        "to",
                        MarketTime.iso(START.plusDays(DAYS))));
            case "offers" ->
                IntStream.of(3, 6)
                        .mapToObj(day -> Map.of("region", "VIC1", "interval", MarketTime.iso(START.plusDays(day))))
                        .toList();
            case "explain" ->
                List.of(
                        Map.of("incident", "week"),
                        Map.of("subject", MarketTime.iso(START.plusDays(3)), "region", "VIC1"),
                        Map.of(
                                "subject",
                                MarketTime.iso(START.plusDays(1 + random.nextInt(DAYS - 2))
                                        .plusMinutes(605)),
                                "region",
                                "SA1"));
            case "episode" ->
                cached
                        .ask(new EpisodesQuery(START, START.plusDays(DAYS), null, null, 1), Lookback.LATEST)
                        .episodes()
                        .get()
                        .stream()
                        .map(episode -> Map.of("episode", episode.id()))
                        .toList();
            default ->
                Stream.concat(
                                Stream.of(Map.of("incident", "week"), Map.of("incident", "mt-piper-2014"), week)
                                        .filter(own -> fields.containsAll(own.keySet())),
                                question.examples().stream().map(example -> parametersOf(example, question)))
                        .toList();
        };
    }

    /** Those of an example's command line, less its look back and its format. */
    private static Map<String, String> parametersOf(String example, QueryDefinition<?> question) {
        Map<String, String> typed = new HashMap<>();
        Pattern.compile(" (?:--([a-z-]+)(?: (?!--))?)?(?:'([^']*)'|([^- ]\\S*))?")
                .matcher(example)
                .results()
                .forEach(word -> typed.put(
                        word.group(1) == null ? question.argument() : word.group(1),
                        Objects.requireNonNullElse(word.group(2), Objects.requireNonNullElse(word.group(3), "true"))));
        typed.keySet().removeAll(List.of("as-of", "position", "strict", "format", "out"));
        return typed;
    }

    private String ask(LedgerEngine engine, QueryDefinition<?> question, Map<String, String> typed) {
        try {
            byte[] json = engine.answer(AskedQuery.parse(question.query(), typed, engine))
                    .json();
            answered.add(question.verb());
            return new String(json, StandardCharsets.UTF_8);
        } catch (BadInput refused) {
            return refused.getMessage();
        }
    }
}
