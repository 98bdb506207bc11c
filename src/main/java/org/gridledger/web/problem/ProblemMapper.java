package org.gridledger.web.problem;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.server.exceptions.ExceptionHandler;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.gridledger.binding.Json;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives each failure its status and its words. A caller never sees a stack trace or the store's address. */
@Singleton
public final class ProblemMapper implements ExceptionHandler<RuntimeException, MutableHttpResponse<?>> {
    static final String OUR_FAULT = "The server failed. Its log says why.";

    private static final Logger LOG = LoggerFactory.getLogger(ProblemMapper.class);

    private final ProblemPages pages;

    ProblemMapper(ProblemPages pages) {
        this.pages = pages;
    }

    @Override
    @SuppressWarnings("rawtypes") // Micronaut's interface declares the raw type.
    public MutableHttpResponse<?> handle(HttpRequest request, RuntimeException failure) {
        return respond(request, failure);
    }

    private MutableHttpResponse<?> respond(HttpRequest<?> request, Throwable failure) {
        if (failure instanceof CompletionException && failure.getCause() != null) {
            return respond(request, failure.getCause());
        }
        if (failure instanceof BadInput refused) {
            return respond(request, Problem.of(statusOf(refused), refused.problems()));
        }
        if (failure instanceof HttpProblemException refusal) {
            MutableHttpResponse<?> response =
                    respond(request, Problem.of(refusal.status(), List.of(String.valueOf(refusal.getMessage()))));
            refusal.headers().forEach(response.getHeaders()::set);
            return response;
        }
        if (failure instanceof StoreFailure trouble) {
            LOG.error("{}", oneLine(failure));
            if (trouble.isReplaced()) {
                return respond(
                        request,
                        Problem.of(
                                HttpStatus.SERVICE_UNAVAILABLE,
                                List.of(
                                        "The ledger's store was deleted or replaced while the server was running, so the server must be restarted. Its log says how.")));
            }
            return respond(
                    request,
                    HttpProblemException.forNow(
                            HttpStatus.SERVICE_UNAVAILABLE,
                            "The ledger's store cannot be used just now, or the temporary folder cannot; the server's log says why. Sending the request again is safe."));
        }
        LOG.error(
                "{} failed: {} at {}",
                Text.quoted(request.getPath()),
                oneLine(failure),
                Arrays.stream(failure.getStackTrace()).limit(12).toList());
        return respond(request, Problem.of(HttpStatus.INTERNAL_SERVER_ERROR, List.of(OUR_FAULT)));
    }

    MutableHttpResponse<?> respond(HttpRequest<?> request, Problem problem) {
        boolean wellFormed = request.getHeaders().contains(HttpHeaders.HOST);
        if (wellFormed && RequestKind.of(request.getPath()) == RequestKind.PAGE) {
            return pages.show(request, problem);
        }
        return HttpResponse.status(HttpStatus.valueOf(problem.status()))
                .header(HttpHeaders.CONTENT_TYPE, Problem.MEDIA_TYPE)
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .body(Json.bytes(Json.ANSWERS, problem));
    }

    private static HttpStatus statusOf(BadInput refused) {
        return switch (refused.kind()) {
            case INVALID -> HttpStatus.BAD_REQUEST;
            case NOT_FOUND -> HttpStatus.NOT_FOUND;
            case CONFLICT -> HttpStatus.CONFLICT;
        };
    }

    /** A message may quote a caller, whose line breaks would pass for entries of the log. */
    private static String oneLine(Throwable failure) {
        return failure.toString().replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }
}
