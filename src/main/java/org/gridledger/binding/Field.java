package org.gridledger.binding;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import org.gridledger.market.MarketTime;
import org.jspecify.annotations.Nullable;

/** One field of a command or query, as read off its record. A {@code @Nullable} or boolean field is optional. */
public record Field(String name, Type type, boolean required, String doc) {
    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> record) {
            return Arrays.stream(record.getRecordComponents()).map(Field::of).toList();
        }
    };

    public static List<Field> of(Class<?> record) {
        return FIELDS.get(record);
    }

    private static Field of(RecordComponent component) {
        Doc doc = component.getAnnotation(Doc.class);
        boolean optional = component.getAnnotatedType().isAnnotationPresent(Nullable.class)
                || component.getType() == boolean.class;
        return new Field(component.getName(), component.getGenericType(), !optional, doc == null ? "" : doc.value());
    }

    /** What a command or query is for. */
    public static String docOf(Class<?> record) {
        Doc doc = record.getAnnotation(Doc.class);
        return doc == null ? "" : doc.value();
    }

    /** The clock that a command's or query's times are read on. */
    public static MarketTime clockOf(Class<?> record) {
        InMarket market = record.getAnnotation(InMarket.class);
        return market == null ? MarketTime.NEM : market.value();
    }

    /** The field's class, without any type arguments. */
    public Class<?> rawType() {
        return rawType(type);
    }

    public static Class<?> rawType(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }
}
