package org.gridledger.compatibility;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridledger.binding.Field;
import org.gridledger.binding.ValueParser;

/** Writes out the stored form of a type: every field's name and kind, and every word that an enum is stored as. */
final class Shapes {
    private Shapes() {}

    static String of(Type type) {
        Class<?> raw = Field.rawType(type);
        if (type instanceof ParameterizedType generic) {
            return Arrays.stream(generic.getActualTypeArguments())
                    .map(Shapes::of)
                    .collect(Collectors.joining(", ", Map.class.isAssignableFrom(raw) ? "map<" : "list<", ">"));
        }
        if (raw.isEnum()) {
            return ValueParser.choices(raw).stream().sorted().collect(Collectors.joining("|"));
        }
        if (raw.isRecord() && !ValueParser.isWrittenAsString(raw)) {
            return Field.of(raw).stream()
                    .map(field -> field.name() + (field.required() ? ": " : "?: ") + of(field.type()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return raw.getSimpleName();
    }
}
