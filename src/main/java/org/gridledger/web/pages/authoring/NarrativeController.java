package org.gridledger.web.pages.authoring;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.gridledger.app.AskedQuery;
import org.gridledger.app.CommandSubmission;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.binding.RecordBinder;
import org.gridledger.commands.RawCommand;
import org.gridledger.events.IncidentEvent;
import org.gridledger.ledger.CommitResult;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.incident.IncidentQuery;
import org.gridledger.projections.incident.log.EventView;
import org.gridledger.projections.incident.narrative.NarrativeQuery;
import org.gridledger.report.files.GeneratedFiles;
import org.gridledger.report.incident.IncidentReport;
import org.gridledger.report.incident.NarrativeChoice;
import org.gridledger.report.incident.NarrativeDraft;
import org.gridledger.text.BadInput;
import org.gridledger.web.access.Caller;
import org.gridledger.web.access.Role;
import org.gridledger.web.api.WorkKind;
import org.gridledger.web.api.WorkerPools;
import org.gridledger.web.pages.FormValues;
import org.gridledger.web.pages.PageResponses;
import org.gridledger.web.pages.PageUrl;
import org.jspecify.annotations.Nullable;

/** Edits, previews and records an incident's narrative. A text that is refused comes back as it was typed. */
@Controller("/incidents/{incident}/narrative")
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class NarrativeController {
    private final LedgerEngine engine;
    private final WorkerPools pools;

    NarrativeController(LedgerEngine engine, WorkerPools pools) {
        this.engine = engine;
        this.pools = pools;
    }

    @Get
    CompletableFuture<HttpResponse<?>> form(HttpRequest<?> request, String incident) {
        Caller.of(request).require(Role.AUTHOR);
        return pools.run(WorkKind.REPORT, () -> {
            String name = presentName(incident);
            Lookback now = Lookback.LATEST.pinnedAt(engine.ledger().size());
            return preview(request, name, NarrativeDraft.of(engine, name, now, false), positionOf(standing(name, now)));
        });
    }

    @Get("/md")
    CompletableFuture<HttpResponse<?>> download(String incident) {
        return pools.run(
                WorkKind.REPORT,
                () -> PageResponses.download(GeneratedFiles.draft(
                        engine, new AskedQuery<>(new IncidentQuery(incident), Lookback.LATEST), false)));
    }

    @Post
    CompletableFuture<HttpResponse<?>> send(HttpRequest<?> request, String incident) {
        Map<String, String> typed = FormValues.checked(request);
        String text = typed.getOrDefault("text", "");
        String replaces = typed.getOrDefault("replaces", "0");
        BadInput.unless(replaces.matches("\\d{1,18}"), "replaces: it must be a position.");
        return typed.containsKey("record")
                ? pools.run(
                        WorkKind.WRITE, () -> submit(request, presentName(incident), text, Long.parseLong(replaces)))
                : pools.run(
                        WorkKind.REPORT, () -> preview(request, presentName(incident), text, Long.parseLong(replaces)));
    }

    private HttpResponse<?> preview(HttpRequest<?> request, String incident, String text, long replaces) {
        try {
            IncidentReport report =
                    IncidentReport.of(engine, incident, Lookback.LATEST, new NarrativeChoice.Preview(text, null));
            return show(
                    request,
                    new NarrativePage(incident, text, replaces, List.of(), report.warnings(), report.document()));
        } catch (BadInput refused) {
            return show(request, new NarrativePage(incident, text, replaces, refused.problems(), List.of(), null));
        }
    }

    private HttpResponse<?> submit(HttpRequest<?> request, String incident, String text, long replaces) {
        EventView standing = standing(incident, Lookback.LATEST);
        OffsetDateTime now = OffsetDateTime.now(MarketTime.NEM.offset()).withNano(0);
        try {
            if (standing != null
                    && standing.data() instanceof IncidentEvent.NarrativeRecorded recorded
                    && recorded.text().equals(RecordBinder.asStored(text, IncidentEvent.NarrativeRecorded.MAX_CHARS))) {
                return RecordedPage.already(request, PageUrl.incident(incident));
            }
            if (positionOf(standing) != replaces) {
                throw BadInput.conflict(
                        "The recorded narrative changed while you were editing. Open this page in another tab to read it. Record again to replace it with yours.");
            }
            Map<String, Object> fields = Map.of(
                    "command",
                    "record-narrative",
                    "incident",
                    incident,
                    "text",
                    text,
                    "at",
                    MarketTime.iso(
                            standing == null
                                    ? now
                                    : MarketTime.later(now, standing.at().plusSeconds(1))));
            CommitResult result = engine.submit(new CommandSubmission(
                    List.of(new RawCommand(fields, null)), Caller.of(request).name(), null, null, false));
            return RecordedPage.after(request, result.warnings(), PageUrl.incident(incident));
        } catch (BadInput refused) {
            return show(
                    request,
                    new NarrativePage(incident, text, positionOf(standing), refused.problems(), List.of(), null));
        }
    }

    private static HttpResponse<?> show(HttpRequest<?> request, NarrativePage page) {
        return PageResponses.show(request, "authoring/narrative", page, page.problems());
    }

    private String presentName(String incident) {
        return engine.ask(new IncidentQuery(incident), Lookback.LATEST)
                .incidents()
                .get(0)
                .incident();
    }

    private @Nullable EventView standing(String incident, Lookback back) {
        return engine.ask(new NarrativeQuery(incident), back).event();
    }

    private static long positionOf(@Nullable EventView narrative) {
        return narrative == null ? 0 : narrative.position();
    }
}
