package org.gridledger.report.incident;

import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.document.TextRun;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.OutageEvent;
import org.gridledger.market.TimePrecision;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.incident.log.EventView;
import org.gridledger.projections.incident.timeline.TimelineEntry;
import org.gridledger.projections.nem.assessment.SchedulingError;
import org.gridledger.projections.nem.conditions.PowerSystemEvent;
import org.gridledger.projections.nem.congestion.CongestionQuery;
import org.gridledger.projections.nem.congestion.EquationTotals;
import org.gridledger.projections.nem.falls.UnitFall;
import org.gridledger.projections.nem.interval.IntervalView;
import org.gridledger.projections.nem.reviews.ReviewOutcome;
import org.gridledger.projections.nem.security.SecurityView;
import org.gridledger.text.Text;

/** The first paragraph of a summary: what happened, in time order. It leads with whatever the incident is about. */
final class OpeningSentences {
    private static final int MAX_SENTENCES = 8;
    private static final int MAX_FALLS = 4;

    /** One thing that happened. The words follow its time, as in "At 08:05, ...". */
    private record Happening(OffsetDateTime at, String dated, String when, String words, List<Evidence> evidence) {
        static Happening of(
                OffsetDateTime at, TimePrecision precision, String words, List<Evidence> evidence, ReportData data) {
            return new Happening(
                    at,
                    precision.preposition() + ReportTimes.dated(at, precision),
                    data.times().at(at, precision),
                    words,
                    evidence);
        }

        static Happening of(
                OffsetDateTime at,
                Qualified<OffsetDateTime> time,
                String words,
                List<Evidence> evidence,
                ReportData data) {
            return new Happening(
                    at,
                    ReportTimes.withPreposition(time, ReportTimes.dated(time)),
                    ReportTimes.withPreposition(time, data.times().of(time)),
                    words,
                    evidence);
        }
    }

    private OpeningSentences() {}

    static void write(ReportData data, SectionText text) {
        boolean declared = declarations(data, text);
        declared |= rejections(data, text);
        List<Happening> all = Stream.of(trips(data), outages(data), violations(data))
                .flatMap(Function.identity())
                .sorted(Comparator.comparing(Happening::at))
                .toList();
        if (all.isEmpty()
                && !declared
                && (!data.isAboutPrices() || !data.incident().constraints().isEmpty())) {
            text.sentence("This report covers " + data.place() + " from "
                    + ReportTimes.span(data.window().from(), data.window().to()) + ".");
            congestion(data, text);
            if (!facilityOutages(data, text) && data.mainConditions().isEmpty()) {
                all = otherEntries(data).toList();
            }
            tell(all, false, text);
        } else {
            tell(all, !declared, text);
        }
    }

    private static void tell(List<Happening> all, boolean opensReport, SectionText text) {
        for (int i = 0; i < Math.min(all.size(), MAX_SENTENCES); i++) {
            Happening next = all.get(i);
            String when = i == 0 && opensReport ? next.dated() : next.when();
            text.sentence(Text.sentence(when + next.words()), next.evidence());
        }
        if (all.size() > MAX_SENTENCES) {
            text.sentence("The sequence of events has " + (all.size() - MAX_SENTENCES) + " more.");
        }
    }

    private static boolean declarations(ReportData data, SectionText text) {
        boolean any = false;
        for (SchedulingError error : data.assessment().schedulingErrors().stream()
                .limit(MAX_SENTENCES)
                .toList()) {
            for (EventView event : data.events(error.evidence().stream()
                    .filter(cited -> cited.type().equals("scheduling-error-declared"))
                    .map(Evidence::position))) {
                if (event.data() instanceof IncidentEvent.SchedulingErrorDeclared declared) {
                    any = true;
                    text.sentence(
                            ReportTimes.onDate(declared.at(), event.precision()) + ", "
                                    + (declared.by() == IncidentEvent.Declarer.AEMO
                                            ? "AEMO declared"
                                            : "the dispute resolution panel determined")
                                    + " that a scheduling error had affected dispatch in "
                                    + ReportData.place(error.regions()) + " from "
                                    + ReportTimes.span(
                                            declared.range().from(),
                                            declared.range().to())
                                    + (declared.whenBinding() == null
                                            ? ""
                                            : ", whenever the constraint equation " + declared.whenBinding() + " bound")
                                    + error.affected().text(affected -> "")
                                    + (data.name().equals(error.incident())
                                            ? ""
                                            : " (recorded in incident " + error.incident() + ")")
                                    + ".",
                            error.evidence());
                }
            }
        }
        return any;
    }

    private static Stream<Happening> trips(ReportData data) {
        return Stream.concat(
                data.trips().stream()
                        .map(trip -> Happening.of(trip.time(), trip.at(), ", " + trip(trip), trip.evidence(), data)),
                data.unreportedFalls().stream()
                        .filter(UnitFall::isOfOutput)
                        .limit(MAX_FALLS)
                        .map(fall -> Happening.of(
                                fall.time(), TimePrecision.EXACT, ", " + fall.words(), fall.evidence(), data)));
    }

    /** Without its time, a first capital or a last full stop. */
    static String trip(PowerSystemEvent trip) {
        String where = (trip.place() == null ? "" : " at " + trip.place())
                + (trip.regions().isEmpty() ? "" : " in " + ReportData.place(trip.regions()));
        String what = trip.plant().isEmpty()
                ? "there was a " + trip.title().toLowerCase(Locale.ROOT) + where
                : (trip.plant().get(0).matches("(?i)(the|all|both|\\d+) .*")
                                ? Text.list(trip.plant())
                                : trip.entered()
                                        ? withArticle(Text.list(trip.plant()))
                                        : "the " + Text.list(trip.plant()))
                        + " tripped" + where + (trip.nonCredible() ? ", in a non-credible contingency event" : "");
        return what
                + (trip.losses().isEmpty()
                        ? ""
                        : trip.entered()
                                ? ". The loss was put at " + String.join(", and at ", trip.losses())
                                : ". AEMO put the loss at " + String.join(", and later at ", trip.losses()))
                + (trip.falls().isEmpty() ? "" : ". " + Text.capitalised(trip.fallsInWords()))
                + (trip.islands() == null ? "" : ". Islands formed: " + trip.islands());
    }

    /** Those that authors entered. AEMO's scheduler lists every outage in the market, and few bear on an incident. */
    private static Stream<Happening> outages(ReportData data) {
        return data
                .events(data.standing("outage-recorded").stream()
                        .filter(entry -> data.isInWindow(entry.at()))
                        .map(TimelineEntry::position))
                .stream()
                .flatMap(event -> event.data() instanceof OutageEvent.OutageRecorded outage
                                && outage.status() == OutageEvent.OutageStatus.STARTED
                        ? Stream.of(Happening.of(
                                event.at(),
                                event.precision(),
                                ", an outage of " + withArticle(outage.equipment()) + " began",
                                List.of(ReportData.evidence(event)),
                                data))
                        : Stream.empty());
    }

    private static Stream<Happening> violations(ReportData data) {
        SecurityView security = data.security();
        Stream<Happening> flagged = security.violations().stream()
                .map(period -> Happening.of(
                        period.start(),
                        period.from(),
                        switch (period.kind()) {
                            case CONTINGENCY ->
                                ", it was found that a credible contingency would take " + withArticle(period.element())
                                        + " past its limit";
                            case ACTUAL -> ", " + withArticle(period.element()) + " went past its limit";
                            case CONSTRAINT -> ", dispatch violated the constraint equation " + period.element();
                        },
                        period.evidence().subList(0, 1),
                        data));
        Stream<Happening> plans = security.plans().stream()
                .map(plan -> Happening.of(
                        plan.start(),
                        plan.from(),
                        ", a contingency plan was agreed"
                                + (plan.to().isKnown()
                                                && plan.evidence().stream()
                                                        .anyMatch(cited ->
                                                                cited.type().equals("plan-withdrawn"))
                                        ? ", but it was withdrawn "
                                                + ReportTimes.withPreposition(
                                                        plan.to(), data.times().of(plan.to()))
                                        : ""),
                        plan.evidence(),
                        data));
        return Stream.concat(flagged, plans);
    }

    private static boolean rejections(ReportData data, SectionText text) {
        List<IntervalView> rejected = data.reviews().reviewed().stream()
                .filter(view -> view.outcome().is(ReviewOutcome.REJECTED))
                .toList();
        rejected.stream()
                .limit(1)
                .forEach(first -> text.sentence(
                        "A manifestly incorrect input led AEMO to reject the prices of "
                                + (rejected.size() == 1
                                        ? "the dispatch interval ending "
                                        : Text.count(rejected.size(), "dispatch interval") + ", the first ending at ")
                                + first.outcome()
                                        .text(any -> ReportTimes.dated(
                                                first.interval().end(), TimePrecision.EXACT))
                                + ".",
                        first.evidence()));
        return !rejected.isEmpty();
    }

    private static boolean facilityOutages(ReportData data, SectionText text) {
        List<TimelineEntry> reported = data.standing("facility-outage-reported");
        if (!reported.isEmpty()) {
            text.paragraph(Text.count(reported.size(), "facility outage") + (reported.size() == 1 ? " is" : " are")
                            + " on record"
                            + (reported.size() > MAX_SENTENCES
                                    ? ". The first were reported as follows:"
                                    : ", as first reported:"))
                    .add(new Block.ItemList(reported.stream()
                            .limit(MAX_SENTENCES)
                            .map(entry -> new Block.Item(
                                    0,
                                    null,
                                    Cell.styled(List.of(
                                            TextRun.plain(Text.sentence(entry.summary())),
                                            TextRun.citing(EventSections.evidence(entry))))))
                            .toList()));
        }
        return !reported.isEmpty();
    }

    /** With nothing more telling on record, the first entries that authors made in the window. */
    private static Stream<Happening> otherEntries(ReportData data) {
        return data.timeline().stream()
                .filter(entry -> EventSections.isListed(entry, data)
                        && data.isInWindow(entry.at())
                        && entry.text() == null
                        && !entry.type().matches("unit-fall|review-.*|price-.*|constraint-.*|.*-published|.*-changed"))
                .map(entry -> Happening.of(
                        entry.at(),
                        entry.precision(),
                        ": " + data.times().shortened(entry.summary()),
                        EventSections.evidence(entry),
                        data));
    }

    private static void congestion(ReportData data, SectionText text) {
        if (!data.inNem() || data.incident().constraints().isEmpty()) {
            return;
        }
        text.sentence(
                "It concerns the operation of " + Text.list(data.incident().constraints()) + ".");
        Qualified<List<EquationTotals>> equations =
                data.asker().ask(CongestionQuery.of(data.name())).constraints();
        Qualified.items(equations).stream()
                .filter(equation -> equation.bindingIntervals() > 0)
                .limit(3)
                .forEach(equation -> text.sentence(
                        equation.equation() + " is recorded as binding in "
                                + equations.text(any -> Text.count(equation.bindingIntervals(), "interval")) + ".",
                        equation.evidence()));
    }

    /** A name that ends in a common noun, such as "line", takes "the". An identifier does not. */
    static String withArticle(String name) {
        return name.matches("(?i:(?!the |line )).* [a-z]{3,}") ? "the " + name : name;
    }

    /** Generated words without their first capital. */
    static String midSentence(String words) {
        return words.matches("(?s)[A-Z][a-z].*") ? Character.toLowerCase(words.charAt(0)) + words.substring(1) : words;
    }
}
