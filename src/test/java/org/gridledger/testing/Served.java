package org.gridledger.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.function.UnaryOperator;
import org.gridledger.app.CommandSubmission;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.demo.ExampleLogs;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.checkpoint.CheckpointSigner;
import org.gridledger.ledger.checkpoint.KeyFile;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.web.Server;
import org.gridledger.web.ServerSettings;
import org.gridledger.web.access.AccessPolicy;
import org.gridledger.web.access.LocalIssuer;
import org.gridledger.web.access.Role;
import org.gridledger.web.access.SecretFile;
import org.gridledger.web.api.RequestLimits;

/** A real server on a free loopback port, and a client for it. Starting one takes seconds, so share it within a class. */
public final class Served implements AutoCloseable {
    /** What the server said. */
    public record Response(int status, java.net.http.HttpHeaders headers, String body) {
        public JsonNode json() {
            return new Cli.Run(0, body, "").json();
        }

        /** A header's value, or an empty string. */
        public String header(String name) {
            return headers.firstValue(name).orElse("");
        }
    }

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final LedgerEngine engine;
    private final LocalIssuer issuer;
    private final Server server;

    /** Serves an engine, and closes it at the end. The folder holds the token secret. */
    public Served(LedgerEngine engine, Path folder, UnaryOperator<ServerSettings> change) {
        this.engine = engine;
        this.issuer = new LocalIssuer(new SecretFile(folder.resolve("gridledger/token-secret")));
        AccessPolicy open = new AccessPolicy(issuer, true, AccessPolicy.LOOPBACK_NAMES, 0);
        CheckpointSigner signer =
                new CheckpointSigner(KeyFile.locate(null, Cli.in(folder).environment()));
        this.server = Server.start(
                engine,
                change.apply(
                        new ServerSettings(ServerSettings.LOOPBACK, 0, null, open, RequestLimits.DEFAULT, signer)));
    }

    /** The demo ledger, which {@code Cli.in(folder)} also uses, served as with no configuration. */
    public static Served demo(Path folder) {
        return new Served(demoEngine(Cli.in(folder).ledger()), folder, settings -> settings);
    }

    /** The same, but reading needs a token. */
    public static Served closedDemo(Path folder) {
        return new Served(
                demoEngine(Cli.in(folder).ledger()),
                folder,
                settings -> Served.with(
                        settings, new AccessPolicy(settings.policy().issuer(), false, AccessPolicy.LOOPBACK_NAMES, 0)));
    }

    public static ServerSettings with(ServerSettings settings, AccessPolicy policy) {
        return new ServerSettings(
                settings.address(), settings.port(), settings.tls(), policy, settings.limits(), settings.signer());
    }

    public static ServerSettings with(ServerSettings settings, RequestLimits limits) {
        return new ServerSettings(
                settings.address(), settings.port(), settings.tls(), settings.policy(), limits, settings.signer());
    }

    public static LedgerEngine demoEngine(String location) {
        LedgerEngine engine = new LedgerEngine(Ledgers.open(location, OpenMode.WRITE));
        engine.submit(CommandSubmission.of(ExampleLogs.entries()));
        return engine;
    }

    public LedgerEngine engine() {
        return engine;
    }

    public Server server() {
        return server;
    }

    public URI uri(String path) {
        return URI.create(server.uri() + path);
    }

    public String token(String name, Role role) {
        return token(name, role, Instant.now().plus(Duration.ofHours(1)));
    }

    public String token(String name, Role role, Instant expiry) {
        return issuer.issue(name, role, expiry);
    }

    /** Headers are given as name, value, name, value. Redirects are not followed. */
    public Response get(String path, String... headers) {
        return send("GET", path, HttpRequest.BodyPublishers.noBody(), headers);
    }

    /** Saves a download. */
    public Path save(String path, Path file) throws IOException, InterruptedException {
        return CLIENT.send(HttpRequest.newBuilder(uri(path)).build(), HttpResponse.BodyHandlers.ofFile(file))
                .body();
    }

    public Response post(String path, String body, String... headers) {
        return send("POST", path, HttpRequest.BodyPublishers.ofString(body), headers);
    }

    public Response send(String method, String path, HttpRequest.BodyPublisher body, String... headers) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(uri(path)).method(method, body).timeout(Duration.ofMinutes(2));
        try {
            HttpResponse<String> response = CLIENT.send(
                    (headers.length == 0 ? request : request.headers(headers)).build(),
                    HttpResponse.BodyHandlers.ofString());
            return new Response(response.statusCode(), response.headers(), response.body());
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(method + " " + path + " got no answer", e);
        }
    }

    @Override
    public void close() {
        server.close();
        engine.close();
    }
}
