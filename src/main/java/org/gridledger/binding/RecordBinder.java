package org.gridledger.binding;

import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Builds a record from what a user typed, and reports every problem at once.
 *
 * <p>Values are strings, lists of values, or maps of values. Names match without regard to case, spaces, hyphens or
 * underscores. A blank value counts as absent. See {@link CollectionParser} for lists and maps written in one cell.
 */
public final class RecordBinder {
    /** Reads a field whose shape its record does not fix, such as a command within a command. */
    public record Extension(Class<?> type, Function<Map<String, Object>, Object> reader) {}

    /** Far longer than any notice or note. */
    public static final int MAX_TEXT_CHARS = 100_000;

    /** What binding needs of a record's class, looked up once. */
    private record Shape(List<Field> fields, List<String> names, List<Integer> maxChars, Constructor<?> constructor) {}

    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            List<Field> fields = Field.of(type);
            Class<?>[] types = fields.stream().map(Field::rawType).toArray(Class<?>[]::new);
            return new Shape(
                    fields,
                    fields.stream().map(Field::name).toList(),
                    Stream.of(type.getRecordComponents())
                            .map(field -> field.isAnnotationPresent(MaxChars.class)
                                    ? field.getAnnotation(MaxChars.class).value()
                                    : MAX_TEXT_CHARS)
                            .toList(),
                    Reflection.call(() -> type.getConstructor(types)));
        }
    };

    private final MarketTime clock;
    private final Extension extension;
    private final List<String> problems = new ArrayList<>();

    private RecordBinder(MarketTime clock, Extension extension) {
        this.clock = clock;
        this.extension = extension;
    }

    public static <R> R bind(Class<R> record, Map<String, ?> typed) {
        return bind(record, typed, Field.clockOf(record));
    }

    /** Binds a record whose times are on another clock than its own. */
    public static <R> R bind(Class<R> record, Map<String, ?> typed, MarketTime clock) {
        return new RecordBinder(clock, new Extension(Void.class, fields -> fields))
                .bindOrRefuse(record, typed, List.of());
    }

    /** Binds a record, passing over the names in {@code others}, which the caller reads itself. A null clock means the record's own. */
    public static <R> R bind(
            Class<R> record,
            Map<String, ?> typed,
            List<String> others,
            Extension extension,
            @Nullable MarketTime clock) {
        return new RecordBinder(clock != null ? clock : clockOf(record, typed), extension)
                .bindOrRefuse(record, typed, others);
    }

    /** A record that serves both markets has a field that names one. A bad name is reported when the field is bound. */
    private static MarketTime clockOf(Class<?> record, Map<String, ?> typed) {
        return Field.of(record).stream()
                .filter(field -> field.type() == MarketTime.class)
                .flatMap(field -> typed.entrySet().stream()
                        .filter(given -> Text.folded(given.getKey()).equals(Text.folded(field.name()))))
                .flatMap(given -> Stream.of(MarketTime.values())
                        .filter(market -> Text.of(market).equals(Text.folded(String.valueOf(given.getValue())))))
                .findFirst()
                .orElse(Field.clockOf(record));
    }

    private <R> R bindOrRefuse(Class<R> record, Map<String, ?> typed, List<String> others) {
        Object bound = record(record, CollectionParser.map(typed), others, "");
        if (bound == null) {
            throw new BadInput(BadInput.Kind.INVALID, problems);
        }
        return record.cast(bound);
    }

    private @Nullable Object record(Class<?> type, Map<String, Object> typed, List<String> others, String path) {
        int problemsBefore = problems.size();
        Shape shape = SHAPES.get(type);
        List<Field> fields = shape.fields();
        List<String> known = others.isEmpty()
                ? shape.names()
                : Stream.concat(shape.names().stream(), others.stream()).toList();
        Map<String, Object> named = byKnownName(typed, known, path);
        @Nullable Object[] values = new Object[fields.size()];
        for (int i = 0; i < values.length; i++) {
            Field field = fields.get(i);
            Object value = named.get(field.name());
            if (value != null) {
                values[i] = value(
                        field.type(),
                        value,
                        path + field.name(),
                        shape.maxChars().get(i));
            } else if (field.required()) {
                problems.add("the field " + path + field.name() + (" is missing. " + field.doc()).stripTrailing());
            } else if (field.type() == boolean.class) {
                values[i] = false;
            }
        }
        if (problems.size() > problemsBefore) {
            return null;
        }
        return collectingProblems(
                "", () -> Reflection.call(() -> shape.constructor().newInstance(values)));
    }

    private Map<String, Object> byKnownName(Map<String, Object> typed, List<String> known, String path) {
        Map<String, Object> named = new HashMap<>();
        typed.forEach((key, value) -> {
            Optional<String> name = known.contains(key)
                    ? Optional.of(key)
                    : known.stream()
                            .filter(k -> Text.folded(k).equals(Text.folded(key)))
                            .findFirst();
            if (name.isEmpty()) {
                problems.add("unknown field " + Text.quoted(path + key) + "." + Text.suggestion(key, known));
            } else if (named.put(name.get(), value) != null) {
                problems.add("the field " + path + name.get() + " is given twice. Keep one.");
            }
        });
        return named;
    }

    private @Nullable Object value(Type type, Object typed, String path) {
        return value(type, typed, path, MAX_TEXT_CHARS);
    }

    private @Nullable Object value(Type type, Object typed, String path, int maxChars) {
        return collectingProblems(path + ": ", () -> {
            Class<?> raw = Field.rawType(type);
            if (type instanceof ParameterizedType generic) {
                Type[] arguments = generic.getActualTypeArguments();
                return raw == List.class ? list(arguments[0], typed, path) : map(arguments, typed, path);
            }
            if (raw == extension.type()) {
                return extension.reader().apply(CollectionParser.map(typed));
            }
            if (raw.isRecord() && !ValueParser.isWrittenAsString(raw)) {
                return record(raw, CollectionParser.map(typed), List.of(), path + ".");
            }
            if (!(typed instanceof String text)) {
                throw new BadInput("one value is wanted here, not a list or a map.");
            }
            return ValueParser.reader(raw, clock).apply(asStored(text, maxChars));
        });
    }

    /** Text with plain line ends and no space around it. It is refused if it then passes a limit. */
    public static String asStored(String text, int maxChars) {
        // A Mac may save an accent as a second character, and a name must still be the same name.
        String stored = Normalizer.normalize(
                text.replace("\r\n", "\n").replace('\r', '\n').strip(), Normalizer.Form.NFC);
        if (stored.length() > maxChars) {
            throw new BadInput("the text has " + Text.count(stored.length(), "character") + ", and the limit is "
                    + Text.count(maxChars, "character") + ". Shorten it.");
        }
        return stored;
    }

    private List<Object> list(Type itemType, Object typed, String path) {
        return CollectionParser.list(typed).stream()
                .map(item -> value(itemType, item, path))
                .filter(Objects::nonNull)
                .toList();
    }

    private Map<Object, Object> map(Type[] types, Object typed, String path) {
        Map<Object, Object> map = new TreeMap<>();
        CollectionParser.map(typed).forEach((name, item) -> {
            Object key = value(types[0], name, path);
            Object value = value(types[1], item, path + "." + name);
            if (key != null && value != null && map.put(key, value) != null) {
                problems.add(path + ": " + key + " is given twice. Keep one.");
            }
        });
        return Collections.unmodifiableMap(map);
    }

    private @Nullable Object collectingProblems(String prefix, Supplier<@Nullable Object> step) {
        try {
            return step.get();
        } catch (BadInput refused) {
            refused.problems().forEach(problem -> problems.add(prefix + problem));
            return null;
        }
    }
}
