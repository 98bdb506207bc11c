package org.gridledger.web.api;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Options;
import io.micronaut.http.annotation.Patch;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.annotation.Put;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.gridledger.web.access.Caller;
import org.gridledger.web.access.Role;

/** Hands each request under the API's root to its endpoint. The routes come from catalogues, so no annotation names them. */
@Controller(Endpoint.ROOT)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
public final class ApiController {
    /** The request attribute that holds the path's template, which labels metrics. */
    public static final String ROUTE = "gridledger.route";

    private final EndpointRouter routes;
    private final WorkerPools workers;
    private final QuickLookups lookups;
    private final RequestLimits limits;

    ApiController(List<EndpointGroup> sources, WorkerPools workers, QuickLookups lookups, RequestLimits limits) {
        this.routes = new EndpointRouter(OpenApi.describing(sources.stream()
                .flatMap(source -> source.endpoints().stream())
                .sorted(Comparator.comparing(Endpoint::path))
                .toList()));
        this.lookups = lookups;
        this.workers = workers;
        this.limits = limits;
    }

    @Get("/{+path}")
    CompletableFuture<HttpResponse<?>> get(HttpRequest<?> request) {
        ApiRequest call = enter(request);
        if (!QuickLookups.suits(call)) {
            return run(call);
        }
        return lookups.reply(call)
                .thenCompose(ready -> ready.isPresent()
                        ? CompletableFuture.completedFuture(ready.get().to(request))
                        : run(call));
    }

    @Post("/{+path}")
    CompletableFuture<HttpResponse<?>> post(HttpRequest<?> request) {
        ApiRequest call = enter(request);
        if (call.endpoint().workKind() == WorkKind.UPLOAD) {
            return run(call);
        }
        int limitBytes =
                call.endpoint().role() == Role.AUTHOR ? RequestLimits.BODY_BYTES : RequestLimits.READER_BODY_BYTES;
        return RequestBodies.text(request, limits, limitBytes).thenCompose(body -> run(call.with(body)));
    }

    // No route takes these methods. They come here so that the refusal names the methods of the path that was asked
    // for.
    @Put("/{+path}")
    CompletableFuture<HttpResponse<?>> put(HttpRequest<?> request) {
        return run(enter(request));
    }

    @Patch("/{+path}")
    CompletableFuture<HttpResponse<?>> patch(HttpRequest<?> request) {
        return run(enter(request));
    }

    @Delete("/{+path}")
    CompletableFuture<HttpResponse<?>> delete(HttpRequest<?> request) {
        return run(enter(request));
    }

    @Options("/{+path}")
    CompletableFuture<HttpResponse<?>> options(HttpRequest<?> request) {
        return run(enter(request));
    }

    private ApiRequest enter(HttpRequest<?> request) {
        ApiRequest call = routes.find(request);
        request.setAttribute(ROUTE, Endpoint.ROOT + call.endpoint().path());
        Caller.of(request).require(call.endpoint().role());
        return call;
    }

    private CompletableFuture<HttpResponse<?>> run(ApiRequest call) {
        return workers.run(
                call.endpoint().workKind(),
                call.request(),
                () -> call.endpoint().handler().apply(call));
    }
}
