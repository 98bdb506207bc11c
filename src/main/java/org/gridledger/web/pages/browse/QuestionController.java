package org.gridledger.web.pages.browse;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.gridledger.app.Answer;
import org.gridledger.app.AskedQuery;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.projections.View;
import org.gridledger.projections.incident.log.EventsQuery;
import org.gridledger.queries.AnswerFootnote;
import org.gridledger.queries.QueryDefinition;
import org.gridledger.queries.catalog.QueryCatalog;
import org.gridledger.report.files.FileType;
import org.gridledger.report.files.GeneratedFiles;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.gridledger.web.api.WorkKind;
import org.gridledger.web.api.WorkerPools;
import org.gridledger.web.pages.FormValues;
import org.gridledger.web.pages.PageQueries;
import org.gridledger.web.pages.PageResponses;

/** One page for every question in the catalogue: a form from its fields, and its answer as its document. */
@Controller("/ask")
@Produces(MediaType.ALL)
final class QuestionController {
    private static final int EVENTS_A_PAGE = 200;

    private final LedgerEngine engine;
    private final WorkerPools workers;
    private final PageQueries views;

    QuestionController(LedgerEngine engine, WorkerPools workers, PageQueries views) {
        this.engine = engine;
        this.workers = workers;
        this.views = views;
    }

    @Get
    HttpResponse<?> all(HttpRequest<?> request) {
        return PageResponses.show(request, "questions", QueryCatalog.all());
    }

    @Get("/{verb}")
    CompletableFuture<HttpResponse<?>> page(HttpRequest<?> request, String verb) {
        QueryDefinition<?> question = named(verb);
        Map<String, String> typed = FormValues.inQuery(request);
        return workers.run(WorkKind.QUERY, () -> {
            IncidentOpened incident = FormValues.incidentIn(typed, engine.history(Lookback.LATEST));
            try {
                return PageResponses.show(
                        request,
                        "question",
                        new QuestionPage(question, typed, answer(question, typed), List.of(), incident));
            } catch (BadInput refused) {
                // A form that nobody has filled in yet is not a mistake.
                boolean untouched = FormValues.queryOf(request).isEmpty();
                return PageResponses.show(
                                request,
                                "question",
                                new QuestionPage(
                                        question, typed, null, untouched ? List.of() : refused.problems(), incident))
                        .status(untouched ? HttpStatus.OK : HttpStatus.BAD_REQUEST);
            }
        });
    }

    @Get("/{verb}/{extension}")
    CompletableFuture<HttpResponse<?>> download(HttpRequest<?> request, String verb, String extension) {
        FileType fileType = FileType.named(extension, QuestionPage.OUTPUTS);
        return workers.run(WorkKind.REPORT, () -> download(named(verb), FormValues.inQuery(request), fileType));
    }

    private static QueryDefinition<?> named(String verb) {
        return QueryCatalog.named(verb)
                .orElseThrow(() -> BadInput.notFound("No question is called " + Text.quoted(verb) + "."
                        + Text.suggestion(
                                verb,
                                QueryCatalog.all().stream()
                                        .map(QueryDefinition::verb)
                                        .toList())));
    }

    /** Asks the question through the cache first, so that a download is held to the server's limits. */
    private <V extends View> HttpResponse<?> download(
            QueryDefinition<V> question, Map<String, String> typed, FileType fileType) {
        long position = answer(question, typed).answer().position();
        return PageResponses.download(
                GeneratedFiles.answer(engine, question, asked(question, typed).pinnedAt(position), fileType));
    }

    private <V extends View> QuestionPage.Answered answer(QueryDefinition<V> question, Map<String, String> typed) {
        AskedQuery<V> asked = asked(question, typed);
        Answer<V> answer = views.at(asked.lookback()
                        .pinnedAt(views.position(asked.lookback().position())))
                .ask(asked);
        return new QuestionPage.Answered(AnswerFootnote.present(answer, question.presenter()), answer);
    }

    private <V extends View> AskedQuery<V> asked(QueryDefinition<V> question, Map<String, String> typed) {
        Map<String, String> own = new HashMap<>(typed);
        if (AskedQuery.parse(question.query(), own).query() instanceof EventsQuery events
                && (events.limit() == null || events.limit() > QuestionPage.MAX_ROWS)) {
            own.keySet().removeIf(name -> Text.folded(name).equals("limit"));
            own.put("limit", Integer.toString(events.limit() == null ? EVENTS_A_PAGE : QuestionPage.MAX_ROWS));
        }
        return AskedQuery.parse(question.query(), own, engine);
    }
}
