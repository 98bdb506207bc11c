package org.gridledger.web.pages.incident;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import java.time.OffsetDateTime;
import java.util.concurrent.CompletableFuture;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.binding.RecordBinder;
import org.gridledger.market.nem.Region;
import org.gridledger.report.files.FileType;
import org.gridledger.report.files.GeneratedFiles;
import org.gridledger.web.api.WorkKind;
import org.gridledger.web.api.WorkerPools;
import org.gridledger.web.pages.FormValues;
import org.gridledger.web.pages.PageResponses;
import org.jspecify.annotations.Nullable;

/** An incident's report and timeline, as the files that the command line writes. */
@Controller("/incidents/{incident}")
@Produces(MediaType.ALL)
final class DownloadController {
    public record TimelineOptions(
            @Nullable OffsetDateTime asOf,
            @Nullable Long position,
            @Nullable Region localTime) {}

    private final LedgerEngine engine;
    private final WorkerPools lanes;

    DownloadController(LedgerEngine engine, WorkerPools lanes) {
        this.engine = engine;
        this.lanes = lanes;
    }

    @Get("/report/{extension}")
    CompletableFuture<HttpResponse<?>> report(HttpRequest<?> request, String incident, String extension) {
        FileType output = FileType.named(extension, FileType.REPORTS);
        Lookback lookback = RecordBinder.bind(Lookback.class, FormValues.inQuery(request));
        return lanes.run(
                WorkKind.REPORT,
                () -> PageResponses.download(GeneratedFiles.report(engine, incident, lookback, output)));
    }

    @Get("/timeline/{extension}")
    CompletableFuture<HttpResponse<?>> timeline(HttpRequest<?> request, String incident, String extension) {
        FileType output = FileType.named(extension, FileType.TIMELINES);
        TimelineOptions options = RecordBinder.bind(TimelineOptions.class, FormValues.inQuery(request));
        Lookback lookback = new Lookback(options.asOf(), options.position());
        return lanes.run(
                WorkKind.REPORT,
                () -> PageResponses.download(
                        GeneratedFiles.timeline(engine, incident, options.localTime(), lookback, output)));
    }
}
