package org.gridledger.web.pages.authoring;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.gridledger.app.CommandSubmission;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.app.logs.EntryIds;
import org.gridledger.app.logs.ExportedLog;
import org.gridledger.commands.CommandTypes;
import org.gridledger.commands.EventCommands;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.commands.RawCommand;
import org.gridledger.commands.amendment.AmendmentCommand;
import org.gridledger.commands.incident.IncidentCommand;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.CommitResult;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.History;
import org.gridledger.text.BadInput;
import org.gridledger.web.access.Caller;
import org.gridledger.web.access.Role;
import org.gridledger.web.api.WorkKind;
import org.gridledger.web.api.WorkerPools;
import org.gridledger.web.pages.FormValues;
import org.gridledger.web.pages.PageResponses;
import org.gridledger.web.pages.PageUrl;
import org.jspecify.annotations.Nullable;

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
        CommandTypes.CommandType type = CommandTypes.named(command);
        Map<String, String> given = FormValues.inQuery(request);
        return workers.run(
                WorkKind.LOOKUP, () -> PageResponses.show(request, "authoring/command", filledIn(type, given)));
    }

    @Post("/{command}")
    CompletableFuture<HttpResponse<?>> send(HttpRequest<?> request, String command) {
        Map<String, String> typed = FormValues.checked(request);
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
                return repeated(request, fields, committed.warnings());
            }
            PageUrl next = type.type() == IncidentCommand.OpenIncident.class
                    ? PageUrl.incident(typed.getOrDefault("incident", "").strip())
                    : PageUrl.event(committed.position(), null);
            return RecordedPage.after(request, committed.warnings(), next);
        } catch (BadInput refused) {
            return PageResponses.show(
                            request,
                            "authoring/command",
                            new CommandForm(
                                    type,
                                    typed,
                                    refused.problems(),
                                    incidentOf(typed, engine.history(Lookback.LATEST))))
                    .status(HttpStatus.BAD_REQUEST);
        }
    }

    /** The entry was recorded before. That is a success, unless it has since been corrected or retracted, as a warning then says. */
    private HttpResponse<?> repeated(HttpRequest<?> request, Map<String, Object> fields, List<String> warnings) {
        History history = engine.history(Lookback.LATEST);
        List<Recorded<Event>> same = Stream.of(MarketTime.values())
                .flatMap(clock -> hashesOn(clock, fields))
                .flatMap(hash -> history.log().select(Provenance.commandTag(hash)).stream())
                .toList();
        if (!warnings.isEmpty() && same.stream().noneMatch(history.amendments()::stands)) {
            throw new BadInput(BadInput.Kind.CONFLICT, warnings);
        }
        return RecordedPage.already(
                request,
                same.stream()
                        .max(Comparator.comparingLong(Recorded::position))
                        .map(entry -> PageUrl.event(entry.position(), null))
                        .orElse(PageUrl.of()));
    }

    /** Times that are in order on the clock that they were recorded on may be out of order on the other. */
    private static Stream<String> hashesOn(MarketTime clock, Map<String, Object> fields) {
        try {
            return ParsedCommand.read(fields, clock).hashes().stream();
        } catch (BadInput otherClock) {
            return Stream.empty();
        }
    }

    private CommandForm filledIn(CommandTypes.CommandType type, Map<String, String> given) {
        History history = engine.history(Lookback.LATEST);
        Map<String, String> typed = new HashMap<>(given);
        if (type.type() == AmendmentCommand.Correct.class) {
            typed.remove("incident");
            target(typed, history).ifPresent(entry -> restate(entry, typed, incidentOf(typed, history)));
        }
        return CommandForm.blank(type, typed, incidentOf(typed, history), OffsetDateTime.now(MarketTime.NEM.offset()));
    }

    private static void restate(Recorded<Event> entry, Map<String, String> typed, @Nullable IncidentOpened incident) {
        if (incident != null) {
            typed.put("incident", incident.incident());
        }
        Optional.ofNullable(typed.get(CommandForm.REPLACEMENT_COMMAND))
                .map(CommandTypes::named)
                .or(() -> EventCommands.of(entry.event().type()))
                .ifPresent(type -> {
                    typed.put(CommandForm.REPLACEMENT_COMMAND, type.name());
                    Map<String, String> fields = ExportedLog.typed(entry, type, incident);
                    // A bare number could be another entry's id.
                    fields.computeIfPresent("target", (field, position) -> "#" + position);
                    fields.forEach((name, value) -> typed.putIfAbsent(CommandForm.REPLACEMENT + name, value));
                });
    }

    /** The incident that a form names, or else that of its target. */
    private static @Nullable IncidentOpened incidentOf(Map<String, String> typed, History history) {
        return FormValues.incidentIn(
                target(typed, history)
                        .flatMap(entry -> EntryIds.incidentOf(entry, history.log()))
                        .filter(any -> !typed.containsKey("incident"))
                        .map(incident -> Map.of("incident", incident))
                        .orElse(typed),
                history);
    }

    /** The entry under the names that hold now, so that correcting it does not bring back one that was corrected. */
    private static Optional<Recorded<Event>> target(Map<String, String> typed, History history) {
        return Optional.ofNullable(typed.get("target"))
                .flatMap(target -> EntryIds.target(target.strip(), history.log()))
                .map(history.amended()::renamed);
    }
}
