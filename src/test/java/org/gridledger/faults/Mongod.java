package org.gridledger.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.bson.Document;
import org.gridledger.testing.MongoDatabases;
import org.gridledger.testing.SharedData;

/** The mongod on PATH, on loopback, for a test to kill and start again on the same files and port. */
final class Mongod implements AutoCloseable {
    private final Path log;
    private final String host;
    private final List<String> command = new ArrayList<>();
    private Child child;

    Mongod(Path folder, String... options) {
        this(List.of(), folder, options);
    }

    /** @param wrapper a command that confines the process, then becomes it */
    Mongod(List<String> wrapper, Path folder, String... options) {
        SharedData.require(isInstalled(), "mongod is not on PATH");
        try {
            Path data = Files.createDirectories(dataIn(folder));
            String port = String.valueOf(freePort());
            log = folder.resolve("mongod.log");
            host = "127.0.0.1:" + port;
            command.addAll(wrapper);
            command.addAll(List.of("mongod", "--bind_ip", "127.0.0.1", "--port", port, "--nounixsocket"));
            command.addAll(List.of("--dbpath", data.toString(), "--logappend", "--logpath", log.toString()));
            command.addAll(List.of("--wiredTigerCacheSizeGB", "0.25"));
            command.addAll(List.of(options));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        start();
    }

    static Path dataIn(Path folder) {
        return folder.resolve("data");
    }

    private static boolean isInstalled() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(folder -> new File(folder, "mongod").canExecute());
    }

    /** Below the ports that the system hands out, so that nothing is given it between a kill and a restart. */
    private static int freePort() throws IOException {
        for (int tries = 1; ; tries++) {
            int port = ThreadLocalRandom.current().nextInt(10_000, 27_000);
            try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
                return probe.getLocalPort();
            } catch (IOException taken) {
                if (tries == 100) {
                    throw taken;
                }
            }
        }
    }

    void start() {
        try {
            Files.write(log, new byte[0]);
            child = new Child(command);
            await().pollInterval(Duration.ofMillis(50))
                    .atMost(Child.PATIENCE)
                    .until(() -> !child.isAlive() || log().contains("Waiting for connections"));
            assertThat(child.isAlive()).as(log()).isTrue();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (RuntimeException e) {
            kill();
            throw e;
        }
    }

    private String log() throws IOException {
        return Files.readString(log, StandardCharsets.ISO_8859_1);
    }

    String host() {
        return host;
    }

    Document admin(Document command) {
        return MongoDatabases.directly(
                "mongodb://" + host + "/admin?directConnection=true", admin -> admin.runCommand(command));
    }

    String newLedger() {
        return "mongodb://" + host + "/test_" + UUID.randomUUID();
    }

    /** Stops the process without closing its connections, as a paused machine would. */
    void freeze() {
        signal("-STOP");
    }

    void thaw() {
        signal("-CONT");
    }

    private void signal(String which) {
        try {
            assertThat(new ProcessBuilder("sh", "-c", "kill " + which + " " + child.pid())
                            .start()
                            .onExit()
                            .join()
                            .exitValue())
                    .isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void kill() {
        child.close();
    }

    @Override
    public void close() {
        kill();
    }
}
