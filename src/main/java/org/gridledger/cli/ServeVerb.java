package org.gridledger.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.cache.CacheUpdater;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.text.BadInput;
import org.gridledger.web.Server;
import org.gridledger.web.ServerSettings;
import org.gridledger.web.TlsKeyStore;
import org.gridledger.web.access.AccessPolicy;
import org.gridledger.web.api.RequestLimits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the server until the process is told to stop. */
@Command(
        name = "serve",
        sortOptions = false,
        abbreviateSynopsis = true,
        description =
                "Serve the API and the pages. With no options it listens on loopback, where anyone may read and writing needs a token.",
        footer = {
            "%nExamples:",
            "  gridledger serve --ledger demo.db --port 8080",
            "  gridledger serve --host 0.0.0.0 --require-token --tls-keystore server.p12"
        })
final class ServeVerb implements Verb {
    private static final String PASSWORD = "GRIDLEDGER_TLS_PASSWORD";
    private static final int MEBIBYTE = 1 << 20;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port (default: ${DEFAULT-VALUE}); 0 for any free one.")
    private int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on (default: ${DEFAULT-VALUE}).")
    private String address = ServerSettings.LOOPBACK;

    @Mixin
    private AccessOptions access = new AccessOptions();

    @Option(
            names = "--tls-keystore",
            paramLabel = "FILE",
            description = "Serve HTTPS with this PKCS #12 file. Its password is in " + PASSWORD + ".")
    private @Nullable Path keyStore;

    @Option(
            names = "--max-range-days",
            paramLabel = "N",
            description = "The longest range of a query (default: ${DEFAULT-VALUE}).")
    private int rangeDays = RequestLimits.DEFAULT.rangeDays();

    @Option(
            names = "--max-query-seconds",
            paramLabel = "N",
            description = "The longest that a query may run (default: ${DEFAULT-VALUE}).")
    private int querySeconds = (int) RequestLimits.DEFAULT.queryTime().toSeconds();

    @Option(
            names = "--max-upload-mib",
            paramLabel = "N",
            description = "The largest file to import (default: ${DEFAULT-VALUE}).")
    private int uploadMib = (int) (RequestLimits.DEFAULT.uploadBytes() / MEBIBYTE);

    @Mixin
    private SigningKeyOption key = new SigningKeyOption();

    @Override
    public int run(VerbContext context) throws IOException {
        ServerSettings settings = settings(context);
        CountDownLatch stop = new CountDownLatch(1);
        CompletableFuture<Boolean> stopped = new CompletableFuture<>();
        // The JVM ends when its hooks do, so this one waits for the requests in progress and the ledger.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            stop.countDown();
            stopped.join();
        }));
        try (LedgerEngine engine = context.open(OpenMode.WRITE);
                Server server = Server.start(engine, settings);
                CacheUpdater cache = context.cacheUpdater(engine)) {
            cache.inBackground();
            if (engine.ledger().size() == 0) {
                context.warn("The ledger is empty. If it should not be, check --ledger.");
            }
            if (keyStore == null && !AccessPolicy.isLoopback(address)) {
                context.warn(
                        "Tokens and answers cross the network unencrypted. Add --tls-keystore, or put a TLS proxy in front.");
            }
            context.print("Listening on " + server.uri() + "\n");
            stop.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            stopped.complete(true);
        }
        return DONE;
    }

    ServerSettings settings(VerbContext context) {
        BadInput.unless(
                rangeDays > 0 && querySeconds > 0 && uploadMib > 0, "The --max options take numbers above zero.");
        TlsKeyStore tls = keyStore == null
                ? null
                : new TlsKeyStore(keyStore, context.variable(PASSWORD).orElse(""));
        RequestLimits limits =
                new RequestLimits(rangeDays, Duration.ofSeconds(querySeconds), (long) uploadMib * MEBIBYTE);
        return new ServerSettings(address, port, tls, access.policy(address, context), limits, key.signer(context));
    }
}
