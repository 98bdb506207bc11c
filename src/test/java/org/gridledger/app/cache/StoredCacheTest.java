package org.gridledger.app.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.awaitility.Awaitility.await;
import static org.gridledger.app.cache.SyntheticMarket.DAYS;
import static org.gridledger.app.cache.SyntheticMarket.IMPORTED;
import static org.gridledger.app.cache.SyntheticMarket.START;
import static org.gridledger.app.cache.SyntheticMarket.amend;
import static org.gridledger.app.cache.SyntheticMarket.publish;
import static org.gridledger.app.cache.SyntheticMarket.randomFact;
import static org.gridledger.app.cache.SyntheticMarket.spot;
import static org.gridledger.app.cache.SyntheticMarket.update;
import static org.gridledger.app.cache.SyntheticMarket.week;
import static org.gridledger.testing.Histories.time;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.bson.BsonDocument;
import org.gridledger.app.Answer;
import org.gridledger.app.AskedQuery;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.events.Amendment;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.Event;
import org.gridledger.events.NewEvent;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.ledger.EncodedFact;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.audit.LedgerAudit;
import org.gridledger.ledger.audit.VerificationResult;
import org.gridledger.ledger.store.CacheStore;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.Store;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.log.ListedEvents;
import org.gridledger.log.LogFunction;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.memo.Dependencies;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.episodes.Episode;
import org.gridledger.projections.nem.episodes.EpisodesQuery;
import org.gridledger.projections.nem.episodes.EpisodesView;
import org.gridledger.projections.nem.episodes.PartSignals;
import org.gridledger.projections.nem.summaries.DaySummary;
import org.gridledger.testing.Cli;
import org.gridledger.testing.MongoDatabases;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever state the stored cache is in, an answer equals the one from the events alone. All prices are synthetic. */
class StoredCacheTest {

    private static final EpisodesQuery EPISODES = new EpisodesQuery(START, START.plusDays(DAYS), null, null, 1000);

    @RegisterExtension
    final MongoDatabases databases = MongoDatabases.onTheBestServer();

    @TempDir
    Path folder;

    private String location(String store) {
        return store.equals("mongo")
                ? databases.newLedger()
                : folder.resolve(store + ".db").toString();
    }

    private StoredLedger open(String store) {
        return Ledgers.open(location(store), OpenMode.WRITE);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void storedAnswersEqualPureOnesAtAnyPositionAndTime(int seed) {
        Random random = new Random(seed);
        try (StoredLedger ledger = open(seed == 1 ? "mongo" : "sqlite")) {
            int episodes = 0;
            for (int round = 0; round < (seed == 1 ? 3 : 8); round++) {
                publish(
                        ledger,
                        IntStream.range(0, 60)
                                .mapToObj(any -> randomFact(random))
                                .toList());
                if (round > 1) {
                    amend(ledger, 1 + random.nextLong(ledger.size()), random);
                }
                if (round == 0 || random.nextInt(3) > 0) {
                    update(ledger);
                }
                for (int question = 0; question < 5; question++) {
                    OffsetDateTime asOf =
                            random.nextBoolean() ? null : START.plusMinutes(random.nextInt((DAYS + 2) * 1440));
                    long position = random.nextBoolean() ? ledger.size() : random.nextLong(ledger.size());
                    episodes += requireExact(ledger, new Lookback(asOf, position, asOf != null && random.nextBoolean()))
                            .total();
                }
                assertThat(audit(ledger).problems()).isEmpty();
            }
            assertThat(episodes).isGreaterThan(20);
        }
    }

    /** Files in and out of time order, dry runs, failed commits and other writers, between updates of the cache. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void aCacheMadeInStepsEqualsOneMadeAtOnce(int seed) {
        Random random = new Random(seed);
        try (StoredLedger ledger = open("sqlite");
                StoredLedger other = open("sqlite")) {
            List<Event> week = week(2000);
            publish(other, week.subList(0, seed % 3 * 100));
            CacheUpdater updater = new LedgerEngine(ledger).cacheUpdater(warning -> fail(warning));
            for (int from = 0; from < week.size(); from += 400) {
                List<Event> file = week.subList(from, Math.min(week.size(), from + 400));
                List<Event> stray = List.of(randomFact(random), randomFact(random));
                switch (random.nextInt(8)) {
                    case 0 -> publish(ledger, stray);
                    case 1 -> publish(other, stray);
                    case 2 -> {
                        // The other writer fills the very position that the dry run gave up.
                        OffsetDateTime time = START.plusDays(DAYS + 1 + from);
                        ledger.publish(
                                List.of(new EncodedFact(new NewEvent(spot(time, Region.SA1, 9000), IMPORTED))), true);
                        publish(other, List.of(spot(time, Region.SA1, 10)));
                    }
                    case 3 -> updater.catchUp();
                    default -> {}
                }
                publish(ledger, file);
            }
            updater.catchUp();

            assertThat(CacheIndex.usableIn(ledger).position()).isEqualTo(ledger.size());
            assertThat(audit(ledger).problems()).isEmpty();
        }
    }

    private void tamper(String statement) {
        try (Connection file = DriverManager.getConnection("jdbc:sqlite:" + location("sqlite"));
                Statement sql = file.createStatement()) {
            assertThat(sql.executeUpdate(statement)).isEqualTo(1);
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void aQueryReadsOnlyTheDaysThatALateFileOrARetractionTouched() {
        List<Tag> searched = new CopyOnWriteArrayList<>();
        try (StoredLedger ledger = new StoredLedger(
                watched(Ledgers.store(location("sqlite"), OpenMode.WRITE), searched::add, null), Clock.systemUTC())) {
            publish(ledger, week(100));
            update(ledger);
            searched.clear();
            new LedgerEngine(ledger).ask(EPISODES, Lookback.LATEST);
            assertThat(daysOfPrices(searched)).isEmpty();

            publish(ledger, List.of(spot(START.plusDays(6).plusHours(18), Region.SA1, 9000)));
            ledger.write(commit -> {
                commit.append(
                        new NewEvent(new Amendment.Retracted(START.plusDays(20), 1, "Synthetic"), Provenance.NONE));
                return true;
            });
            searched.clear();
            update(ledger);

            assertThat(daysOfPrices(searched))
                    .containsExactlyInAnyOrder(
                            START.toLocalDate(), START.toLocalDate().plusDays(6));
            assertThat(requireExact(ledger, Lookback.LATEST).episodes().get())
                    .extracting(Episode::id)
                    .containsExactly("20211002-1755-sa1-spike");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "mongo"})
    void anUpdateThatDiesPartWayLeavesRightAnswersAndIsResumed(String kind) {
        try (StoredLedger ledger = open(kind)) {
            publish(ledger, week(2000));
            CacheStore real = ledger.store().cache();
            AtomicInteger written = new AtomicInteger();
            CacheStore dying = (CacheStore) Proxy.newProxyInstance(
                    CacheStore.class.getClassLoader(),
                    new Class<?>[] {CacheStore.class},
                    (proxy, method, arguments) -> {
                        if (method.getName().equals("write") && written.incrementAndGet() > 2) {
                            throw new StoreFailure("The disk is full.", null);
                        }
                        return method.invoke(real, arguments);
                    });
            update(ledger);
            long stored = ledger.size();
            publish(ledger, List.of(spot(START.plusDays(6).plusHours(3), Region.SA1, 9000)));
            StoredLedger doomed = new StoredLedger(watched(ledger.store(), tag -> {}, dying), Clock.systemUTC());

            assertThatThrownBy(() -> update(doomed)).hasMessageContaining("disk is full");

            assertThat(CacheIndex.usableIn(ledger).position()).isEqualTo(stored);
            requireExact(ledger, Lookback.LATEST);
            assertThat(audit(ledger).valid()).isTrue();
            update(ledger);
            assertThat(CacheIndex.usableIn(ledger).position()).isEqualTo(ledger.size());
            assertThat(audit(ledger).checked())
                    .hasSize(4)
                    .last()
                    .asString()
                    .contains("of the cache match their events");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "mongo"})
    void verifyCatchesAForgedResultAndRebuildRemakesIt(String kind) {
        String location = location(kind);
        try (StoredLedger ledger = Ledgers.open(location, OpenMode.WRITE)) {
            publish(ledger, week(100));
            update(ledger);
            forge(
                    ledger,
                    new History.Applied<>(new PartSignals.Of(IntervalRange.ofMonth(YearMonth.of(2021, 10))), List.of()),
                    real -> {
                        List<Recorded<Event>> spike = List.of(new Recorded<>(
                                5, START, IMPORTED, spot(START.plusDays(7).plusHours(1), Region.SA1, 9000)));
                        return new StoredCache.StoredResult(
                                real.function(),
                                real.function().apply(new ListedEvents(spike, 5)),
                                real.dependencies());
                    });
        }
        Cli cli = new Cli(location, Cli.in(folder).environment());
        assertThat(cli.json("episodes", "--from", "2021-10-01", "--to", "2021-10-05")
                        .get("total")
                        .asInt())
                .isEqualTo(1);

        Cli.Run verify = cli.run("verify");
        assertThat(verify.exit()).isEqualTo(1);
        assertThat(verify.out()).contains("signals-2021");

        cli.text("rebuild");
        assertThat(cli.text("verify")).contains("of the cache match");
        assertThat(cli.json("episodes", "--from", "2021-10-01", "--to", "2021-10-05")
                        .get("total")
                        .asInt())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            DELETE FROM tags WHERE position = 700                                            | missing from the index
            INSERT INTO tags SELECT 'prices', tier, lo, hi, 700 FROM tags WHERE position = 700 | wrongly indexed
            UPDATE tags SET lo = lo + 86400, hi = hi + 86400 WHERE position = 700              | the index
            UPDATE events SET json = replace(json, '.csv', '.zip') WHERE position = 700    | stored hash
            UPDATE events SET json = replace(json, 'edAt":"20', 'edAt":"21') WHERE position = 699 | recorded earlier
            UPDATE events SET json = replace(json, '"data"', '"dada"') WHERE position = 700    | cannot be read
            """)
    void theCacheChangesNothingThatVerifyFindsInTheEvents(String tampering, String finding) {
        try (StoredLedger ledger = open("sqlite")) {
            publish(ledger, week(100));
            update(ledger);
        }
        tamper(tampering);

        try (StoredLedger ledger = open("sqlite")) {
            assertThat(audit(ledger)).isEqualTo(LedgerAudit.verify(ledger.store()));
            assertThat(audit(ledger).problems()).anyMatch(problem -> problem.contains(finding));
        }
    }

    /** Such a result is right today, and would outlive the event that makes it wrong. */
    @Test
    void verifyCatchesAResultThatHidesWhatItRead() {
        try (StoredLedger ledger = open("sqlite")) {
            publish(ledger, week(2000));
            update(ledger);
            forge(
                    ledger,
                    new History.Applied<>(new DaySummary.OfDay(START.toLocalDate()), List.of()),
                    real -> new StoredCache.StoredResult(real.function(), real.value(), Dependencies.ofAll(List.of())));

            assertThat(audit(ledger).problems()).singleElement().asString().contains("in 1 file", "summaries-2021-09");
        }
    }

    @Test
    void aFileThatIsLeftOutChangesNoAnswerAndIsMadeAgain() {
        try (StoredLedger ledger = open("sqlite")) {
            publish(ledger, week(2000));
            update(ledger);
            Set<String> all = ledger.store().cache().names();
            ledger.store()
                    .cache()
                    .keepOnly(
                            all.stream().filter(name -> !name.contains("2021")).collect(Collectors.toSet()));

            assertThat(requireExact(ledger, Lookback.LATEST).total()).isEqualTo(DAYS);
            assertSoundWithADamagedCache(ledger);
            update(ledger);
            assertThat(ledger.store().cache().names()).isEqualTo(all);
        }
    }

    @Test
    void aBundleNeverRestsOnTheCache() {
        try (StoredLedger ledger = open("sqlite")) {
            publish(ledger, week(100));
            update(ledger);
            LogFunction<DaySummary> summary =
                    new History.Applied<>(new DaySummary.OfDay(START.toLocalDate()), List.of());
            forge(
                    ledger,
                    summary,
                    real -> new StoredCache.StoredResult(
                            summary, summary.ofNoEvents().orElseThrow(), real.dependencies()));

            assertThat(new LedgerEngine(ledger)
                            .history(Lookback.LATEST)
                            .log()
                            .resultOf(summary)
                            .isEmpty())
                    .isTrue();
            // Bundles and audits read the ledger itself, even in a process that has used the forged result.
            assertThat(ledger.at(ledger.size()).resultOf(summary).isEmpty()).isFalse();
        }
    }

    /** Changes one stored result, and mends the checksums to match. */
    private static void forge(
            StoredLedger ledger, LogFunction<?> function, UnaryOperator<StoredCache.StoredResult> change) {
        StoredFunctions.Place place = StoredFunctions.placeOf(function);
        Map<String, CacheIndex.Listed> files =
                new HashMap<>(CacheIndex.usableIn(ledger).files());
        CacheIndex.Listed file = files.get(place.file());
        Map<String, byte[]> entries =
                new HashMap<>(new StoredCache(ledger).read(file).orElseThrow().entries());
        entries.compute(
                place.entry(),
                (any, real) -> RecordCodec.encode(change.apply(
                        RecordCodec.decode(real, StoredCache.StoredResult.class).orElseThrow())));
        byte[] bytes = RecordCodec.encode(new StoredCache.CacheFile(entries));
        files.put(
                place.file(),
                new CacheIndex.Listed(
                        file.place(),
                        file.position(),
                        StoredCache.checksum(bytes),
                        file.entries(),
                        file.dependencies()));
        ledger.store().cache().write(files.get(place.file()).name(), bytes);
        ledger.store().cache().write(CacheIndex.NAME, RecordCodec.encode(CacheIndex.of(ledger, ledger.size(), files)));
    }

    @Test
    void aDamagedCacheAndAnotherLedgersAreNotUsed() {
        try (StoredLedger calm = open("calm");
                StoredLedger dear = open("dear")) {
            publish(calm, week(100));
            publish(dear, week(2000));
            update(dear);
            CacheStore others = dear.store().cache();
            others.names()
                    .forEach(name ->
                            calm.store().cache().write(name, others.read(name).orElseThrow()));

            assertThat(requireExact(calm, Lookback.LATEST).total()).isZero();
            assertThat(audit(calm).warnings()).singleElement().asString().contains("another ledger's");

            for (String name : others.names()) {
                byte[] whole = others.read(name).orElseThrow();
                byte[] damaged = whole.clone();
                damaged[damaged.length / 2] ^= 1;
                others.write(name, damaged);
                requireExact(dear, Lookback.LATEST);
                assertSoundWithADamagedCache(dear);
                others.write(name, whole);
            }
        }
    }

    private static void assertSoundWithADamagedCache(StoredLedger ledger) {
        VerificationResult found = audit(ledger);
        assertThat(found.valid()).isTrue();
        assertThat(found.problems()).isEmpty();
        assertThat(found.warnings()).singleElement().asString().contains("events are sound", "damaged", "ignored");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "chunks|{data: BinData(0, 'AAAA')}",
                "chunks|{n: 7}",
                "chunks|{data: 'text'}",
                "files|{length: 'text'}",
                "files|{chunkSize: 0}",
                "files|{uploadDate: 5}"
            })
    void damageInMongoIsIgnoredReportedAndMended(String collection, String change) {
        String uri = location("mongo");
        try (StoredLedger ledger = Ledgers.open(uri, OpenMode.WRITE)) {
            publish(ledger, week(2000));
            update(ledger);
            MongoDatabases.directly(
                    uri,
                    database -> database.getCollection("ledger_summaries." + collection)
                            .updateMany(new BsonDocument(), new BsonDocument("$set", BsonDocument.parse(change))));

            requireExact(ledger, Lookback.LATEST);
            assertSoundWithADamagedCache(ledger);
            CacheUpdater.rebuild(ledger);
            assertThat(audit(ledger).warnings()).isEmpty();
        }
    }

    @Test
    void readingALedgerWithNoCacheWritesNone() {
        try (StoredLedger ledger = open("sqlite")) {
            publish(ledger, week(2000));
        }
        try (StoredLedger ledger = Ledgers.open(location("sqlite"), OpenMode.READ)) {
            assertThat(requireExact(ledger, Lookback.LATEST).total()).isPositive();
            assertThat(ledger.store().cache().names()).isEmpty();
        }
    }

    @Test
    void aCacheThatCannotBeWrittenIsOnlyAWarning() throws IOException {
        Files.createFile(folder.resolve("sqlite.db-cache"));
        List<String> warnings = new ArrayList<>();
        try (StoredLedger ledger = open("sqlite")) {
            publish(ledger, week(2000));
            new LedgerEngine(ledger).cacheUpdater(warnings::add).catchUp();
            requireExact(ledger, Lookback.LATEST);
        }
        assertThat(warnings).singleElement().asString().contains("was not updated");
    }

    @Test
    void aServersUpdaterFollowsWhatIsWritten() {
        try (StoredLedger ledger = open("sqlite");
                CacheUpdater updater = new LedgerEngine(ledger).cacheUpdater(warning -> {})) {
            publish(ledger, week(100));
            updater.inBackground();
            await().until(() -> CacheIndex.usableIn(ledger).position() == ledger.size());
        }
    }

    /** Compares the engine's answers, hindsight included, with those from a log that has no cache. */
    private static EpisodesView requireExact(StoredLedger ledger, Lookback lookback) {
        long position = Objects.requireNonNullElse(lookback.position(), ledger.size());
        History pure = new History(new ListedEvents(ledger.at(position).read(1, position), position), lookback.asOf());
        AskedQuery<EpisodesView> asked = new AskedQuery<>(EPISODES, lookback);
        Answer<EpisodesView> stored =
                new LedgerEngine(new StoredLedger(ledger.store(), Clock.systemUTC())).answer(asked);
        assertThat(stored).as("%s", lookback).isEqualTo(asked.answer(lookback.strict() ? pure.strictly() : pure));
        return stored.view();
    }

    private static VerificationResult audit(StoredLedger ledger) {
        return CacheAudit.verify(ledger, null, null);
    }

    /** Of the days that hold any. */
    private static Set<LocalDate> daysOfPrices(List<Tag> searched) {
        return searched.stream()
                .filter(tag -> tag.topic().equals(DispatchEvent.SPOT_PRICES.name()))
                .flatMap(tag -> LongStream.rangeClosed(
                                DispatchInterval.covering(tag.from()).epochDay(),
                                DispatchInterval.covering(tag.to()).epochDay())
                        .mapToObj(LocalDate::ofEpochDay))
                .filter(new IntervalRange(START, START.plusDays(DAYS)).days()::contains)
                .collect(Collectors.toSet());
    }

    /** A store that tells of each search, and keeps its cache elsewhere if a place is given. */
    private static Store watched(Store store, Consumer<Tag> searches, @Nullable CacheStore cache) {
        return (Store) Proxy.newProxyInstance(
                Store.class.getClassLoader(), new Class<?>[] {Store.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("select")) {
                        searches.accept((Tag) arguments[0]);
                    }
                    try {
                        return cache != null && method.getName().equals("cache")
                                ? cache
                                : method.invoke(store, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }
}
