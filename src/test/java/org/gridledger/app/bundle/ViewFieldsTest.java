package org.gridledger.app.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.projections.Query;
import org.gridledger.text.StringValue;
import org.junit.jupiter.api.Test;

class ViewFieldsTest {
    /** Text that is a name, a code or an author's own words, and so is compared exactly. */
    private static final List<String> EXACT_TEXT = List.of(
            "AssessmentView.incident",
            "Check.check",
            "Condition.subject",
            "Evidence.type",
            "Period.incidents",
            "SchedulingError.incident",
            "StatedAmount.name",
            "StatedAmount.unit",
            "Finding.code",
            "FindingsView.incident",
            "IntervalView.constraintSets",
            "Invocation.equations",
            "Invocation.set",
            "ReviewsView.incident",
            "SecurityView.incident",
            "Spell.element",
            "Spell.plan",
            "Spell.violation",
            "TimelineEntry.actor",
            "TimelineEntry.id",
            "TimelineEntry.note",
            "TimelineEntry.text",
            "TimelineEntry.type",
            "TimelineView.incident",
            "TimelineView.title");

    @Test
    void everyTextFieldIsDeclaredToBeProseOrExact() {
        assertThat(fields().filter(field -> isText(field) && !ViewFields.isProse(field))
                        .map(ViewFieldsTest::name)
                        .distinct())
                .as("List a sentence that the program writes in ViewFields.PROSE, and any other text in EXACT_TEXT")
                .containsExactlyInAnyOrderElementsOf(EXACT_TEXT);
    }

    @Test
    void onlyTextIsProse() {
        assertThat(fields().filter(ViewFields::isProse)).isNotEmpty().allMatch(ViewFieldsTest::isText);
    }

    @Test
    void noFieldHidesItsOwnFieldsBehindAnInterface() {
        assertThat(fields().filter(field -> itemType(field.getGenericType()).isInterface()
                        || itemType(field.getGenericType()) == Object.class))
                .isEmpty();
    }

    private static Stream<RecordComponent> fields() {
        return IncidentViews.queries("any").values().stream()
                .flatMap(query -> Arrays.stream(query.getClass().getGenericInterfaces()))
                .filter(type -> type instanceof ParameterizedType query && query.getRawType() == Query.class)
                .flatMap(ViewFieldsTest::fieldsWithin);
    }

    private static Stream<RecordComponent> fieldsWithin(Type type) {
        Class<?> item = itemType(type);
        return !item.isRecord() || StringValue.class.isAssignableFrom(item)
                ? Stream.empty()
                : Arrays.stream(item.getRecordComponents())
                        .flatMap(field -> Stream.concat(Stream.of(field), fieldsWithin(field.getGenericType())));
    }

    private static Class<?> itemType(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return itemType(arguments[arguments.length - 1]);
        }
        return (Class<?>) type;
    }

    private static boolean isText(RecordComponent field) {
        return itemType(field.getGenericType()) == String.class;
    }

    private static String name(RecordComponent field) {
        return ViewFields.recordName(field) + "." + field.getName();
    }
}
