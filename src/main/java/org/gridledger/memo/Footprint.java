package org.gridledger.memo;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gridledger.log.EventLog;
import org.jspecify.annotations.Nullable;

/** Estimates the memory that a value takes. What it shares with other values is counted as its own. */
final class Footprint {
    private static final int HEADER_BYTES = 16;
    private static final int FIELD_BYTES = 6;
    private static final int MAP_ENTRY_BYTES = 40;

    /** About what a decimal, or a time with its date, takes. */
    private static final int OTHER_BYTES = 48;

    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            return Stream.of(type.getDeclaredFields())
                    .filter(field -> !Modifier.isStatic(field.getModifiers()) && field.trySetAccessible())
                    .toList();
        }
    };

    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private long bytes;

    private Footprint() {}

    static long of(Object value) {
        Footprint footprint = new Footprint();
        footprint.add(value);
        return footprint.bytes;
    }

    private void add(@Nullable Object value) {
        if (value instanceof String text) {
            bytes += 2 * HEADER_BYTES + text.length();
        } else if (value instanceof byte[] array) {
            bytes += HEADER_BYTES + array.length;
        } else if (value instanceof int[] array) {
            bytes += HEADER_BYTES + (long) Integer.BYTES * array.length;
        } else if (value instanceof long[] array) {
            bytes += HEADER_BYTES + (long) Long.BYTES * array.length;
        } else if (value instanceof Collection<?> items) {
            bytes += items.isEmpty() ? 0 : 2 * HEADER_BYTES + (long) FIELD_BYTES * items.size();
            items.forEach(this::add);
        } else if (value instanceof Map<?, ?> map) {
            bytes += (long) MAP_ENTRY_BYTES * map.size();
            map.keySet().forEach(this::add);
            map.values().forEach(this::add);
        } else if (value != null && !(value instanceof Enum<?> || value instanceof EventLog)) {
            addFieldsOf(value);
        }
    }

    /** The JDK's classes do not open their fields. A record cannot lead back to itself, so only others are looked for twice. */
    private void addFieldsOf(Object value) {
        List<Field> fields = FIELDS.get(value.getClass());
        if (fields.isEmpty()) {
            bytes += OTHER_BYTES;
        } else if (value instanceof Record || seen.add(value)) {
            bytes += HEADER_BYTES + (long) FIELD_BYTES * fields.size();
            try {
                for (Field field : fields) {
                    add(field.getType().isPrimitive() ? null : field.get(value));
                }
            } catch (IllegalAccessException e) {
                throw new IllegalStateException("the field was made accessible", e);
            }
        }
    }
}
