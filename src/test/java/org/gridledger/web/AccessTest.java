package org.gridledger.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.gridledger.web.Calls.*;

import com.nimbusds.jose.*;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.*;
import com.nimbusds.jose.jwk.*;
import com.nimbusds.jose.jwk.gen.*;
import com.nimbusds.jwt.*;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.gridledger.app.LedgerEngine;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.testing.Cli;
import org.gridledger.testing.Served;
import org.gridledger.testing.Served.Response;
import org.gridledger.web.access.AccessPolicy;
import org.gridledger.web.access.AuthFilter;
import org.gridledger.web.access.LocalIssuer;
import org.gridledger.web.access.OutsideIssuer;
import org.gridledger.web.access.Role;
import org.gridledger.web.access.SecretFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccessTest {
    private static final Instant LATER = Instant.parse("2999-01-01T00:00:00Z");
    private static Path folder;
    private static Served closed;

    @BeforeAll
    static void start(@TempDir Path home) {
        folder = home;
        closed = Served.closedDemo(home);
    }

    @AfterAll
    static void stop() {
        closed.close();
    }

    private static Served under(AccessPolicy policy) {
        LedgerEngine engine = new LedgerEngine(Ledgers.open(Cli.in(folder).ledger(), OpenMode.WRITE));
        return new Served(engine, folder, settings -> Served.with(settings, policy));
    }

    private static LocalIssuer issuer(String secret) {
        return new LocalIssuer(new SecretFile(folder.resolve(secret)));
    }

    private static Response read(Served served, String token) {
        return served.get(NINE, AUTHORIZATION, "Bearer " + token);
    }

    @ParameterizedTest
    @ValueSource(strings = {NINE, API + "/events/stream", API + "/checkpoint", API + "/nothing", "/metrics"})
    void aClosedServerTellsAStrangerNothing(String path) {
        Response refused = closed.get(path);

        assertProblem(refused, 401, "needs a token");
        assertThat(refused.header("WWW-Authenticate")).startsWith("Bearer");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/health", "/health/liveness", "/health/readiness"})
    void probesNeedNoToken(String path) {
        assertThat(ok(closed.get(path)).get("status").asText()).isEqualTo("UP");
    }

    @Test
    void aReaderReadsAndOnlyAnAuthorWrites() {
        String reader = Cli.in(folder).text("token", "--name", "auditor").strip();
        String author = Cli.in(folder)
                .text("token", "--name", "desk", "--role", "author")
                .strip();

        ok(read(closed, reader));
        ok(read(closed, author));
        assertProblem(closed.post(COMMANDS, note("a"), AUTHORIZATION, "Bearer " + reader), 403, "role author");
        assertProblem(
                closed.post(API + "/imports?name=a.json", note("a"), AUTHORIZATION, "Bearer " + reader),
                403,
                "role author");
        ok(closed.post(COMMANDS, note("a"), AUTHORIZATION, "Bearer " + author));
    }

    @Test
    void theApiIgnoresThePagesCookie() {
        assertProblem(
                closed.get(NINE, "Cookie", AuthFilter.COOKIE + "=" + closed.token("desk", Role.AUTHOR)), 401, "token");
    }

    @Test
    void expiredUnsignedAndWronglySignedTokensAreRefused() throws Exception {
        String expired = issuer("gridledger/token-secret")
                .issue("desk", Role.AUTHOR, Instant.now().minusSeconds(1));
        String[] good = closed.token("auditor", Role.READER).split("\\.", -1);
        String foreign = issuer("another-secret").issue("desk", Role.AUTHOR, LATER);
        String unsigned = new PlainJWT(SignedJWT.parse(foreign).getJWTClaimsSet()).serialize();
        String altered = good[0] + "." + foreign.split("\\.", -1)[1] + "." + good[2];

        assertProblem(read(closed, expired), 401, "Expired");
        for (String token : List.of(foreign, unsigned, altered, "nonsense")) {
            assertProblem(read(closed, token), 401, "The token is refused");
        }
        assertProblem(closed.get(NINE, AUTHORIZATION, "Basic YTpi"), 401, "Bearer");
    }

    @Test
    void aTokenThatExpiresEndsItsStreamAndIsThenRefused() throws Exception {
        ok(read(closed, closed.token("warm", Role.READER)));
        String brief = issuer("gridledger/token-secret")
                .issue("auditor", Role.READER, Instant.now().plusSeconds(4));

        try (Listener listener = new Listener(closed, "", AUTHORIZATION, "Bearer " + brief)) {
            await().atMost(Duration.ofMinutes(1)).until(listener.ended::isDone);
        }

        await().untilAsserted(() -> assertProblem(read(closed, brief), 401, "Expired"));
    }

    @ParameterizedTest
    @CsvSource({"localhost:1, 200", "LOCALHOST, 200", "[::1]:8080, 200", "ledger.example, 403", "localhost.example, 403"
    })
    void theHostHeaderIsChecked(String host, int status) throws IOException {
        assertThat(Wire.get(closed.uri(""), "/health", host)).startsWith("HTTP/1.1 " + status);
    }

    @Test
    void openReadingStillRefusesWritesAndHoldsEachCallerToItsRate() {
        try (Served open =
                under(new AccessPolicy(issuer("gridledger/token-secret"), true, AccessPolicy.LOOPBACK_NAMES, 2))) {
            assertProblem(open.post(COMMANDS, note("b")), 401, "role author");

            Response refused = await().atMost(Duration.ofMinutes(1))
                    .pollInterval(Duration.ofMillis(1))
                    .until(() -> open.get(NINE), response -> response.status() != 200);

            assertProblem(refused, 429, "2 requests a second");
            assertThat(refused.header("Retry-After")).isEqualTo("1");
            ok(read(open, open.token("another", Role.READER)));
            ok(open.get("/health"));
            await().until(() -> open.get(NINE).status() == 200);
        }
    }

    @Test
    void aProvidersTokensAreCheckedAgainstItsPublishedKeys() throws Exception {
        ECKey key = new ECKeyGenerator(Curve.P_256).keyID("1").generate();
        ECKey unpublished = new ECKeyGenerator(Curve.P_256).keyID("1").generate();
        byte[] keys = new JWKSet(key).toString().getBytes(StandardCharsets.UTF_8);
        HttpServer provider = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        provider.createContext("/keys", exchange -> {
            exchange.sendResponseHeaders(200, keys.length);
            exchange.getResponseBody().write(keys);
            exchange.close();
        });
        provider.start();
        String address = "http://127.0.0.1:" + provider.getAddress().getPort();
        try (Served served = under(outside(address + "/keys"));
                Served keyless = under(outside(address + "/gone"))) {
            String good = signed(key, "provider", "ledger", "author");

            ok(served.post(COMMANDS, note("c"), AUTHORIZATION, "Bearer " + good));
            assertProblem(read(served, signed(key, "provider", "ledger", "guest")), 403, "role reader");
            assertProblem(read(served, signed(key, "provider", "payroll", "author")), 401, "aud");
            assertProblem(read(served, signed(key, "other", "ledger", "author")), 401, "iss");
            assertProblem(read(served, signed(unpublished, "provider", "ledger", "author")), 401, "signature");
            assertProblem(read(served, served.token("desk", Role.AUTHOR)), 401, "refused");
            assertProblem(read(keyless, good), 503, "keys");
        } finally {
            provider.stop(0);
        }
    }

    private static AccessPolicy outside(String keys) {
        return new AccessPolicy(
                new OutsideIssuer(URI.create(keys), "provider", "ledger", "realm.roles"),
                false,
                AccessPolicy.LOOPBACK_NAMES,
                0);
    }

    private static String signed(ECKey key, String issuer, String audience, String role) throws JOSEException {
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.ES256).keyID("1").build(),
                new JWTClaimsSet.Builder()
                        .issuer(issuer)
                        .audience(audience)
                        .subject("desk")
                        .claim("realm", Map.of("roles", List.of(role)))
                        .expirationTime(Date.from(LATER))
                        .build());
        token.sign(new ECDSASigner(key));
        return token.serialize();
    }
}
