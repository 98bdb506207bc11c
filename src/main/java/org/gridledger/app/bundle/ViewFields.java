package org.gridledger.app.bundle;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import org.gridledger.text.PublicName;

/** What is declared about the fields of a bundle's views. Records are listed by their {@link PublicName}. */
final class ViewFields {
    /**
     * Sentences that the program writes, which any release may reword. Every other field is a conclusion.
     * {@code ViewFieldsTest} fails on a new text field until it is declared to be one or the other.
     */
    private static final Map<String, List<String>> PROSE = Map.ofEntries(
            Map.entry("AssessmentView", List.of("missing")),
            Map.entry("Evidence", List.of("source", "summary")),
            Map.entry("Finding", List.of("message")),
            Map.entry("Condition", List.of("details", "conflicts")),
            Map.entry("FcasDetermination", List.of("message")),
            Map.entry("SecurityIndication", List.of("message")),
            Map.entry("Ground", List.of("reason")),
            Map.entry("IntervalView", List.of("settledBy")),
            Map.entry("Qualifier", List.of("message")),
            Map.entry("ReviewsView", List.of("settledBy")),
            Map.entry("TimelineEntry", List.of("says", "source", "summary")));

    /** The conclusions that every genuine bundle has, back to the earliest of version 1. This list never changes. */
    private static final Map<String, String> IN_EVERY_BUNDLE = Map.ofEntries(
            Map.entry(
                    "AssessmentView",
                    "position incident verdict grounds checks affectedIntervals undecidedIntervals affectedRuns conclusion"),
            Map.entry("Check", "check result evidence"),
            Map.entry("Conclusion", "verdict evidence"),
            Map.entry("Evidence", "position type at"),
            Map.entry("Finding", "code evidence"),
            Map.entry("FindingsView", "position incident findings"),
            Map.entry("Ground", "ground met evidence"),
            Map.entry(
                    "IntervalView",
                    "position interval subjectToReview outcome prices publishedPrices replacedFrom constraintSets invocations evidence conflictingEvidence priceEvidence"),
            Map.entry("Invocation", "set firstInterval lastInterval equations evidence"),
            Map.entry("Period", "state from to evidence"),
            Map.entry(
                    "ReviewsView",
                    "position incident from to intervals runs notReviewedIntervals unknownIntervals unknownRuns"),
            Map.entry("Run", "firstInterval lastInterval intervals"),
            Map.entry(
                    "SecurityView",
                    "position incident periods minutesNotSecure minutesAtRisk minutesUnknown violations plans"),
            Map.entry("Spell", "violation kind element plan from to evidence"),
            Map.entry("TimelineEntry", "position at type id actor note status supersededBy disputes cancelledBy text"),
            Map.entry("TimelineView", "position incident title from to localTime entries"));

    private ViewFields() {}

    static boolean isProse(RecordComponent field) {
        return PROSE.getOrDefault(recordName(field), List.of()).contains(field.getName());
    }

    static boolean isInEveryBundle(RecordComponent field) {
        return List.of(IN_EVERY_BUNDLE.getOrDefault(recordName(field), "").split(" "))
                .contains(field.getName());
    }

    static String recordName(RecordComponent field) {
        PublicName name = field.getDeclaringRecord().getAnnotation(PublicName.class);
        return name == null ? field.getDeclaringRecord().getName() : name.value();
    }
}
