package org.gridledger.web.pages.incident;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.gridledger.market.MarketTime;
import org.gridledger.web.api.WorkKind;
import org.gridledger.web.api.WorkerPools;
import org.gridledger.web.pages.BoundForm;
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
                ReplayParameters.roughly(typed).workKind(),
                () -> IncidentPage.of(answers, incident, typed).shownTo(request));
    }

    @Get("/changes")
    CompletableFuture<HttpResponse<?>> changes(HttpRequest<?> request, String incident) {
        BoundForm<ChangesPage.Between> form =
                BoundForm.of(ChangesPage.Between.class, FormValues.inQuery(request), MarketTime.NEM);
        return lanes.run(WorkKind.REPORT, () -> {
            ChangesPage page = ChangesPage.of(answers, incident, form);
            return PageResponses.show(
                    request, "incident/changes", page, page.form().problems());
        });
    }
}
