package org.gridledger.web.pages.incident;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.gridledger.binding.RecordBinder;
import org.gridledger.web.api.WorkKind;
import org.gridledger.web.api.WorkerPools;
import org.gridledger.web.pages.FormValues;
import org.gridledger.web.pages.PageQueries;
import org.gridledger.web.pages.PageResponses;

/** The routes under one incident. */
@Controller("/incidents/{incident}")
@Produces(MediaType.ALL)
final class IncidentController {
    private final WorkerPools lanes;
    private final PageQueries answers;

    IncidentController(WorkerPools lanes, PageQueries answers) {
        this.lanes = lanes;
        this.answers = answers;
    }

    @Get
    CompletableFuture<HttpResponse<?>> replay(HttpRequest<?> request, String incident) {
        Map<String, String> typed = FormValues.inQuery(request);
        return lanes.run(
                RecordBinder.bind(ReplayParameters.class, typed).workKind(),
                () -> PageResponses.show(request, "incident/replay", IncidentPage.of(answers, incident, typed)));
    }

    @Get("/changes")
    CompletableFuture<HttpResponse<?>> changes(HttpRequest<?> request, String incident) {
        ChangesPage.Between between = RecordBinder.bind(ChangesPage.Between.class, FormValues.inQuery(request));
        return lanes.run(
                WorkKind.REPORT,
                () -> PageResponses.show(request, "incident/changes", ChangesPage.of(answers, incident, between)));
    }
}
