package org.gridledger.web.pages.authoring;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gridledger.binding.Field;
import org.gridledger.binding.Json;
import org.gridledger.commands.CommandTypes;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.EquationEvent;
import org.gridledger.events.Event;
import org.gridledger.events.FacilityEvent;
import org.gridledger.events.FacilityOutageEvent;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.Recorded;
import org.gridledger.events.ReviewEvent;
import org.gridledger.market.MarketTime;
import org.gridledger.text.Text;

/** Fills in a correction's replacement from the entry that it corrects, so that an author retypes only what was wrong. */
final class CorrectionPrefill {
    private static final Pattern PLAIN_ITEM = Pattern.compile("[^,;|=\\n\\[{]+");

    private CorrectionPrefill() {}

    /** The command that records such an event, if any does: {@code trigger-mii-review} for {@code review-triggered}. */
    static Optional<CommandTypes.CommandType> commandOf(String eventType) {
        return Optional.ofNullable(EventCommands.COMMANDS.get(eventType)).map(CommandTypes::named);
    }

    /** The command's fields, as the entry had them. */
    static Map<String, String> fields(Recorded<Event> entry, CommandTypes.CommandType type) {
        ObjectNode own = Json.STORED.valueToTree(entry.event());
        asCommanded(entry.event(), own);
        JsonNode common = Json.STORED.valueToTree(entry.provenance());
        Map<String, String> fields = new HashMap<>();
        for (Field field : ParsedCommand.fieldsOf(type.type())) {
            JsonNode value = own.has(field.name()) ? own.get(field.name()) : common.path(field.name());
            fields.put(field.name(), written(value, field, Field.clockOf(type.type())));
        }
        fields.values().removeIf(String::isEmpty);
        return fields;
    }

    /** Most events hold their command's fields as they were given. These few do not. */
    private static void asCommanded(Event event, ObjectNode fields) {
        if (event instanceof DispatchEvent.DispatchPublished dispatch) {
            ObjectNode prices = fields.putObject("prices");
            new TreeMap<>(dispatch.prices()).forEach((region, price) -> prices.put(region.name(), price.rrp()));
            ObjectNode flows = fields.putObject("flows");
            new TreeMap<>(dispatch.flows()).forEach((link, flow) -> flows.put(link, flow.mw()));
        } else if (event instanceof EquationEvent.EquationDefined equation) {
            fields.setAll((ObjectNode) fields.get("particulars"));
            equation.lhs()
                    .forEach(term -> fields.withObjectProperty(Text.of(term.kind()) + "s")
                            .put(term.label(), term.factor()));
        } else if (event instanceof ReviewEvent.ReviewsAttested attested
                && attested.listed()
                && attested.reviewed().isEmpty()) {
            fields.put("reviewed", "[]");
        } else if (event instanceof IncidentEvent.IncidentOpened opened) {
            fields.put("market", Text.of(opened.market()));
        } else if (event instanceof FacilityEvent.FacilityRegistered) {
            fields.set("type", fields.get("facilityType"));
        } else if (event instanceof FacilityOutageEvent.FacilityOutageReported outage) {
            fields.put(
                    "fromMeter",
                    outage.deratingMw() == null && outage.intervals().isEmpty());
        }
    }

    private static String written(JsonNode value, Field field, MarketTime clock) {
        if (value.isBoolean()) {
            return field.rawType() == boolean.class
                    ? (value.asBoolean() ? "true" : "")
                    : value.asBoolean() ? "yes" : "no";
        }
        if (!value.isContainerNode()) {
            return field.rawType() == String.class ? value.asText() : scalar(value, clock);
        }
        if (!value.valueStream()
                .allMatch(item ->
                        item.isValueNode() && PLAIN_ITEM.matcher(item.asText()).matches())) {
            return new String(Json.bytes(Json.STORED, value), StandardCharsets.UTF_8);
        }
        return value.isArray()
                ? value.valueStream().map(item -> scalar(item, clock)).collect(Collectors.joining(", "))
                : value.propertyStream()
                        .map(item -> item.getKey() + "=" + scalar(item.getValue(), clock))
                        .collect(Collectors.joining("; "));
    }

    /** A time on the command's own clock reads the same without its offset. */
    private static String scalar(JsonNode value, MarketTime clock) {
        return value.isBigDecimal()
                ? value.decimalValue().toPlainString()
                : value.asText()
                        .replaceFirst(
                                "^([-\\d]{10})T(\\d\\d:\\d\\d)(?::00|(:\\d\\d))"
                                        + Pattern.quote(clock.offset().toString()) + "$",
                                "$1 $2$3");
    }
}
