package org.gridledger.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.web.Calls.*;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.testing.Cli;
import org.gridledger.testing.MongoDatabases;
import org.gridledger.testing.Served;
import org.gridledger.web.access.Role;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** A minute of 64 readers and 8 writers. Each write is a synthetic price for an interval of its own. */
@Tag("long")
class LoadTest {
    private static final int READERS = 64;
    private static final int WRITERS = 8;
    private static final Duration RUN = Duration.ofSeconds(60);
    private static final DispatchInterval FIRST = DispatchInterval.parse("1990-01-01 00:05");
    private static final List<String> QUESTIONS = List.of(
            "/intervals/2014-05-22T09:00?asOf=2014-05-22T09:02",
            "/incidents",
            "/incidents/mt-piper-2014/timeline",
            "/incidents/mt-piper-2014/assessment",
            "/reviews?from=2014-05-22&to=2014-05-23",
            "/events?limit=20",
            "/proofs/inclusion/5");

    @RegisterExtension
    final MongoDatabases databases = MongoDatabases.onTheBestServer();

    @TempDir
    Path folder;

    private final AtomicLong sent = new AtomicLong();
    private final AtomicLong acknowledged = new AtomicLong();
    private final AtomicLong reads = new AtomicLong();

    @Test
    void onSqlite() throws Exception {
        run(Cli.in(folder).ledger());
    }

    @Test
    @EnabledIfEnvironmentVariable(named = MongoDatabases.SERVER, matches = ".+")
    void onMongo() throws Exception {
        run(databases.newLedger());
    }

    private void run(String ledger) throws Exception {
        long start;
        try (Served served = new Served(Served.demoEngine(ledger), folder, settings -> settings);
                Listener listener = new Listener(served, "")) {
            start = served.engine().ledger().size();
            String author = bearer(served, "load", Role.AUTHOR);
            Instant end = Instant.now().plus(RUN);
            List<Callable<Boolean>> callers = IntStream.range(0, READERS + WRITERS)
                    .<Callable<Boolean>>mapToObj(caller -> () -> {
                        Random random = new Random(caller);
                        while (Instant.now().isBefore(end)) {
                            if (caller < WRITERS) {
                                write(served, author);
                            } else {
                                read(served, random);
                            }
                        }
                        return true;
                    })
                    .toList();
            ExecutorService threads = Executors.newCachedThreadPool();
            try {
                for (Future<Boolean> caller : threads.invokeAll(callers)) {
                    caller.get();
                }
            } finally {
                threads.shutdown();
            }

            assertThat(listener.awaitEvents(sent.get()).stream()
                            .map(event -> event.at("/data/prices/NSW1/rrp").asLong())
                            .sorted()
                            .toList())
                    .isEqualTo(LongStream.range(0, sent.get()).boxed().toList());
            assertThat(served.get("/metrics").body()).doesNotContain("status=\"5");
        }
        JsonNode verified = new Cli(ledger, Cli.in(folder).environment()).json("verify");
        assertThat(verified.get("valid").asBoolean()).isTrue();
        assertThat(verified.get("size").asLong()).isEqualTo(start + sent.get());
        System.out.println(reads + " reads and " + sent + " commands in " + RUN.toSeconds() + " s");
    }

    private void write(Served served, String author) {
        long number = sent.getAndIncrement();
        DispatchInterval interval = FIRST.plus(number);
        String command =
                "{\"command\": \"publish-dispatch\", \"at\": \"%s\", \"interval\": \"%s\", \"prices\": {\"NSW1\": %s}}"
                        .formatted(interval.start(), interval, number);

        JsonNode tally = ok(served.post(COMMANDS, command, AUTHORIZATION, author, "Idempotency-Key", "k" + number));

        assertThat(tally.get("added").asInt()).isOne();
        acknowledged.accumulateAndGet(tally.get("position").asLong(), Math::max);
        assertThat(ok(served.get(API + "/intervals/" + interval))
                        .at("/prices/NSW1")
                        .asLong(-1))
                .isEqualTo(number);
    }

    private void read(Served served, Random random) {
        long floor = acknowledged.get();
        String path = random.nextInt(4) == 0
                ? QUESTIONS.get(random.nextInt(QUESTIONS.size()))
                : "/intervals/" + FIRST.plus(random.nextLong(sent.get() + 1));

        JsonNode answer = ok(served.get(API + path));

        assertThat(answer.get(answer.has("size") ? "size" : "position").asLong())
                .isGreaterThanOrEqualTo(floor);
        reads.incrementAndGet();
    }
}
