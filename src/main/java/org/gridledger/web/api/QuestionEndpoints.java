package org.gridledger.web.api;

import io.micronaut.http.HttpHeaders;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.app.Answer;
import org.gridledger.app.AskedQuery;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.binding.Field;
import org.gridledger.binding.RecordBinder;
import org.gridledger.projections.View;
import org.gridledger.projections.incident.log.EventsQuery;
import org.gridledger.projections.incident.log.EventsView;
import org.gridledger.projections.nem.interval.IntervalQuery;
import org.gridledger.queries.QueryDefinition;
import org.gridledger.queries.catalog.QueryCatalog;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** A route for each path of each question in the catalogue. */
@Singleton
final class QuestionEndpoints implements EndpointGroup {
    /** A page's size. It is checked before the query is bound, because the query itself allows larger pages. */
    public record Page(long limit) {}

    /** All that a response depends on. */
    record Asked(long ledgerSize, String uri, @Nullable String accept) {
        static Asked of(ApiRequest call, long ledgerSize) {
            return new Asked(
                    ledgerSize,
                    call.request().getUri().toString(),
                    call.request().getHeaders().get(HttpHeaders.ACCEPT));
        }
    }

    private final LedgerEngine engine;
    private final BoundedQueries queries;

    QuestionEndpoints(LedgerEngine engine, BoundedQueries queries) {
        this.engine = engine;
        this.queries = queries;
    }

    @Override
    public List<Endpoint> endpoints() {
        return QueryCatalog.all().stream()
                .flatMap(question -> pathsOf(question).stream().map(path -> endpoint(question, path)))
                .toList();
    }

    private static List<String> pathsOf(QueryDefinition<?> question) {
        return question.routes().isEmpty() ? List.of("/" + question.verb()) : question.routes();
    }

    private Endpoint endpoint(QueryDefinition<?> question, String path) {
        boolean lookup = question.query().equals(IntervalQuery.class);
        return Endpoint.get(
                path,
                Field.docOf(question.query()),
                lookup ? WorkKind.LOOKUP : WorkKind.QUERY,
                Stream.of(
                                Field.of(question.query()),
                                Field.of(Lookback.class),
                                lookup ? List.of(FieldSelection.PARAMETER) : List.<Field>of())
                        .flatMap(List::stream)
                        .toList(),
                List.of(Endpoint.Body.json(question.view()), Endpoint.Body.CSV),
                call -> reply(question, call).to(call.request()));
    }

    private ApiResponse reply(QueryDefinition<?> question, ApiRequest call) {
        long size = QuickLookups.sizeFor(call, engine.ledger());
        return engine.ledger().memo().constant(Asked.of(call, size), () -> answer(question, call, size));
    }

    private <V extends View> ApiResponse answer(QueryDefinition<V> question, ApiRequest call, long size) {
        String mediaType = call.mediaType();
        Map<String, String> typed = call.parameters();

        FieldSelection wanted = FieldSelection.takeFrom(typed, mediaType);
        if (question.query().equals(EventsQuery.class)) {
            typed.putIfAbsent("limit", Integer.toString(RequestLimits.DEFAULT_PAGE_EVENTS));
            long limit = RecordBinder.bind(Page.class, Map.of("limit", typed.get("limit")))
                    .limit();
            BadInput.unless(
                    limit >= 1 && limit <= RequestLimits.PAGE_EVENTS,
                    "limit: a page holds at least one event, and at most "
                            + Text.count(RequestLimits.PAGE_EVENTS, "event") + ". Follow the next link for more.");
        }
        AskedQuery<V> asked = AskedQuery.parse(question.query(), typed, engine);
        AskedQuery<V> pinned = asked.pinnedAt(size);
        Answer<V> answer = call.endpoint().workKind() == WorkKind.LOOKUP
                ? engine.answer(pinned)
                : queries.ask(pinned, pinned.lookback());
        ApiResponse reply = wanted != null
                ? wanted.of(answer)
                : ApiResponse.of(
                        mediaType,
                        answer,
                        () -> question.presenter().apply(answer.view()).sheet());
        if (answer.view() instanceof EventsView page && page.next() != null) {
            reply.continueAt(nextPage(call, page));
        }
        if (asked.lookback().position() != null) {
            reply.pin();
        }
        return reply;
    }

    /** The link pins the position, so that all the pages are of one ledger whatever is written meanwhile. */
    private static String nextPage(ApiRequest call, EventsView page) {
        Map<String, String> next = call.parameters();
        next.put("after", String.valueOf(page.next()));
        next.put("position", Long.toString(page.position()));
        return next.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + URLEncoder.encode(entry.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&", Endpoint.ROOT + call.endpoint().path() + "?", ""));
    }
}
