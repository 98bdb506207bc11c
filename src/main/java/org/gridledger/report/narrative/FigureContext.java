package org.gridledger.report.narrative;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.document.Citation;
import org.gridledger.market.TimePrecision;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.Sourced;
import org.gridledger.projections.incident.findings.FindingsView;
import org.gridledger.projections.incident.log.EventView;
import org.gridledger.projections.incident.timeline.TimelineEntry;
import org.gridledger.projections.nem.interval.IntervalView;
import org.gridledger.projections.nem.interval.ReviewsView;
import org.gridledger.projections.nem.series.SeriesView;
import org.gridledger.text.RecordFields;
import org.gridledger.text.YesNoUnknown;

/** What the records around a figure say about it: its evidence, and how well it is known if it is an entry's time. */
final class FigureContext {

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
        return Citation.merged(evidenceOf(holder).map(Citation::of));
    }

    private Stream<Evidence> evidenceOf(Record holder) {
        if (holder instanceof Sourced view) {
            return view.evidenceFor(figure.field());
        }
        return Stream.of(holder.getClass().getRecordComponents())
                .filter(component -> component.getName().equals("evidence"))
                .flatMap(component ->
                        RecordFields.value(holder, component) instanceof List<?> list ? list.stream() : Stream.empty())
                .filter(Evidence.class::isInstance)
                .map(Evidence.class::cast);
    }

    /** How well the figure is known, if it is a time. */
    TimePrecision precision() {
        if (!(figure.value() instanceof OffsetDateTime time)) {
            return TimePrecision.EXACT;
        }
        for (Record holder : figure.holders()) {
            if (holder instanceof TimelineEntry entry && entry.at().isEqual(time)) {
                return entry.precision();
            }
            if (holder instanceof EventView event && event.at().isEqual(time)) {
                return event.precision();
            }
        }
        return holder().stream()
                .flatMap(holder -> holder instanceof Evidence own ? Stream.of(own) : evidenceOf(holder))
                .filter(cited -> cited.at().isEqual(time))
                .map(Evidence::precision)
                .findFirst()
                .orElse(TimePrecision.EXACT);
    }

    /** Whether a zero or a "no" here would only mean that nothing is recorded. Most lists hold only what happens to be. */
    boolean zeroMeansUnknown(boolean countsAList) {
        Record holder = holder().orElse(null);
        return new Qualified<>(0, figure.doubts()).has(Doubt.Kind.AT_LEAST)
                || (holder instanceof IntervalView interval
                        && interval.subjectToReview().is(YesNoUnknown.UNKNOWN)
                        && figure.value() instanceof Boolean)
                || (countsAList && !(holder instanceof FindingsView || holder instanceof ReviewsView));
    }
}
