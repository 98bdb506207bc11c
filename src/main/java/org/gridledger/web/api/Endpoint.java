package org.gridledger.web.api;

import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpResponse;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Function;
import org.gridledger.binding.Field;
import org.gridledger.web.access.Role;

/**
 * One route: what it takes, what it gives, and the code that answers it.
 *
 * @param path under {@code /api/v1}; a part in braces is a parameter
 * @param parameters those of the path and of the query string
 * @param takes the type of the request's body, by media type
 * @param gives the type of the answer, by media type, the default first
 */
record Endpoint(
        HttpMethod method,
        String path,
        String summary,
        Role role,
        WorkKind workKind,
        List<Field> parameters,
        List<Field> headers,
        List<Body> takes,
        List<Body> gives,
        Function<ApiRequest, HttpResponse<?>> handler) {
    static final String ROOT = "/api/v1";

    /** A form that a body can have. */
    record Body(String mediaType, Type type) {
        static final String JSON = "application/json";
        static final Body CSV = new Body("text/csv", String.class);

        static Body json(Type type) {
            return new Body(JSON, type);
        }
    }

    static Endpoint get(
            String path,
            String summary,
            WorkKind workKind,
            List<Field> parameters,
            List<Body> gives,
            Function<ApiRequest, HttpResponse<?>> handler) {
        return new Endpoint(
                HttpMethod.GET, path, summary, Role.READER, workKind, parameters, List.of(), List.of(), gives, handler);
    }

    boolean isInPath(Field parameter) {
        return path.contains("{" + parameter.name() + "}");
    }
}
