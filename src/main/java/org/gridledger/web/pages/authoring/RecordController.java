package org.gridledger.web.pages.authoring;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.gridledger.app.CommandSubmission;
import org.gridledger.app.LedgerEngine;
import org.gridledger.commands.CommandTypes;
import org.gridledger.commands.EntryFields;
import org.gridledger.commands.EventCommands;
import org.gridledger.commands.RawCommand;
import org.gridledger.commands.incident.IncidentCommand;
import org.gridledger.events.AmendedLog;
import org.gridledger.events.Event;
import org.gridledger.events.EventLog;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.CommitResult;
import org.gridledger.market.MarketTime;
import org.gridledger.text.BadInput;
import org.gridledger.web.access.Caller;
import org.gridledger.web.access.Role;
import org.gridledger.web.api.WorkKind;
import org.gridledger.web.api.WorkerPools;
import org.gridledger.web.pages.CsrfGuard;
import org.gridledger.web.pages.FormValues;
import org.gridledger.web.pages.PageResponses;
import org.gridledger.web.pages.PageUrl;

/** A form for every command. One that is refused comes back as it was typed, with the reasons. */
@Controller("/record")
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class RecordController {
    private final LedgerEngine engine;
    private final WorkerPools workers;

    RecordController(LedgerEngine engine, WorkerPools workers) {
        this.engine = engine;
        this.workers = workers;
    }

    @Get
    HttpResponse<?> all(HttpRequest<?> request) {
        Caller.of(request).require(Role.AUTHOR);
        return PageResponses.show(
                request, "authoring/commands", FormValues.inQuery(request).getOrDefault("incident", ""));
    }

    @Get("/{command}")
    CompletableFuture<HttpResponse<?>> form(HttpRequest<?> request, String command) {
        Caller.of(request).require(Role.AUTHOR);
        CommandForm form = CommandForm.blank(
                CommandTypes.named(command), FormValues.inQuery(request), OffsetDateTime.now(MarketTime.NEM.offset()));
        return workers.run(
                WorkKind.LOOKUP,
                () -> PageResponses.show(request, "authoring/command", form.corrects() ? restated(form) : form));
    }

    @Post("/{command}")
    CompletableFuture<HttpResponse<?>> send(HttpRequest<?> request, String command, @Body String body) {
        Map<String, String> typed = FormValues.in(body);
        CsrfGuard.requireKey(request, typed);
        return workers.run(WorkKind.WRITE, () -> submit(request, CommandTypes.named(command), typed));
    }

    private HttpResponse<?> submit(HttpRequest<?> request, CommandTypes.CommandType type, Map<String, String> typed) {
        Map<String, Object> fields = new HashMap<>(typed);
        fields.put("command", type.name());
        if (type.type() == IncidentCommand.OpenIncident.class
                && "wem".equals(typed.get("market"))
                && typed.getOrDefault("clock", "").isBlank()) {
            // No program relies on how a form is read, so a WEM incident opened here always gets its own clock.
            fields.put("clock", "wem");
        }
        try {
            CommitResult committed = engine.submit(new CommandSubmission(
                    List.of(new RawCommand(fields, null)), Caller.of(request).name(), null, null, false));
            if (committed.added() == 0) {
                throw BadInput.conflict("The ledger already holds exactly this entry.");
            }
            PageUrl next = type.type() == IncidentCommand.OpenIncident.class
                    ? PageUrl.incident(typed.getOrDefault("incident", "").strip())
                    : PageUrl.event(committed.position(), null);
            return committed.warnings().isEmpty()
                    ? PageResponses.goTo(next.href())
                    : PageResponses.show(request, "authoring/recorded", new RecordedPage(committed.warnings(), next));
        } catch (BadInput refused) {
            return PageResponses.show(request, "authoring/command", new CommandForm(type, typed, refused.problems()))
                    .status(HttpStatus.BAD_REQUEST);
        }
    }

    private CommandForm restated(CommandForm form) {
        Map<String, String> typed = new HashMap<>(form.typed());
        target(typed.getOrDefault("target", "").strip())
                .ifPresent(entry -> (form.replacedBy().isEmpty()
                                ? EventCommands.of(entry.event().type())
                                : Optional.of(CommandTypes.named(form.replacedBy())))
                        .ifPresent(type -> {
                            typed.put(CommandForm.REPLACEMENT_COMMAND, type.name());
                            EntryFields.of(entry, type)
                                    .forEach((name, value) -> typed.putIfAbsent(CommandForm.REPLACEMENT + name, value));
                        }));
        return new CommandForm(form.type(), typed, List.of());
    }

    /** The entry under the names that hold now, so that correcting it does not bring back one that was corrected. */
    private Optional<Recorded<Event>> target(String target) {
        EventLog log = engine.ledger().at(engine.ledger().size());
        return log.find(target).map(AmendedLog.of(log)::renamed);
    }
}
