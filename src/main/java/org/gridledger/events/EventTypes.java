package org.gridledger.events;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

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

    /** Refuses a name that a user gave as {@code type}, unless some event has it. */
    public static void requireKnown(String type) {
        if (!BY_NAME.containsKey(type)) {
            throw new BadInput(
                    "type: no event is called " + Text.quoted(type) + "." + Text.suggestion(type, BY_NAME.keySet()));
        }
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
