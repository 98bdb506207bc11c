package org.gridledger.binding;

import java.io.StringReader;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * Lists and maps as they fit in a spreadsheet cell or a flag: {@code NSW1, QLD1}; {@code NSW1=50; QLD1=60}; JSON or
 * inline YAML; or one column for each part, such as {@code prices.NSW1}.
 */
public final class CollectionParser {
    /** How deeply lists and maps may be nested, in a cell or in a whole log. */
    public static final int MAX_DEPTH = 20;

    private static final Pattern DOTTED = Pattern.compile("(?:[a-z][A-Za-z]*|Prices|PRICES|Flows|FLOWS)\\.\\S+");

    private CollectionParser() {}

    static List<Object> list(Object typed) {
        Object value = unpacked(typed);
        if (value instanceof List<?> items) {
            return items.stream()
                    .filter(CollectionParser::isGiven)
                    .map(Object.class::cast)
                    .toList();
        }
        return value instanceof String text ? List.copyOf(items(text)) : List.of(value);
    }

    /** The named values, without the blank ones, and with dotted names gathered under their first part. */
    public static Map<String, Object> map(Object typed) {
        Object value = unpacked(typed);
        if (value instanceof String text) {
            return map(pairs(text));
        }
        if (!(value instanceof Map<?, ?> entries)) {
            throw new BadInput("names with values are wanted here, like {NSW1: 50}, not a list.");
        }
        Map<String, Object> map = new LinkedHashMap<>();
        Map<String, Map<String, Object>> groups = new LinkedHashMap<>();
        entries.forEach((key, item) -> {
            String name = String.valueOf(key).strip();
            // Only a field name heads a group: "No.71 line" is one name.
            boolean dotted = DOTTED.matcher(name).matches();
            if (isGiven(item) && dotted) {
                int dot = name.indexOf('.');
                groups.computeIfAbsent(name.substring(0, dot), k -> new LinkedHashMap<>())
                        .put(name.substring(dot + 1), item);
            } else if (isGiven(item)) {
                put(map, name, item);
            }
        });
        groups.forEach((name, group) -> put(map, name, group));
        return map;
    }

    private static Map<String, Object> pairs(String text) {
        Map<String, Object> pairs = new LinkedHashMap<>();
        for (String item : items(text)) {
            String[] pair = item.split("[=:]", 2);
            if (pair.length < 2) {
                throw new BadInput(Text.quoted(text) + " is not a list of names with values. Write it like"
                        + " NSW1=50.5; QLD1=60, with no commas in the numbers.");
            }
            put(pairs, pair[0].strip(), pair[1]);
        }
        return pairs;
    }

    private static void put(Map<String, Object> map, String name, Object value) {
        if (map.put(name, value) != null) {
            throw new BadInput(Text.quoted(name) + " is given twice. Keep one.");
        }
    }

    private static List<String> items(String text) {
        return Arrays.stream(text.split("[,;|\\n]"))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    private static boolean isGiven(@Nullable Object value) {
        return value != null && !(value instanceof String text && text.isBlank());
    }

    private static Object unpacked(Object typed) {
        if (!(typed instanceof String text)
                || !(text.strip().startsWith("[") || text.strip().startsWith("{"))) {
            return typed;
        }
        LoaderOptions limits = new LoaderOptions();
        limits.setMaxAliasesForCollections(0);
        limits.setNestingDepthLimit(MAX_DEPTH);
        try {
            return plain(new Yaml(limits).compose(new StringReader(text)));
        } catch (YAMLException e) {
            throw new BadInput(Text.quoted(text) + " is not a well-formed list or map. Check its brackets and quotes.");
        }
    }

    private static Object plain(Node node) {
        if (node instanceof SequenceNode sequence) {
            return sequence.getValue().stream().map(CollectionParser::plain).toList();
        }
        if (node instanceof MappingNode mapping) {
            Map<String, Object> map = new LinkedHashMap<>();
            for (NodeTuple entry : mapping.getValue()) {
                if (entry.getValueNode() instanceof ScalarNode value
                        && value.isPlain()
                        && value.getValue().isEmpty()) {
                    throw new BadInput(
                            Text.quoted(plain(entry.getKeyNode()).toString())
                                    + " has no value. Inside braces a comma starts a new name, so quote any text or number with a comma.");
                }
                put(map, plain(entry.getKeyNode()).toString(), plain(entry.getValueNode()));
            }
            return map;
        }
        return node.getTag().equals(org.yaml.snakeyaml.nodes.Tag.NULL) ? "" : ((ScalarNode) node).getValue();
    }
}
