package org.gridledger.web.api;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridledger.app.Attachment;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.workbook.LogFileType;
import org.gridledger.binding.Doc;
import org.gridledger.binding.Field;
import org.gridledger.binding.RecordBinder;
import org.gridledger.importing.io.format.TempFiles;
import org.gridledger.text.BadInput;
import org.gridledger.web.access.Caller;
import org.gridledger.web.access.Role;
import org.gridledger.web.api.Endpoint.Body;
import org.jspecify.annotations.Nullable;

/** The routes that give an incident's bundle, its entries and its documents, and that attach a document. */
@Singleton
final class FileEndpoints implements EndpointGroup {
    public record BundleOf(
            String incident,

            @Doc("Derive its views from the ledger's first so many events.") @Nullable
            Long position) {}

    public record LogOf(String incident) {}

    public record AttachedAt(
            @Doc("The position of the document's entry.") long position) {}

    private static final Field NAME = new Field("name", String.class, true, "The file's name.");

    private final LedgerEngine engine;
    private final EvidenceFiles files;
    private final RequestLimits limits;

    FileEndpoints(LedgerEngine engine, EvidenceFiles files, RequestLimits limits) {
        this.engine = engine;
        this.files = files;
        this.limits = limits;
    }

    @Override
    public List<Endpoint> endpoints() {
        List<Body> anyFile = List.of(new Body(EvidenceFiles.ANY_FILE, byte[].class));
        return List.of(
                Endpoint.get(
                        "/incidents/{incident}/bundle",
                        "An incident's events, proofs, views and documents, as a signed zip. A Ledger-Warning header gives anything to know before sharing it.",
                        WorkKind.REPORT,
                        Field.of(BundleOf.class),
                        List.of(new Body(EvidenceFiles.ZIP, byte[].class)),
                        this::bundle),
                Endpoint.get(
                        "/incidents/{incident}/log",
                        "An incident's standing entries, to edit and send back as an update.",
                        WorkKind.REPORT,
                        Field.of(LogOf.class),
                        Stream.of(LogFileType.values())
                                .map(type -> new Body(type.mediaType(), byte[].class))
                                .toList(),
                        this::log),
                Endpoint.get(
                        "/attachments/{position}",
                        "An attached document.",
                        WorkKind.REPORT,
                        Field.of(AttachedAt.class),
                        anyFile,
                        call -> files.attachment(RecordBinder.bind(AttachedAt.class, call.parameters())
                                        .position())
                                .response()),
                new Endpoint(
                        HttpMethod.POST,
                        "/incidents/{incident}/attachments",
                        "Attach a document, sent as the body.",
                        Role.AUTHOR,
                        WorkKind.UPLOAD,
                        Stream.concat(Stream.of(NAME), Attachment.FIELDS.stream())
                                .toList(),
                        List.of(),
                        anyFile,
                        List.of(Body.json(Attachment.class)),
                        this::attach));
    }

    private HttpResponse<?> bundle(ApiRequest call) {
        BundleOf asked = RecordBinder.bind(BundleOf.class, call.parameters());
        EvidenceFiles.Bundle bundle = files.bundle(asked.incident(), asked.position());
        MutableHttpResponse<?> response = bundle.file().response();
        bundle.about()
                .warnings()
                .forEach(warning -> response.header(
                        ApiResponse.WARNING, warning.replaceAll("[^ -~]", "?").replaceFirst("(?<=^.{1000}).+", "...")));
        return response;
    }

    private HttpResponse<?> log(ApiRequest call) {
        String wanted = call.mediaType();
        LogFileType type = Stream.of(LogFileType.values())
                .filter(each -> each.mediaType().equals(wanted))
                .findFirst()
                .orElseThrow();
        return files.log(RecordBinder.bind(LogOf.class, call.parameters()).incident(), type)
                .response()
                .header(HttpHeaders.VARY, HttpHeaders.ACCEPT);
    }

    private HttpResponse<?> attach(ApiRequest call) {
        Map<String, String> typed = call.parameters();
        String name = Objects.requireNonNullElse(typed.remove(NAME.name()), "");
        BadInput.unless(name.matches("[^/\\\\]+"), "name: give the file's name, without its folder.");
        try (FileChannel file = TempFiles.file()) {
            RequestBodies.save(call.request(), limits, Channels.newOutputStream(file));
            Attachment stored = Attachment.store(
                    engine,
                    name,
                    Channels.newInputStream(file.position(0)),
                    typed,
                    Caller.of(call.request()).name());
            return ApiResponse.json(stored, stored.position()).to(call.request());
        } catch (IOException e) {
            throw TempFiles.failure(e);
        }
    }
}
