package org.gridledger.projections;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridledger.binding.Doc;
import org.gridledger.text.PublicName;
import org.gridledger.text.RecordFields;
import org.jspecify.annotations.Nullable;

/**
 * A doubt about one figure of an answer.
 *
 * @param field the figure's path in the answer's JSON, such as {@code periods[1].to}
 */
@PublicName("Qualifier")
public record Qualifier(String field, Doubt.Kind kind, String message, List<Evidence> evidence) {
    /** What every answer's JSON has after its view's own fields. */
    public record All(
            @Doc("Each way in which a figure of this answer is not exact.")
            List<Qualifier> qualifiers) {}

    /** Of each kind of record, the fields that are figures or may hold some. */
    private static final ClassValue<List<RecordComponent>> HOLDERS = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> record) {
            return Stream.of(record.getRecordComponents())
                    .filter(field -> mayHoldFigures(field.getGenericType()))
                    .toList();
        }
    };

    /** Every doubt in an answer. They are found by the types of its fields, so none can be forgotten. */
    public static List<Qualifier> in(View view) {
        List<Qualifier> found = new ArrayList<>();
        collect(view, "", found);
        return found;
    }

    private static void collect(@Nullable Object value, String path, List<Qualifier> found) {
        if (value instanceof Qualified<?> figure) {
            figure.doubts()
                    .forEach(doubt -> found.add(new Qualifier(path, doubt.kind(), doubt.message(), doubt.evidence())));
            collect(figure.value(), path, found);
        } else if (value instanceof List<?> items) {
            for (int i = 0; i < items.size(); i++) {
                collect(items.get(i), path + "[" + i + "]", found);
            }
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, item) -> collect(item, path + "." + key, found));
        } else if (value instanceof Record record) {
            for (RecordComponent field : HOLDERS.get(record.getClass())) {
                collect(RecordFields.value(record, field), (path.isEmpty() ? "" : path + ".") + field.getName(), found);
            }
        }
    }

    private static boolean mayHoldFigures(Type type) {
        if (type instanceof ParameterizedType generic) {
            return generic.getRawType() == Qualified.class
                    || Stream.of(generic.getActualTypeArguments()).anyMatch(Qualifier::mayHoldFigures);
        }
        return type instanceof Class<?> plain
                && plain.isRecord()
                && !HOLDERS.get(plain).isEmpty();
    }
}
