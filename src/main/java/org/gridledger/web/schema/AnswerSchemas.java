package org.gridledger.web.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridledger.app.Answer;
import org.gridledger.binding.Field;
import org.gridledger.binding.Json;
import org.gridledger.binding.ValueParser;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.Qualifier;
import org.gridledger.projections.View;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/** The schemas of types as answers hold them. Each record is defined once and referred to by its {@link PublicName}. */
public final class AnswerSchemas {
    private final String prefix;
    private final Map<String, Class<?>> types = new HashMap<>();
    private final ObjectNode definitions = node();

    /** The prefix starts each {@code $ref}, and is a path such as {@code #/components/schemas/}. */
    public AnswerSchemas(String prefix) {
        this.prefix = prefix;
    }

    public static ObjectNode node() {
        return Json.ANSWERS.createObjectNode();
    }

    public ObjectNode definitions() {
        return definitions;
    }

    public ObjectNode of(Type type) {
        Class<?> raw = Field.rawType(type);
        if (type instanceof ParameterizedType generic && raw == Qualified.class) {
            return of(generic.getActualTypeArguments()[0]);
        }
        if (type instanceof ParameterizedType generic && Collection.class.isAssignableFrom(raw)) {
            return typed("array").set("items", of(generic.getActualTypeArguments()[0]));
        }
        if (type instanceof ParameterizedType generic && Map.class.isAssignableFrom(raw)) {
            return typed("object").set("additionalProperties", of(generic.getActualTypeArguments()[1]));
        }
        if (!ValueParser.isWrittenAsString(raw) && (raw.isRecord() || raw.isSealed())) {
            return node().put("$ref", prefix + define(raw));
        }
        ObjectNode schema = single(raw);
        return raw == OffsetDateTime.class ? schema.put("format", "date-time") : schema;
    }

    /** The schema of a type that is one value. It names no format, since input may spell a time in many ways. */
    public static ObjectNode single(Class<?> type) {
        if (type.isEnum()) {
            return typed("string").set("enum", Json.ANSWERS.valueToTree(ValueParser.choices(type)));
        }
        if (List.of(long.class, Long.class, int.class, Integer.class).contains(type)) {
            return typed("integer");
        }
        if (type == boolean.class || type == Boolean.class) {
            return typed("boolean");
        }
        if (type == String.class || ValueParser.isWrittenAsString(type)) {
            return typed("string");
        }
        return type.isPrimitive() || Number.class.isAssignableFrom(type) ? typed("number") : node();
    }

    static ObjectNode typed(String type) {
        return node().put("type", type);
    }

    static ObjectNode anyOf(JsonNode... choices) {
        ObjectNode schema = node();
        schema.putArray("anyOf").addAll(List.of(choices));
        return schema;
    }

    static ObjectNode described(ObjectNode schema, String doc) {
        return doc.isEmpty() ? schema : schema.put("description", doc);
    }

    private String define(Class<?> type) {
        String name = Objects.requireNonNull(type.getAnnotation(PublicName.class), () -> type + " needs a @PublicName")
                .value();
        Class<?> holder = types.putIfAbsent(name, type);
        if (holder == type) {
            return name;
        }
        if (holder != null) {
            throw new IllegalStateException(type + " and " + holder + " have the same @PublicName");
        }
        definitions.set(
                name,
                type.isRecord()
                        ? record(name, type)
                        : anyOf(Arrays.stream(type.getPermittedSubclasses())
                                .map(this::of)
                                .toArray(JsonNode[]::new)));
        return name;
    }

    /** An answer writes every field, with null where nothing is known. */
    private ObjectNode record(String name, Class<?> type) {
        ObjectNode schema = described(typed("object"), Field.docOf(type));
        ObjectNode properties = schema.putObject("properties");
        ArrayNode required = schema.putArray("required");
        for (Field field : Field.of(type)) {
            boolean nullable =
                    (!field.required() && !field.rawType().isPrimitive()) || mayBeUnknown(type, field.name());
            properties.set(
                    field.name(),
                    described(
                            nullable ? anyOf(of(field.type()), typed("null")) : of(field.type()),
                            FieldDescriptions.of(name, field)));
            required.add(field.name());
        }
        if (View.class.isAssignableFrom(type)) {
            Stream.concat(Field.of(Qualifier.All.class).stream(), Field.of(Answer.Extras.class).stream())
                    .forEach(extra -> properties.set(extra.name(), described(of(extra.type()), extra.doc())));
        }
        return schema;
    }

    /** Whether a field is a figure whose value can be null. */
    private static boolean mayBeUnknown(Class<?> record, String name) {
        return Stream.of(record.getRecordComponents())
                .anyMatch(field -> field.getName().equals(name)
                        && field.getType() == Qualified.class
                        && field.getAnnotatedType() instanceof AnnotatedParameterizedType figure
                        && figure.getAnnotatedActualTypeArguments()[0].isAnnotationPresent(Nullable.class));
    }
}
