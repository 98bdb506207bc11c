package org.gridledger.binding;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a class is written in JSON. It is found by reflection once for each class. */
final class JsonLayout {
    enum Kind {
        RECORD,
        MAP,
        LIST,
        STRING_VALUE,
        OTHER
    }

    /** One field of a record. */
    static final class Component {
        /** {@code "name":} */
        final byte[] label;

        final RecordComponent declared;
        private final Class<?> type;
        private final Method accessor;

        private Component(RecordComponent component) {
            declared = component;
            type = component.getType();
            label = ('"' + component.getName() + "\":").getBytes(StandardCharsets.UTF_8);
            accessor = component.getAccessor();
            accessor.setAccessible(true);
        }

        @Nullable
        Object valueIn(Object record) {
            try {
                return accessor.invoke(record, NO_ARGUMENTS);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("cannot read " + declared, e);
            }
        }

        /** Whether the sparse form leaves the value out. */
        boolean isEmpty(Object value) {
            return type == Map.class
                    ? ((Map<?, ?>) value).isEmpty()
                    : type == List.class ? ((List<?>) value).isEmpty() : type == boolean.class && !(Boolean) value;
        }

        /** What a field that was left out is read as. */
        @Nullable
        Object absent() {
            if (type == Map.class || type == List.class) {
                return type == Map.class ? Collections.emptyMap() : Collections.emptyList();
            }
            return type == boolean.class ? false : null;
        }
    }

    private static final Object[] NO_ARGUMENTS = {};
    private static final ClassValue<JsonLayout> KNOWN = new ClassValue<>() {
        @Override
        protected JsonLayout computeValue(Class<?> type) {
            return new JsonLayout(type);
        }
    };

    final Component[] components;
    private final Kind kind;

    private JsonLayout(Class<?> type) {
        kind = kindOf(type);
        components = kind == Kind.RECORD
                ? Arrays.stream(type.getRecordComponents()).map(Component::new).toArray(Component[]::new)
                : new Component[0];
    }

    static JsonLayout of(Class<?> type) {
        return KNOWN.get(type);
    }

    Kind kind() {
        return kind;
    }

    private static Kind kindOf(Class<?> type) {
        if (Map.class.isAssignableFrom(type)) {
            return Kind.MAP;
        }
        if (Collection.class.isAssignableFrom(type)) {
            return Kind.LIST;
        }
        if (ValueParser.isWrittenAsString(type)) {
            return Kind.STRING_VALUE;
        }
        return type.isRecord() ? Kind.RECORD : Kind.OTHER;
    }
}
