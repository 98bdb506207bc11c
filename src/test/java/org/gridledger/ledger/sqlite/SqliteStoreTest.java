package org.gridledger.ledger.sqlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;
import org.gridledger.ledger.Facts;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.audit.LedgerAudit;
import org.gridledger.ledger.audit.VerificationResult;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.Store;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SqliteStoreTest {
    private static final int PAGE_BYTES = 4096;

    @TempDir
    private Path folder;

    private String ledgerOf(String name, int events) {
        String file = folder.resolve(name).toString();
        try (Ledger ledger = Ledgers.open(file, OpenMode.WRITE)) {
            Facts.publish(ledger, Facts.prices(1, events), false);
        }
        return file;
    }

    private static VerificationResult check(String file, Function<Store, VerificationResult> how) {
        try (Store store = Ledgers.store(file, OpenMode.WRITE)) {
            return how.apply(store);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"my ledger.db", "a#b.db", "a?mode=memory", "100%41.db", ":memory:", "file:x.db"})
    void aPathIsOnlyAPath(String name) {
        assertThat(check(ledgerOf(name, 2), LedgerAudit::verify).size()).isEqualTo(2);
        assertThat(folder.toFile().list()).containsExactly(name);
    }

    @Test
    void aDryRunOrAnEmptyImportLeavesNoFile() {
        try (Ledger ledger = Ledgers.open(ledgerOf("a.db", 0), OpenMode.WRITE)) {
            Facts.publish(ledger, Facts.prices(1, 3), true);
        }

        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void whatAKilledFirstImportLeftIsSweptUp() throws IOException {
        Files.createFile(folder.resolve(".a.db.999999999." + UUID.randomUUID() + ".partial"));
        ledgerOf("a.db", 1);

        assertThat(folder.toFile().list()).containsExactly("a.db");
    }

    @Test
    void anEmptyFileCanBecomeALedger() throws IOException {
        String file = Files.createFile(folder.resolve("a.db")).toString();

        assertThatThrownBy(() -> Ledgers.open(file, OpenMode.READ)).hasMessageContaining("not a gridledger ledger");
        assertThat(check(ledgerOf("a.db", 2), LedgerAudit::verify))
                .returns(true, VerificationResult::valid)
                .returns(2L, VerificationResult::size);
    }

    @Test
    void otherFilesAreRefusedAndLeftAlone() throws IOException {
        Path text = Files.writeString(folder.resolve("notes.txt"), "not a ledger\n");
        Path oneByte = Files.writeString(folder.resolve("short.txt"), "x");
        Path database = folder.resolve("other.db");
        RawSql.run(database.toString(), "CREATE TABLE events (x)");

        for (Path file : List.of(text, oneByte, database)) {
            byte[] before = Files.readAllBytes(file);
            assertThatThrownBy(() -> Ledgers.open(file.toString(), OpenMode.WRITE))
                    .isInstanceOf(BadInput.class)
                    .hasMessageContaining("is not a gridledger ledger");
            assertThat(file).hasBinaryContent(before);
        }
    }

    @Test
    void aNewerFormatIsRefused() {
        String file = ledgerOf("a.db", 1);
        RawSql.run(file, "PRAGMA user_version = 2");

        assertThatThrownBy(() -> Ledgers.open(file, OpenMode.READ))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("format 2");
    }

    @Test
    void aPlaceThatCannotHoldALedgerIsRefused() throws IOException {
        Files.writeString(folder.resolve("moved.db-wal"), "left behind");

        assertThatThrownBy(() -> ledgerOf("moved.db", 1))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("moved or deleted");
        assertThatThrownBy(() -> ledgerOf("absent/a.db", 1))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("folder");
        assertThatThrownBy(() -> ledgerOf(".", 1)).isInstanceOf(BadInput.class).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> Ledgers.open("mongo://user:secret@127.0.0.1/db", OpenMode.WRITE))
                .isInstanceOf(BadInput.class)
                .hasMessageNotContaining("secret");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE tags SET tier = 9 WHERE position = 2",
                "INSERT INTO tags VALUES ('prices', 0, 0, 0, 99)",
                "INSERT INTO tags VALUES ('prices', 0, 0, 0, -1)",
                "CREATE TRIGGER hide AFTER INSERT ON tags BEGIN DELETE FROM tags WHERE position = new.position; END",
                "DROP TABLE tags",
                "DROP TABLE tag_scheme"
            })
    void anAlteredIndexIsCaughtAndRebuilt(String sql) {
        String file = ledgerOf("a.db", 3);
        RawSql.run(file, sql);

        assertThat(check(file, LedgerAudit::verify).valid()).isFalse();
        assertThat(check(file, LedgerAudit::rebuild).problems()).isEmpty();
    }

    @Test
    void theFirstHiddenEventIsNamedInALargeLedger() {
        String file = ledgerOf("a.db", 9000);
        RawSql.run(file, "DELETE FROM tags WHERE position IN (4096, 8500)");

        assertThat(check(file, LedgerAudit::verify).firstBadPosition()).isEqualTo(4096);
    }

    @Test
    void aWipedPageFailsVerificationInsteadOfCrashingIt() throws IOException {
        Path file = Path.of(ledgerOf("a.db", 500));
        byte[] bytes = Files.readAllBytes(file);
        Arrays.fill(bytes, 32 << 10, 48 << 10, (byte) 0);
        Files.write(file, bytes);

        assertThat(check(file.toString(), LedgerAudit::verify).problems())
                .anyMatch(problem -> problem.contains("damaged"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"zeroed", "random", "a page of events"})
    void rebuildMendsAnyCorruptPageOfTheIndex(String content) throws Exception {
        Path sound = Path.of(ledgerOf("sound.db", 600));
        VerificationResult before = check(sound.toString(), LedgerAudit::verify);
        List<Integer> indexPages = pagesOf(sound, "name <> 'events' AND name <> 'sqlite_schema'");
        // The root of the events' tree points at every event, so dropping an index that held it would free them all.
        int eventsRoot = pagesOf(sound, "name = 'events' AND path = '/'").get(0);
        assertThat(indexPages).hasSizeGreaterThan(3);

        for (int page : indexPages) {
            byte[] bytes = Files.readAllBytes(sound);
            byte[] wrong = new byte[PAGE_BYTES];
            if (content.equals("random")) {
                new Random(page).nextBytes(wrong);
            } else if (!content.equals("zeroed")) {
                System.arraycopy(bytes, (eventsRoot - 1) * PAGE_BYTES, wrong, 0, PAGE_BYTES);
            }
            System.arraycopy(wrong, 0, bytes, (page - 1) * PAGE_BYTES, PAGE_BYTES);
            String file = Files.write(folder.resolve(page + ".db"), bytes).toString();

            assertThat(check(file, LedgerAudit::verify).valid()).isFalse();
            assertThat(check(file, LedgerAudit::rebuild)).as("page " + page).isEqualTo(before);
        }
    }

    private static List<Integer> pagesOf(Path file, String condition) throws SQLException {
        List<Integer> pages = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("SELECT pageno FROM dbstat WHERE " + condition)) {
            while (rows.next()) {
                pages.add(rows.getInt(1));
            }
        }
        return pages;
    }

    @Test
    void aVacuumIsNotTakenForAReplacement() {
        String file = ledgerOf("a.db", 600);
        RawSql.run(file, "CREATE TABLE spare AS SELECT * FROM events");
        try (Ledger ledger = Ledgers.open(file, OpenMode.WRITE)) {
            long bytes = new File(file).length();
            assertThat(ledger.size()).isEqualTo(600);
            for (String sql : List.of("DROP TABLE spare", "VACUUM", "PRAGMA wal_checkpoint(TRUNCATE)")) {
                RawSql.run(file, sql);
            }

            assertThat(new File(file).length()).isLessThan(bytes);
            assertThat(Facts.publish(ledger, Facts.prices(600, 601), false).position())
                    .isEqualTo(601);
        }
    }

    @Test
    void aReadWithoutLocksDoesNotCountIfTheFileChangedUnderIt() throws Exception {
        Path file = Path.of(ledgerOf("a.db", 3));
        try (SqliteSession session = new SqliteSession(file, FileStamp.of(file), false, Duration.ZERO)) {
            SqliteSession.Work<Long> count = same -> same.number("SELECT count(*) FROM events");
            assertThat(session.consistently(count)).isEqualTo(3);

            assertThatThrownBy(() -> session.consistently(same -> {
                        ledgerOf("a.db", 600);
                        return count.on(same);
                    }))
                    .isInstanceOf(SqliteSession.FileChanged.class);
        }
    }
}
