package org.gridledger.web;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.gridledger.app.LedgerEngine;
import org.gridledger.binding.Json;
import org.gridledger.web.api.WorkKind;
import org.gridledger.web.api.WorkerPools;

/** Probes. They need no token, so they say nothing about the ledger. */
@Controller("/health")
@Produces(MediaType.ALL)
final class HealthController {
    private static final byte[] UP = Json.bytes(Json.ANSWERS, Map.of("status", "UP"));

    private final LedgerEngine engine;
    private final WorkerPools workers;

    HealthController(LedgerEngine engine, WorkerPools workers) {
        this.engine = engine;
        this.workers = workers;
    }

    @Get("/liveness")
    HttpResponse<byte[]> liveness() {
        return HttpResponse.ok(UP).contentType(MediaType.APPLICATION_JSON_TYPE);
    }

    @Get(uris = {"/", "/readiness"})
    CompletableFuture<HttpResponse<byte[]>> readiness() {
        return workers.run(WorkKind.LOOKUP, engine.ledger()::size).thenApply(size -> liveness());
    }
}
