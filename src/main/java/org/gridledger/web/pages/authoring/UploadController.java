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
import org.gridledger.app.Engine;
import org.gridledger.app.Importers;
import org.gridledger.binding.Binder;
import org.gridledger.importing.FileResult;
import org.gridledger.importing.ImportOptions;
import org.gridledger.importing.ImportSummary;
import org.gridledger.importing.Importer;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.text.BadInput;
import org.gridledger.web.access.Caller;
import org.gridledger.web.access.Role;
import org.gridledger.web.api.Lane;
import org.gridledger.web.api.Lanes;
import org.gridledger.web.api.Limits;
import org.gridledger.web.pages.Forgery;
import org.gridledger.web.pages.Pages;

/** Imports the files that an author uploads, each in a commit of its own. */
@Controller("/upload")
@Produces(MediaType.ALL)
final class UploadController {
    private final Engine engine;
    private final Lanes lanes;
    private final Limits limits;

    UploadController(Engine engine, Lanes lanes, Limits limits) {
        this.engine = engine;
        this.lanes = lanes;
        this.limits = limits;
    }

    @Get
    HttpResponse<?> form(HttpRequest<?> request) {
        Caller.of(request).require(Role.AUTHOR);
        return Pages.show(request, "authoring/upload", new UploadPage(limits.uploadBytes(), Map.of(), null));
    }

    @Post(consumes = MediaType.MULTIPART_FORM_DATA)
    CompletableFuture<HttpResponse<?>> upload(HttpRequest<?> request) {
        return lanes.run(Lane.UPLOAD, () -> {
            try (Parts parts = new Parts(request)) {
                parts.receive(request, limits.uploadBytes());
                return importAll(request, parts.fields(), parts.files());
            } catch (IOException e) {
                throw new StoreFailure("An upload could not be read back. Check the temporary folder. " + e, e);
            }
        });
    }

    private HttpResponse<?> importAll(HttpRequest<?> request, Map<String, String> fields, List<FileUpload> files)
            throws IOException {
        Forgery.requireKey(request, fields);
        BadInput.unless(!files.isEmpty(), "No file was sent. Choose at least one.");
        UploadPage.Options chosen = Binder.bind(UploadPage.Options.class, fields);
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
        return Pages.show(request, "authoring/upload", new UploadPage(limits.uploadBytes(), fields, summary))
                .status(summary.errors().isEmpty() ? HttpStatus.OK : HttpStatus.BAD_REQUEST);
    }

    private FileResult importOne(FileUpload file, ImportOptions options) throws IOException {
        String name = file.getFilename().replaceFirst("(?s).*[/\\\\]", "").replaceAll("\\p{Cc}", " ");
        Importer importer = Importers.of(engine);
        try (InputStream in = file.length() == 0
                ? InputStream.nullInputStream()
                : Files.newInputStream(file.getFile().toPath())) {
            return importer.importStream(name, in, options);
        } catch (BadInput refused) {
            return FileResult.refused(name, refused, engine.ledger().size());
        }
    }
}
