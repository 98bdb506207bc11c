package org.gridledger.binding;

import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gridledger.market.nem.Region;
import org.jspecify.annotations.Nullable;

/** Reads each type that an event can hold from a {@link JsonInput}. */
final class ValueReaders {
    interface ValueReader {
        Object read(JsonInput in);
    }

    private static final byte[] TRUE = {'t', 'r', 'u', 'e'};
    private static final byte[] FALSE = {'f', 'a', 'l', 's', 'e'};
    private static final ClassValue<ValueReader> RECORDS = new ClassValue<>() {
        @Override
        protected ValueReader computeValue(Class<?> type) {
            return new RecordReader(type);
        }
    };

    private ValueReaders() {}

    static ValueReader ofRecord(Class<?> type) {
        return RECORDS.get(type);
    }

    private static ValueReader of(Type generic) {
        Class<?> type = Field.rawType(generic);
        if (type == BigDecimal.class) {
            return JsonInput::decimal;
        }
        if (type == String.class) {
            return JsonInput::text;
        }
        if (type == long.class || type == Long.class) {
            return JsonInput::wholeNumber;
        }
        if (type == int.class || type == Integer.class) {
            return in -> Math.toIntExact(in.wholeNumber());
        }
        if (type == boolean.class || type == Boolean.class) {
            return ValueReaders::booleanValue;
        }
        if (type == List.class || type == Map.class) {
            Type[] of = ((ParameterizedType) generic).getActualTypeArguments();
            return type == List.class ? list(of(of[0])) : map(of[0], of(of[1]));
        }
        if (ValueParser.isWrittenAsString(type)) {
            Function<String, Object> reader = ValueParser.storedReader(type);
            return in -> reader.apply(in.text());
        }
        JsonInput.require(type.isRecord());
        return ofRecord(type);
    }

    private static boolean booleanValue(JsonInput in) {
        boolean booleanValue = in.skip(TRUE);
        JsonInput.require(booleanValue || in.skip(FALSE));
        return booleanValue;
    }

    private static ValueReader list(ValueReader item) {
        return in -> {
            List<Object> items = new ArrayList<>();
            JsonInput.require(in.skip('['));
            for (boolean more = !in.skip(']'); more; more = in.more(']')) {
                items.add(item.read(in));
            }
            return items;
        };
    }

    private static ValueReader map(Type keys, ValueReader value) {
        boolean byRegion = keys.equals(Region.class);
        JsonInput.require(byRegion || keys.equals(String.class));
        return in -> {
            Map<Object, Object> map = new LinkedHashMap<>();
            JsonInput.require(in.skip('{'));
            for (boolean more = !in.skip('}'); more; more = in.more('}')) {
                String key = in.text();
                JsonInput.require(in.skip(':'));
                map.put(byRegion ? Region.valueOf(key) : key, value.read(in));
            }
            return map;
        };
    }

    private static final class RecordReader implements ValueReader {
        private final JsonLayout.Component[] components;
        private final @Nullable Object[] absent;
        private final Constructor<?> constructor;

        /** Each is made when its field is first met. Two threads may both make one. */
        private final @Nullable ValueReader[] readers;

        RecordReader(Class<?> type) {
            components = JsonLayout.of(type).components;
            absent = new Object[components.length];
            readers = new ValueReader[components.length];
            Class<?>[] types = new Class<?>[components.length];
            for (int i = 0; i < components.length; i++) {
                absent[i] = components[i].absent();
                types[i] = components[i].declared.getType();
            }
            constructor = Reflection.call(() -> type.getDeclaredConstructor(types));
            constructor.setAccessible(true);
        }

        @Override
        public Object read(JsonInput in) {
            @Nullable Object[] values = new Object[absent.length];
            System.arraycopy(absent, 0, values, 0, values.length);
            JsonInput.require(in.skip('{'));
            boolean more = !in.skip('}');
            for (int i = 0; more; i++) {
                if (in.skip(components[i].label)) {
                    values[i] = reader(i).read(in);
                    more = in.more('}');
                }
            }
            try {
                return constructor.newInstance(values);
            } catch (ReflectiveOperationException refused) {
                throw new IllegalArgumentException(refused);
            }
        }

        private ValueReader reader(int field) {
            ValueReader reader = readers[field];
            if (reader == null) {
                reader = of(components[field].declared.getGenericType());
                readers[field] = reader;
            }
            return reader;
        }
    }
}
