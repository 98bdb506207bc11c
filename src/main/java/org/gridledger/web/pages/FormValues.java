package org.gridledger.web.pages;

import io.micronaut.http.HttpRequest;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Recorded;
import org.gridledger.projections.History;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** What a query string or a form holds. A field left blank is absent, as it is everywhere else. */
public final class FormValues {
    /** The request attribute in which {@link FormFilter} leaves a form's body. */
    static final String BODY = FormValues.class.getName() + ".body";

    /** What mail programs and other sites add to a link, to count who follows it. */
    private static final Pattern TRACKING =
            Pattern.compile("(?i)(?:utm_|mc_|mtm_|pk_|_hs)\\w+|\\w+clid|_ga|_gl|mkt_tok");

    private FormValues() {}

    public static Map<String, String> inQuery(HttpRequest<?> request) {
        return in(queryOf(request));
    }

    /** The query string, without what was added to it for tracking. */
    public static String queryOf(HttpRequest<?> request) {
        return Stream.of(Objects.requireNonNullElse(request.getUri().getRawQuery(), "")
                        .split("&", -1))
                .filter(pair -> !TRACKING.matcher(pair.split("=", 2)[0]).matches())
                .collect(Collectors.joining("&"));
    }

    /** A body can be read only once, and {@link FormFilter} has read it, so a controller calls this and takes no {@code @Body}. */
    public static Map<String, String> inBody(HttpRequest<?> request) {
        return in(request.getAttribute(BODY, String.class).orElseThrow());
    }

    static Map<String, String> in(String encoded) {
        Map<String, String> typed = new LinkedHashMap<>();
        for (String pair : encoded.split("&", -1)) {
            String[] halves = pair.split("=", 2);
            String name = decoded(halves[0]);
            String value = halves.length == 2 ? decoded(halves[1]) : "";
            BadInput.unless(
                    value.isBlank() || typed.put(name, value) == null,
                    Text.quoted(name) + " is given twice. Keep one.");
        }
        return typed;
    }

    /** The same, without its key, for a form that is refused unless that key is this browser's. */
    public static Map<String, String> checked(HttpRequest<?> request) {
        Map<String, String> typed = inBody(request);
        CsrfGuard.requireKey(request, typed);
        return typed;
    }

    /** The incident that a form names, by any name that it has had; null if there is none. */
    public static @Nullable IncidentOpened incidentIn(Map<String, String> typed, History history) {
        return Optional.ofNullable(typed.get("incident"))
                .flatMap(name -> history.findIncident(history.presentNameOf(name.strip())))
                .map(Recorded::event)
                .orElse(null);
    }

    private static String decoded(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw new BadInput(Text.quoted(text) + " has a % that starts no escape. Write it as %25.");
        }
    }
}
