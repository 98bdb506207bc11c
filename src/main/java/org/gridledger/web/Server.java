package org.gridledger.web;

import io.micronaut.context.ApplicationContext;
import io.micronaut.http.server.exceptions.ServerStartupException;
import io.micronaut.runtime.graceful.GracefulShutdownManager;
import io.micronaut.runtime.server.EmbeddedServer;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.gridledger.app.LedgerEngine;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.gridledger.web.api.EventFeed;
import org.gridledger.web.api.RequestLimits;

/** A running HTTP server on an engine. Closing it lets requests in progress finish, and leaves the engine open. */
public final class Server implements AutoCloseable {
    private static final int GRACE_SECONDS = 25;

    private final ApplicationContext context;
    private final URI uri;

    private Server(ApplicationContext context, URI uri) {
        this.context = context;
        this.uri = uri;
    }

    public static Server start(LedgerEngine engine, ServerSettings settings) {
        // Only the settings configure the server: no stray variable or file can open a port or a route.
        ApplicationContext context = ApplicationContext.builder()
                .deduceEnvironment(false)
                .enableDefaultPropertySources(false)
                .bootstrapEnvironment(false)
                .banner(false)
                .properties(properties(settings))
                .singletons(engine, settings, settings.policy(), settings.limits(), settings.signer())
                .start();
        try {
            int port = context.getBean(EmbeddedServer.class).start().getPort();
            String host = ServerSettings.hostOf(settings.address());
            return new Server(
                    context, URI.create((settings.tls() == null ? "http://" : "https://") + host + ":" + port));
        } catch (RuntimeException e) {
            context.close();
            if (e instanceof ServerStartupException) {
                throw new BadInput("Cannot listen on " + settings.address() + " port " + settings.port() + ": "
                        + Text.sentence(String.valueOf(
                                Objects.requireNonNullElse(e.getCause(), e).getMessage()))
                        + " Choose another with --port or --host.");
            }
            throw e;
        }
    }

    public URI uri() {
        return uri;
    }

    private static Map<String, Object> properties(ServerSettings settings) {
        Map<String, Object> properties = new HashMap<>();
        properties.put("micronaut.server.host", settings.address());
        properties.put("micronaut.server.port", settings.port());
        properties.put(
                "micronaut.server.max-request-size",
                Math.max(RequestLimits.BODY_BYTES, settings.limits().uploadBytes()));
        properties.put("micronaut.server.max-request-buffer-size", RequestLimits.BODY_BYTES);
        TlsKeyStore tls = settings.tls();
        if (tls != null) {
            properties.put("micronaut.server.ssl.enabled", true);
            properties.put("micronaut.server.ssl.port", settings.port());
            properties.put("micronaut.server.ssl.key-store.type", "PKCS12");
            properties.put(
                    "micronaut.server.ssl.key-store.path",
                    "file:" + tls.keyStore().toAbsolutePath());
            properties.put("micronaut.server.ssl.key-store.password", tls.password());
        }
        // Tokens are the only credentials, and Micronaut Security must add no routes of its own.
        for (String feature : List.of(
                "basic-auth", "endpoints.login", "endpoints.logout", "endpoints.oauth", "endpoints.introspection")) {
            properties.put("micronaut.security." + feature + ".enabled", false);
        }

        return properties;
    }

    @Override
    public void close() {
        if (!context.isRunning()) {
            return;
        }
        try (context) {
            context.getBean(EventFeed.class).end();
            context.getBean(GracefulShutdownManager.class)
                    .shutdownGracefully()
                    .toCompletableFuture()
                    .completeOnTimeout(null, GRACE_SECONDS, TimeUnit.SECONDS)
                    .join();
        }
    }
}
