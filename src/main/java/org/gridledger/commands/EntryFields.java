package org.gridledger.commands;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gridledger.binding.Field;
import org.gridledger.binding.Json;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.EquationEvent;
import org.gridledger.events.Event;
import org.gridledger.events.FacilityEvent;
import org.gridledger.events.FacilityOutageEvent;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.Recorded;
import org.gridledger.events.ReviewEvent;
import org.gridledger.market.MarketTime;
import org.gridledger.market.TimePrecision;
import org.gridledger.text.BadInput;
import org.gridledger.text.Decimals;
import org.gridledger.text.StringValue;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Writes a command's fields as an author would type them, from the command itself or from the entry that it made. */
public final class EntryFields {
    private static final Pattern PLAIN_ITEM = Pattern.compile("[^,;|=\\n\\[{]+");

    /** Optional fields whose default is stored in the event as if it had been given. */
    private static final List<String> DEFAULTED = List.of(
            "asAt", "balancingSupportMwh", "effective", "from", "lastInterval", "networkControlMwh", "to", "versionNo");

    private EntryFields() {}

    /** The fields of the command that records an entry, with times on a given clock. A field that the author left to its default is left out. */
    public static Map<String, String> of(Recorded<Event> entry, CommandTypes.CommandType type, MarketTime clock) {
        MarketTime recordedOn = MarketTime.keeping(entry.at());
        Map<String, String> all = withDefaults(entry, type, recordedOn);
        Set<String> given = withoutDefaults(
                        all, type, recordedOn, entry.provenance().command())
                .keySet();
        Map<String, String> fields = clock == recordedOn ? new LinkedHashMap<>(all) : withDefaults(entry, type, clock);
        fields.keySet().removeIf(field -> all.containsKey(field) && !given.contains(field));
        return fields;
    }

    /** The same, with the value that each default took. */
    public static Map<String, String> withDefaults(
            Recorded<Event> entry, CommandTypes.CommandType type, MarketTime clock) {
        ObjectNode own = Json.STORED.valueToTree(entry.event());
        asCommanded(entry.event(), own);
        return written(type, own, Json.STORED.valueToTree(entry.provenance()), clock);
    }

    /** A command's fields, spelled exactly as those of the entry that it would make. */
    public static Map<String, String> of(ParsedCommand parsed, MarketTime clock) {
        ObjectNode own = Json.STORED.valueToTree(parsed.command());
        if (own.path("reviewed").isArray() && own.path("reviewed").isEmpty()) {
            own.put("reviewed", "[]");
        }
        return written(CommandTypes.named(parsed.name()), own, Json.STORED.valueToTree(parsed.common()), clock);
    }

    /** The clock that an event's command is read on, unless its incident says otherwise. */
    public static MarketTime clockOf(Event event, CommandTypes.CommandType type) {
        return event instanceof IncidentEvent.IncidentOpened opened ? opened.market() : Field.clockOf(type.type());
    }

    /** Most events hold their command's fields as they were given. These few do not. */
    private static void asCommanded(Event event, ObjectNode fields) {
        if (event instanceof DispatchEvent.DispatchPublished dispatch) {
            ObjectNode prices = fields.putObject("prices");
            new TreeMap<>(dispatch.prices()).forEach((region, price) -> prices.put(region.name(), price.rrp()));
            ObjectNode flows = fields.putObject("flows");
            new TreeMap<>(dispatch.flows()).forEach((link, flow) -> flows.put(link, flow.mw()));
            if (!dispatch.overConstrained()) {
                fields.remove("overConstrained");
            }
        } else if (event instanceof EquationEvent.EquationDefined equation) {
            fields.setAll((ObjectNode) fields.get("particulars"));
            equation.lhs()
                    .forEach(term -> fields.withObjectProperty(Text.of(term.kind()) + "s")
                            .put(term.label(), term.factor()));
        } else if (event instanceof ReviewEvent.ReviewsAttested attested
                && attested.listed()
                && attested.reviewed().isEmpty()) {
            fields.put("reviewed", "[]");
        } else if (event instanceof IncidentEvent.IncidentOpened opened
                && opened.market() == MarketTime.WEM
                && opened.clock() == null) {
            fields.put("market", Text.of(opened.market()));
        } else if (event instanceof FacilityEvent.FacilityRegistered) {
            fields.set("type", fields.get("facilityType"));
        } else if (event instanceof FacilityOutageEvent.FacilityOutageReported outage) {
            fields.put("fromMeter", outage.deratingMw() == null);
        }
    }

    /** The command's hash tells which of these fields it had. Where it cannot, as after a change of name, all are kept. */
    private static Map<String, String> withoutDefaults(
            Map<String, String> fields, CommandTypes.CommandType type, MarketTime clock, @Nullable String hash) {
        List<String> optional = Field.of(type.type()).stream()
                .filter(field ->
                        !field.required() && DEFAULTED.contains(field.name()) && fields.containsKey(field.name()))
                .map(Field::name)
                .toList();
        for (int subset = 1; hash != null && subset < 1 << optional.size(); subset++) {
            Map<String, String> fewer = new LinkedHashMap<>(fields);
            for (int i = 0; i < optional.size(); i++) {
                if ((subset >> i & 1) == 1) {
                    fewer.remove(optional.get(i));
                }
            }
            if (hasHash(fewer, type, clock, hash)) {
                return fewer;
            }
        }
        return fields;
    }

    private static boolean hasHash(
            Map<String, String> fields, CommandTypes.CommandType type, MarketTime clock, String hash) {
        Map<String, Object> typed = new HashMap<>(fields);
        typed.put("command", type.name());
        try {
            return ParsedCommand.read(typed, clock).sha256().equals(hash);
        } catch (BadInput notACommandWithoutThem) {
            return false;
        }
    }

    private static Map<String, String> written(
            CommandTypes.CommandType type, JsonNode own, JsonNode common, MarketTime clock) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (Field field : ParsedCommand.fieldsOf(type.type())) {
            fields.put(
                    field.name(),
                    written(own.has(field.name()) ? own.get(field.name()) : common.path(field.name()), field, clock));
        }
        String at = fields.getOrDefault("at", "");
        if (Text.of(TimePrecision.DAY).equals(fields.get("precision")) && at.endsWith(" 00:00")) {
            fields.put("at", at.substring(0, at.indexOf(' ')));
            fields.remove("precision");
        }
        fields.values().removeIf(String::isEmpty);
        return fields;
    }

    private static String written(JsonNode value, Field field, MarketTime clock) {
        if (value.isBoolean()) {
            return field.rawType() == boolean.class
                    ? (value.asBoolean() ? "true" : "")
                    : value.asBoolean() ? "yes" : "no";
        }
        if (!value.isContainerNode()) {
            return scalar(value, field.rawType(), clock);
        }
        boolean plain = value.valueStream()
                        .allMatch(item -> item.isValueNode()
                                && PLAIN_ITEM.matcher(item.asText()).matches())
                && value.propertyStream()
                        .allMatch(item -> PLAIN_ITEM.matcher(item.getKey()).matches()
                                && !item.getKey().contains(":"));
        if (!plain || !(field.type() instanceof ParameterizedType container)) {
            return new String(Json.bytes(Json.STORED, value), StandardCharsets.UTF_8);
        }
        Type[] arguments = container.getActualTypeArguments();
        Class<?> itemType = Field.rawType(arguments[arguments.length - 1]);
        return value.isArray()
                ? value.valueStream().map(item -> scalar(item, itemType, clock)).collect(Collectors.joining(", "))
                : value.propertyStream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(item -> item.getKey() + "=" + scalar(item.getValue(), itemType, clock))
                        .collect(Collectors.joining("; "));
    }

    /** Times are written without an offset. An interval is always on its own market's clock. */
    private static String scalar(JsonNode value, Class<?> type, MarketTime clock) {
        if (value.isNumber()) {
            return Decimals.plain(value.decimalValue());
        }
        if (!value.isTextual() || !isTime(type)) {
            return value.isNull() ? "" : value.asText();
        }
        OffsetDateTime time = MarketTime.parseIso(value.asText());
        return (type == OffsetDateTime.class ? clock.of(time) : time)
                .toLocalDateTime()
                .toString()
                .replace('T', ' ');
    }

    /** Whether a field of this type holds a time or an interval. */
    public static boolean isTime(Class<?> type) {
        return type == OffsetDateTime.class || type.isAnnotationPresent(StringValue.class);
    }
}
