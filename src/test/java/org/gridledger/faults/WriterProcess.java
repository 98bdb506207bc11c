package org.gridledger.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A running {@link WriterMain}. */
final class WriterProcess implements AutoCloseable {
    record Reply(int exit, String message) {
        void assertDone() {
            assertThat(exit).as(message).isZero();
        }

        /** A failure that is not the input's, in a sentence and not a stack trace. */
        void assertFailed(String words) {
            assertThat(exit).as(message).isEqualTo(3);
            assertThat(message).contains(words).doesNotContain("Exception");
        }
    }

    private final Child child;
    private int sent;

    /** @param wrapper a command that confines the process, then becomes it */
    WriterProcess(Path scratch, Duration lockWait, String... wrapper) {
        List<String> command = new ArrayList<>(List.of(wrapper));
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                // A killed process cannot remove its counters or the native library that it unpacked.
                "-XX:-UsePerfData",
                "-Dorg.sqlite.tmpdir=" + scratch,
                "-cp",
                System.getProperty("java.class.path"),
                WriterMain.class.getName(),
                lockWait.toString()));
        child = new Child(command);
    }

    WriterProcess(Path scratch, String... wrapper) {
        this(scratch, Child.PATIENCE, wrapper);
    }

    /** Gives the number by which to ask for the reply. */
    int send(List<String> words) {
        child.send(String.join("\t", words));
        return sent++;
    }

    Reply reply(int number) {
        String[] parts = child.line(number).split("\t", 2);
        return new Reply(Integer.parseInt(parts[0]), parts[1]);
    }

    Reply ask(Step step) {
        return reply(send(step.words()));
    }

    Reply cli(String ledger, String... words) {
        return reply(
                send(Stream.concat(Stream.of("cli", ledger), Stream.of(words)).toList()));
    }

    Reply audit(String ledger) {
        return reply(send(List.of("audit", ledger)));
    }

    int replies() {
        return child.linesPrinted();
    }

    void kill() {
        child.close();
    }

    @Override
    public void close() {
        kill();
    }
}
