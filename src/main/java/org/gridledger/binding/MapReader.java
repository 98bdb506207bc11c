package org.gridledger.binding;

import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.gridledger.binding.ValueReaders.ValueReader;
import org.gridledger.market.nem.Region;
import org.jspecify.annotations.Nullable;

/**
 * Reads the maps of one field. They nearly always have the same few keys as the one before, such as the five regions,
 * and then they share its keys, which are neither decoded nor hashed again.
 */
final class MapReader implements ValueReader {
    private static final int MAX_SHARED_KEYS = 16;

    /** Some keys, and the bytes that come before the value of each. */
    private static final class Keys {
        final List<Object> keys;
        final byte[][] labels;

        Keys(Set<Object> distinct) {
            keys = List.copyOf(distinct);
            labels = new byte[keys.size()][];
            for (int i = 0; i < labels.length; i++) {
                JsonOutput label = new JsonOutput();
                label.open(i == 0 ? '{' : ',');
                label.quoted(keys.get(i).toString());
                label.open(':');
                labels[i] = label.bytes();
            }
        }
    }

    private final boolean byRegion;
    private final ValueReader value;
    private volatile @Nullable Keys lastKeys;

    MapReader(java.lang.reflect.Type keys, ValueReader value) {
        byRegion = keys.equals(Region.class);
        JsonInput.require(byRegion || keys.equals(String.class));
        this.value = value;
    }

    @Override
    public Object read(JsonInput in) {
        Keys expected = lastKeys;
        if (expected != null) {
            int start = in.position();
            Map<Object, Object> map = !byRegion && value == ValueReaders.DECIMAL
                    ? withPackedNumbers(expected, in)
                    : withValues(expected, in);
            if (map != null) {
                return map;
            }
            in.rewindTo(start);
        }
        return withAnyKeys(in);
    }

    private @Nullable Map<Object, Object> withValues(Keys expected, JsonInput in) {
        Object[] values = new Object[expected.labels.length];
        int count = 0;
        while (count < values.length && in.skip(expected.labels[count])) {
            values[count++] = ValueReaders.read(value, in);
        }
        return count == values.length && in.skip('}') ? new SharedKeyMap(expected.keys, index -> values[index]) : null;
    }

    /** Ancillary prices are most of a ledger's numbers and are seldom looked at, so each becomes an object only when it is. */
    private static @Nullable Map<Object, Object> withPackedNumbers(Keys expected, JsonInput in) {
        long[] packed = new long[expected.labels.length];
        int count = 0;
        while (count < packed.length && in.skip(expected.labels[count])) {
            packed[count++] = in.packedDecimal();
        }
        return count == packed.length && in.skip('}')
                ? new SharedKeyMap(expected.keys, index -> JsonInput.unpacked(packed[index]))
                : null;
    }

    private Map<Object, Object> withAnyKeys(JsonInput in) {
        Map<Object, Object> map = new LinkedHashMap<>();
        JsonInput.require(in.skip('{'));
        for (boolean more = !in.skip('}'); more; more = in.more('}')) {
            String key = in.text();
            JsonInput.require(in.skip(':'));
            map.put(byRegion ? Region.parse(key) : key, value.read(in));
        }
        if (!map.isEmpty() && map.size() <= MAX_SHARED_KEYS) {
            lastKeys = new Keys(map.keySet());
        }
        return map;
    }

    private static final class SharedKeyMap extends AbstractMap<Object, Object> {
        private final List<Object> keys;
        private final IntFunction<Object> values;

        SharedKeyMap(List<Object> keys, IntFunction<Object> values) {
            this.keys = keys;
            this.values = values;
        }

        @Override
        public int size() {
            return keys.size();
        }

        @Override
        public @Nullable Object get(@Nullable Object key) {
            int index = key == null ? -1 : keys.indexOf(key);
            return index < 0 ? null : values.apply(index);
        }

        @Override
        public void forEach(BiConsumer<? super Object, ? super Object> action) {
            for (int i = 0; i < keys.size(); i++) {
                action.accept(keys.get(i), values.apply(i));
            }
        }

        @Override
        public Collection<Object> values() {
            return byIndex(values);
        }

        private <T> List<T> byIndex(IntFunction<T> item) {
            return new AbstractList<>() {
                @Override
                public int size() {
                    return keys.size();
                }

                @Override
                public T get(int index) {
                    return item.apply(index);
                }
            };
        }

        @Override
        public Set<Map.Entry<Object, Object>> entrySet() {
            return new AbstractSet<>() {
                @Override
                public int size() {
                    return keys.size();
                }

                @Override
                public Iterator<Map.Entry<Object, Object>> iterator() {
                    return byIndex(index -> Map.entry(keys.get(index), values.apply(index)))
                            .iterator();
                }
            };
        }
    }
}
