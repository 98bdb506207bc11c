package org.gridledger.report.narrative;

import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridledger.document.Citation;
import org.gridledger.events.IncidentEvent;
import org.gridledger.market.TimePrecision;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.incident.findings.FindingsView;
import org.gridledger.projections.incident.log.EventView;
import org.gridledger.projections.incident.timeline.TimelineEntry;
import org.gridledger.projections.nem.assessment.AssessmentView;
import org.gridledger.projections.nem.compensation.ClaimsView;
import org.gridledger.projections.nem.interval.IntervalView;
import org.gridledger.projections.nem.interval.ReviewsView;
import org.gridledger.projections.nem.security.SecurityState;
import org.gridledger.projections.nem.security.SecurityView;
import org.gridledger.projections.nem.series.SeriesView;
import org.gridledger.text.YesNoUnknown;

/** What the records around a figure say about it: its evidence, how well it is known, and whether the record has gaps. */
final class FigureContext {
    /** The names under which answers count the intervals or minutes that they cannot speak for. */
    private static final Pattern COUNTS_A_GAP = Pattern.compile("(?i).*(unknown|undecided).*");

    private final FigureCursor figure;

    FigureContext(FigureCursor figure) {
        this.figure = figure;
    }

    private Optional<Record> holder() {
        return figure.holders().stream().reduce((outer, inner) -> inner);
    }

    /** The events that the figure rests on: those that the innermost record around it cites. */
    List<Citation> evidence() {
        String row = figure.row();
        for (int i = figure.holders().size() - 1; i >= 0; i--) {
            List<Citation> cited = citedBy(figure.holders().get(i));
            if (!cited.isEmpty()) {
                return cited.stream()
                        .map(each -> row != null
                                        && (each.rows().isEmpty() || each.rows().contains(row))
                                ? each.about(row)
                                : each)
                        .toList();
            }
        }
        return List.of();
    }

    private List<Citation> citedBy(Record holder) {
        if (holder instanceof TimelineEntry entry) {
            return List.of(new Citation(entry.position(), entry.lines().keySet()));
        }
        if (holder instanceof EventView event) {
            return List.of(Citation.whole(event.position()));
        }
        if (holder instanceof SeriesView.Sample sample) {
            return List.of(Citation.whole(sample.position()));
        }
        if (holder instanceof Evidence evidence) {
            return List.of(Citation.of(evidence));
        }
        Stream<?> cited;
        if (holder instanceof SecurityView security && figure.field().startsWith("minutes")) {
            cited = security.periods().stream().flatMap(period -> period.evidence().stream());
        } else if (holder instanceof AssessmentView assessment) {
            cited = assessment.grounds().stream().flatMap(ground -> ground.evidence().stream());
        } else if (holder instanceof ClaimsView claims) {
            cited = claims.awards().stream().flatMap(award -> award.evidence().stream());
        } else if (holder instanceof ReviewsView reviews) {
            cited = reviews.intervals().stream().flatMap(interval -> interval.evidence().stream());
        } else if (holder instanceof IntervalView interval && figure.field().endsWith("rices")) {
            cited = (figure.field().equals("spotPrices") ? interval.spotPriceEvidence() : interval.priceEvidence())
                    .stream();
        } else {
            cited = valuesOf(holder, "evidence"::equals)
                    .flatMap(value -> value instanceof List<?> list ? list.stream() : Stream.empty());
        }
        return Citation.merged(cited.filter(Evidence.class::isInstance).map(each -> Citation.of((Evidence) each)));
    }

    /** How well the figure is known, if it is a time. */
    TimePrecision precision() {
        if (!(figure.value() instanceof OffsetDateTime time)) {
            return TimePrecision.EXACT;
        }
        for (Record holder : figure.holders()) {
            if (holder instanceof SecurityView security) {
                return security.precisionOf(time);
            }
            if (figure.field().equals("at") && holder instanceof TimelineEntry entry) {
                return entry.precision();
            }
            if (figure.field().equals("at") && holder instanceof EventView event) {
                return event.precision();
            }
        }
        // A date alone is held as its midnight, and these fields do not say whether they were one.
        boolean mayBeDay = figure.field().equals("at") || figure.field().endsWith("At");
        return mayBeDay && time.toLocalTime().equals(LocalTime.MIDNIGHT) ? TimePrecision.DAY : TimePrecision.EXACT;
    }

    /** Whether it is a length of time that rests on an inexact one. */
    boolean isRough() {
        return holder().orElse(null) instanceof SecurityView security
                && switch (figure.field()) {
                    case "minutesNotSecure" -> security.totalIsRough(SecurityState::isNotSecure);
                    case "minutesAtRisk" -> security.totalIsRough(SecurityState.AT_RISK::equals);
                    case "minutesUnknown" -> security.totalIsRough(SecurityState.UNKNOWN::equals);
                    default -> false;
                };
    }

    /** Whether it counts something over a window of which part is not recorded, and so may be too low. */
    boolean isLowerBound() {
        String field = figure.field();
        if (COUNTS_A_GAP.matcher(field).matches()
                || !field.matches("(?i).*(minutes|intervals|hours|runs|periods|fired).*")) {
            return false;
        }
        return holder().filter(holder -> valuesOf(
                                holder, name -> COUNTS_A_GAP.matcher(name).matches())
                        .anyMatch(value -> value instanceof Number count && count.doubleValue() > 0))
                .isPresent();
    }

    /** Whether a zero or a "no" here would only mean that nothing is recorded. */
    boolean zeroMeansUnknown(boolean countsAList) {
        Record holder = holder().orElse(null);
        if (holder == null || COUNTS_A_GAP.matcher(figure.field()).matches()) {
            return false;
        }
        return isLowerBound()
                || (holder instanceof SecurityView security
                        && security.periods().isEmpty())
                || (holder instanceof AssessmentView assessment
                        && assessment.verdict() == IncidentEvent.Verdict.UNDETERMINED
                        && figure.field().startsWith("affected"))
                || (holder instanceof IntervalView interval
                        && interval.subjectToReview() == YesNoUnknown.UNKNOWN
                        && figure.value() instanceof Boolean)
                // Other lists hold only what happens to be recorded.
                || (countsAList
                        && !(holder instanceof FindingsView
                                || holder instanceof ReviewsView
                                || figure.field().equals("periods")));
    }

    private static Stream<Object> valuesOf(Record holder, Predicate<String> named) {
        return Stream.of(holder.getClass().getRecordComponents())
                .filter(component -> named.test(component.getName()))
                .flatMap(component -> Stream.ofNullable(FigureCursor.read(component, holder)));
    }
}
