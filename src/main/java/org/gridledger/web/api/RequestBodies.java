package org.gridledger.web.api;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.ServerHttpRequest;
import io.micronaut.http.body.ByteBody;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.gridledger.web.problem.HttpProblemException;

/** Reads the body of a request, within a limit. */
public final class RequestBodies {
    private RequestBodies() {}

    /** Gathers a body with no thread waiting for it, so that a slow sender holds up nobody. */
    static CompletableFuture<String> text(HttpRequest<?> request, RequestLimits limits, int limitBytes) {
        return gather(whole(request, limitBytes), limits, limitBytes).thenApply(gathered -> {
            try {
                return StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(gathered))
                        .toString();
            } catch (CharacterCodingException e) {
                throw new BadInput("the body is not UTF-8. Send it as UTF-8, or upload it as a file to " + Endpoint.ROOT
                        + "/imports.");
            }
        });
    }

    /** Gathers a page's form, still URL-encoded. */
    public static CompletableFuture<String> form(HttpRequest<?> request, RequestLimits limits) {
        requireWithin(request.getContentLength(), RequestLimits.BODY_BYTES);
        return gather(((ServerHttpRequest<?>) request).byteBody(), limits, RequestLimits.BODY_BYTES)
                .thenApply(gathered -> new String(gathered, request.getCharacterEncoding()));
    }

    private static CompletableFuture<byte[]> gather(ByteBody body, RequestLimits limits, int limitBytes) {
        return UploadReceiver.gather(body, limits, bytes -> requireWithin(bytes, limitBytes));
    }

    /** Saves an upload's body. */
    static void save(HttpRequest<?> request, RequestLimits limits, OutputStream file) throws IOException {
        UploadReceiver.receive(whole(request, limits.uploadBytes()), limits, file::write);
    }

    private static ByteBody whole(HttpRequest<?> request, long limitBytes) {
        String type = Objects.requireNonNullElse(request.getHeaders().get(HttpHeaders.CONTENT_TYPE), "");
        if (type.toLowerCase(Locale.ROOT).startsWith("multipart/")) {
            throw new HttpProblemException(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "Send the content itself as the body, as curl --data-binary does, and not a form.");
        }
        requireWithin(request.getContentLength(), limitBytes);
        return ((ServerHttpRequest<?>) request).byteBody();
    }

    private static void requireWithin(long bytes, long limitBytes) {
        if (bytes > limitBytes) {
            throw new HttpProblemException(
                    HttpStatus.REQUEST_ENTITY_TOO_LARGE,
                    "The body is over this route's limit of " + Text.count(limitBytes, "byte") + ". Send it in parts.");
        }
    }
}
