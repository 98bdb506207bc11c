package org.gridledger.web.pages;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.TemplateException;
import gg.jte.output.StringOutput;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.gridledger.report.files.GeneratedFile;
import org.gridledger.web.api.Download;

/** Makes the responses that browsers get, each under the same security headers. */
public final class PageResponses {
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:;"
                    + " connect-src 'self'; form-action 'self'; frame-ancestors 'none'; base-uri 'none'";
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(ContentType.Html);

    private PageResponses() {}

    /** Renders a template. Each takes a {@link PageContext}, named {@code context}, and its own model, named {@code page}. */
    public static MutableHttpResponse<?> show(HttpRequest<?> request, String template, Object page) {
        return show(PageContext.of(request), template, page);
    }

    public static MutableHttpResponse<?> show(PageContext context, String template, Object page) {
        StringOutput html = new StringOutput();
        try {
            TEMPLATES.render(template + ".jte", Map.of("context", context, "page", page), html);
        } catch (TemplateException e) {
            // A model runs queries while it is rendered. Their errors are unwrapped, to keep their own HTTP status.
            if (e.getCause() instanceof OutOfMemoryError exhausted) {
                throw exhausted;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        return bytes("text/html; charset=utf-8", html.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** The same for a page that may show mistakes in what was typed. */
    public static MutableHttpResponse<?> show(
            HttpRequest<?> request, String template, Object page, List<String> problems) {
        return show(request, template, page).status(problems.isEmpty() ? HttpStatus.OK : HttpStatus.BAD_REQUEST);
    }

    public static MutableHttpResponse<?> download(GeneratedFile file) {
        return Download.of(file).response();
    }

    public static MutableHttpResponse<?> goTo(String href) {
        return HttpResponse.status(HttpStatus.SEE_OTHER).header(HttpHeaders.LOCATION, href);
    }

    static MutableHttpResponse<?> bytes(String mediaType, byte[] content) {
        return HttpResponse.ok(content)
                .header(HttpHeaders.CONTENT_TYPE, mediaType)
                .header(HttpHeaders.CACHE_CONTROL, "private, no-cache")
                .header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin");
    }
}
