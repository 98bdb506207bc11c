package org.gridledger.web;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.gridledger.app.LedgerEngine;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.memo.Memo;
import org.gridledger.projections.nem.interval.IntervalContext;
import org.gridledger.text.Text;
import org.gridledger.web.api.StreamEndpoints;
import org.gridledger.web.api.WorkKind;
import org.gridledger.web.api.WorkerPools;

/** What the server has done, for Prometheus. Labels hold templates and never a caller's text, so their number is bounded. */
@Controller("/metrics")
final class ServerMetrics {
    /** The labels of a request. */
    record Served(String method, String route, int status) {}

    private static final Duration[] BUCKETS = LongStream.of(1, 5, 25, 100, 500, 2500, 10_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final Map<Served, Timer> timers = new ConcurrentHashMap<>();
    private final WorkerPools workers;

    ServerMetrics(LedgerEngine engine, WorkerPools workers, StreamEndpoints streams) {
        this.workers = workers;
        Gauge.builder("gridledger.position", () -> sizeOf(engine))
                .description("Events in the ledger")
                .register(registry);
        Gauge.builder("gridledger.streams", streams::openStreams)
                .description("Open event streams")
                .register(registry);
        Memo memo = engine.ledger().memo();
        Gauge.builder("gridledger.lookup.days", () -> memo.count(IntervalContext.class))
                .description("Days whose notices and invocations are in memory for lookups")
                .register(registry);
        Gauge.builder("gridledger.lookup.days.waiting", () -> workers.waiting(WorkKind.LOOKUP))
                .description("Lookups waiting for a thread")
                .register(registry);
        Gauge.builder("gridledger.lookup.bytes", memo::bytes)
                .description("Memory that the memo takes")
                .register(registry);
        for (WorkKind kind : WorkKind.values()) {
            Gauge.builder("gridledger.waiting", () -> workers.waiting(kind))
                    .description("Requests waiting for a thread")
                    .tag("lane", Text.of(kind))
                    .register(registry);
        }
        List.of(new JvmMemoryMetrics(), new JvmThreadMetrics(), new UptimeMetrics())
                .forEach(binder -> binder.bindTo(registry));
    }

    /** Does not throw when the store is down, since that is when the other metrics are needed most. */
    private static double sizeOf(LedgerEngine engine) {
        try {
            return (double) engine.ledger().size();
        } catch (StoreFailure down) {
            return Double.NaN;
        }
    }

    void record(Served served, long nanos) {
        timers.computeIfAbsent(
                        served,
                        key -> Timer.builder("http.server.requests")
                                .tags(
                                        "method",
                                        key.method(),
                                        "uri",
                                        key.route(),
                                        "status",
                                        Integer.toString(key.status()))
                                .serviceLevelObjectives(BUCKETS)
                                .register(registry))
                .record(nanos, TimeUnit.NANOSECONDS);
    }

    @Get
    @Produces(MediaType.ALL)
    CompletableFuture<HttpResponse<byte[]>> scrape() {
        return workers.run(
                WorkKind.LOOKUP,
                () -> HttpResponse.ok(registry.scrape().getBytes(StandardCharsets.UTF_8))
                        .contentType("text/plain; version=0.0.4; charset=utf-8"));
    }
}
