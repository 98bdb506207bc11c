package org.gridledger.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.gridledger.app.CommandSubmission;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.demo.ExampleLogs;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.Store;
import org.gridledger.log.Cancellation;
import org.gridledger.testing.Cli;
import org.gridledger.testing.Served;
import org.gridledger.web.access.Role;
import org.gridledger.web.api.RequestLimits;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No caller can keep one of the server's few threads by hanging up or by stalling. */
class BoundedRequestsTest {
    private static final String HOST = "Host: localhost";
    private static final AtomicBoolean searchesNeverEnd = new AtomicBoolean();
    private static final AtomicInteger searching = new AtomicInteger();
    private static final AtomicBoolean memoryRunsOut = new AtomicBoolean();
    private static Served served;

    @BeforeAll
    static void start(@TempDir Path folder) {
        Store real = Ledgers.store(Cli.in(folder).ledger(), OpenMode.WRITE);
        Store slow = (Store) Proxy.newProxyInstance(
                Store.class.getClassLoader(), new Class<?>[] {Store.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("select")) {
                        searchUntilCancelled();
                    }
                    return method.invoke(real, arguments);
                });
        LedgerEngine engine = new LedgerEngine(new StoredLedger(slow, Clock.systemUTC()));
        engine.submit(CommandSubmission.of(ExampleLogs.entries()));
        RequestLimits limits = new RequestLimits(366, Duration.ofMinutes(5), 1 << 20, Duration.ofSeconds(1));
        served = new Served(engine, folder, settings -> Served.with(settings, limits));
    }

    private static void searchUntilCancelled() {
        if (memoryRunsOut.get()) {
            throw new OutOfMemoryError("Java heap space");
        }
        searching.incrementAndGet();
        try {
            await().pollInSameThread()
                    .pollDelay(Duration.ZERO)
                    .pollInterval(Duration.ofMillis(1))
                    .forever()
                    .until(() -> {
                        Cancellation.check();
                        return !searchesNeverEnd.get();
                    });
        } finally {
            searching.decrementAndGet();
        }
    }

    @AfterEach
    void letSearchesEnd() {
        searchesNeverEnd.set(false);
        memoryRunsOut.set(false);
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GET /api/v1/incidents/mt-piper-2014/replay",
                "POST /api/v1/intervals",
                "GET /incidents/mt-piper-2014",
                "GET /incidents/mt-piper-2014/report/pdf",
                "GET /ask/findings?incident=mt-piper-2014"
            })
    void aQueryStopsWhenItsClientHangsUp(String request) throws IOException {
        String body = request.startsWith("POST") ? "[\"2014-05-22T09:00\"]" : "";
        searchesNeverEnd.set(true);
        try (Wire wire = new Wire(served.uri(""))) {
            wire.head(request, HOST, "Content-Length: " + body.length()).send(body);

            await().atMost(Duration.ofMinutes(1)).until(() -> searching.get() == 1);
        }

        await().atMost(Duration.ofMinutes(1)).until(() -> searching.get() == 0);
    }

    @Test
    void stalledUploadsAreCutOffAndTheNextIsTaken() throws IOException {
        String author = "Bearer " + served.token("uploader", Role.AUTHOR);
        long before = served.engine().ledger().size();
        String note = "- {command: add-note, at: 2014-05-22, incident: mt-piper-2014, text: Synthetic}\n";
        try (Wire api = new Wire(served.uri(""));
                Wire form = new Wire(served.uri(""))) {
            api.head("POST /api/v1/imports?name=a.yaml", HOST, "Authorization: " + author, "Content-Length: 9999")
                    .send(note);
            form.head(
                            "POST /upload",
                            HOST,
                            "Authorization: " + author,
                            "Content-Type: multipart/form-data; boundary=b",
                            "Content-Length: 9999")
                    .send("--b\r\n");

            assertThat(served.post("/api/v1/imports?name=b.yaml", note, "Authorization", author)
                            .status())
                    .isEqualTo(200);
            assertThat(api.rest()).contains(" 408 ", "Nothing of the upload arrived for 1 second");
            assertThat(form.line()).contains(" 408 ");
        }
        assertThat(served.engine().ledger().size()).isEqualTo(before + 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/v1/commands", "/api/v1/intervals", "/sign-in", "/record/add-note"})
    void anyOtherBodyThatStallsIsCutOff(String path) throws IOException {
        try (Wire wire = new Wire(served.uri(""))) {
            wire.head(
                            "POST " + path,
                            HOST,
                            "Authorization: Bearer " + served.token("writer", Role.AUTHOR),
                            "Content-Length: 9999")
                    .send("[");

            assertThat(wire.rest()).contains(" 408 ", "Nothing of the upload arrived for 1 second");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/v1/incidents/queensland-2012/timeline", "/incidents/queensland-2012"})
    void aQueryThatRunsOutOfMemorySaysSo(String path) throws IOException {
        memoryRunsOut.set(true);
        try (Wire wire = new Wire(served.uri(""))) {
            wire.head("GET " + path, HOST, "Connection: close");

            assertThat(wire.rest()).contains(" 503 ", "ran out of memory");
        }
    }

    @Test
    void aFormThatArrivesInManyBlocksIsReadWhole() throws IOException {
        String form = "padding=" + "x".repeat(500_000) + "&token=" + served.token("reader", Role.READER);
        try (Wire wire = new Wire(served.uri(""))) {
            wire.head(
                            "POST /sign-in",
                            HOST,
                            "Content-Type: application/x-www-form-urlencoded",
                            "Content-Length: " + form.length())
                    .send(form);

            assertThat(wire.line()).contains(" 303 ");
        }
    }

    @Test
    void anEmptyFormIsRefusedAsOneWithNoTokenIs() {
        assertThat(served.post("/sign-in", "").status()).isEqualTo(401);
    }

    @Test
    void anUploadThatOnlyTricklesIsCutOff() throws IOException {
        try (Wire wire = new Wire(served.uri(""))) {
            wire.head(
                    "POST /api/v1/imports?name=a.yaml",
                    HOST,
                    "Authorization: Bearer " + served.token("uploader", Role.AUTHOR),
                    "Content-Length: 99999");
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> wire.hasReply() || wire.send(" ").hasReply());

            assertThat(wire.line()).contains(" 408 ");
        }
    }
}
