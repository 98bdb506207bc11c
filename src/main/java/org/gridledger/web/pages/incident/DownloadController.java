package org.gridledger.web.pages.incident;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import java.time.OffsetDateTime;
import java.util.concurrent.CompletableFuture;
import org.gridledger.app.Engine;
import org.gridledger.app.Lookback;
import org.gridledger.binding.Binder;
import org.gridledger.market.nem.Region;
import org.gridledger.report.files.Downloads;
import org.gridledger.report.files.Output;
import org.gridledger.web.api.Lane;
import org.gridledger.web.api.Lanes;
import org.gridledger.web.pages.Pages;
import org.gridledger.web.pages.Typed;
import org.jspecify.annotations.Nullable;

/** An incident's report and timeline, as the files that the command line writes. */
@Controller("/incidents/{incident}")
@Produces(MediaType.ALL)
final class DownloadController {
    public record TimelineOptions(
            @Nullable OffsetDateTime asOf,
            @Nullable Long position,
            @Nullable Region localTime) {}

    private final Engine engine;
    private final Lanes lanes;

    DownloadController(Engine engine, Lanes lanes) {
        this.engine = engine;
        this.lanes = lanes;
    }

    @Get("/report/{extension}")
    CompletableFuture<HttpResponse<?>> report(HttpRequest<?> request, String incident, String extension) {
        Output output = Output.named(extension, Output.REPORTS);
        Lookback lookback = Binder.bind(Lookback.class, Typed.inQuery(request));
        return lanes.run(Lane.REPORT, () -> Pages.download(Downloads.report(engine, incident, lookback, output)));
    }

    @Get("/timeline/{extension}")
    CompletableFuture<HttpResponse<?>> timeline(HttpRequest<?> request, String incident, String extension) {
        Output output = Output.named(extension, Output.TIMELINES);
        TimelineOptions options = Binder.bind(TimelineOptions.class, Typed.inQuery(request));
        Lookback lookback = new Lookback(options.asOf(), options.position());
        return lanes.run(
                Lane.REPORT,
                () -> Pages.download(Downloads.timeline(engine, incident, options.localTime(), lookback, output)));
    }
}
