package org.gridledger.web.api;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.sse.Event;
import io.micronaut.scheduling.TaskExecutors;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.binding.Doc;
import org.gridledger.binding.Field;
import org.gridledger.binding.Json;
import org.gridledger.binding.RecordBinder;
import org.gridledger.events.EventTypes;
import org.gridledger.projections.incident.log.EventView;
import org.gridledger.projections.incident.log.EventsQuery;
import org.gridledger.web.access.Role;
import org.gridledger.web.access.TokenAuthenticator;
import org.gridledger.web.api.Endpoint.Body;
import org.gridledger.web.problem.HttpProblemException;
import org.jspecify.annotations.Nullable;
import reactor.core.Disposable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/** Server-sent events. Each reader pulls from the ledger at its own pace when the feed says that there is more. */
@Singleton
public final class StreamEndpoints implements EndpointGroup {
    public record Start(
            @Doc("Start after this position; by default, with the next new event.") @Nullable
            Long after,

            @Doc("Only events of these types, with commas between, as in review-triggered,price-rejected.") @Nullable
            List<String> type,

            @Doc("Only events whose at is not before this time. An old file that is imported now then sends nothing.")
            @Nullable
            OffsetDateTime since) {
        public Start {
            Objects.requireNonNullElse(type, List.<String>of()).forEach(EventTypes::requireKnown);
        }

        boolean wants(EventView event) {
            return (type == null || type.contains(event.type()))
                    && (since == null || !event.at().isBefore(since));
        }
    }

    private static final Field LAST_EVENT_ID =
            new Field("Last-Event-ID", Long.class, false, "The last position received. It overrides after.");
    private static final int PAGE_EVENTS = 64;

    /** Keeps proxies from closing a quiet stream, and shows when a reader has gone. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(15);

    /** At shutdown, a reader is disconnected after this long, so that a stalled one cannot hold the server up. */
    private static final Duration SHUTDOWN_WAIT = Duration.ofSeconds(2);

    private final LedgerEngine engine;
    private final EventFeed feed;
    private final TokenAuthenticator tokens;
    private final Scheduler blocking;
    private final AtomicInteger open = new AtomicInteger();

    StreamEndpoints(
            LedgerEngine engine,
            EventFeed feed,
            TokenAuthenticator tokens,
            @Named(TaskExecutors.BLOCKING) ExecutorService blocking) {
        this.engine = engine;
        this.feed = feed;
        this.tokens = tokens;
        this.blocking = Schedulers.fromExecutorService(blocking);
    }

    public int openStreams() {
        return open.get();
    }

    @Override
    public List<Endpoint> endpoints() {
        return List.of(new Endpoint(
                HttpMethod.GET,
                "/events/stream",
                "Follow the ledger. Each message's id is a position, and its data is that event as /events gives it.",
                Role.READER,
                WorkKind.LOOKUP,
                Field.of(Start.class),
                List.of(LAST_EVENT_ID),
                List.of(),
                List.of(new Body(MediaType.TEXT_EVENT_STREAM, String.class)),
                this::follow));
    }

    private HttpResponse<?> follow(ApiRequest call) {
        Map<String, String> typed = call.parameters();
        Optional.ofNullable(call.header(LAST_EVENT_ID.name()))
                .filter(id -> !id.isBlank())
                .ifPresent(id -> typed.put("after", id));
        Start asked = RecordBinder.bind(Start.class, typed);
        Long after = asked.after();
        long start = after == null
                ? engine.ledger().size()
                : engine.ledger().at(after).size();
        if (open.get() >= RequestLimits.STREAMS) {
            throw HttpProblemException.forNow(
                    HttpStatus.TOO_MANY_REQUESTS,
                    "The server has its limit of " + RequestLimits.STREAMS + " streams open. Close one.");
        }
        Flux<Event<String>> messages = messagesAfter(start, asked);

        // Sent on the event loop: Micronaut leaks the buffer of a message that another thread sends as the client
        // leaves.
        Flux<Event<String>> body = messages.takeUntilOther(tokens.whenTokenEnds(call.request()))
                .publishOn(Schedulers.fromExecutor(call.eventLoop()), 1)
                .doOnSubscribe(any -> open.incrementAndGet())
                .doFinally(any -> open.decrementAndGet());
        return HttpResponse.ok(Flux.using(
                        () -> feed.positions().then(Mono.delay(SHUTDOWN_WAIT)).subscribe(late -> call.hangUp()),
                        any -> body,
                        Disposable::dispose))
                .contentType(MediaType.TEXT_EVENT_STREAM_TYPE)
                .header(HttpHeaders.CACHE_CONTROL, "no-store");
    }

    /** The first message has only an id, so that a reader who is cut off before any event still resumes from the start. */
    private Flux<Event<String>> messagesAfter(long start, Start asked) {
        AtomicLong sent = new AtomicLong(start);
        Flux<Long> positions = feed.positions();
        Flux<Event<String>> events = positions
                .onBackpressureLatest()
                .concatMap(
                        head -> Mono.fromCallable(() -> page(sent, head, asked))
                                .subscribeOn(blocking)
                                .repeat(() -> sent.get() < head)
                                .concatMapIterable(page -> page, 1),
                        0);
        Flux<Event<String>> heartbeats = Flux.interval(HEARTBEAT)
                .onBackpressureDrop()
                .map(beat -> Event.of("").comment("quiet"));
        return Flux.merge(1, events, heartbeats)
                .takeUntilOther(positions.then())
                .startWith(List.of(Event.of("").id(Long.toString(start))));
    }

    private List<Event<String>> page(AtomicLong sent, long head, Start asked) {
        if (sent.get() >= head) {
            return List.of();
        }
        List<EventView> events = engine.ask(
                        new EventsQuery(sent.get(), PAGE_EVENTS, null, null), new Lookback(null, head))
                .events();
        sent.addAndGet(events.size());
        return events.stream()
                .filter(asked::wants)
                .map(event -> Event.of(new String(Json.bytes(Json.ANSWERS, event), StandardCharsets.UTF_8))
                        .id(Long.toString(event.position())))
                .toList();
    }
}
