package org.gridledger.binding;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridledger.market.nem.Region;
import org.gridledger.text.Wrapper;
import org.jspecify.annotations.Nullable;

/**
 * Writes the same bytes as the Jackson mapper of the same name in {@link Json}, but faster and without Jackson's
 * start-up cost. It handles records, lists, maps and single values, and passes anything else to Jackson.
 * docs/performance.md has the measurements.
 */
public enum QuickJson {
    STORED,
    SPARSE,
    ANSWERS;

    /** Nothing that a value is written with calls back into this class, so a thread needs only one. */
    private static final ThreadLocal<JsonOutput> SCRATCH = ThreadLocal.withInitial(JsonOutput::new);

    public byte[] bytes(Object value) {
        JsonOutput out = SCRATCH.get();
        out.truncateTo(0);
        try {
            write(value, out);
            return out.bytes();
        } finally {
            out.shrink();
        }
    }

    ObjectMapper mapper() {
        return this == STORED ? Json.STORED : this == SPARSE ? Json.SPARSE : Json.ANSWERS;
    }

    private void write(@Nullable Object value, JsonOutput out) {
        if (value instanceof BigDecimal number) {
            out.decimal(number);
        } else if (value instanceof String text) {
            out.quoted(text);
        } else if (value == null || value instanceof Integer || value instanceof Long || value instanceof Boolean) {
            out.plain(String.valueOf(value));
        } else if (value instanceof Wrapper wrapper) {
            write(wrapper.value(), out);
        } else {
            writeOther(value, out);
        }
    }

    private void writeOther(Object value, JsonOutput out) {
        JsonLayout layout = JsonLayout.of(value.getClass());
        switch (layout.kind()) {
            case RECORD -> writeRecord(value, layout, out);
            case MAP -> writeMap((Map<?, ?>) value, out);
            case LIST -> writeList((Collection<?>) value, out);
            case STRING_VALUE -> out.quoted(ValueParser.write(value));
            case OTHER -> out.raw(Json.bytes(mapper(), value));
        }
    }

    private void writeRecord(Object record, JsonLayout layout, JsonOutput out) {
        out.open('{');
        for (JsonLayout.Component component : layout.components) {
            Object value = component.valueIn(record);
            if (value == null ? this == ANSWERS : this != SPARSE || !component.isEmpty(value)) {
                out.raw(component.label);
                write(value, out);
                out.comma();
            }
        }
        out.close('}');
    }

    private void writeList(Collection<?> items, JsonOutput out) {
        out.open('[');
        for (Object item : items) {
            write(item, out);
            out.comma();
        }
        out.close(']');
    }

    private void writeMap(Map<?, ?> map, JsonOutput out) {
        int start = out.size();
        boolean sorted = map instanceof SortedMap;
        String previous = "";
        out.open('{');
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            Object key = entry.getKey();
            if (!(key instanceof String || key instanceof Region)) {
                out.truncateTo(start);
                out.raw(Json.bytes(mapper(), map));
                return;
            }
            // Regions are declared in the order of their names, so the one comparison serves both kinds of key.
            if (!sorted && key.toString().compareTo(previous) < 0) {
                out.truncateTo(start);
                writeMap(new TreeMap<>(map), out);
                return;
            }
            previous = key.toString();
            out.quoted(previous);
            out.open(':');
            write(entry.getValue(), out);
            out.comma();
        }
        out.close('}');
    }
}
