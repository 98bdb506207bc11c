package org.gridledger.web.pages.evidence;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import java.util.concurrent.CompletableFuture;
import org.gridledger.app.workbook.LogFileType;
import org.gridledger.binding.RecordBinder;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.gridledger.web.api.EvidenceFiles;
import org.gridledger.web.api.WorkKind;
import org.gridledger.web.api.WorkerPools;
import org.gridledger.web.pages.FormValues;
import org.gridledger.web.pages.PageResponses;
import org.jspecify.annotations.Nullable;

/** An incident's bundle and its entries as a file, and attached documents. */
@Controller
@Produces(MediaType.ALL)
final class EvidenceController {
    public record BundleAt(@Nullable Long position) {}

    private final EvidenceFiles files;
    private final WorkerPools workers;

    EvidenceController(EvidenceFiles files, WorkerPools workers) {
        this.files = files;
        this.workers = workers;
    }

    /** The bundle is made to be described, since only then is it known whether it holds anything of other incidents. */
    @Get("/incidents/{incident}/bundle")
    CompletableFuture<HttpResponse<?>> bundlePage(HttpRequest<?> request, String incident) {
        return workers.run(
                WorkKind.REPORT,
                () -> PageResponses.show(
                        request, "evidence/bundle", bundle(request, incident).about()));
    }

    @Get("/incidents/{incident}/bundle/zip")
    CompletableFuture<HttpResponse<?>> bundleFile(HttpRequest<?> request, String incident) {
        return workers.run(
                WorkKind.REPORT, () -> bundle(request, incident).file().response());
    }

    @Get("/incidents/{incident}/log/{extension}")
    CompletableFuture<HttpResponse<?>> log(String incident, String extension) {
        return workers.run(
                WorkKind.REPORT,
                () -> files.log(incident, LogFileType.named(extension)).response());
    }

    @Get("/attachments/{position}")
    CompletableFuture<HttpResponse<?>> attachment(String position) {
        BadInput.unless(position.matches("\\d{1,18}"), Text.quoted(position) + " is not the position of an event.");
        return workers.run(
                WorkKind.REPORT,
                () -> files.attachment(Long.parseLong(position)).response());
    }

    private EvidenceFiles.Bundle bundle(HttpRequest<?> request, String incident) {
        return files.bundle(
                incident,
                RecordBinder.bind(BundleAt.class, FormValues.inQuery(request)).position());
    }
}
