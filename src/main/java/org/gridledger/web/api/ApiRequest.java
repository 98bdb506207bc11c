package org.gridledger.web.api;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.server.netty.NettyHttpRequest;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.gridledger.binding.Field;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.gridledger.web.problem.HttpProblemException;
import org.jspecify.annotations.Nullable;

/**
 * A request that has found its route.
 *
 * @param inPath the path's parameters, still encoded
 * @param body the body, once it has arrived; an upload's is left in the request
 */
record ApiRequest(HttpRequest<?> request, Endpoint endpoint, Map<String, String> inPath, String body) {
    ApiRequest with(String arrived) {
        return new ApiRequest(request, endpoint, inPath, arrived);
    }

    /** The parameters of the path and the query, by their proper names. Unknown and repeated ones are refused. */
    Map<String, String> parameters() {
        Map<String, String> typed = new LinkedHashMap<>();
        inPath.keySet().forEach(name -> typed.put(name, inPath(name)));
        for (String pair : query().split("&", -1)) {
            if (!pair.isEmpty()) {
                String[] halves = pair.split("=", 2);
                String name = known(decode(halves[0]));
                String value = halves.length == 2 ? decode(halves[1]) : "";
                // An empty value is refused: "asOf=", from a script's unset variable, must not silently give today's
                // answer.
                BadInput.unless(
                        !value.isBlank(), "the parameter " + name + " is empty. Give it a value, or leave it out.");
                BadInput.unless(typed.put(name, value) == null, "the parameter " + name + " is given twice. Keep one.");
            }
        }
        return typed;
    }

    String inPath(String name) {
        return decode(Objects.requireNonNull(inPath.get(name)).replace("+", "%2B"));
    }

    Executor eventLoop() {
        return ((NettyHttpRequest<?>) request).getChannelHandlerContext().executor();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nothing more can be done if the close fails.
    void hangUp() {
        ((NettyHttpRequest<?>) request).getChannelHandlerContext().channel().close();
    }

    String query() {
        return Objects.requireNonNullElse(request.getUri().getRawQuery(), "");
    }

    @Nullable
    String header(String name) {
        return request.getHeaders().get(name);
    }

    /** The media type to answer in: of those that the route gives, the one that the caller likes best. */
    String mediaType() {
        String usual = endpoint.gives().get(0).mediaType();
        String accept = header(HttpHeaders.ACCEPT);
        if (accept == null || accept.isBlank() || accept.equals(MediaType.ALL) || accept.equals(usual)) {
            return usual;
        }
        List<String> offered =
                endpoint.gives().stream().map(Endpoint.Body::mediaType).toList();
        return accepted().stream()
                .filter(wanted -> wanted.getQualityAsNumber().signum() > 0)
                .sorted(Comparator.comparing(MediaType::getQualityAsNumber).reversed())
                .flatMap(wanted -> offered.stream().filter(type -> wanted.matches(MediaType.of(type))))
                .findFirst()
                .orElseThrow(() -> new HttpProblemException(
                        HttpStatus.NOT_ACCEPTABLE,
                        "This route answers in " + Text.list(offered) + ". Accept one of them."));
    }

    private List<MediaType> accepted() {
        try {
            List<MediaType> types = request.getHeaders().accept();
            types.forEach(MediaType::getQualityAsNumber);
            return types;
        } catch (IllegalArgumentException e) {
            throw new BadInput("the Accept header cannot be read. Write it like text/csv.");
        }
    }

    private String known(String typed) {
        List<String> names = endpoint.parameters().stream().map(Field::name).toList();
        return names.stream()
                .filter(name -> Text.folded(name).equals(Text.folded(typed)))
                .findFirst()
                .orElseThrow(() ->
                        new BadInput("unknown parameter " + Text.quoted(typed) + "." + Text.suggestion(typed, names)));
    }

    /** An unencoded "+10:00" in a query string decodes to " 10:00", which the time parser also accepts as an offset. */
    private static String decode(String encoded) {
        return URLDecoder.decode(encoded, StandardCharsets.UTF_8);
    }
}
