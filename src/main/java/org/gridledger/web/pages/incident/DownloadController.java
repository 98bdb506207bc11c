package org.gridledger.web.pages.incident;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.gridledger.app.AskedQuery;
import org.gridledger.app.LedgerEngine;
import org.gridledger.projections.View;
import org.gridledger.projections.incident.IncidentQuery;
import org.gridledger.queries.QueryDefinition;
import org.gridledger.queries.catalog.QueryCatalog;
import org.gridledger.report.files.FileType;
import org.gridledger.report.files.GeneratedFiles;
import org.gridledger.web.api.WorkKind;
import org.gridledger.web.api.WorkerPools;
import org.gridledger.web.pages.FormValues;
import org.gridledger.web.pages.PageResponses;

/** An incident's report and timeline, as the files that the command line writes. */
@Controller("/incidents/{incident}")
@Produces(MediaType.ALL)
final class DownloadController {

    private final LedgerEngine engine;
    private final WorkerPools lanes;

    DownloadController(LedgerEngine engine, WorkerPools lanes) {
        this.engine = engine;
        this.lanes = lanes;
    }

    @Get("/report/{extension}")
    CompletableFuture<HttpResponse<?>> report(HttpRequest<?> request, String incident, String extension) {
        FileType output = FileType.named(extension, FileType.REPORTS);
        Map<String, String> typed = typed(request, incident);
        return lanes.run(
                WorkKind.REPORT,
                () -> PageResponses.download(
                        GeneratedFiles.report(engine, AskedQuery.parse(IncidentQuery.class, typed, engine), output)));
    }

    @Get("/timeline/{extension}")
    CompletableFuture<HttpResponse<?>> timeline(HttpRequest<?> request, String incident, String extension) {
        FileType output = FileType.named(extension, FileType.TIMELINES);
        Map<String, String> typed = typed(request, incident);
        return lanes.run(
                WorkKind.REPORT, () -> download(QueryCatalog.named("timeline").orElseThrow(), typed, output));
    }

    private <V extends View> HttpResponse<?> download(
            QueryDefinition<V> question, Map<String, String> typed, FileType output) {
        return PageResponses.download(
                GeneratedFiles.answer(engine, question, AskedQuery.parse(question.query(), typed, engine), output));
    }

    private static Map<String, String> typed(HttpRequest<?> request, String incident) {
        Map<String, String> typed = new HashMap<>(FormValues.inQuery(request));
        typed.put("incident", incident);
        return typed;
    }
}
