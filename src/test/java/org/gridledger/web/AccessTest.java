package org.gridledger.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.gridledger.web.Calls.*;

import com.nimbusds.jose.*;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.*;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.jwk.*;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.gen.*;
import com.nimbusds.jwt.*;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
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
import org.gridledger.testing.LocalProvider;
import org.gridledger.testing.Served;
import org.gridledger.testing.Served.Response;
import org.gridledger.web.access.AccessPolicy;
import org.gridledger.web.access.LocalIssuer;
import org.gridledger.web.access.OutsideIssuer;
import org.gridledger.web.access.Role;
import org.gridledger.web.access.SecretFile;
import org.gridledger.web.access.TokenCookie;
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

    @ParameterizedTest
    @ValueSource(strings = {"/login", "/logout", "/oauth/access_token", "/token_info"})
    void theSecurityLibraryAddsNoRoutes(String path) {
        String bearer = "Bearer " + closed.token("desk", Role.AUTHOR);

        assertThat(closed.get(path, AUTHORIZATION, bearer).status()).isEqualTo(404);
        assertThat(closed.post(path, "{}", AUTHORIZATION, bearer).status()).isEqualTo(404);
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
                closed.get(NINE, "Cookie", TokenCookie.NAME + "=" + closed.token("desk", Role.AUTHOR)), 401, "token");
        assertProblem(
                closed.get(API + "/incidents", "Cookie", TokenCookie.NAME + "=" + closed.token("desk", Role.AUTHOR)),
                401,
                "token");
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
            assertProblem(
                    closed.get(API + "/incidents", AUTHORIZATION, "Bearer " + token), 401, "The token is refused");
            assertProblem(read(closed, token), 401, "The token is refused");
        }
        assertProblem(closed.get(NINE, AUTHORIZATION, "Basic YTpi"), 401, "Bearer");
        assertProblem(closed.get(API + "/incidents", AUTHORIZATION, "Basic YTpi"), 401, "Bearer");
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

    @Test
    void revokingATokenEndsItsStreamAndSparesItsHoldersOtherTokens() throws Exception {
        String lost = closed.token("traveller", Role.READER);
        String kept = closed.token("traveller", Role.READER);
        ok(read(closed, lost));

        try (Listener listener = new Listener(closed, "", AUTHORIZATION, "Bearer " + lost)) {
            Cli.in(folder).text("revoke-token", lost);
            await().atMost(Duration.ofMinutes(1)).until(listener.ended::isDone);
        }

        await().untilAsserted(() -> assertProblem(read(closed, lost), 401, "revoked"));
        assertProblem(read(closed, lost + "="), 401, "refused");
        assertThat(closed.get("/", "Cookie", TokenCookie.NAME + "=" + lost).status())
                .isEqualTo(401);
        ok(read(closed, kept));
    }

    @Test
    void aTokenWithNoIdOrTimeOfIssueWorksAndCanBeRevoked() throws Exception {
        ok(read(closed, firstReleaseToken("veteran")));
        Cli.in(folder).text("revoke-token", firstReleaseToken("by token"));
        Cli.in(folder).text("revoke-token", "--name", "by name");

        assertProblem(read(closed, firstReleaseToken("by token")), 401, "revoked");
        assertProblem(read(closed, firstReleaseToken("by name")), 401, "revoked");
    }

    @Test
    void revokingANameRefusesItsEarlierTokensAndNotItsLaterOnes() {
        String first = closed.token("leaver", Role.READER);
        Cli.in(folder).text("revoke-token", "--name", "leaver");
        String second = closed.token("leaver", Role.READER);
        Cli.in(folder).text("revoke-token", "--name", "leaver");

        assertProblem(read(closed, first), 401, "revoked");
        assertProblem(read(closed, second), 401, "revoked");
        ok(read(closed, closed.token("leaver", Role.READER)));
    }

    @Test
    void revokingSaysWhenItWouldHaveNoEffect() {
        Cli cli = Cli.in(folder);

        assertThat(cli.run("revoke-token", issuer("another-secret").issue("a", Role.READER, LATER))
                        .err())
                .contains("nothing was revoked", "--secret-file");
        assertThat(cli.run("revoke-token", "auditor").err()).contains("not a token", "--name");
        assertThat(cli.run("revoke-token").exit()).isEqualTo(2);
        assertThat(cli.run("revoke-token", "--name", "a", "--secret-file", folder.resolve("absent"))
                        .err())
                .contains("no token secret");
    }

    @Test
    void aListOfRevocationsThatAnEditorHasSavedStillCounts() throws IOException {
        String token = closed.token("Zoë", Role.READER);
        Files.writeString(
                folder.resolve("gridledger/token-secret.revoked"), "\uFEFF\r\nname 2999-01-01T00:00:00Z Zoë ");
        Cli.in(folder).text("revoke-token", "--name", "appended");

        assertProblem(read(closed, token), 401, "revoked");
    }

    @Test
    void aDamagedListOfRevocationsLetsNobodyIn() throws IOException {
        String token = closed.token("innocent", Role.READER);
        Path list = folder.resolve("gridledger/token-secret.revoked");
        Files.writeString(list, "token 12ab\n");
        try {
            assertProblem(read(closed, token), 503, "log");
            assertThat(Cli.in(folder).run("serve", "--port", "0").err()).contains("token-secret.revoked:1");
        } finally {
            Files.delete(list);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Accept-Language, ';;q=x'",
        "Forwarded, 'host=;for=[;proto'",
        "X-Forwarded-Port, x",
        "X-Forwarded-Host, 'a:b'"
    })
    void aMalformedHeaderOfNoConcernDoesNotSpoilAToken(String header, String value) {
        ok(closed.get(NINE, AUTHORIZATION, "bearer  " + closed.token("auditor", Role.READER), header, value));
    }

    /** With only the claims that the first release put in a token. */
    private static String firstReleaseToken(String name) throws JOSEException {
        closed.token("maker of the secret", Role.READER);
        SignedJWT token = new SignedJWT(
                new JWSHeader(JWSAlgorithm.HS256),
                new JWTClaimsSet.Builder()
                        .issuer("gridledger")
                        .audience("gridledger")
                        .subject(name)
                        .claim("roles", List.of("reader"))
                        .expirationTime(Date.from(LATER))
                        .build());
        token.sign(
                new MACSigner(issuer("gridledger/token-secret").secret().read().orElseThrow()));
        return token.serialize();
    }

    @ParameterizedTest
    @CsvSource({"localhost:1, 200", "LOCALHOST, 200", "[::1]:8080, 200", "ledger.example, 403", "localhost.example, 403"
    })
    void theHostHeaderIsChecked(String host, int status) throws IOException {
        assertThat(Wire.get(closed.uri(""), "/health", host)).startsWith("HTTP/1.1 " + status);
        assertThat(Wire.get(closed.uri(""), NINE, host)).startsWith("HTTP/1.1 " + (status == 200 ? 401 : status));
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
        LocalProvider provider = LocalProvider.start();
        ECKey key = provider.key();
        ECKey unpublished = new ECKeyGenerator(Curve.P_256).keyID("1").generate();
        String address = provider.address();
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
            assertProblem(read(served, signed(key, "vider", "ledger", "author")), 401, "iss");
            for (String type : List.of("JWT", "at+jwt", "application/at+jwt", "AT+JWT")) {
                ok(read(served, signed(key, type, "provider", "ledger", "reader")));
            }
            assertProblem(read(served, signed(key, "logout+jwt", "provider", "ledger", "reader")), 401, "typ");
            String revoked = signed(key, "provider", "ledger", "reader");
            Cli.in(folder).text("revoke-token", revoked);
            assertProblem(read(served, revoked), 401, "revoked");
        } finally {
            provider.close();
        }
    }

    private static AccessPolicy outside(String keys) {
        return new AccessPolicy(
                new OutsideIssuer(
                        URI.create(keys),
                        "provider",
                        "ledger",
                        "realm.roles",
                        issuer("gridledger/token-secret").revocations()),
                false,
                AccessPolicy.LOOPBACK_NAMES,
                0);
    }

    private static String signed(ECKey key, String issuer, String audience, String role) throws JOSEException {
        return signed(key, null, issuer, audience, role);
    }

    private static String signed(ECKey key, String type, String issuer, String audience, String role)
            throws JOSEException {
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.ES256)
                        .keyID("1")
                        .type(type == null ? null : new JOSEObjectType(type))
                        .build(),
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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/verify",
                "/incidents/mt-piper-2014/report",
                "/upload/attachment",
                "/record/add-note",
                "/episodes/x",
                "/incidents/mt-piper-2014/narrative"
            })
    void noFormTellsAnythingToOneWhoMayNotRead(String path) {
        Response refused = closed.post(path, "record=yes", "Content-Type", "application/x-www-form-urlencoded");

        assertThat(refused.status()).isEqualTo(401);
        assertThat(refused.body()).doesNotContain("Wallerawang");
    }
}
