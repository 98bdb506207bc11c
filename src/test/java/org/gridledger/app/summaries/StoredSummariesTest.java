package org.gridledger.app.summaries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.awaitility.Awaitility.await;
import static org.gridledger.testing.Histories.time;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.bson.BsonDocument;
import org.gridledger.app.Answer;
import org.gridledger.app.AskedQuery;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.events.Amendment;
import org.gridledger.events.ConstraintResult;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.DispatchEvent.SpotPricePublished;
import org.gridledger.events.Event;
import org.gridledger.events.InterconnectorFlow;
import org.gridledger.events.ListedEvents;
import org.gridledger.events.MarketTableEvent;
import org.gridledger.events.MarketTableEvent.PricesRevised;
import org.gridledger.events.NewEvent;
import org.gridledger.events.Origin;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.events.RegionPrice;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.events.Tag;
import org.gridledger.ledger.EncodedFact;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.audit.LedgerAudit;
import org.gridledger.ledger.audit.VerificationResult;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.Store;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.ledger.store.SummaryStore;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.episodes.Episode;
import org.gridledger.projections.nem.episodes.EpisodesQuery;
import org.gridledger.projections.nem.episodes.EpisodesView;
import org.gridledger.projections.nem.summaries.DaySummary;
import org.gridledger.projections.nem.summaries.StoredDay;
import org.gridledger.testing.Cli;
import org.gridledger.testing.MongoDatabases;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stored summaries are a cache: whatever state they are in, an answer equals the one from the events alone. All prices are synthetic. */
class StoredSummariesTest {
    private static final OffsetDateTime START = time("2021-09-26 00:00");
    private static final int DAYS = 10;
    private static final Provenance IMPORTED =
            Provenance.published(new Origin("synthetic.csv", null, "0".repeat(64), 1, null), null);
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
    void storedAnswersEqualPureOnesAtAnyPositionAndTime(int seed) throws InterruptedException {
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
                    amend(ledger, random);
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

    /** Files in and out of time order, dry runs, failed commits and other writers, all while the importer's days are gathered. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void daysGatheredDuringAnImportEqualThoseReadAfterIt(int seed) {
        Random random = new Random(seed);
        try (StoredLedger ledger = open("sqlite");
                StoredLedger other = open("sqlite")) {
            List<Event> week = week(2000);
            publish(other, week.subList(0, seed % 3 * 100));
            SummaryKeeper keeper = new SummaryKeeper(ledger, warning -> fail(warning));
            keeper.watchImports();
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
                    case 3 -> keeper.catchUp();
                    default -> {}
                }
                publish(ledger, file);
            }
            keeper.catchUp();

            assertThat(SummarySnapshot.usableIn(ledger).position)
                    .isGreaterThanOrEqualTo(ledger.size() - SummaryKeeper.MAX_LAG_EVENTS);
            assertThat(audit(ledger).problems()).isEmpty();
        }
    }

    @Test
    void theDaysOfAnImportAreNotReadBack() {
        try (StoredLedger ledger = open("sqlite")) {
            SummaryKeeper keeper = new SummaryKeeper(ledger, warning -> fail(warning));
            keeper.watchImports();
            publish(ledger, week(2000));
            // With an event made unreadable, any reading back would end in a warning.
            tamper("UPDATE events SET json = '{}' WHERE position = 700");
            keeper.catchUp();

            assertThat(SummarySnapshot.usableIn(ledger).days()).hasSize(DAYS);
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
    void aQueryReadsOnlyTheDaysThatALateFileOrARetractionTouched() throws InterruptedException {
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
    void anUpdateThatDiesPartWayLeavesRightAnswersAndIsResumed(String kind) throws InterruptedException {
        try (StoredLedger ledger = open(kind)) {
            publish(ledger, week(2000));
            SummaryStore real = ledger.store().summaries();
            SummaryStore dying = new SummaryStore() {
                @Override
                public Optional<byte[]> read() {
                    return real.read();
                }

                @Override
                public void replace(byte[] value) {
                    if (real.read().isPresent()) {
                        throw new StoreFailure("The disk is full.", null);
                    }
                    real.replace(value);
                }
            };
            StoredLedger doomed = new StoredLedger(watched(ledger.store(), tag -> {}, dying), Clock.systemUTC());

            assertThatThrownBy(() -> SummaryProcessor.run(doomed, SummarySnapshot.EMPTY, ledger.size(), 1))
                    .hasMessageContaining("disk is full");

            assertThat(SummarySnapshot.usableIn(ledger).position).isEqualTo(SummaryUpdate.SLICE_EVENTS);
            requireExact(ledger, Lookback.LATEST);
            assertThat(audit(ledger).valid()).isTrue();
            update(ledger);
            assertThat(SummarySnapshot.usableIn(ledger).position).isEqualTo(ledger.size());
            assertThat(audit(ledger).checked()).hasSize(4).endsWith("The summaries of 10 days match their events.");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "mongo"})
    void verifyCatchesAForgedSummaryAndRebuildRemakesIt(String kind) throws InterruptedException {
        String location = location(kind);
        try (StoredLedger ledger = Ledgers.open(location, OpenMode.WRITE)) {
            publish(ledger, week(100));
            update(ledger);
            long day = START.toLocalDate().toEpochDay() + 7;
            StoredDay forged = StoredDay.of(
                    day,
                    List.of(new Recorded<>(
                            5, START, IMPORTED, spot(START.plusDays(7).plusHours(1), Region.SA1, 9000))),
                    any -> false);
            ledger.store()
                    .summaries()
                    .replace(SummarySnapshot.usableIn(ledger)
                            .with(List.of(forged), ledger.size(), ledger.root(ledger.size()))
                            .bytes());
        }
        Cli cli = new Cli(location, Cli.in(folder).environment());
        assertThat(cli.json("episodes", "--from", "2021-10-01", "--to", "2021-10-05")
                        .get("total")
                        .asInt())
                .isEqualTo(1);

        Cli.Run verify = cli.run("verify");
        assertThat(verify.exit()).isEqualTo(1);
        assertThat(verify.out()).contains("3 Oct 2021");

        cli.text("rebuild");
        assertThat(cli.text("verify")).contains("The summaries of 10 days match");
        assertThat(cli.json("episodes", "--from", "2021-10-01", "--to", "2021-10-05")
                        .get("total")
                        .asInt())
                .isZero();
    }

    /** The audit does not decode again the events that the summaries were made from, and must find as much without. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            DELETE FROM tags WHERE position = 700                                            | missing from the index
            INSERT INTO tags SELECT 'prices', tier, lo, hi, 700 FROM tags WHERE position = 700 | wrongly indexed
            UPDATE tags SET lo = lo + 86400, hi = hi + 86400 WHERE position = 700              | the index
            UPDATE events SET json = replace(json, '.csv', '.zip') WHERE position = 700    | stored hash
            UPDATE events SET json = replace(json, 'edAt":"20', 'edAt":"21') WHERE position = 699 | recorded earlier
            UPDATE events SET json = replace(json, '"data"', '"dada"') WHERE position = 700    | cannot be read
            """)
    void summariesChangeNothingThatVerifyFindsInTheEvents(String tampering, String finding)
            throws InterruptedException {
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

    @Test
    void verifyCatchesADayThatWasLeftOut() {
        try (StoredLedger ledger = open("sqlite")) {
            publish(ledger, week(2000));
            long first = START.toLocalDate().toEpochDay();
            List<StoredDay> days = new ArrayList<>(StoredDay.read(ledger.at(ledger.size()), first, first + DAYS));
            days.remove(3);
            ledger.store()
                    .summaries()
                    .replace(SummarySnapshot.EMPTY
                            .with(days, ledger.size(), ledger.root(ledger.size()))
                            .bytes());

            assertThat(audit(ledger).problems()).singleElement().asString().contains("on 1 day", "29 Sep 2021");
        }
    }

    @Test
    void damagedSummariesAndAnotherLedgersAreNotUsed() throws InterruptedException {
        try (StoredLedger calm = open("calm");
                StoredLedger dear = open("dear")) {
            publish(calm, week(100));
            publish(dear, week(2000));
            update(dear);
            byte[] others = dear.store().summaries().read().orElseThrow();

            calm.store().summaries().replace(others);
            assertThat(requireExact(calm, Lookback.LATEST).total()).isZero();
            assertThat(audit(calm).warnings()).singleElement().asString().contains("another ledger's");

            others[others.length / 2] ^= 1;
            dear.store().summaries().replace(others);
            requireExact(dear, Lookback.LATEST);
            assertSoundWithADamagedCache(dear);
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
    void damageInMongoIsIgnoredReportedAndMended(String collection, String change) throws InterruptedException {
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
            SummaryKeeper.rebuild(ledger);
            assertThat(audit(ledger).warnings()).isEmpty();
        }
    }

    @Test
    void readingALedgerWithNoSummariesWritesNone() {
        try (StoredLedger ledger = open("sqlite")) {
            publish(ledger, week(2000));
        }
        try (StoredLedger ledger = Ledgers.open(location("sqlite"), OpenMode.READ)) {
            assertThat(requireExact(ledger, Lookback.LATEST).total()).isPositive();
            assertThat(ledger.store().summaries().read()).isEmpty();
        }
    }

    @Test
    void summariesThatCannotBeWrittenAreOnlyAWarning() throws IOException {
        Files.createDirectory(folder.resolve("sqlite.db-summaries"));
        List<String> warnings = new ArrayList<>();
        try (StoredLedger ledger = open("sqlite")) {
            publish(ledger, week(2000));
            new SummaryKeeper(ledger, warnings::add).catchUp();
            requireExact(ledger, Lookback.LATEST);
        }
        assertThat(warnings).singleElement().asString().contains("were not updated");
    }

    @Test
    void aServersKeeperFollowsWhatIsWritten() {
        try (StoredLedger ledger = open("sqlite");
                SummaryKeeper keeper = new SummaryKeeper(ledger, warning -> {})) {
            publish(ledger, week(100));
            keeper.inBackground();
            await().until(() -> SummarySnapshot.usableIn(ledger).position == ledger.size());
        }
    }

    /** Compares the engine's answers, hindsight included, with those from a log that has no summaries. */
    private static EpisodesView requireExact(StoredLedger ledger, Lookback lookback) {
        long position = Objects.requireNonNullElse(lookback.position(), ledger.size());
        History pure = new History(new ListedEvents(ledger.at(position).read(1, position), position), lookback.asOf());
        AskedQuery<EpisodesView> asked = new AskedQuery<>(EPISODES, lookback);
        Answer<EpisodesView> stored =
                new LedgerEngine(new StoredLedger(ledger.store(), Clock.systemUTC())).answer(asked);
        assertThat(stored).as("%s", lookback).isEqualTo(asked.answer(lookback.strict() ? pure.strictly() : pure));
        return stored.view();
    }

    private static void update(StoredLedger ledger) throws InterruptedException {
        SummaryProcessor.run(
                ledger, SummarySnapshot.usableIn(ledger), ledger.size(), SummaryProcessor.SLICES_IN_A_BATCH);
    }

    private static VerificationResult audit(StoredLedger ledger) {
        return SummaryAudit.verify(ledger, null, null);
    }

    private static void publish(Ledger ledger, List<Event> events) {
        ledger.publish(
                events.stream()
                        .map(event -> new EncodedFact(new NewEvent(event, IMPORTED)))
                        .toList(),
                false);
    }

    /** Two regions' prices for every trading interval, which go from half an hour to five minutes on the sixth day. */
    private static List<Event> week(int eveningPrice) {
        return new IntervalRange(START, START.plusDays(DAYS))
                .intervals().stream()
                        .map(TradingInterval::holding)
                        .distinct()
                        .flatMap(interval -> Stream.of(Region.NSW1, Region.VIC1)
                                .map(region -> spot(
                                        interval.end(), region, interval.end().getHour() == 18 ? eveningPrice : 50)))
                        .toList();
    }

    private static Event spot(OffsetDateTime end, Region region, int price) {
        return new SpotPricePublished(
                end,
                TradingInterval.ending(end),
                Map.of(region, BigDecimal.valueOf(price)),
                Map.of(region, BigDecimal.valueOf(1001)),
                true);
    }

    /** Facts cluster around midnight, so that they repeat one another and their runs cross days. */
    private static Event randomFact(Random random) {
        OffsetDateTime end = START.plusDays(1 + random.nextInt(DAYS - 1)).plusMinutes(5L * (random.nextInt(14) - 6));
        DispatchInterval interval = DispatchInterval.ending(end);
        OffsetDateTime at = end.plusMinutes(random.nextInt(10) == 0 ? random.nextInt(3000) : -5);
        BigDecimal price = BigDecimal.valueOf(List.of(-1000, 41, 1000, 14001).get(random.nextInt(4)));
        Region region = random.nextBoolean() ? Region.VIC1 : Region.SA1;
        return switch (random.nextInt(40) / 8) {
            case 0 ->
                new SpotPricePublished(
                        at,
                        TradingInterval.holding(interval),
                        Map.of(region, price),
                        random.nextBoolean() ? Map.of() : Map.of(region, BigDecimal.valueOf(1501)),
                        false);
            case 1 ->
                random.nextInt(12) == 0
                        ? new PriceRejected(at, interval, null, null)
                        : new PricesRevised(
                                at,
                                interval,
                                List.of(new MarketTableEvent.Revision(region, "ENERGY", null, price)),
                                null);
            case 2 ->
                new DispatchPublished(
                        at,
                        interval,
                        false,
                        Map.of(),
                        Map.of("V-SA", InterconnectorFlow.of(BigDecimal.valueOf(random.nextBoolean() ? 601 : -601))),
                        List.of(new ConstraintResult(
                                "V>>SYNTHETIC", BigDecimal.ONE, BigDecimal.valueOf(random.nextInt(3)), null, null)),
                        true,
                        Map.of(),
                        false,
                        false);
            default ->
                new DispatchPublished(
                        at,
                        interval,
                        false,
                        Map.of(Region.VIC1, RegionPrice.of(price), Region.SA1, RegionPrice.of(BigDecimal.valueOf(41))),
                        Map.of(),
                        List.of(),
                        false,
                        Map.of(),
                        random.nextInt(9) == 0,
                        false);
        };
    }

    /** Retracts or corrects an event, and sometimes retracts that in turn. */
    private static void amend(Ledger ledger, Random random) {
        long target = 1 + random.nextLong(ledger.size());
        List<Event> events = new ArrayList<>(
                random.nextBoolean()
                                || ledger.at(target).get(target).orElseThrow().event() instanceof Amendment
                        ? List.of(
                                new Amendment.Retracted(START.plusDays(random.nextInt(DAYS + 2)), target, "Synthetic"))
                        : List.of(
                                new Amendment.Corrected(START.plusDays(random.nextInt(DAYS + 2)), target, "Synthetic"),
                                randomFact(random)));
        if (random.nextInt(3) == 0) {
            events.add(new Amendment.Retracted(START.plusDays(DAYS + 1), ledger.size() + 1, "Synthetic"));
        }
        ledger.write(commit -> {
            events.forEach(event -> commit.append(new NewEvent(event, Provenance.NONE)));
            return true;
        });
    }

    private static Set<LocalDate> daysOfPrices(List<Tag> searched) {
        return searched.stream()
                .filter(tag -> tag.topic().equals(DispatchEvent.SPOT_PRICES.name()))
                .flatMap(tag -> LongStream.rangeClosed(DaySummary.dayEnding(tag.from()), DaySummary.dayEnding(tag.to()))
                        .mapToObj(LocalDate::ofEpochDay))
                .collect(Collectors.toSet());
    }

    /** A store that tells of each search, and keeps its summaries elsewhere if a place is given. */
    private static Store watched(Store store, Consumer<Tag> searches, @Nullable SummaryStore summaries) {
        return (Store) Proxy.newProxyInstance(
                Store.class.getClassLoader(), new Class<?>[] {Store.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("select")) {
                        searches.accept((Tag) arguments[0]);
                    }
                    try {
                        return summaries != null && method.getName().equals("summaries")
                                ? summaries
                                : method.invoke(store, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }
}
