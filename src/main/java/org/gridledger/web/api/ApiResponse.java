package org.gridledger.web.api;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import java.util.zip.CRC32C;
import org.gridledger.app.Answer;
import org.gridledger.binding.QuickJson;
import org.gridledger.document.Table;
import org.gridledger.report.text.CsvRenderer;
import org.jspecify.annotations.Nullable;

/** An answer's bytes, with the headers that go with them wherever they are sent. */
final class ApiResponse {
    static final String POSITION = "Ledger-Position";

    static final String WARNING = "Ledger-Warning";

    private final byte[] body;
    private final String contentType;
    private final String etag;
    private final long position;
    private String caching = "private, no-cache";
    private @Nullable String link;
    private @Nullable String warning;

    /** The ETag is the position and a checksum, which differs between JSON and CSV, and between versions of the server. */
    ApiResponse(byte[] body, String contentType, long position) {
        this.body = body;
        this.contentType = contentType;
        this.position = position;
        CRC32C checksum = new CRC32C();
        checksum.update(body);
        this.etag = "\"" + position + "-" + Long.toHexString(checksum.getValue()) + "\"";
    }

    /** The position is 0 for what does not come from the ledger. */
    static ApiResponse json(Object value, long position) {
        return new ApiResponse(QuickJson.ANSWERS.bytes(value), Endpoint.Body.JSON, position);
    }

    static ApiResponse text(String mediaType, String text, long position) {
        return new ApiResponse(text.getBytes(StandardCharsets.UTF_8), mediaType + "; charset=utf-8", position);
    }

    /** A view as JSON or its table as CSV, which has no other place for the position than a header. */
    static ApiResponse of(String mediaType, Answer<?> answer, Supplier<Table> sheet) {
        return mediaType.equals(Endpoint.Body.JSON)
                ? new ApiResponse(answer.json(), mediaType, answer.position())
                : text(mediaType, CsvRenderer.render(sheet.get()), answer.position());
    }

    /** Says that the answer will never change. Call it before the reply is shared. */
    void pin() {
        caching = "private, max-age=3600, immutable";
    }

    /** Names the next page. Call it before the reply is shared. */
    void continueAt(String address) {
        link = "<" + address + ">; rel=\"next\"";
    }

    /** Takes ASCII. Call it before the reply is shared. */
    void warn(String text) {
        warning = text;
    }

    HttpResponse<?> to(HttpRequest<?> request) {
        String held = request.getMethod() == HttpMethod.POST
                ? null
                : request.getHeaders().get(HttpHeaders.IF_NONE_MATCH);
        MutableHttpResponse<?> response = held != null && (held.contains(etag) || held.equals("*"))
                ? HttpResponse.notModified()
                : HttpResponse.ok(body).header(HttpHeaders.CONTENT_TYPE, contentType);
        // The tag is weak because the server may compress the bytes.
        response.header(HttpHeaders.ETAG, "W/" + etag)
                .header("X-Content-Type-Options", "nosniff")
                .header(HttpHeaders.VARY, HttpHeaders.ACCEPT)
                .header(HttpHeaders.CACHE_CONTROL, caching)
                .header(POSITION, Long.toString(position));
        if (warning != null) {
            response.header(WARNING, warning);
        }
        return link == null ? response : response.header(HttpHeaders.LINK, link);
    }
}
