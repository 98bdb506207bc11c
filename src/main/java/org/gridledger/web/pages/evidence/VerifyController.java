package org.gridledger.web.pages.evidence;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.netty.handler.codec.http.multipart.FileUpload;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.gridledger.app.bundle.BundleCheck;
import org.gridledger.app.bundle.BundleVerification;
import org.gridledger.binding.RecordBinder;
import org.gridledger.ledger.audit.LedgerAudit;
import org.gridledger.ledger.audit.VerificationResult;
import org.gridledger.ledger.checkpoint.Checkpoint;
import org.gridledger.ledger.checkpoint.KeyFileText;
import org.gridledger.ledger.checkpoint.VerifierKey;
import org.gridledger.projections.RulesVersion;
import org.gridledger.queries.VerificationPresenter;
import org.gridledger.text.BadInput;
import org.gridledger.web.api.Download;
import org.gridledger.web.api.EvidenceFiles;
import org.gridledger.web.api.RequestLimits;
import org.gridledger.web.api.WorkKind;
import org.gridledger.web.api.WorkerPools;
import org.gridledger.web.pages.MultipartUpload;
import org.gridledger.web.pages.PageResponses;
import org.jspecify.annotations.Nullable;

/** Checks a bundle, or the ledger against a checkpoint that someone kept. Nothing is recorded, so any reader may. */
@Controller("/verify")
@Produces(MediaType.ALL)
final class VerifyController {

    private final EvidenceFiles files;
    private final WorkerPools workers;
    private final RequestLimits limits;

    VerifyController(EvidenceFiles files, WorkerPools workers, RequestLimits limits) {
        this.files = files;
        this.workers = workers;
        this.limits = limits;
    }

    @Get
    CompletableFuture<HttpResponse<?>> form(HttpRequest<?> request) {
        return workers.run(WorkKind.LOOKUP, () -> show(request, Map.of(), List.of(), null));
    }

    @Get("/checkpoint")
    CompletableFuture<HttpResponse<?>> checkpoint() {
        return workers.run(WorkKind.QUERY, () -> {
            Checkpoint signed = files.checkpoint();
            return new Download(
                            "ledger-at-" + signed.size() + ".checkpoint",
                            "text/plain; charset=utf-8",
                            signed.toString().getBytes(StandardCharsets.UTF_8),
                            signed.size())
                    .response();
        });
    }

    @Post(consumes = MediaType.MULTIPART_FORM_DATA)
    CompletableFuture<HttpResponse<?>> check(HttpRequest<?> request) {
        return workers.run(
                WorkKind.READER_UPLOAD,
                () -> MultipartUpload.handle(request, limits, (fields, sent) -> {
                    try {
                        VerifyPage.Options options = RecordBinder.bind(VerifyPage.Options.class, fields);
                        BadInput.unless(
                                sent.size() == 1 && sent.get(0).length() > 0,
                                "file: choose one bundle or checkpoint, which is not empty.");
                        return show(request, fields, List.of(), outcomeOf(sent.get(0), options));
                    } catch (BadInput refused) {
                        return show(
                                request,
                                fields,
                                refused.problems().stream()
                                        .map(problem ->
                                                problem.matches("(?s)(file|key): .*") ? problem : "file: " + problem)
                                        .toList(),
                                null);
                    }
                }));
    }

    private VerifyPage.Outcome outcomeOf(FileUpload file, VerifyPage.Options options) throws IOException {
        String name = MultipartUpload.nameOf(file);
        if (!name.toLowerCase(Locale.ROOT).endsWith(".zip") && file.length() <= KeyFileText.MAX_BYTES) {
            Checkpoint kept = Checkpoint.parse(KeyFileText.read(file.getFile().toPath()));
            VerificationResult found = LedgerAudit.verify(files.ledger().store(), kept, keyFor(kept, options));
            return new VerifyPage.Outcome(
                    found.valid() ? "good" : "bad",
                    VerificationPresenter.ledger("The ledger", found),
                    found.warnings());
        }
        BundleVerification found = BundleCheck.verify(
                file.getFile().toPath(),
                name,
                signed -> keyFor(signed, options),
                null,
                options.checkForOmissions() ? files.ledger() : null,
                RulesVersion.CURRENT);
        return new VerifyPage.Outcome(
                found.viewsConfirmed() ? "good" : found.valid() ? "warn" : "bad",
                VerificationPresenter.bundle(found),
                found.warnings());
    }

    private VerifierKey keyFor(Checkpoint signed, VerifyPage.Options options) {
        String typed = options.key();
        if (typed != null) {
            return BadInput.located("key", () -> VerifierKey.parse(typed));
        }
        BadInput.unless(
                signed.note().names(files.verifierKey()),
                "key: this server did not sign it, and anyone can sign one. Give the verifier key of the ledger that it came from.");
        return files.verifierKey();
    }

    private HttpResponse<?> show(
            HttpRequest<?> request,
            Map<String, String> typed,
            List<String> problems,
            VerifyPage.@Nullable Outcome outcome) {
        return PageResponses.show(
                request, "evidence/verify", new VerifyPage(files.verifierKey(), typed, problems, outcome), problems);
    }
}
