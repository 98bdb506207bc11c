package org.gridledger.app.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * A bundle's view held against the one derived from its events. A later version may derive fields that the bundle's
 * maker did not, so a field that it lacks is named and allowed. Everything that it does state must be equal.
 */
final class ViewMatch {
    private final SortedSet<String> lacking = new TreeSet<>();
    private final boolean holds;

    ViewMatch(JsonNode stated, JsonNode derived) {
        holds = agree(stated, derived, "");
    }

    boolean holds() {
        return holds;
    }

    /** Paths such as {@code .periods[].evidence}. */
    List<String> lacking() {
        return List.copyOf(lacking);
    }

    private boolean agree(JsonNode stated, JsonNode derived, String path) {
        if (stated.isObject() && derived.isObject()) {
            derived.propertyStream()
                    .filter(field -> !stated.has(field.getKey()))
                    .forEach(field -> lacking.add(path + "." + field.getKey()));
            return stated.propertyStream()
                    .allMatch(field ->
                            agree(field.getValue(), derived.path(field.getKey()), path + "." + field.getKey()));
        }
        if (stated.isArray() && derived.isArray()) {
            return stated.size() == derived.size()
                    && IntStream.range(0, stated.size())
                            .allMatch(i -> agree(stated.get(i), derived.get(i), path + "[]"));
        }
        return stated.equals(derived);
    }
}
