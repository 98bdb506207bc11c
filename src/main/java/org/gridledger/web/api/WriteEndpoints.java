package org.gridledger.web.api;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.gridledger.app.CommandSubmission;
import org.gridledger.app.ImporterFactory;
import org.gridledger.app.LedgerEngine;
import org.gridledger.binding.Doc;
import org.gridledger.binding.Field;
import org.gridledger.binding.RecordBinder;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.commands.RawCommand;
import org.gridledger.importing.FileResult;
import org.gridledger.importing.ImportOptions;
import org.gridledger.importing.ImportSummary;
import org.gridledger.importing.LogUpdate;
import org.gridledger.importing.incidentlog.LogText;
import org.gridledger.importing.io.format.TempFiles;
import org.gridledger.ledger.CommitResult;
import org.gridledger.text.BadInput;
import org.gridledger.web.access.Caller;
import org.gridledger.web.access.Role;
import org.gridledger.web.api.Endpoint.Body;
import org.gridledger.web.problem.HttpProblemException;
import org.jspecify.annotations.Nullable;

/** The routes that add to the ledger: commands, and files to import. */
@Singleton
final class WriteEndpoints implements EndpointGroup {
    public record Conditions(
            @Doc("Refuse with 409 unless the ledger is at exactly this position.") @Nullable
            Long expectedPosition,

            @Doc("Check and count, and write nothing.") boolean dryRun) {}

    public record Upload(
            @Doc("The file's name, which its events cite as their source.")
            String name,

            @Doc("Check and count, and write nothing.") boolean dryRun,
            @Doc("Import an MMS file that has no footer.") boolean allowIncomplete,

            @Doc("Equations to keep even when they do not bind, with commas between. * stands for any characters.")
            @Nullable
            List<String> keepConstraints,

            @Doc("Record a log's edited rows as corrections, and its deleted rows as retractions.")
            boolean update,

            @Doc("With update: why the log was changed.") @Nullable
            String reason) {
        public Upload {
            BadInput.unless(
                    name.matches("[^\\p{Cc}/\\\\]{1,255}"),
                    "name: give a file's name without its folder, in 255 characters or fewer.");
        }
    }

    private static final Field KEY = new Field(
            "Idempotency-Key",
            String.class,
            false,
            "Your name for this request, such as a UUID. The same key with other commands is a 409.");

    private final LedgerEngine engine;
    private final RequestLimits limits;

    WriteEndpoints(LedgerEngine engine, RequestLimits limits) {
        this.engine = engine;
        this.limits = limits;
    }

    @Override
    public List<Endpoint> endpoints() {
        return List.of(
                new Endpoint(
                        HttpMethod.POST,
                        "/commands",
                        "Record one command or a list of them: all, or none.",
                        Role.AUTHOR,
                        WorkKind.WRITE,
                        Field.of(Conditions.class),
                        List.of(KEY),
                        List.of(Body.json(ParsedCommand.class), new Body("application/yaml", ParsedCommand.class)),
                        List.of(Body.json(CommitResult.class)),
                        this::submit),
                new Endpoint(
                        HttpMethod.POST,
                        "/imports",
                        "Import a file, sent as the body, in one commit.",
                        Role.AUTHOR,
                        WorkKind.UPLOAD,
                        Field.of(Upload.class),
                        List.of(),
                        List.of(new Body("application/octet-stream", byte[].class)),
                        List.of(Body.json(ImportSummary.class)),
                        this::upload));
    }

    private HttpResponse<?> submit(ApiRequest call) {
        Conditions conditions = RecordBinder.bind(Conditions.class, call.parameters());
        if (String.valueOf(call.header(HttpHeaders.CONTENT_TYPE))
                .toLowerCase(Locale.ROOT)
                .startsWith("text/csv")) {
            throw new HttpProblemException(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "This route takes JSON, JSON Lines or YAML. Send a log in CSV to " + Endpoint.ROOT
                            + "/imports?name=log.csv.");
        }
        String key = call.header(KEY.name());
        BadInput.unless(
                key == null || key.matches("[ -~]{1,255}"),
                KEY.name() + ": give 1 to 255 ASCII characters, such as a UUID.");
        List<RawCommand> entries = LogText.entries(call.body());
        BadInput.unless(!entries.isEmpty(), "the body holds no command. Send one, or a list of them.");
        CommitResult committed = engine.submit(new CommandSubmission(
                entries, Caller.of(call.request()).name(), key, conditions.expectedPosition(), conditions.dryRun()));
        return ApiResponse.json(committed, committed.position()).to(call.request());
    }

    /** The file is received whole before it is read, so that a cut upload can never pass for a short file. */
    private HttpResponse<?> upload(ApiRequest call) {
        Upload upload = RecordBinder.bind(Upload.class, call.parameters());
        ImportOptions options = new ImportOptions(
                upload.dryRun(),
                upload.allowIncomplete(),
                Objects.requireNonNullElse(upload.keepConstraints(), List.of()),
                Caller.of(call.request()).name(),
                LogUpdate.of(upload.update(), upload.reason(), upload.dryRun()));
        try (FileChannel file = TempFiles.file()) {
            RequestBodies.save(call.request(), limits, Channels.newOutputStream(file));
            FileResult result = ImporterFactory.of(engine)
                    .importStream(upload.name(), Channels.newInputStream(file.position(0)), options);
            ImportSummary summary = ImportSummary.of(List.of(result), upload.dryRun(), result.position());
            return ApiResponse.json(summary, result.position()).to(call.request());
        } catch (IOException e) {
            throw TempFiles.failure(e);
        }
    }
}
