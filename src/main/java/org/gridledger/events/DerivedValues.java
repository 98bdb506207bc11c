package org.gridledger.events;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Values that are worked out once and kept, one of each class. Working out one may ask for another. */
public final class DerivedValues {
    private final Map<Class<?>, Object> values = new ConcurrentHashMap<>();

    public <T> T get(Class<T> kind, Supplier<T> work) {
        Object known = values.get(kind);
        if (known == null) {
            known = work.get();
            values.put(kind, known);
        }
        return kind.cast(known);
    }
}
