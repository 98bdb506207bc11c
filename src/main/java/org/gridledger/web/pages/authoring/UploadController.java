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
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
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
import org.gridledger.importing.Importer;
import org.gridledger.importing.io.format.TempFiles;
import org.gridledger.text.BadInput;
import org.gridledger.web.access.Caller;
import org.gridledger.web.access.Role;
import org.gridledger.web.api.RequestLimits;
import org.gridledger.web.api.WorkKind;
import org.gridledger.web.api.WorkerPools;
import org.gridledger.web.pages.CsrfGuard;
import org.gridledger.web.pages.PageResponses;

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
        return PageResponses.show(request, "authoring/upload", new UploadPage(limits.uploadBytes(), Map.of(), null));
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
        BadInput.unless(!files.isEmpty(), "No file was sent. Choose at least one.");
        UploadPage.Options chosen = RecordBinder.bind(UploadPage.Options.class, fields);
        ImportOptions options = new ImportOptions(
                chosen.dryRun(),
                chosen.allowIncomplete(),
                Objects.requireNonNullElse(chosen.keepConstraints(), List.of()),
                Caller.of(request).name());
        List<FileResult> results = new ArrayList<>();
        for (FileUpload file : files) {
            results.add(importOne(file, options));
        }
        ImportSummary summary =
                ImportSummary.of(results, chosen.dryRun(), engine.ledger().size());
        return PageResponses.show(request, "authoring/upload", new UploadPage(limits.uploadBytes(), fields, summary))
                .status(summary.errors().isEmpty() ? HttpStatus.OK : HttpStatus.BAD_REQUEST);
    }

    private FileResult importOne(FileUpload file, ImportOptions options) throws IOException {
        String name = file.getFilename().replaceFirst("(?s).*[/\\\\]", "").replaceAll("\\p{Cc}", " ");
        Importer importer = ImporterFactory.of(engine);
        try (InputStream in = file.length() == 0
                ? InputStream.nullInputStream()
                : Files.newInputStream(file.getFile().toPath())) {
            return importer.importStream(name, in, options);
        } catch (BadInput refused) {
            return FileResult.refused(name, refused, engine.ledger().size());
        }
    }
}
