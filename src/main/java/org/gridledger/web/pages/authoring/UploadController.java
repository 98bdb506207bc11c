package org.gridledger.web.pages.authoring;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.netty.handler.codec.http.multipart.FileUpload;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.gridledger.app.ImporterFactory;
import org.gridledger.app.LedgerEngine;
import org.gridledger.binding.RecordBinder;
import org.gridledger.importing.FileResult;
import org.gridledger.importing.ImportOptions;
import org.gridledger.importing.ImportSummary;
import org.gridledger.importing.LogChange;
import org.gridledger.importing.LogUpdate;
import org.gridledger.importing.io.format.SourceFile;
import org.gridledger.importing.io.format.TempFiles;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.gridledger.web.access.Caller;
import org.gridledger.web.access.Role;
import org.gridledger.web.api.RequestLimits;
import org.gridledger.web.api.WorkKind;
import org.gridledger.web.api.WorkerPools;
import org.gridledger.web.pages.CsrfGuard;
import org.gridledger.web.pages.PageResponses;
import org.jspecify.annotations.Nullable;

/** Imports the files that an author uploads, each in a commit of its own. */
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
        return PageResponses.show(
                request, "authoring/upload", new UploadPage(limits.uploadBytes(), Map.of(), null, null));
    }

    @Post(consumes = MediaType.MULTIPART_FORM_DATA)
    CompletableFuture<HttpResponse<?>> upload(HttpRequest<?> request) {
        return workers.run(WorkKind.UPLOAD, () -> {
            try (MultipartUpload parts = new MultipartUpload(request)) {
                parts.receive(request, limits);
                return importAll(request, parts.fields(), parts.files());
            } catch (IOException e) {
                throw TempFiles.failure(e);
            }
        });
    }

    private HttpResponse<?> importAll(HttpRequest<?> request, Map<String, String> fields, List<FileUpload> files)
            throws IOException {
        CsrfGuard.requireKey(request, fields);
        if (fields.containsKey(MultipartUpload.PREVIEWED_LOG)) {
            return confirm(request, fields);
        }
        BadInput.unless(!files.isEmpty(), "No file was sent. Choose at least one.");
        UploadPage.Options chosen = RecordBinder.bind(UploadPage.Options.class, fields);
        LogUpdate update = LogUpdate.of(chosen.update(), chosen.reason(), chosen.dryRun());
        BadInput.unless(
                update == null || (files.size() == 1 && files.get(0).length() <= SourceFile.MAX_WHOLE_BYTES),
                "An update takes one log, of up to " + Text.megabytes(SourceFile.MAX_WHOLE_BYTES) + ".");
        ImportOptions options = new ImportOptions(
                chosen.dryRun() || update != null,
                chosen.allowIncomplete(),
                Objects.requireNonNullElse(chosen.keepConstraints(), List.of()),
                Caller.of(request).name(),
                update);
        List<FileResult> results = new ArrayList<>();
        for (FileUpload file : files) {
            try (InputStream in = file.length() == 0
                    ? InputStream.nullInputStream()
                    : Files.newInputStream(file.getFile().toPath())) {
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
        return show(request, fields, results, options, preview);
    }

    /** Records the update that a preview showed. */
    private HttpResponse<?> confirm(HttpRequest<?> request, Map<String, String> fields) {
        String reason = Objects.requireNonNull(LogUpdate.of(true, fields.get("reason"), false))
                .reason();
        byte[] log;
        try {
            log = Base64.getDecoder().decode(fields.getOrDefault(MultipartUpload.PREVIEWED_LOG, ""));
        } catch (IllegalArgumentException e) {
            throw new BadInput("The previewed log did not arrive whole. Upload it again.");
        }
        ImportOptions options = new ImportOptions(
                false,
                false,
                List.of(),
                Caller.of(request).name(),
                new LogUpdate(reason, fields.getOrDefault("digest", "")));
        return show(
                request,
                Map.of(),
                List.of(importOne(fields.getOrDefault("name", "log"), new ByteArrayInputStream(log), options)),
                options,
                null);
    }

    private HttpResponse<?> show(
            HttpRequest<?> request,
            Map<String, String> typed,
            List<FileResult> results,
            ImportOptions options,
            UploadPage.@Nullable Preview preview) {
        ImportSummary summary =
                ImportSummary.of(results, options.dryRun(), engine.ledger().size());
        return PageResponses.show(
                        request, "authoring/upload", new UploadPage(limits.uploadBytes(), typed, summary, preview))
                .status(summary.errors().isEmpty() ? HttpStatus.OK : HttpStatus.BAD_REQUEST);
    }

    private FileResult importOne(String path, InputStream in, ImportOptions options) {
        String name = path.replaceFirst("(?s).*[/\\\\]", "").replaceAll("\\p{Cc}", " ");
        try {
            return ImporterFactory.of(engine).importStream(name, in, options);
        } catch (BadInput refused) {
            return FileResult.refused(name, refused, engine.ledger().size());
        }
    }
}
