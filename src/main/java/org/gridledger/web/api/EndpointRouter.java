package org.gridledger.web.api;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.gridledger.web.problem.HttpProblemException;
import org.jspecify.annotations.Nullable;

/** Finds the endpoint for a request. */
final class EndpointRouter {
    private record Route(Endpoint endpoint, List<String> segments) {
        @Nullable
        Map<String, String> match(List<String> path) {
            if (path.size() != segments.size()) {
                return null;
            }
            for (int i = 0; i < path.size(); i++) {
                if (!segments.get(i).startsWith("{") && !segments.get(i).equals(path.get(i))) {
                    return null;
                }
            }
            Map<String, String> parameters = new HashMap<>();
            for (int i = 0; i < path.size(); i++) {
                String segment = segments.get(i);
                if (segment.startsWith("{")) {
                    parameters.put(segment.substring(1, segment.length() - 1), path.get(i));
                }
            }
            return parameters;
        }
    }

    private final List<Route> routes;

    /** Sorts the routes by path. A brace sorts after the letters, so a fixed segment is tried before a parameter. */
    EndpointRouter(List<Endpoint> endpoints) {
        routes = endpoints.stream()
                .sorted(Comparator.comparing(Endpoint::path))
                .map(endpoint -> new Route(endpoint, segments(Endpoint.ROOT + endpoint.path())))
                .toList();
    }

    ApiRequest find(HttpRequest<?> request) {
        HttpMethod method = request.getMethod() == HttpMethod.HEAD ? HttpMethod.GET : request.getMethod();
        List<String> path = segments(request.getPath());
        List<String> allowed = new ArrayList<>();
        for (Route route : routes) {
            Map<String, String> inPath = route.match(path);
            if (inPath != null && route.endpoint().method() == method) {
                return new ApiRequest(request, route.endpoint(), inPath, "");
            }
            if (inPath != null) {
                allowed.add(route.endpoint().method().name());
            }
        }
        if (allowed.isEmpty()) {
            List<String> known = routes.stream()
                    .map(route -> String.join("/", route.segments()))
                    .toList();
            throw BadInput.notFound("There is no route " + Text.quoted(request.getPath()) + "."
                    + Text.suggestion(request.getPath(), known));
        }
        throw new HttpProblemException(
                HttpStatus.METHOD_NOT_ALLOWED,
                "This route takes " + Text.list(allowed) + " only, not " + request.getMethodName() + ".",
                Map.of(HttpHeaders.ALLOW, String.join(", ", allowed).replace("GET", "GET, HEAD")));
    }

    private static List<String> segments(String path) {
        return List.of((path.endsWith("/") ? path.substring(0, path.length() - 1) : path).split("/", -1));
    }
}
