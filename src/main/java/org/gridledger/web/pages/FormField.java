package org.gridledger.web.pages;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridledger.app.WemClock;
import org.gridledger.binding.Field;
import org.gridledger.binding.ValueParser;
import org.gridledger.commands.Command;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.market.wem.WemInterval;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One field of a command or a query, as a form asks for it.
 *
 * @param choices the only values that it takes; empty if it is typed freely
 * @param problem what is wrong with its value; empty if nothing is
 */
public record FormField(
        String name,
        String label,
        Control control,
        boolean required,
        String hint,
        List<String> choices,
        String value,
        String problem) {
    private static final String NEM_TIME = "NEM time";
    private static final String WEM_TIME = "WEM time (AWST)";
    private static final Set<Class<?>> TIMES =
            Set.of(OffsetDateTime.class, DispatchInterval.class, TradingInterval.class, WemInterval.class);
    private static final Set<String> PROSE = Set.of("text", "reason", "change", "note", "cause");

    public enum Control {
        LINE,
        PROSE,
        CHOICE,
        TICK
    }

    /**
     * The inputs for some fields. Each is named with the prefix, and filled in from what was typed under that name.
     *
     * @param clock how their times are read, from {@link #clockOf}
     */
    public static List<FormField> of(
            List<Field> fields, String clock, String prefix, Map<String, String> typed, List<String> problems) {
        return fields.stream()
                .map(field -> of(field, clock, prefix + field.name(), typed, problems))
                .toList();
    }

    /** In words, the clock on which the times of a command or question are read in an incident, if that is known. */
    public static String clockOf(Class<?> type, @Nullable IncidentOpened incident) {
        if (Field.clockOf(type) == MarketTime.WEM || (incident != null && WemClock.readsAsWemTime(incident, type))) {
            return WEM_TIME;
        }
        if (Field.of(type).stream().anyMatch(field -> field.type() == MarketTime.class)) {
            return "Its market's time";
        }
        if (incident == null) {
            return Command.class.isAssignableFrom(type)
                    ? NEM_TIME + ", or AWST in an incident on the WEM clock"
                    : NEM_TIME;
        }
        return incident.market() == MarketTime.WEM ? "Add AWST for WEM time. Otherwise it is " + NEM_TIME : NEM_TIME;
    }

    private static FormField of(
            Field field, String clock, String name, Map<String, String> typed, List<String> problems) {
        Class<?> type = field.rawType();
        String value = typed.getOrDefault(name, "");
        List<String> choices =
                type.isEnum() ? ValueParser.choices(type) : type == Boolean.class ? List.of("yes", "no") : List.of();
        boolean at = field.name().equals("at");
        String hint = (at && field.doc().isEmpty() ? "When it was done or published." : field.doc()) + " "
                + spelling(field, clock);
        return new FormField(
                name,
                at ? "When" : labelOf(field.name()),
                control(field, choices, value),
                field.required(),
                hint.strip(),
                choices,
                value,
                FieldProblems.of(name, problems));
    }

    /** {@code firstInterval} or {@code open-incident}, as a heading. */
    public static String labelOf(String name) {
        return Text.capitalised(Text.hyphenated(name)
                .replace('-', ' ')
                .replaceAll("\\bmw\\b", "MW")
                .replaceAll("\\bmii\\b", "MII"));
    }

    /** A value from the URL that a drop-down list or checkbox cannot show gets a text input, so that it is not lost. */
    private static Control control(Field field, List<String> choices, String value) {
        if (field.rawType() == boolean.class && (value.isEmpty() || value.equals("true"))) {
            return Control.TICK;
        }
        if (!choices.isEmpty() && (value.isEmpty() || choices.contains(value))) {
            return Control.CHOICE;
        }
        return PROSE.contains(field.name()) || value.contains("\n") ? Control.PROSE : Control.LINE;
    }

    private static String spelling(Field field, String clock) {
        Class<?> type = field.rawType();
        if (TIMES.contains(type)) {
            // An interval is always on its own market's clock.
            return (type == OffsetDateTime.class ? clock : type == WemInterval.class ? WEM_TIME : NEM_TIME)
                    + ", like 2014-05-22 09:00.";
        }
        if (type == LocalDate.class) {
            return "Like 2014-05-22.";
        }
        if (type == Map.class) {
            return "Write name=value, with semicolons between.";
        }
        if (type == List.class && field.type() instanceof java.lang.reflect.ParameterizedType list) {
            Class<?> item = Field.rawType(list.getActualTypeArguments()[0]);
            if (item.isEnum()) {
                return "Any of " + String.join(", ", ValueParser.choices(item)) + ".";
            }
            return item.isRecord() && !ValueParser.isWrittenAsString(item)
                    ? "Write [{name: value, name: value}, {name: value}]."
                    : "Put commas between them.";
        }
        return "";
    }
}
