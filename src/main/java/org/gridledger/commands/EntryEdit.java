package org.gridledger.commands;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.binding.Field;
import org.gridledger.binding.Json;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.market.MarketTime;

/**
 * A correction's replacement, as a change to some fields of an entry. The rest of the entry is kept exactly, including what
 * its command has no field for, such as an imported price's status or a notice's text.
 *
 * @param entry under the names that hold now
 * @param edited the names of the command's fields that differ
 */
public record EntryEdit(Recorded<Event> entry, ParsedCommand replacement, Set<String> edited) {
    /** Flags which say that an importer had to infer the time. They do not hold for a time that an author gives. */
    private static final Set<String> ABOUT_THE_TIME = Set.of("atInferred", "inferred");

    /** What a command decides for itself: references that were resolved, and whether an attestation has a list. */
    private static final Set<String> NEVER_KEPT = Set.of("incident", "target", "listed");

    /** Finds the edited fields by comparing the two. */
    public static EntryEdit between(Recorded<Event> entry, ParsedCommand replacement) {
        MarketTime clock = MarketTime.keeping(replacement.command().at());
        Map<String, String> before = EntryFields.of(entry, CommandTypes.named(replacement.name()), clock);
        Map<String, String> after = EntryFields.of(replacement, clock);
        return new EntryEdit(
                entry,
                replacement,
                Stream.concat(before.keySet().stream(), after.keySet().stream())
                        .filter(field -> field.equals("at")
                                ? !entry.at().isEqual(replacement.command().at())
                                : !Objects.equals(before.get(field), after.get(field)))
                        .collect(Collectors.toSet()));
    }

    /** The event that the replacement made, with all of the entry that was not edited. */
    public Event completing(Event made) {
        Event earlier = entry.event();
        if (earlier.getClass() != made.getClass()
                || (made instanceof IncidentOpened opened && opened.market() != ((IncidentOpened) earlier).market())) {
            return made;
        }
        Set<String> ofCommand = Field.of(replacement.command().getClass()).stream()
                .map(Field::name)
                .collect(Collectors.toSet());
        JsonNode given = Json.STORED.valueToTree(replacement.command());
        boolean defaultsMove = edited.contains("at") || !Objects.equals(earlier.stream(), made.stream());
        ObjectNode fields = Json.STORED.valueToTree(made);
        Json.STORED.<ObjectNode>valueToTree(earlier).properties().forEach(field -> {
            String name = field.getKey();
            boolean kept = ofCommand.contains(name)
                    ? !edited.contains(name) && (given.has(name) || !defaultsMove)
                    : isBlank(fields.path(name)) && stillHolds(name, made);
            if (kept && !NEVER_KEPT.contains(name)) {
                fields.set(name, field.getValue());
            } else if (made instanceof DispatchPublished) {
                keepDetails(field.getValue(), fields.path(name));
            }
        });
        return Json.STORED.convertValue(fields, made.getClass());
    }

    /** An equation that a whole table lacks did not bind, so a table that has lost one is no longer whole. */
    private boolean stillHolds(String field, Event made) {
        if (field.equals("allConstraints") && made instanceof DispatchPublished run) {
            return equationsOf(run).containsAll(equationsOf((DispatchPublished) entry.event()));
        }
        return !(ABOUT_THE_TIME.contains(field) && edited.contains("at"));
    }

    private static Set<String> equationsOf(DispatchPublished run) {
        return run.constraints().stream().map(result -> result.equation()).collect(Collectors.toSet());
    }

    /** A command gives one number for each region or interconnector. Each that is still there keeps its other columns. */
    private static void keepDetails(JsonNode earlierRows, JsonNode rows) {
        for (Map.Entry<String, JsonNode> row : rows.properties()) {
            for (Map.Entry<String, JsonNode> column :
                    earlierRows.path(row.getKey()).properties()) {
                if (isBlank(row.getValue().path(column.getKey()))) {
                    ((ObjectNode) row.getValue()).set(column.getKey(), column.getValue());
                }
            }
        }
    }

    private static boolean isBlank(JsonNode value) {
        return value.isMissingNode()
                || (value.isContainerNode() && value.isEmpty())
                || (value.isBoolean() && !value.asBoolean());
    }

    /** Whether two entries say the same, and have the same id, incident, actor, source, note and precision. */
    public static boolean areAlike(Recorded<Event> one, Recorded<Event> other) {
        return one.event().equals(other.event()) && commonFieldsOf(one).equals(commonFieldsOf(other));
    }

    /** An entry's common fields, as they are stored. */
    public static CommonFields commonFieldsOf(Recorded<?> entry) {
        Provenance own = entry.provenance();
        return new CommonFields(own.id(), own.incident(), own.actor(), own.source(), own.note(), own.precision());
    }
}
