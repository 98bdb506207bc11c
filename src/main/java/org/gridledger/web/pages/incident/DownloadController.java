package org.gridledger.web.pages.incident;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.netty.handler.codec.http.multipart.FileUpload;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.gridledger.app.AskedQuery;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.binding.RecordBinder;
import org.gridledger.events.IncidentEvent;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.View;
import org.gridledger.projections.incident.IncidentQuery;
import org.gridledger.queries.QueryDefinition;
import org.gridledger.queries.catalog.QueryCatalog;
import org.gridledger.report.files.DocxTemplate;
import org.gridledger.report.files.FileType;
import org.gridledger.report.files.GeneratedFiles;
import org.gridledger.report.incident.NarrativeChoice;
import org.gridledger.text.BadInput;
import org.gridledger.web.api.RequestLimits;
import org.gridledger.web.api.WorkKind;
import org.gridledger.web.api.WorkerPools;
import org.gridledger.web.pages.FormValues;
import org.gridledger.web.pages.MultipartUpload;
import org.gridledger.web.pages.PageResponses;
import org.jspecify.annotations.Nullable;

/** An incident's report and timeline, as the files that the command line writes. */
@Controller("/incidents/{incident}")
@Produces(MediaType.ALL)
final class DownloadController {

    private final LedgerEngine engine;
    private final WorkerPools lanes;
    private final RequestLimits limits;

    DownloadController(LedgerEngine engine, WorkerPools lanes, RequestLimits limits) {
        this.engine = engine;
        this.limits = limits;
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

    @Get("/report")
    HttpResponse<?> options(HttpRequest<?> request, String incident) {
        return PageResponses.show(
                request, "incident/report", new ReportPage(incident, FormValues.inQuery(request), List.of()));
    }

    /** The form is received by itself, so that the time which a report may take does not include the upload. */
    @Post(value = "/report", consumes = MediaType.MULTIPART_FORM_DATA)
    CompletableFuture<HttpResponse<?>> wordReport(HttpRequest<?> request, String incident) {
        return lanes.run(
                        WorkKind.READER_UPLOAD,
                        () -> MultipartUpload.handle(
                                request, limits, (fields, files) -> received(request, incident, fields, files)))
                .thenCompose(report -> lanes.run(WorkKind.REPORT, report));
    }

    /** The work that answers the form, once its file is in memory. */
    private Supplier<HttpResponse<?>> received(
            HttpRequest<?> request, String incident, Map<String, String> fields, List<FileUpload> files)
            throws IOException {
        try {
            DocxTemplate template = files.isEmpty() ? null : template(files.get(0));
            return () -> wordReport(request, incident, fields, template);
        } catch (BadInput refused) {
            return () -> refused(request, incident, fields, refused.at("template"));
        }
    }

    private static DocxTemplate template(FileUpload file) throws IOException {
        try (InputStream in = MultipartUpload.open(file)) {
            return DocxTemplate.read(MultipartUpload.nameOf(file), in);
        }
    }

    private HttpResponse<?> wordReport(
            HttpRequest<?> request, String incident, Map<String, String> fields, @Nullable DocxTemplate template) {
        Map<String, String> typed = new HashMap<>(fields);
        NarrativeChoice narrative = typed.remove(ReportPage.NO_NARRATIVE.name()) == null
                ? new NarrativeChoice.Standing()
                : new NarrativeChoice.Omitted();
        try {
            IncidentEvent.IncidentOpened opened =
                    FormValues.incidentIn(Map.of("incident", incident), engine.history(Lookback.LATEST));
            Lookback back = RecordBinder.bind(Lookback.class, typed, opened == null ? MarketTime.NEM : opened.market());
            return PageResponses.download(GeneratedFiles.report(
                    engine, new AskedQuery<>(new IncidentQuery(incident), back), FileType.DOCX, narrative, template));
        } catch (BadInput refused) {
            return refused(request, incident, fields, refused);
        }
    }

    private static HttpResponse<?> refused(
            HttpRequest<?> request, String incident, Map<String, String> fields, BadInput refusal) {
        return PageResponses.show(
                request, "incident/report", new ReportPage(incident, fields, refusal.problems()), refusal.problems());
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
