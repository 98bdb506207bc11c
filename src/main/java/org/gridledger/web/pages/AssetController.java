package org.gridledger.web.pages;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.gridledger.text.BadInput;
import org.gridledger.text.Sha256;

/** The style sheets, the script and the icon. Only those listed are served. */
@Controller("/assets")
@Produces(MediaType.ALL)
final class AssetController {
    private static final Map<String, String> TYPES = Map.of(
            "site.css",
            "text/css",
            "replay.css",
            "text/css",
            "replay.js",
            "text/javascript",
            "home.css",
            "text/css",
            "home.js",
            "text/javascript",
            "narrative.css",
            "text/css",
            "icon.svg",
            "image/svg+xml");

    private final Map<String, byte[]> contents = new ConcurrentHashMap<>();

    @Get("/{name}")
    HttpResponse<?> asset(HttpRequest<?> request, String name) {
        String type = TYPES.get(name);
        if (type == null) {
            throw BadInput.notFound("There is no such file.");
        }
        byte[] content = contents.computeIfAbsent(name, AssetController::read);
        String etag = "W/\"" + Sha256.hex(content) + '"';
        return etag.equals(request.getHeaders().get(HttpHeaders.IF_NONE_MATCH))
                ? HttpResponse.notModified()
                : PageResponses.bytes(type + "; charset=utf-8", content).header(HttpHeaders.ETAG, etag);
    }

    private static byte[] read(String name) {
        try (InputStream in =
                Objects.requireNonNull(AssetController.class.getResourceAsStream("/assets/" + name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
