package org.gridledger.queries;

import java.util.List;
import java.util.function.Function;
import org.gridledger.document.Document;
import org.gridledger.projections.Query;
import org.gridledger.projections.View;
import org.jspecify.annotations.Nullable;

/**
 * A query as users meet it. The query record's fields are its flags and its HTTP parameters.
 *
 * @param argument the field that is given without a flag, if any
 * @param routes paths under {@code /api/v1}; a part in braces is a field
 * @param examples whole command lines, after the program's name
 */
public record QueryDefinition<V extends View>(
        String verb,
        Class<? extends Query<V>> query,
        Class<V> view,
        Function<V, Document> presenter,
        @Nullable String argument,
        List<String> routes,
        List<String> examples) {

    public static <V extends View> QueryDefinition<V> of(
            String verb, Class<? extends Query<V>> query, Class<V> view, Function<V, Document> presenter) {
        return new QueryDefinition<>(verb, query, view, presenter, null, List.of(), List.of());
    }

    public QueryDefinition<V> taking(String field) {
        return new QueryDefinition<>(verb, query, view, presenter, field, routes, examples);
    }

    public QueryDefinition<V> at(String... paths) {
        return new QueryDefinition<>(verb, query, view, presenter, argument, List.of(paths), examples);
    }

    public QueryDefinition<V> like(String... lines) {
        return new QueryDefinition<>(verb, query, view, presenter, argument, routes, List.of(lines));
    }
}
