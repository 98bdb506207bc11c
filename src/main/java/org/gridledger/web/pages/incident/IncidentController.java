package org.gridledger.web.pages.incident;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.gridledger.binding.Binder;
import org.gridledger.web.api.Lane;
import org.gridledger.web.api.Lanes;
import org.gridledger.web.pages.Answers;
import org.gridledger.web.pages.Pages;
import org.gridledger.web.pages.Typed;

/** The routes under one incident. */
@Controller("/incidents/{incident}")
@Produces(MediaType.ALL)
final class IncidentController {
    private final Lanes lanes;
    private final Answers answers;

    IncidentController(Lanes lanes, Answers answers) {
        this.lanes = lanes;
        this.answers = answers;
    }

    @Get
    CompletableFuture<HttpResponse<?>> replay(HttpRequest<?> request, String incident) {
        Map<String, String> typed = Typed.inQuery(request);
        return lanes.run(
                Binder.bind(Viewpoint.class, typed).detail() == Viewpoint.Detail.ALL ? Lane.REPORT : Lane.QUERY,
                () -> Pages.show(request, "incident/replay", new IncidentPage(answers, incident, typed)));
    }

    @Get("/changes")
    CompletableFuture<HttpResponse<?>> changes(HttpRequest<?> request, String incident) {
        ChangesPage.Between between = Binder.bind(ChangesPage.Between.class, Typed.inQuery(request));
        return lanes.run(
                Lane.REPORT, () -> Pages.show(request, "incident/changes", ChangesPage.of(answers, incident, between)));
    }
}
