package org.gridledger.web.pages.authoring;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.netty.handler.codec.http.multipart.FileUpload;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.gridledger.app.Attachment;
import org.gridledger.app.ImporterFactory;
import org.gridledger.app.LedgerEngine;
import org.gridledger.binding.RecordBinder;
import org.gridledger.importing.FileResult;
import org.gridledger.importing.ImportOptions;
import org.gridledger.importing.ImportSummary;
import org.gridledger.importing.LogChange;
import org.gridledger.importing.LogUpdate;
import org.gridledger.importing.io.format.SourceFile;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.gridledger.web.access.Caller;
import org.gridledger.web.access.Role;
import org.gridledger.web.api.RequestLimits;
import org.gridledger.web.api.WorkKind;
import org.gridledger.web.api.WorkerPools;
import org.gridledger.web.pages.CsrfGuard;
import org.gridledger.web.pages.FormValues;
import org.gridledger.web.pages.MultipartUpload;
import org.gridledger.web.pages.PageResponses;
import org.gridledger.web.pages.PageUrl;

/** Imports the files that an author uploads, each in a commit of its own, and attaches documents. */
@Controller("/upload")
@Produces(MediaType.ALL)
final class UploadController {
    private final LedgerEngine engine;
    private final WorkerPools workers;
    private final RequestLimits limits;

    UploadController(LedgerEngine engine, WorkerPools workers, RequestLimits limits) {
        this.engine = engine;
        this.workers = workers;
        this.limits = limits;
    }

    @Get
    HttpResponse<?> form(HttpRequest<?> request) {
        Caller.of(request).require(Role.AUTHOR);
        return show(request, UploadPage.form(limits, FormValues.inQuery(request), List.of()));
    }

    @Post(consumes = MediaType.MULTIPART_FORM_DATA)
    CompletableFuture<HttpResponse<?>> upload(HttpRequest<?> request) {
        return receive(
                request,
                (fields, files) -> fields.containsKey(MultipartUpload.PREVIEWED_LOG)
                        ? confirm(request, fields)
                        : importAll(request, fields, files));
    }

    @Post(value = "/attachment", consumes = MediaType.MULTIPART_FORM_DATA)
    CompletableFuture<HttpResponse<?>> attach(HttpRequest<?> request) {
        return receive(request, (fields, files) -> {
            BadInput.unless(files.size() == 1, "file: choose one document.");
            try (InputStream in = MultipartUpload.open(files.get(0))) {
                Attachment stored = Attachment.store(
                        engine,
                        MultipartUpload.nameOf(files.get(0)),
                        in,
                        fields,
                        Caller.of(request).name());
                return PageResponses.goTo(PageUrl.event(stored.position(), null).href());
            }
        });
    }

    /** A form that is refused comes back as it was typed. */
    private CompletableFuture<HttpResponse<?>> receive(
            HttpRequest<?> request, MultipartUpload.Handler<HttpResponse<?>> handler) {
        return workers.run(
                WorkKind.UPLOAD,
                () -> MultipartUpload.handle(request, limits, (fields, files) -> {
                    CsrfGuard.requireKey(request, fields);
                    try {
                        return handler.handle(fields, files);
                    } catch (BadInput refused) {
                        return show(request, UploadPage.form(limits, fields, refused.problems()));
                    }
                }));
    }

    private HttpResponse<?> importAll(HttpRequest<?> request, Map<String, String> fields, List<FileUpload> files)
            throws IOException {
        BadInput.unless(!files.isEmpty(), "files: No file was sent. Choose at least one.");
        UploadPage.Options chosen = RecordBinder.bind(UploadPage.Options.class, fields);
        // An update is first only previewed, and its reason is asked for again when it is confirmed.
        LogUpdate update = BadInput.located("reason", () -> LogUpdate.of(chosen.update(), chosen.reason(), true));
        BadInput.unless(
                update == null || (files.size() == 1 && files.get(0).length() <= SourceFile.MAX_WHOLE_BYTES),
                "files: An update takes one log, of up to " + Text.megabytes(SourceFile.MAX_WHOLE_BYTES) + ".");
        ImportOptions options = new ImportOptions(
                chosen.dryRun() || update != null,
                chosen.allowIncomplete(),
                Objects.requireNonNullElse(chosen.keepConstraints(), List.of()),
                Caller.of(request).name(),
                update);
        List<FileResult> results = new ArrayList<>();
        for (FileUpload file : files) {
            try (InputStream in = MultipartUpload.open(file)) {
                results.add(importOne(file.getFilename(), in, options));
            }
        }
        FileResult first = results.get(0);
        UploadPage.Preview preview = update == null || first.changes().isEmpty()
                ? null
                : new UploadPage.Preview(
                        first.file(),
                        Base64.getEncoder().encodeToString(files.get(0).get()),
                        LogChange.digest(first.changes()),
                        update.reason());
        return show(
                request, new UploadPage(limits.uploadBytes(), fields, List.of(), summaryOf(results, options), preview));
    }

    /** Records the update that a preview showed. */
    private HttpResponse<?> confirm(HttpRequest<?> request, Map<String, String> fields) {
        byte[] log;
        try {
            log = Base64.getDecoder().decode(fields.getOrDefault(MultipartUpload.PREVIEWED_LOG, ""));
        } catch (IllegalArgumentException e) {
            throw new BadInput("The previewed log did not arrive whole. Upload it again.");
        }
        UploadPage.Preview sent = new UploadPage.Preview(
                fields.getOrDefault("name", "log"),
                fields.getOrDefault(MultipartUpload.PREVIEWED_LOG, ""),
                fields.getOrDefault("digest", ""),
                fields.getOrDefault("reason", "").strip());
        List<String> problems = List.of();
        try {
            LogUpdate.of(true, sent.reason(), false);
        } catch (BadInput noReason) {
            problems = noReason.at("reason").problems();
        }
        // Without a reason, the preview is shown again.
        ImportOptions options = new ImportOptions(
                !problems.isEmpty(),
                false,
                List.of(),
                Caller.of(request).name(),
                new LogUpdate(sent.reason(), sent.digest()));
        ImportSummary summary =
                summaryOf(List.of(importOne(sent.name(), new ByteArrayInputStream(log), options)), options);
        return show(
                request,
                new UploadPage(limits.uploadBytes(), Map.of(), problems, summary, problems.isEmpty() ? null : sent));
    }

    private ImportSummary summaryOf(List<FileResult> results, ImportOptions options) {
        return ImportSummary.of(results, options.dryRun(), engine.ledger().size());
    }

    private static HttpResponse<?> show(HttpRequest<?> request, UploadPage page) {
        return PageResponses.show(request, "authoring/upload", page, page.refusals());
    }

    private FileResult importOne(String path, InputStream in, ImportOptions options) {
        String name = MultipartUpload.plainName(path);
        try {
            return ImporterFactory.of(engine).importStream(name, in, options);
        } catch (BadInput refused) {
            return FileResult.refused(name, refused, engine.ledger().size());
        }
    }
}
