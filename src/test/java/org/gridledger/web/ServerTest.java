package org.gridledger.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.gridledger.web.Calls.*;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.gridledger.app.LedgerEngine;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.Store;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.market.nem.Threshold;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.testing.Cli;
import org.gridledger.testing.Served;
import org.gridledger.testing.Served.Response;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The server as an operator meets it: trouble, slow callers, metrics, TLS and stopping. */
class ServerTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    @TempDir
    Path folder;

    /** The demo, on a store that tells the test the name of each call before making it. */
    private Served watched(Consumer<String> beforeEachCall) {
        Served.demoEngine(Cli.in(folder).ledger()).close();
        Store real = Ledgers.store(Cli.in(folder).ledger(), OpenMode.WRITE);
        Store store = (Store) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Store.class}, (proxy, method, arguments) -> {
                    beforeEachCall.accept(method.getName());
                    return method.invoke(real, arguments);
                });
        return new Served(new LedgerEngine(new StoredLedger(store, Clock.systemUTC())), folder, settings -> settings);
    }

    @Test
    void storeTroubleIsA503UntilItPasses() {
        AtomicBoolean broken = new AtomicBoolean();
        try (Served served = watched(call -> {
            if (broken.get()) {
                throw new StoreFailure("synthetic trouble at /private/place", null);
            }
        })) {
            ok(served.get(NINE));

            broken.set(true);
            List<Response> responses = List.of(
                    served.get(NINE),
                    served.get(API + "/incidents"),
                    served.get(API + "/events/stream"),
                    served.get("/health/readiness"),
                    write(served, COMMANDS, note("x")));
            Response alive = served.get("/health/liveness");
            Response metrics = served.get("/metrics");
            broken.set(false);

            for (Response response : responses) {
                assertProblem(response, 503, "store cannot be used");
                assertThat(response.body()).doesNotContain("/private/place");
            }
            ok(alive);
            assertThat(metrics.body())
                    .contains(
                            "http_server_requests_seconds_count{method=\"GET\",status=\"503\",uri=\"/api/v1/intervals/{interval}\"} 1")
                    .doesNotContain("2014-05-22");
            assertThat(ok(write(served, COMMANDS, note("x"))).get("added").asInt())
                    .isOne();
        }
    }

    @Test
    void aStopEndsStreamsAndLetsAWriteInProgressFinish() throws Exception {
        CompletableFuture<Boolean> writing = new CompletableFuture<>();
        CompletableFuture<Boolean> mayFinish = new CompletableFuture<>();
        try (Served served = watched(call -> {
                    if (call.equals("commit")) {
                        writing.complete(true);
                        mayFinish.join();
                    }
                });
                Listener listener = new Listener(served, "")) {
            CompletableFuture<Response> written = CompletableFuture.supplyAsync(
                    () -> write(served, COMMANDS, note("last")), work -> new Thread(work).start());
            await().atMost(PATIENCE).until(writing::isDone);

            Thread stopping = new Thread(served.server()::close);
            stopping.start();
            await().atMost(PATIENCE).until(listener.ended::isDone);
            await().atMost(PATIENCE)
                    .untilAsserted(() -> assertThatThrownBy(() -> new Wire(served.uri("")).close())
                            .isInstanceOf(IOException.class));
            mayFinish.complete(true);

            assertThat(ok(written.join()).get("added").asInt()).isOne();
            stopping.join();
        }
    }

    @Test
    void aReaderThatStopsReadingHoldsUpNobody() throws Exception {
        try (Served served = Served.demo(folder);
                Listener keen = new Listener(served, "");
                Wire staying = new Wire(served.uri(""))) {
            try (Wire stalled = new Wire(served.uri(""))) {
                for (Wire reader : List.of(stalled, staying)) {
                    assertThat(reader.head("GET " + API + "/events/stream", "Host: localhost")
                                    .line())
                            .contains("200");
                }

                // Each event holds its text twice, so this is some 14 MB: far more than the sockets will buffer.
                for (int i = 0; i < 80; i++) {
                    ok(write(served, COMMANDS, note(i + "x".repeat(90_000))));
                }

                assertThat(keen.awaitEvents(80)).hasSize(80);
                assertThat(served.get("/metrics").body()).contains("gridledger_streams 3.0");
            }
            await().atMost(PATIENCE).until(() -> served.get("/metrics").body().contains("gridledger_streams 2.0"));

            // Left to itself, the reader that stays would hold the stop for all 25 seconds of its grace.
            CompletableFuture<Void> stopped =
                    CompletableFuture.runAsync(served.server()::close, work -> new Thread(work).start());
            await().atMost(Duration.ofSeconds(24)).until(stopped::isDone);
        }
    }

    @Test
    void questionsAreJudgedByTheServersOwnThresholds() {
        Served.demoEngine(Cli.in(folder).ledger()).close();
        Threshold lowCap =
                new Threshold(LocalDate.of(2014, 1, 1), Threshold.Rule.PRICE_CAP, null, null, BigDecimal.TEN);
        LedgerEngine engine = new LedgerEngine(
                Ledgers.open(Cli.in(folder).ledger(), OpenMode.WRITE), Thresholds.BUILT_IN.plus(List.of(lowCap)));

        try (Served served = new Served(engine, folder, settings -> settings)) {
            assertThat(ok(served.get(API + "/incidents/mt-piper-2014/findings")).findValuesAsText("code"))
                    .contains("price-outside-limits");
            assertThat(served.get(API + "/incidents/mt-piper-2014/screen").body())
                    .contains("price-cap");
        }
    }

    @Test
    void servesHttpsFromAKeyStore() throws Exception {
        Path file = folder.resolve("server.p12");
        List<String> keytool = new ArrayList<>(
                List.of(System.getProperty("java.home") + "/bin/keytool", "-keystore", file.toString()));
        keytool.addAll(
                List.of("-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -storepass synthetic".split(" ")));
        assertThat(new ProcessBuilder(keytool).start().waitFor()).isZero();
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(KeyStore.getInstance(file.toFile(), "synthetic".toCharArray()));
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        TlsKeyStore tls = new TlsKeyStore(file, "synthetic");

        try (Served served = new Served(
                Served.demoEngine(Cli.in(folder).ledger()),
                folder,
                plain -> new ServerSettings(plain.address(), 0, tls, plain.policy(), plain.limits(), plain.signer()))) {
            HttpResponse<String> response = HttpClient.newBuilder()
                    .sslContext(context)
                    .build()
                    .send(HttpRequest.newBuilder(served.uri(NINE)).build(), HttpResponse.BodyHandlers.ofString());

            assertThat(response.sslSession()).isPresent();
            assertThat(response.body()).contains("\"outcome\":\"confirmed\"");
        }
        assertThatThrownBy(() -> new TlsKeyStore(file, "wrong"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("password");
    }
}
