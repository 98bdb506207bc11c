package org.gridledger.web.schema;

import static org.gridledger.web.schema.AnswerSchemas.anyOf;
import static org.gridledger.web.schema.AnswerSchemas.described;
import static org.gridledger.web.schema.AnswerSchemas.node;
import static org.gridledger.web.schema.AnswerSchemas.typed;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.List;
import org.gridledger.binding.Field;
import org.gridledger.binding.ValueParser;
import org.gridledger.commands.CommandTypes;
import org.gridledger.commands.CommandTypes.CommandType;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.text.PublicName;

/** The schemas of commands, with each name in its proper spelling. They keep to draft 7, which editors know best. */
public final class CommandSchemas {
    private static final String COMMAND = "command";

    private static final String NAME_OF_COMMAND =
            FieldDescriptions.of("entry", new Field(COMMAND, String.class, true, ""));

    private final String prefix;

    /** The prefix starts each {@code $ref}, and so says where the definitions will be placed. */
    public CommandSchemas(String prefix) {
        this.prefix = prefix;
    }

    /** A whole schema document, for an editor. */
    public static ObjectNode incidentLog() {
        CommandSchemas schemas = new CommandSchemas("#/definitions/");
        ObjectNode document = node().put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "gridledger incident log");
        document.setAll(schemas.log());
        return document.set("definitions", schemas.definitions());
    }

    /** One command, or a list of them. */
    public ObjectNode log() {
        return anyOf(typed("array").set("items", reference(COMMAND)), reference(COMMAND));
    }

    /**
     * One if-then for each command, so that a validator reports only the faults of the command that an entry names.
     */
    public ObjectNode definitions() {
        ObjectNode definitions = node();
        ObjectNode any = definitions.putObject(COMMAND).put("type", "object");
        any.putArray("required").add(COMMAND);
        ArrayNode names = any.putObject("properties")
                .putObject(COMMAND)
                .put("description", NAME_OF_COMMAND)
                .putArray("enum");
        ArrayNode cases = any.putArray("allOf");
        for (CommandType type : CommandTypes.all()) {
            names.add(type.name());
            ObjectNode named = node().put("const", type.name()).put("description", NAME_OF_COMMAND);
            ObjectNode when = cases.addObject();
            when.putObject("if")
                    .<ObjectNode>set("properties", node().set(COMMAND, named))
                    .putArray("required")
                    .add(COMMAND);
            when.set("then", reference(type.name()));
            ObjectNode own =
                    described(fields(type.name(), ParsedCommand.fieldsOf(type.type())), Field.docOf(type.type()));
            own.withObjectProperty("properties").set(COMMAND, named);
            definitions.set(type.name(), own);
        }
        return definitions;
    }

    private ObjectNode fields(String name, List<Field> fields) {
        ObjectNode schema = typed("object").put("additionalProperties", false);
        ObjectNode properties = schema.putObject("properties");
        ArrayNode required = schema.putArray("required");
        for (Field field : fields) {
            properties.set(field.name(), described(value(field.type()), FieldDescriptions.of(name, field)));
            if (field.required()) {
                required.add(field.name());
            }
        }
        return schema;
    }

    private ObjectNode value(Type type) {
        Class<?> raw = Field.rawType(type);
        if (type instanceof ParameterizedType generic) {
            Type[] parts = generic.getActualTypeArguments();
            ObjectNode whole = raw == List.class
                    ? typed("array").set("items", value(parts[0]))
                    : typed("object")
                            .<ObjectNode>set("propertyNames", AnswerSchemas.single(Field.rawType(parts[0])))
                            .set("additionalProperties", value(parts[1]));
            return anyOf(whole, typed("string"));
        }
        if (raw == ParsedCommand.class) {
            return reference(COMMAND);
        }
        if (raw.isRecord() && !ValueParser.isWrittenAsString(raw)) {
            return fields(
                    raw.isAnnotationPresent(PublicName.class)
                            ? raw.getAnnotation(PublicName.class).value()
                            : "",
                    Field.of(raw));
        }
        // Text and numbers are each allowed for the other: YAML reads a notice's id as a number, and people quote
        // amounts.
        return raw == String.class || raw == BigDecimal.class
                ? anyOf(typed("string"), typed("number"))
                : AnswerSchemas.single(raw);
    }

    private ObjectNode reference(String name) {
        return node().put("$ref", prefix + name);
    }
}
