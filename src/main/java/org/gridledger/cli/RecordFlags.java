package org.gridledger.cli;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.gridledger.binding.Field;
import org.gridledger.binding.ValueParser;
import org.gridledger.text.StringValue;
import org.gridledger.text.Text;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A record's fields as flags. Their values stay text, for the binder to check as it does a log's. */
final class RecordFlags {
    private final Map<String, ArgSpec> byField = new LinkedHashMap<>();

    /** Adds {@code --first-interval}, which can also be typed {@code --firstInterval}. */
    void addOption(CommandSpec spec, Field field) {
        String[] names = Stream.of(field.name(), Text.hyphenated(field.name()))
                .distinct()
                .map(name -> "--" + name)
                .toArray(String[]::new);
        OptionSpec.Builder option =
                OptionSpec.builder(names).paramLabel(label(field)).description(description(field));
        if (isRepeatable(field)) {
            option.type(List.class).auxiliaryTypes(String.class).arity("1");
        } else if (field.rawType() == boolean.class || field.rawType() == Boolean.class) {
            option.type(String.class).arity("0..1").fallbackValue("true");
        } else {
            option.type(String.class);
        }
        OptionSpec built = option.build();
        spec.addOption(built);
        byField.put(field.name(), built);
    }

    void addArgument(CommandSpec spec, Field field) {
        PositionalParamSpec argument = PositionalParamSpec.builder()
                .type(String.class)
                .index("0")
                .arity(field.required() ? "1" : "0..1")
                .required(field.required())
                .paramLabel(Text.hyphenated(field.name()).toUpperCase(Locale.ROOT))
                .description(CommandLineBuilder.literal(field.doc()))
                .build();
        spec.addPositional(argument);
        byField.put(field.name(), argument);
    }

    /** What was typed, by field. A repeated flag's values make one list. */
    Map<String, Object> typed() {
        Map<String, Object> typed = new LinkedHashMap<>();
        byField.forEach((field, flag) -> {
            Object value = flag.getValue();
            if (value instanceof List<?> parts) {
                List<String> texts = parts.stream().map(String::valueOf).toList();
                boolean maps = texts.size() > 1 && texts.stream().allMatch(text -> text.startsWith("{"));
                typed.put(field, maps ? texts : String.join(";", texts));
            } else if (value != null) {
                typed.put(field, value);
            }
        });
        return typed;
    }

    private static boolean isRepeatable(Field field) {
        return field.rawType() == List.class || field.rawType() == Map.class;
    }

    private static String label(Field field) {
        Class<?> type = field.rawType();
        if (isRepeatable(field)) {
            return type == Map.class ? "NAME=VALUE;..." : "LIST";
        }
        if (type == OffsetDateTime.class || type.isAnnotationPresent(StringValue.class)) {
            return "TIME";
        }
        if (type == LocalDate.class) {
            return "DATE";
        }
        return Number.class.isAssignableFrom(type) ? "NUMBER" : "VALUE";
    }

    private static String description(Field field) {
        String choices = field.rawType().isEnum()
                ? " One of: " + String.join(", ", ValueParser.choices(field.rawType())) + "."
                : "";
        return CommandLineBuilder.literal(((field.required() ? "Required. " : "") + field.doc() + choices)
                .replace("  ", " ")
                .strip());
    }
}
