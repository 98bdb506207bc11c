package org.gridledger.web.pages.browse;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import java.util.concurrent.CompletableFuture;
import org.gridledger.app.LedgerEngine;
import org.gridledger.binding.RecordBinder;
import org.gridledger.market.MarketTime;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.gridledger.web.api.WorkKind;
import org.gridledger.web.api.WorkerPools;
import org.gridledger.web.pages.BoundForm;
import org.gridledger.web.pages.FormValues;
import org.gridledger.web.pages.PageQueries;
import org.gridledger.web.pages.PageResponses;
import org.jspecify.annotations.Nullable;

/** The home page, and the page of each event. */
@Controller
@Produces(MediaType.ALL)
final class LedgerController {
    public record Pin(@Nullable Long position) {}

    private final LedgerEngine engine;
    private final WorkerPools workers;
    private final PageQueries views;

    LedgerController(LedgerEngine engine, WorkerPools workers, PageQueries views) {
        this.engine = engine;
        this.workers = workers;
        this.views = views;
    }

    @Get
    CompletableFuture<HttpResponse<?>> home(HttpRequest<?> request) {
        BoundForm<HomeFilter> form = BoundForm.of(HomeFilter.class, FormValues.inQuery(request), MarketTime.NEM);
        return workers.run(WorkKind.QUERY, () -> {
            long position = views.position(form.value().position());
            return PageResponses.show(
                    request, "home", HomePage.of(views.at(position), position, form), form.problems());
        });
    }

    @Get("/events/{number}")
    CompletableFuture<HttpResponse<?>> event(HttpRequest<?> request, String number) {
        if (!number.matches("\\d{1,18}")) {
            throw BadInput.notFound(Text.quoted(number) + " is not the position of an event.");
        }
        long event = Long.parseLong(number);
        Long pin = RecordBinder.bind(Pin.class, FormValues.inQuery(request)).position();
        return workers.run(
                WorkKind.LOOKUP,
                () -> PageResponses.show(
                        request, "event", EventPage.of(engine.ledger(), event, views.position(pin), pin)));
    }
}
