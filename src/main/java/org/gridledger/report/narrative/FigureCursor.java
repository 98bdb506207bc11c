package org.gridledger.report.narrative;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridledger.binding.Field;
import org.gridledger.binding.ValueParser;
import org.gridledger.document.Cell;
import org.gridledger.document.Citation;
import org.gridledger.events.ConstraintResult;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.incident.timeline.EntryStatus;
import org.gridledger.projections.incident.timeline.TimelineEntry;
import org.gridledger.projections.nem.series.SeriesView;
import org.gridledger.text.BadInput;
import org.gridledger.text.Decimals;
import org.gridledger.text.RecordFields;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A place in an answer. It follows the answer's types as well as its values, so that a mistyped field is refused even
 * where the ledger holds nothing.
 *
 * @param value null if it is unknown
 * @param holders the records passed on the way, outermost first
 * @param field the name under which the last of them holds it
 * @param row the region, interconnector or equation that was last chosen on the way; null if none was
 * @param doubts its own, and the disputes and gaps of whatever holds it
 *
 */
record FigureCursor(
        Type type,
        @Nullable Object value,
        List<Record> holders,
        String field,
        @Nullable String row,
        List<Doubt> doubts) {
    private static final String COUNT = "count";
    private static final Pattern CONDITION = Pattern.compile("(\\w++)\\s*+([=~])\\s*+(.+)", Pattern.DOTALL);

    static FigureCursor at(Class<?> type, @Nullable Object value) {
        return new FigureCursor(type, value, List.of(), "", null, List.of());
    }

    Class<?> rawType() {
        return Field.rawType(type);
    }

    boolean isList() {
        return Collection.class.isAssignableFrom(rawType());
    }

    /** The type of a list's items, or of a map's keys (0) or values (1). */
    Type typeArgument(int index) {
        return ((ParameterizedType) type).getActualTypeArguments()[index];
    }

    FigureCursor after(FigurePath.Step step) {
        if (isList()) {
            return inList(step);
        }
        return Map.class.isAssignableFrom(rawType()) ? inMap(step.text()) : inRecord(step.text());
    }

    private FigureCursor with(Type next, @Nullable Object found) {
        return new FigureCursor(next, found, holders, field, row, passedOn());
    }

    /** That a list may be longer says nothing of its items, but a dispute of it or a gap in it does. */
    private List<Doubt> passedOn() {
        return doubts.stream()
                .filter(doubt -> doubt.kind() == Doubt.Kind.DISPUTED || doubt.kind() == Doubt.Kind.PARTIAL)
                .toList();
    }

    /** The same list with fewer items, or its count, which has all of its doubts. */
    private FigureCursor ofList(Type next, @Nullable Object found) {
        return new FigureCursor(next, found, holders, field, row, doubts);
    }

    /** A figure is passed through, as JSON does, and its doubts go with its value from here on. */
    private FigureCursor unwrapped() {
        if (rawType() != Qualified.class) {
            return this;
        }
        Qualified<?> figure = value instanceof Qualified<?> known ? known.with(doubts) : Qualified.exact(null);
        return new FigureCursor(typeArgument(0), figure.value(), holders, field, row, figure.doubts());
    }

    private FigureCursor inRecord(String name) {
        Class<?> record = value instanceof Record ? value.getClass() : rawType();
        if (record.isSealed()) {
            // With no entry, there is no telling which kind of event it would be.
            return new FigureCursor(Object.class, null, holders, name, row, doubts);
        }
        if (record == Object.class) {
            return this;
        }
        BadInput.unless(
                hasFields(record),
                Text.quoted(field) + " is a single value, and has no field " + Text.quoted(name) + ".");
        RecordComponent component = component(record, name);
        return new FigureCursor(
                        component.getGenericType(),
                        value == null ? null : RecordFields.value(value, component),
                        value instanceof Record holder
                                ? Stream.concat(holders.stream(), Stream.of(holder))
                                        .toList()
                                : holders,
                        component.getName(),
                        value instanceof SeriesView.Trace trace
                                ? trace.name()
                                : value instanceof ConstraintResult result ? result.equation() : row,
                        passedOn())
                .unwrapped();
    }

    private FigureCursor inMap(String key) {
        Class<?> keys = Field.rawType(typeArgument(0));
        if (keys.isEnum()) {
            requireChoice(keys, key);
        }
        Map<?, ?> map = value instanceof Map<?, ?> given ? given : Map.of();
        return map.entrySet().stream()
                .filter(entry -> isWritten(entry.getKey(), key))
                .findFirst()
                // A map within a row, such as a region's ancillary prices, does not choose another row.
                .map(entry -> new FigureCursor(
                        typeArgument(1),
                        entry.getValue(),
                        holders,
                        field,
                        row != null ? row : entry.getKey().toString(),
                        passedOn()))
                .orElse(with(typeArgument(1), null));
    }

    private FigureCursor inList(FigurePath.Step step) {
        Type itemType = typeArgument(0);
        List<?> items = items();
        String text = step.text();
        if (text.equals(COUNT)) {
            return ofList(Long.class, value == null ? null : (long) items.size());
        }
        if (text.matches("first|last|\\d{1,9}")) {
            int index = text.equals("first") ? 0 : text.equals("last") ? items.size() - 1 : Integer.parseInt(text);
            return with(itemType, index >= 0 && index < items.size() ? items.get(index) : null);
        }
        if (step.bracketed()) {
            Predicate<Object> wanted = condition(Field.rawType(itemType), text);
            return ofList(
                    type, value == null ? null : items.stream().filter(wanted).toList());
        }
        FigureCursor only =
                with(itemType, items.isEmpty() ? null : items.get(0)).after(step);
        return items.size() > 1 ? onlyItem() : only;
    }

    /** The one item of a list, which is unknown if the list is empty. */
    FigureCursor onlyItem() {
        List<?> items = items();
        BadInput.unless(
                items.size() < 2,
                "there are " + items.size() + " items here. Choose one with [first], [last], [0] or [field=value].");
        return with(typeArgument(0), items.isEmpty() ? null : items.get(0));
    }

    /** The events that this value rests on, or that any of its items do. */
    List<Citation> evidence() {
        if (isList()) {
            return Citation.merged(items().stream().flatMap(item -> with(typeArgument(0), item).evidence().stream()));
        }
        return value == null
                ? List.of()
                : new FigureContext(
                                value instanceof Record own && hasFields(own.getClass())
                                        ? new FigureCursor(type, value, List.of(own), "", row, doubts)
                                        : this)
                        .evidence();
    }

    /** A timeline keeps the entries that were corrected or retracted, and no figure may come from one. */
    List<?> items() {
        return value instanceof Collection<?> all
                ? all.stream()
                        .filter(item ->
                                !(item instanceof TimelineEntry entry) || entry.status() == EntryStatus.STANDING)
                        .toList()
                : List.of();
    }

    private static Predicate<Object> condition(Class<?> record, String text) {
        Matcher parts = CONDITION.matcher(text);
        BadInput.unless(
                parts.matches() && hasFields(record),
                Text.quoted(text)
                        + " does not choose an item. Use [first], [last], [0], [field=value] or [field~words].");
        RecordComponent component = component(record, parts.group(1));
        String wanted = parts.group(3).strip();
        if (parts.group(2).equals("~")) {
            return item -> Cell.of(bare(component, item))
                    .text()
                    .toLowerCase(Locale.ROOT)
                    .contains(wanted.toLowerCase(Locale.ROOT));
        }
        Class<?> type = new FigureCursor(component.getGenericType(), null, List.of(), "", null, List.of())
                .unwrapped()
                .rawType();
        if (type.isEnum()) {
            requireChoice(type, wanted);
        }
        return item -> isWritten(bare(component, item), wanted);
    }

    private static @Nullable Object bare(RecordComponent component, Object item) {
        Object value = RecordFields.value(item, component);
        return value instanceof Qualified<?> figure ? figure.value() : value;
    }

    private static boolean isWritten(@Nullable Object value, String typed) {
        if (value != null && FigureFormat.isTime(value.getClass())) {
            OffsetDateTime time = MarketTime.parseIso(ValueParser.write(value));
            return MarketTime.keeping(time).parse(typed).isEqual(time);
        }
        if (value instanceof BigDecimal number) {
            return number.compareTo(Decimals.parse(typed)) == 0;
        }
        return value != null && ValueParser.write(value).equalsIgnoreCase(typed);
    }

    private static void requireChoice(Class<?> type, String typed) {
        List<String> choices = ValueParser.choices(type);
        BadInput.unless(
                choices.stream().anyMatch(typed::equalsIgnoreCase),
                Text.quoted(typed) + " is not a value that this can have." + Text.suggestion(typed, choices));
    }

    static boolean hasFields(Class<?> type) {
        return type.isRecord() && !ValueParser.isWrittenAsString(type);
    }

    private static RecordComponent component(Class<?> record, String name) {
        return Stream.of(record.getRecordComponents())
                .filter(component -> Text.folded(component.getName()).equals(Text.folded(name)))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "there is no field " + Text.quoted(name) + "." + Text.suggestion(name, fieldNames(record))));
    }

    static List<String> fieldNames(Class<?> record) {
        return Stream.of(record.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
    }
}
