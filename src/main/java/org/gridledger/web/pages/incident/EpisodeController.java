package org.gridledger.web.pages.incident;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.gridledger.app.Investigation;
import org.gridledger.app.LedgerEngine;
import org.gridledger.projections.nem.episodes.EpisodeQuery;
import org.gridledger.projections.nem.episodes.EpisodeView;
import org.gridledger.web.access.Caller;
import org.gridledger.web.api.WorkKind;
import org.gridledger.web.api.WorkerPools;
import org.gridledger.web.pages.FormValues;
import org.gridledger.web.pages.PageQueries;
import org.gridledger.web.pages.PageResponses;
import org.gridledger.web.pages.PageUrl;
import org.gridledger.web.pages.authoring.RecordedPage;

/** Replays an episode as the incident that it would make, and lets an author open that incident. */
@Controller("/episodes/{episode}")
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class EpisodeController {
    private final LedgerEngine engine;
    private final WorkerPools workers;
    private final PageQueries answers;

    EpisodeController(LedgerEngine engine, WorkerPools workers, PageQueries answers) {
        this.engine = engine;
        this.workers = workers;
        this.answers = answers;
    }

    @Get
    CompletableFuture<HttpResponse<?>> replay(HttpRequest<?> request, String episode) {
        Map<String, String> typed = FormValues.inQuery(request);
        ReplayParameters viewpoint = ReplayParameters.roughly(typed);
        return workers.run(viewpoint.workKind(), () -> {
            long position = answers.position(viewpoint.position());
            EpisodeView view = answers.at(position).ask(new EpisodeQuery(episode));
            return view.incident() != null
                    ? PageResponses.goTo(
                            new PageUrl(PageUrl.incident(view.incident()).path(), typed).href())
                    : IncidentPage.ofEpisode(answers, view, typed).shownTo(request);
        });
    }

    @Post
    CompletableFuture<HttpResponse<?>> open(HttpRequest<?> request, String episode) {

        FormValues.checked(request);
        return workers.run(WorkKind.WRITE, () -> {
            Investigation opened =
                    Investigation.open(engine, episode, null, Caller.of(request).name());
            return RecordedPage.after(
                    request, opened.opened() ? opened.warnings() : List.of(), PageUrl.incident(opened.incident()));
        });
    }
}
