package org.gridledger.queries.nem;

import java.util.List;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.projections.nem.reruns.RerunsView;
import org.gridledger.projections.nem.reruns.RerunsView.Line;
import org.gridledger.projections.nem.reruns.RerunsView.Rerun;
import org.gridledger.text.Text;

/** Off-line re-runs of dispatch, in words. */
final class RerunPresenter {
    private record Entry(Rerun rerun, Line line) {}

    private RerunPresenter() {}

    static Document reruns(RerunsView view) {
        Document.Builder document =
                Document.titled("Off-line re-runs" + (view.incident() == null ? "" : ": " + view.incident()));
        for (Rerun rerun : view.reruns()) {
            document.heading("Interval " + rerun.interval().plain())
                    .paragraph(Text.sentence(rerun.change()), rerun.evidence())
                    .table(lines(List.of(rerun)).build());
        }
        if (view.reruns().isEmpty()) {
            document.paragraph("None is on record. Add one with record record-dispatch-rerun.");
        }
        return document.sheet(lines(view.reruns())
                        .column("Interval", entry -> entry.rerun.interval())
                        .column("Change", entry -> entry.rerun.change())
                        .build())
                .evidence(view.reruns().stream().flatMap(rerun -> rerun.evidence().stream()))
                .build();
    }

    private static Table.Builder<Entry> lines(List<Rerun> reruns) {
        return Table.of(
                        "",
                        reruns.stream()
                                .flatMap(rerun -> rerun.lines().stream().map(line -> new Entry(rerun, line)))
                                .toList())
                .column("Quantity", entry -> entry.line.subject() + " " + measure(entry.line))
                .column("Published", entry -> Cell.orUnknown(entry.line.published()))
                .column("Re-run", entry -> Cell.orUnknown(entry.line.rerun()))
                .column("Difference", entry -> entry.line.difference());
    }

    private static String measure(Line line) {
        return switch (line.measure()) {
            case PRICE -> "price ($/MWh)";
            case FLOW -> "flow (MW)";
            case TARGET -> "target (MW)";
            case LHS -> "left side (MW)";
            case RHS -> "right side (MW)";
            case MARGINAL_VALUE -> "marginal value ($/MWh)";
            case VIOLATION -> "violation (MW)";
        };
    }
}
