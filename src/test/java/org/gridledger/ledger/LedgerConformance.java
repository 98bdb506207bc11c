package org.gridledger.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.gridledger.ledger.Facts.note;
import static org.gridledger.ledger.Facts.price;
import static org.gridledger.ledger.Facts.prices;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gridledger.events.ConstraintEvent;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.Event;
import org.gridledger.events.NewEvent;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.ledger.audit.LedgerAudit;
import org.gridledger.ledger.audit.VerificationResult;
import org.gridledger.ledger.merkle.CheckedProofs;
import org.gridledger.ledger.merkle.ConsistencyProof;
import org.gridledger.ledger.merkle.Hash;
import org.gridledger.ledger.merkle.InclusionProof;
import org.gridledger.ledger.merkle.MerkleTree;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.Store;
import org.gridledger.ledger.transfer.LedgerCopier;
import org.gridledger.ledger.transfer.LedgerDump;
import org.gridledger.ledger.transfer.TransferResult;
import org.gridledger.log.EventLog;
import org.gridledger.log.ListedEvents;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every store must do. A subclass says only where a new ledger can be made. */
public abstract class LedgerConformance {
    private final List<Ledger> opened = new ArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private String location;
    private StoredLedger ledger;

    /** A location that holds no ledger yet, and is different each time. */
    protected abstract String newLocation();

    @BeforeEach
    void openANewLedger() {
        location = newLocation();
        ledger = open(location, OpenMode.WRITE, Facts.NOON);
    }

    @AfterEach
    void closeLedgers() {
        threads.shutdownNow();
        opened.forEach(Ledger::close);
    }

    private StoredLedger open(String at, OpenMode mode, Clock clock) {
        StoredLedger another = Ledgers.open(at, mode, clock);
        opened.add(another);
        return another;
    }

    private StoredLedger reader() {
        return open(location, OpenMode.READ, Facts.NOON);
    }

    private static List<Long> positions(List<Recorded<Event>> events) {
        return events.stream().map(Recorded::position).toList();
    }

    private static List<Recorded<Event>> all(Ledger from) {
        return from.at(from.size()).read(1, Long.MAX_VALUE);
    }

    private void assertSound() {
        assertThat(LedgerAudit.verify(ledger.store()).problems()).isEmpty();
    }

    @Test
    void aLedgerAppearsOnlyWithItsFirstEvent() {
        Facts.publish(ledger, List.of(), false);
        Facts.publish(ledger, prices(1, 3), true);
        assertThat(ledger.write(PendingCommit::size)).isZero();
        assertThatThrownBy(() -> ledger.write(pendingCommit -> {
                    pendingCommit.append(note("a", "refused"));
                    throw new BadInput("no");
                }))
                .hasMessage("no");

        assertThat(all(ledger)).isEmpty();
        assertThat(ledger.at(0).select(Tag.incident("a"))).isEmpty();
        assertThatThrownBy(this::reader).isInstanceOf(BadInput.class);

        ledger.write(pendingCommit -> pendingCommit.append(note("a", "kept")));
        assertThat(reader().size()).isEqualTo(1);
    }

    @Test
    void storesAnEventAsPlainJson() {
        ledger.write(pendingCommit -> pendingCommit.append(note("a", "Ünïcode \"text\"\n")));

        assertThat(new String(reader().store().row(1).bytes(), StandardCharsets.UTF_8))
                .isEqualTo("{\"position\":1,\"recordedAt\":\"2026-03-01T12:00:00+10:00\",\"type\":\"note-added\","
                        + "\"revision\":2,\"provenance\":{\"incident\":\"a\",\"source\":\"synthetic\"},"
                        + "\"data\":{\"at\":\"2025-01-01T00:00:00+10:00\",\"incident\":\"a\","
                        + "\"text\":\"Ünïcode \\\"text\\\"\\n\"}}");
    }

    @Test
    void positionsRunOnWithoutGapsAcrossWritersAndRefusals() {
        StoredLedger other = open(location, OpenMode.WRITE, Facts.NOON);
        Facts.publish(ledger, prices(1, 3), false);
        other.write(pendingCommit -> pendingCommit.append(note("a", "fourth")));
        Facts.publish(other, prices(7, 9), true);
        ledger.write(pendingCommit -> pendingCommit.append(note("a", "fifth")));
        other.write(pendingCommit -> pendingCommit.append(note("a", "sixth")));

        assertThat(positions(all(reader()))).containsExactly(1L, 2L, 3L, 4L, 5L, 6L);
        assertSound();
    }

    @Test
    void recordedTimeNeverGoesBack() {
        ledger.write(pendingCommit -> pendingCommit.append(note("a", "noon")));
        StoredLedger slow = open(location, OpenMode.WRITE, Clock.offset(Facts.NOON, Duration.ofHours(-3)));
        slow.write(pendingCommit -> pendingCommit.append(note("a", "slow clock")));
        Facts.publish(slow, prices(1, 1), false);
        Facts.publish(
                open(location, OpenMode.WRITE, Clock.offset(Facts.NOON, Duration.ofHours(1))), prices(2, 2), false);

        assertThat(all(ledger))
                .extracting(recorded -> MarketTime.clock(recorded.recordedAt()))
                .containsExactly("12:00", "12:00", "12:00", "13:00");
    }

    @Test
    void aViewAtAPositionNeverChanges() {
        Facts.publish(ledger, prices(1, 5), false);
        EventLog atThree = ledger.at(3);
        Facts.publish(ledger, prices(6, 9), false);

        assertThat(positions(atThree.select(DispatchEvent.PRICES.all()))).containsExactly(1L, 2L, 3L);
        assertThat(positions(atThree.read(-5, 99))).containsExactly(1L, 2L, 3L);
        assertThat(atThree.get(4)).isEmpty();
        assertThatThrownBy(() -> ledger.at(10)).isInstanceOf(BadInput.class).hasMessageContaining("holds 9 events");
        assertThatThrownBy(() -> ledger.at(-1)).isInstanceOf(BadInput.class);
    }

    @Test
    void aDraftReadsItsOwnEventsWhichNobodyElseSeesYet() {
        ledger.write(pendingCommit -> pendingCommit.append(note("a", "first")));
        StoredLedger outsider = reader();

        ledger.write(pendingCommit -> {
            pendingCommit.append(note("b", "second"));
            pendingCommit.append(note("a", "third"));
            assertThat(positions(pendingCommit.select(Tag.incident("a")))).containsExactly(1L, 3L);
            assertThat(positions(pendingCommit.read(1, 9))).containsExactly(1L, 2L, 3L);
            assertThat(outsider.size()).isEqualTo(1);
            return true;
        });

        assertThat(outsider.size()).isEqualTo(3);
    }

    @Test
    void selectsWhatAPlainSearchOfTheTagsSelects() {
        Random random = new Random(20140522);
        List<NewEvent> facts = new ArrayList<>();
        for (int i = 0; i < 150; i++) {
            DispatchInterval first = Facts.START.plus(random.nextInt(2000));
            DispatchInterval last = i % 7 == 0 ? null : first.plus(random.nextInt(1 << random.nextInt(22)));
            facts.add(Facts.fromFile(
                    new ConstraintEvent.InvocationPublished(first.start(), "S", "i" + i, first, last, true),
                    "synthetic"));
        }
        Facts.publish(ledger, facts, false);
        List<Recorded<Event>> events = all(ledger);

        for (int i = 0; i < 120; i++) {
            List<Tag> tags = events.get(random.nextInt(events.size())).tags();
            Tag near = tags.get(random.nextInt(tags.size()));
            long from = (random.nextBoolean() ? near.from() : near.to()) + random.nextInt(3) - 1;
            Tag wanted = new Tag(near.topic(), from, from + random.nextInt(1 << random.nextInt(20)));
            int size = random.nextInt(events.size() + 1);
            assertThat(ledger.at(size).select(wanted)).isEqualTo(new ListedEvents(events, size).select(wanted));
        }
    }

    @Test
    void sayingWhichNamesWillBeSelectedChangesNothingThatIsFound() {
        Random random = new Random(20140522);
        List<String> noted = new ArrayList<>();
        for (int round = 0; round < 25; round++) {
            List<String> names =
                    random.ints(1 + round, 0, 40).mapToObj(n -> "name-" + n).toList();
            ledger.write(names.stream().map(Tag::incident).toList(), commit -> {
                commit.append(note(names.get(0), "synthetic"));
                noted.add(names.get(0));
                names.forEach(name -> assertThat(commit.select(Tag.incident(name)))
                        .as(name)
                        .hasSize(Collections.frequency(noted, name)));
                return true;
            });
        }
    }

    @Test
    void namesStayText() {
        List<String> names =
                List.of("a", "A", "a ", "a%", "a'--", "$ne", "a.b", "a\0b", "a\0c", "İ", "😀", "x".repeat(3000));
        ledger.write(pendingCommit -> names.stream()
                .map(name -> pendingCommit.append(note(name, ",\"data\":{}")))
                .toList());

        for (int i = 0; i < names.size(); i++) {
            assertThat(positions(ledger.at(names.size()).select(Tag.incident(names.get(i)))))
                    .containsExactly(i + 1L);
        }
        assertSound();
    }

    @Test
    void anEqualEventIsADuplicateWhicheverFileItCameFrom() {
        NewEvent again = Facts.fromFile(price(1, 50).event(), "other.csv");
        NewEvent untagged = Facts.fromFile(note("a", "no tags of its own").event(), "other.csv");

        assertThat(Facts.publish(ledger, List.of(price(1, 50), again, note("a", "no tags of its own")), false))
                .isEqualTo(new CommitResult(2, 1, 2));
        assertThat(Facts.publish(ledger, List.of(again, price(1, 51), untagged), true))
                .isEqualTo(new CommitResult(1, 2, 2));
        assertThat(Facts.publish(ledger, List.of(again, price(1, 51), untagged), false))
                .isEqualTo(new CommitResult(1, 2, 3));
        assertThat(all(ledger).get(0).provenance()).isEqualTo(price(1, 50).provenance());
    }

    @Test
    void dropsRepeatsThatAreFarApartInOneCommit() {
        List<NewEvent> twice = new ArrayList<>();
        prices(1, 600).forEach(twice::add);
        prices(1, 610).forEach(twice::add);

        assertThat(Facts.publish(ledger, twice, true)).isEqualTo(new CommitResult(610, 600, 0));
        assertThat(Facts.publish(ledger, twice, false)).isEqualTo(new CommitResult(610, 600, 610));
        assertSound();
    }

    @Test
    void aFileThatBreaksLateLeavesNothing() {
        Facts.publish(ledger, prices(1, 2), false);
        Iterable<NewEvent> breaking = () -> LongStream.rangeClosed(3, 1200)
                .peek(n -> BadInput.unless(n < 1200, "line 1200 is broken"))
                .mapToObj(n -> price(n, 50))
                .iterator();

        assertThatThrownBy(() -> Facts.publish(ledger, breaking, false)).hasMessage("line 1200 is broken");

        assertThat(Facts.publish(ledger, List.of(price(700, 50)), false)).isEqualTo(new CommitResult(1, 0, 3));
        assertThat(positions(ledger.at(3).select(DispatchEvent.PRICES.all()))).containsExactly(1L, 2L, 3L);
        assertSound();
    }

    @Test
    void oneCommitCanPassSixteenMegabytesButOneEventCannotPassFour() {
        String megabyte = "x".repeat(1 << 20);
        ledger.write(pendingCommit -> IntStream.range(0, 17)
                .mapToObj(n -> pendingCommit.append(note("a", n + megabyte)))
                .toList());

        assertThatThrownBy(() -> ledger.write(pendingCommit -> pendingCommit.append(note("a", megabyte.repeat(4)))))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("limit");
        assertThat(reader().size()).isEqualTo(17);
        assertSound();
    }

    @Test
    void aFailingCallerIsDroppedFromItsGroupAlone() {
        Facts.publish(ledger, prices(1, 1), false);
        CountDownLatch leading = new CountDownLatch(1);
        AtomicBoolean released = new AtomicBoolean();
        var first = CompletableFuture.runAsync(
                () -> ledger.write(pendingCommit -> {
                    leading.countDown();
                    await().untilTrue(released);
                    return pendingCommit.append(note("a", "leader"));
                }),
                threads);
        await().until(() -> leading.getCount() == 0);
        List<Thread> callers = new ArrayList<>();
        Map<Integer, String> outcomes = new ConcurrentHashMap<>();
        for (int i = 0; i < 6; i++) {
            int n = i;
            callers.add(new Thread(() -> outcomes.put(n, appendUnlessOdd(n))));
        }
        callers.forEach(Thread::start);
        await().until(() -> callers.stream().allMatch(caller -> caller.getState() == Thread.State.WAITING));
        released.set(true);
        first.join();
        await().until(() -> outcomes.size() == 6);

        assertThat(new TreeMap<>(outcomes).values()).containsExactly("0", "odd", "2", "odd", "4", "odd");
        assertThat(ledger.at(ledger.size()).select(Tag.incident("a")))
                .extracting(recorded -> recorded.event().describe())
                .containsExactlyInAnyOrder("leader", "0", "2", "4");
        assertSound();
    }

    private String appendUnlessOdd(int n) {
        try {
            return ledger.write(pendingCommit -> {
                Recorded<Event> recorded = pendingCommit.append(note("a", String.valueOf(n)));
                BadInput.unless(n % 2 == 0, "odd");
                return recorded.event().describe();
            });
        } catch (BadInput e) {
            return e.getMessage();
        }
    }

    @Test
    void writersWhoRaceFromAnEmptyLedgerEachSeeAllThatCameBefore() {
        List<Ledger> writers =
                List.of(ledger, open(location, OpenMode.WRITE, Facts.NOON), open(location, OpenMode.WRITE, Facts.NOON));

        IntStream.range(0, 6)
                .mapToObj(n -> CompletableFuture.runAsync(() -> countFiveTimes(writers.get(n % 3)), threads))
                .toList()
                .forEach(CompletableFuture::join);

        assertThat(all(ledger))
                .extracting(recorded -> recorded.event().describe())
                .isEqualTo(IntStream.range(0, 30).mapToObj(String::valueOf).toList());
        assertSound();
    }

    private static void countFiveTimes(Ledger writer) {
        for (int i = 0; i < 5; i++) {
            writer.write(pendingCommit -> pendingCommit.append(note(
                    "a", String.valueOf(pendingCommit.select(Tag.incident("a")).size()))));
        }
    }

    @Test
    void twoImportsOfOneFileAtOnceAddItOnce() {
        List<Long> added = Stream.of(ledger, open(location, OpenMode.WRITE, Facts.NOON))
                .map(writer -> CompletableFuture.supplyAsync(
                        () -> Facts.publish(writer, prices(1, 100), false).added(), threads))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();

        assertThat(added).containsExactlyInAnyOrder(100L, 0L);
        assertSound();
    }

    @Test
    void anIndexOfAnotherSchemeIsRefusedUntilItIsRebuilt() {
        Facts.publish(ledger, prices(1, 4), false);
        ledger.store().reindex(Tag.SCHEME - 1, leaf -> List.of(Tag.named("older", "scheme")));

        assertThatThrownBy(() -> reader().at(4)).isInstanceOf(BadInput.class).hasMessageContaining("rebuild");
        assertThatThrownBy(() -> Facts.publish(ledger, prices(1, 5), false)).hasMessageContaining("rebuild");
        assertThat(LedgerAudit.verify(ledger.store()).valid()).isFalse();

        assertThat(LedgerAudit.rebuild(ledger.store()).valid()).isTrue();
        assertThat(reader().at(4).select(DispatchEvent.PRICES.all())).hasSize(4);
    }

    @Test
    void storedHashesProveEveryEventAndEverySize() {
        Facts.publish(ledger, prices(1, 5), false);
        ledger.write(pendingCommit -> pendingCommit.append(note("a", "sixth")));
        Facts.publish(ledger, prices(6, 12), false);
        Hash root = LedgerAudit.verify(ledger.store()).root();
        CheckedProofs proofs = new CheckedProofs(reader().store());

        for (long position = 1; position <= 13; position++) {
            assertThat(proofs.inclusion(position, null))
                    .matches(InclusionProof::holds)
                    .returns(root, InclusionProof::root);
            assertThat(proofs.consistency(position, null))
                    .matches(ConsistencyProof::holds)
                    .returns(root, ConsistencyProof::root);
        }
    }

    @Test
    void dumpRestoreAndCopyKeepTheRoot(@TempDir Path folder) {
        Facts.publish(ledger, prices(1, 40), false);
        ledger.write(pendingCommit -> pendingCommit.append(note("a", "line\nbreak \u2028 😀")));
        Hash root = LedgerAudit.verify(ledger.store()).root();
        StoredLedger restored = open(newLocation(), OpenMode.WRITE, Clock.systemUTC());
        StoredLedger file = open(folder.resolve("copy.db").toString(), OpenMode.WRITE, Clock.systemUTC());
        StoredLedger copiedBack = open(newLocation(), OpenMode.WRITE, Clock.systemUTC());

        LedgerDump.write(ledger.store(), folder.resolve("dump.jsonl"), false);
        LedgerDump.restore(folder.resolve("dump.jsonl"), restored.store());
        LedgerCopier.between(ledger.store(), file.store());
        LedgerCopier.between(file.store(), copiedBack.store());

        for (StoredLedger copy : List.of(restored, file, copiedBack)) {
            assertThat(LedgerAudit.verify(copy.store()))
                    .returns(true, VerificationResult::valid)
                    .returns(root, VerificationResult::root);
            assertThat(all(copy)).isEqualTo(all(ledger));
        }
    }

    @Test
    void canBeVerifiedAndBackedUpWhileOthersWrite(@TempDir Path folder) {
        Facts.publish(ledger, prices(1, 50), false);
        Store source = reader().store();
        Store backup = open(folder.resolve("backup.db").toString(), OpenMode.WRITE, Facts.NOON)
                .store();
        AtomicBoolean stop = new AtomicBoolean();
        var writing = CompletableFuture.runAsync(
                () -> {
                    for (int n = 0; !stop.get(); n++) {
                        Facts.publish(ledger, prices(51 + 2L * n, 52 + 2L * n), false);
                    }
                },
                threads);
        try {
            for (int round = 0; round < 3; round++) {
                await().until(() ->
                        source.head().size() > Math.max(50, backup.head().size()));
                TransferResult copied = LedgerCopier.between(source, backup);
                assertThat(copied.size()).as("whole commits only").isEven();
                assertThat(LedgerAudit.verify(backup).root())
                        .isEqualTo(new MerkleTree(source::row).root(copied.size()));
                assertThat(LedgerAudit.verify(source).problems()).isEmpty();
            }
        } finally {
            stop.set(true);
            writing.join();
        }
    }
}
