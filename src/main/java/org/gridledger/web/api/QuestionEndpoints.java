package org.gridledger.web.api;

import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.app.Engine;
import org.gridledger.app.Lookback;
import org.gridledger.binding.Binder;
import org.gridledger.binding.Field;
import org.gridledger.projections.Query;
import org.gridledger.projections.View;
import org.gridledger.projections.incident.log.EventsQuery;
import org.gridledger.projections.incident.log.EventsView;
import org.gridledger.projections.nem.reviews.IntervalQuery;
import org.gridledger.queries.Question;
import org.gridledger.queries.catalog.Questions;
import org.gridledger.text.BadInput;
import org.gridledger.text.Words;

/** A route for each path of each question in the catalogue. */
@Singleton
final class QuestionEndpoints implements Endpoints {
    /** Read before the query is, whose own bound is the command line's wider one. */
    public record Page(long limit) {}

    private final Engine engine;
    private final BoundedQueries queries;

    private final RecentReplies recent = new RecentReplies();

    QuestionEndpoints(Engine engine, BoundedQueries queries) {
        this.engine = engine;
        this.queries = queries;
    }

    @Override
    public List<Endpoint> endpoints() {
        return Questions.all().stream()
                .flatMap(question -> pathsOf(question).stream().map(path -> endpoint(question, path)))
                .toList();
    }

    private static List<String> pathsOf(Question<?> question) {
        return question.routes().isEmpty() ? List.of("/" + question.verb()) : question.routes();
    }

    private Endpoint endpoint(Question<?> question, String path) {
        return Endpoint.get(
                path,
                Field.docOf(question.query()),
                question.query().equals(IntervalQuery.class) ? Lane.LOOKUP : Lane.QUERY,
                Stream.concat(Field.of(question.query()).stream(), Field.of(Lookback.class).stream())
                        .toList(),
                List.of(Endpoint.Body.json(question.view()), Endpoint.Body.CSV),
                call -> reply(question, call).to(call.request()));
    }

    private Reply reply(Question<?> question, Call call) {
        long size = engine.ledger().size();
        return call.endpoint().lane() == Lane.QUERY
                ? recent.get(call, size, () -> answer(question, call, size))
                : answer(question, call, size);
    }

    private <V extends View> Reply answer(Question<V> question, Call call, long size) {
        String mediaType = call.mediaType();
        Map<String, String> typed = call.parameters();
        Lookback asked = Lookback.parse(typed.remove("asOf"), typed.remove("position"), question.query());
        Lookback lookback = asked.position() == null ? new Lookback(asked.asOf(), size) : asked;
        if (question.query().equals(EventsQuery.class)) {
            typed.putIfAbsent("limit", Integer.toString(Limits.DEFAULT_PAGE_EVENTS));
            long limit =
                    Binder.bind(Page.class, Map.of("limit", typed.get("limit"))).limit();
            BadInput.unless(
                    limit >= 1 && limit <= Limits.PAGE_EVENTS,
                    "limit: a page holds at least one event, and at most " + Words.count(Limits.PAGE_EVENTS, "event")
                            + ". Follow the next link for more.");
        }
        Query<V> query = question.bind(typed);

        V view = call.endpoint().lane() == Lane.LOOKUP ? engine.ask(query, lookback) : queries.ask(query, lookback);
        Reply reply =
                Reply.of(mediaType, view, () -> question.presenter().apply(view).sheet());
        if (view instanceof EventsView page && page.next() != null) {
            reply.continueAt(nextPage(call, page));
        }
        if (asked.position() != null) {
            reply.pin();
        }
        return reply;
    }

    /** The link pins the position, so that all the pages are of one ledger whatever is written meanwhile. */
    private static String nextPage(Call call, EventsView page) {
        Map<String, String> next = call.parameters();
        next.put("after", String.valueOf(page.next()));
        next.put("position", Long.toString(page.position()));
        return next.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + URLEncoder.encode(entry.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&", Endpoint.ROOT + call.endpoint().path() + "?", ""));
    }
}
