package org.gridledger.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.ledger.Facts;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A SQLite ledger on a disk that is full, or that its user may not write. */
@EnabledOnOs(OS.LINUX)
class DiskFaultTest {
    @TempDir
    private Path folder;

    @Test
    void aFullDiskRefusesTheCommitAndKeepsTheLedger() throws IOException {
        String ledger = folder.resolve("disk/ledger.db").toString();
        Step first = Step.record(ledger);
        Step file = Step.importing(ledger, folder);
        Step command = Step.record(ledger);

        try (SmallDisk disk = new SmallDisk(folder.resolve("disk"), 4);
                WriterProcess writer = new WriterProcess(folder, disk.entrance().toArray(String[]::new))) {
            disk.fillLeaving(100);
            writer.ask(file).assertFailed("full");
            try (Stream<Path> left = Files.list(disk.fromOutside())) {
                assertThat(left).containsExactly(disk.filler());
            }

            disk.free();
            writer.ask(first).assertDone();
            for (int freeKb : new int[] {0, 36, 100, 400}) {
                disk.fillLeaving(freeKb);
                writer.ask(file).assertFailed("full");
                disk.free();
                assertVerifies(disk, List.of(first));
            }
            disk.fillLeaving(0);
            writer.ask(command).assertFailed("full");

            disk.free();
            assertVerifies(disk, List.of(first));
            writer.ask(file).assertDone();
            writer.ask(command).assertDone();
            assertVerifies(disk, List.of(first, file, command));
        }
    }

    @Test
    void answersAreWrittenAlthoughTheTemporaryFolderIsFull() throws IOException {
        Cli cli = Cli.in(folder);
        cli.text(
                "record",
                "open-incident",
                "--at=1998-03-01",
                "--incident=a",
                "--title=Synthetic",
                "--from=1998-03-01",
                "--to=1998-03-02");
        Path temporary = folder.resolve("disk");
        try (SmallDisk disk = new SmallDisk(temporary, 1);
                WriterProcess writer = new WriterProcess(
                        folder,
                        Stream.concat(
                                        disk.entrance().stream(),
                                        Stream.of("env", "JAVA_TOOL_OPTIONS=-Djava.io.tmpdir=" + temporary))
                                .toArray(String[]::new))) {
            disk.fillLeaving(0);

            for (String verb : List.of("timeline", "export-log")) {
                writer.cli(cli.ledger(), verb, "a", "--out=" + folder.resolve(verb + ".xlsx"))
                        .assertDone();
                assertThat(folder.resolve(verb + ".xlsx")).isNotEmptyFile();
            }
            writer.cli(cli.ledger(), "report", "a", "--out=" + folder.resolve("a.docx"))
                    .assertDone();
            writer.cli(cli.ledger(), "report", "a", "--out=" + temporary.resolve("a.md"))
                    .assertFailed("No space left on device.");
        }
    }

    /** SQLite would resolve the path into the child's mounts to a folder outside them, so a copy is judged. */
    private void assertVerifies(SmallDisk disk, List<Step> steps) throws IOException {
        Path copy = Files.createTempDirectory(folder, "copy");
        try (Stream<Path> files = Files.list(disk.fromOutside())) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(file.getFileName()));
            }
        }
        Step.assertLedgerHolds(copy.resolve("ledger.db").toString(), steps);
    }

    @Test
    void aReadOnlyLedgerCanBeVerifiedButNotWritten() throws Exception {
        Path readOnly = Files.createDirectory(folder.resolve("read-only"));
        Path file = readOnly.resolve("ledger.db");
        Step first = Step.record(file.toString());
        Step second = Step.record(file.toString());
        first.repeat();
        permit(file, "r--r--r--");
        // Root ignores permissions until it gives up its capabilities.
        String[] unprivileged = Files.isWritable(file)
                ? new String[] {"setpriv", "--bounding-set=-all", "--inh-caps=-all"}
                : new String[] {"env"};
        Child.assumeAllowed(List.of(unprivileged), "setpriv cannot drop root's capabilities here");

        try (WriterProcess writer = new WriterProcess(folder, unprivileged)) {
            for (String ofFolder : List.of("r-xr-xr-x", "rwxr-xr-x")) {
                permit(readOnly, ofFolder);
                writer.ask(second).assertFailed("read-only");
                writer.ask(Step.importing(file.toString(), folder)).assertFailed("read-only");
                writer.cli(file.toString(), "verify").assertDone();
            }

            permit(file, "rw-r--r--");
            writer.ask(second).assertDone();
        }
        Step.assertLedgerHolds(file.toString(), List.of(first, second));
    }

    @Test
    void aReaderWhoCannotWriteTheFolderSeesEveryCommitOfItsOwner() throws Exception {
        Path readOnly = Files.createDirectory(folder.resolve("read-only"));
        String ledger = readOnly.resolve("ledger.db").toString();
        Step.record(ledger).repeat();
        permit(readOnly, "r-xr-xr-x");
        // Root ignores permissions until it gives up its capabilities.
        boolean root = Files.isWritable(readOnly);
        String[] unprivileged =
                root ? new String[] {"setpriv", "--bounding-set=-all", "--inh-caps=-all"} : new String[] {"env"};
        Child.assumeAllowed(List.of(unprivileged), "setpriv cannot drop root's capabilities here");

        try (WriterProcess reader = new WriterProcess(folder, unprivileged)) {
            assertThat(reader.audit(ledger).message()).isEqualTo("1 []");

            // The owner comes and goes, so that the file changes and no log is left.
            for (int round = 0; round < 3; round++) {
                Step step = Step.importing(ledger, folder);
                asOwner(readOnly, step::repeat);
                assertThat(reader.audit(ledger).message()).isEqualTo(1 + (round + 1) * Step.FILE_ROWS + " []");
            }

            // The owner stays, so that the new commit is only in the log.
            permit(readOnly, "rwxr-xr-x");
            try (Ledger owner = Ledgers.open(ledger, OpenMode.WRITE)) {
                owner.write(commit -> commit.append(Facts.price(1, 50)));
                permit(readOnly, "r-xr-xr-x");
                assertThat(reader.audit(ledger).message()).isEqualTo(2 + 3 * Step.FILE_ROWS + " []");
            }
        } finally {
            permit(readOnly, "rwxr-xr-x");
        }
    }

    private static void asOwner(Path readOnly, Runnable work) throws IOException {
        permit(readOnly, "rwxr-xr-x");
        work.run();
        permit(readOnly, "r-xr-xr-x");
    }

    private static void permit(Path path, String permissions) throws IOException {
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
    }
}
