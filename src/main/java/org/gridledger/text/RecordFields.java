package org.gridledger.text;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads and replaces a record's text fields by name, for code that treats every event or command alike. */
public final class RecordFields {
    /** Java makes a record's components, and their accessors, afresh each time that they are asked for. */
    private static final ClassValue<RecordComponent[]> COMPONENTS = new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
            return type.getRecordComponents();
        }
    };

    private RecordFields() {}

    /** The field's text; null if the record has no such field, or it is empty. */
    public static @Nullable String text(Object record, String field) {
        for (RecordComponent component : COMPONENTS.get(record.getClass())) {
            if (component.getName().equals(field) && value(record, component) instanceof String text) {
                return text;
            }
        }
        return null;
    }

    /** A copy with {@code to} in the field, if that holds {@code from}; otherwise the record itself. */
    @SuppressWarnings("unchecked") // The copy is made by the record's own constructor.
    public static <R> R replacing(R record, String field, String from, String to) {
        if (!from.equals(text(record, field))) {
            return record;
        }
        RecordComponent[] components = COMPONENTS.get(record.getClass());
        Class<?>[] types =
                Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
        Object[] values = Arrays.stream(components)
                .map(component -> component.getName().equals(field) ? to : value(record, component))
                .toArray();
        try {
            return (R) record.getClass().getConstructor(types).newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot copy a " + record.getClass(), e);
        }
    }

    public static @Nullable Object value(Object record, RecordComponent component) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot read " + component, e);
        }
    }
}
