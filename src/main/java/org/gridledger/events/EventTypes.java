package org.gridledger.events;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** Every kind of event, by its stored name. The list is read off the sealed families. */
public final class EventTypes {
    private static final SortedMap<String, Class<? extends Event>> BY_NAME = new TreeMap<>();

    static {
        collect(Event.class);
    }

    private EventTypes() {}

    public static Map<String, Class<? extends Event>> byName() {
        return Collections.unmodifiableMap(BY_NAME);
    }

    public static EventType storedAs(Class<? extends Event> type) {
        return Objects.requireNonNull(type.getAnnotation(EventType.class), type.getName());
    }

    private static void collect(Class<? extends Event> type) {
        if (type.isSealed()) {
            Arrays.stream(type.getPermittedSubclasses()).forEach(member -> collect(member.asSubclass(Event.class)));
        } else if (!BY_NAME.computeIfAbsent(storedAs(type).value(), name -> type)
                .equals(type)) {
            throw new IllegalStateException(
                    "two events are stored as " + storedAs(type).value());
        }
    }
}
