package org.gridledger.web.pages.browse;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import java.util.Comparator;
import java.util.concurrent.CompletableFuture;
import org.gridledger.app.Engine;
import org.gridledger.binding.Binder;
import org.gridledger.projections.incident.IncidentsQuery;
import org.gridledger.projections.incident.IncidentsView;
import org.gridledger.text.BadInput;
import org.gridledger.text.Words;
import org.gridledger.web.api.Lane;
import org.gridledger.web.api.Lanes;
import org.gridledger.web.pages.Answers;
import org.gridledger.web.pages.Pages;
import org.gridledger.web.pages.Typed;
import org.jspecify.annotations.Nullable;

/** The home page, and the page of each event. */
@Controller
@Produces(MediaType.ALL)
final class LedgerController {
    public record Pin(@Nullable Long position) {}

    private final Engine engine;
    private final Lanes lanes;
    private final Answers answers;
    private final DaysHeld held;

    LedgerController(Engine engine, Lanes lanes, Answers answers, DaysHeld held) {
        this.engine = engine;
        this.lanes = lanes;
        this.answers = answers;
        this.held = held;
    }

    @Get
    CompletableFuture<HttpResponse<?>> home(HttpRequest<?> request) {
        Long pin = Binder.bind(Pin.class, Typed.inQuery(request)).position();
        return lanes.run(Lane.QUERY, () -> {
            long position = answers.position(pin);
            IncidentsView incidents = answers.at(position, null).ask(new IncidentsQuery());
            return Pages.show(
                    request,
                    "home",
                    new HomePage(
                            position,
                            pin,
                            incidents.incidents().stream()
                                    .sorted(Comparator.comparing(IncidentsView.Summary::from)
                                            .reversed())
                                    .toList(),
                            held.at(position)));
        });
    }

    @Get("/events/{number}")
    CompletableFuture<HttpResponse<?>> event(HttpRequest<?> request, String number) {
        if (!number.matches("\\d{1,18}")) {
            throw BadInput.notFound(Words.quoted(number) + " is not the position of an event.");
        }
        long event = Long.parseLong(number);
        Long pin = Binder.bind(Pin.class, Typed.inQuery(request)).position();
        return lanes.run(
                Lane.LOOKUP,
                () -> Pages.show(request, "event", EventPage.of(engine.ledger(), event, answers.position(pin), pin)));
    }
}
