package org.gridledger.app.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.Qualifier;
import org.gridledger.projections.View;

/**
 * Compares the conclusions of a bundle's view with those derived from its events. Prose is left out, and so is any
 * field that the bundle lacks. Lists are compared in any order, because their ties are broken by wording.
 */
final class ViewComparison {
    private static final int MAX_SHOWN_CHARS = 200;

    /** The fields that say which item of a list is meant, in order of preference. */
    private static final List<String> ITEM_KEYS =
            List.of("interval", "field", "ground", "check", "code", "position", "from");

    private final SortedMap<String, RecordComponent> lacking = new TreeMap<>();
    private final Set<String> statedProse = new HashSet<>();
    private final Set<String> derivedProse = new HashSet<>();
    private final List<String> differences = new ArrayList<>();

    ViewComparison(JsonNode stated, JsonNode derived, Class<? extends View> type) {
        JsonNode statedConclusions = stated.deepCopy();
        JsonNode derivedConclusions = derived.deepCopy();
        keepConclusions(List.of(statedConclusions), List.of(derivedConclusions), type, "");
        keepConclusions(List.of(statedConclusions), List.of(derivedConclusions), Qualifier.All.class, "");
        compare(statedConclusions, derivedConclusions, "");
    }

    /** Each conclusion that differs, with its place and both values. */
    List<String> differences() {
        return List.copyOf(differences);
    }

    /** The conclusions that the bundle does not state, by paths such as {@code .periods[].evidence}. */
    SortedMap<String, RecordComponent> lacking() {
        return lacking;
    }

    /** Whether the bundle has a sentence that this release does not write. */
    boolean isReworded() {
        return !derivedProse.containsAll(statedProse);
    }

    /** Removes what is not compared from all the nodes at one path, on both sides. */
    private void keepConclusions(List<JsonNode> stated, List<JsonNode> derived, Type type, String path) {
        if (type instanceof ParameterizedType figure && figure.getRawType() == Qualified.class) {
            keepConclusions(stated, derived, figure.getActualTypeArguments()[0], path);
        } else if (type instanceof ParameterizedType collection) {
            Type[] arguments = collection.getActualTypeArguments();
            keepConclusions(items(stated), items(derived), arguments[arguments.length - 1], path + "[]");
        } else if (type instanceof Class<?> record && record.isRecord()) {
            for (RecordComponent field : record.getRecordComponents()) {
                keepIfConclusion(objects(stated), objects(derived), field, path + "." + field.getName());
            }
        }
    }

    private void keepIfConclusion(
            List<ObjectNode> stated, List<ObjectNode> derived, RecordComponent field, String path) {
        String name = field.getName();
        List<JsonNode> statedValues = values(stated, name);
        List<JsonNode> derivedValues = values(derived, name);
        if (ViewFields.isProse(field)) {
            statedValues.forEach(prose -> statedProse.add(path + prose));
            derivedValues.forEach(prose -> derivedProse.add(path + prose));
            Stream.concat(stated.stream(), derived.stream()).forEach(object -> object.remove(name));
            return;
        }
        if (statedValues.size() < stated.size()) {
            lacking.put(path, field);
            if (statedValues.isEmpty()) {
                derived.forEach(object -> object.remove(name));
            }
        }
        keepConclusions(statedValues, derivedValues, field.getGenericType(), path);
    }

    private static List<JsonNode> items(List<JsonNode> collections) {
        return collections.stream().flatMap(JsonNode::valueStream).toList();
    }

    private static List<ObjectNode> objects(List<JsonNode> nodes) {
        return nodes.stream()
                .filter(JsonNode::isObject)
                .map(ObjectNode.class::cast)
                .toList();
    }

    private static List<JsonNode> values(List<ObjectNode> objects, String name) {
        return objects.stream()
                .filter(object -> object.has(name))
                .map(object -> object.get(name))
                .toList();
    }

    private void compare(JsonNode stated, JsonNode derived, String path) {
        if (stated.isObject() && derived.isObject()) {
            Stream.concat(derived.propertyStream(), stated.propertyStream())
                    .map(Map.Entry::getKey)
                    .distinct()
                    .filter(name -> stated.has(name) || !lacking.containsKey(withoutKeys(path) + "." + name))
                    .forEach(name -> compare(stated.path(name), derived.path(name), path + "." + name));
        } else if (stated.isArray() && derived.isArray()) {
            compareItems(unmatched(stated, derived), unmatched(derived, stated), path);
        } else if (!stated.equals(derived)) {
            differences.add(difference(path, stated, derived));
        }
    }

    /** Pairs the items that differ by their keys, so that a difference is reported at the field where it lies. */
    private void compareItems(List<JsonNode> stated, List<JsonNode> derived, String path) {
        Map<String, List<JsonNode>> derivedByKey = derived.stream()
                .collect(Collectors.groupingBy(
                        ViewComparison::key, TreeMap::new, Collectors.toCollection(ArrayList::new)));
        for (JsonNode item : stated) {
            List<JsonNode> sameKey = derivedByKey.getOrDefault(key(item), List.of());
            compare(item, sameKey.isEmpty() ? MissingNode.getInstance() : sameKey.remove(0), path + key(item));
        }
        derivedByKey.forEach(
                (key, items) -> items.forEach(item -> compare(MissingNode.getInstance(), item, path + key)));
    }

    /** The items of a list that have no equal in another. An item that is there twice needs two equals. */
    private static List<JsonNode> unmatched(JsonNode list, JsonNode other) {
        Map<String, Long> available = other.valueStream()
                .collect(Collectors.groupingBy(ViewComparison::canonical, HashMap::new, Collectors.counting()));
        List<JsonNode> unmatched = new ArrayList<>();
        for (JsonNode item : list) {
            if (available.merge(canonical(item), -1L, Long::sum) < 0) {
                unmatched.add(item);
            }
        }
        return unmatched;
    }

    /** Text that is the same for two values if they differ only in the order of their fields and items. */
    private static String canonical(JsonNode node) {
        if (node.isObject()) {
            return node.propertyStream()
                    .map(field -> TextNode.valueOf(field.getKey()) + ":" + canonical(field.getValue()))
                    .sorted()
                    .collect(Collectors.joining(",", "{", "}"));
        }
        return node.isArray()
                ? node.valueStream().map(ViewComparison::canonical).sorted().collect(Collectors.joining(",", "[", "]"))
                : node.toString();
    }

    private static String key(JsonNode item) {
        return ITEM_KEYS.stream()
                .filter(item::has)
                .findFirst()
                .map(name -> "[" + name + " " + item.path(name).asText().replaceAll("[\\[\\]\\p{Cc}]", " ") + "]")
                .orElse("[]");
    }

    private static String withoutKeys(String path) {
        return path.replaceAll("\\[[^]]*]", "[]");
    }

    private static String difference(String path, JsonNode stated, JsonNode derived) {
        return (path.isEmpty() ? "." : path) + ": the bundle has " + shown(stated) + ", and its events give "
                + shown(derived);
    }

    private static String shown(JsonNode value) {
        String json = value.isMissingNode() ? "nothing" : value.toString();
        return json.length() > MAX_SHOWN_CHARS ? json.substring(0, MAX_SHOWN_CHARS) + "..." : json;
    }
}
