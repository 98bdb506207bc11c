package org.gridledger.web.pages;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import java.io.IOException;
import java.util.Map;
import org.apache.commons.io.IOUtils;
import org.gridledger.text.BadInput;
import org.gridledger.text.Sha256;

/** The style sheets, the scripts and the icon. Only those listed are served. */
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
            "forms.js",
            "text/javascript",
            "home.css",
            "text/css",
            "home.js",
            "text/javascript",
            "narrative.css",
            "text/css",
            "icon.svg",
            "image/svg+xml");

    @Get("/{name}")
    HttpResponse<?> asset(HttpRequest<?> request, String name) throws IOException {
        String type = TYPES.get(name);
        if (type == null) {
            throw BadInput.notFound("There is no such file.");
        }
        byte[] content = IOUtils.resourceToByteArray("/assets/" + name);
        String etag = "W/\"" + Sha256.hex(content) + '"';
        return etag.equals(request.getHeaders().get(HttpHeaders.IF_NONE_MATCH))
                ? HttpResponse.notModified()
                : PageResponses.bytes(type + "; charset=utf-8", content).header(HttpHeaders.ETAG, etag);
    }
}
