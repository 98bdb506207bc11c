package org.gridledger.report.files;

import java.time.OffsetDateTime;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.document.Document;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Query;
import org.gridledger.projections.QueryRunner;
import org.gridledger.projections.View;
import org.gridledger.projections.incident.lanes.LanesQuery;
import org.gridledger.projections.incident.timeline.TimelineQuery;
import org.gridledger.projections.incident.timeline.TimelineView;
import org.gridledger.queries.AnswerFootnote;
import org.gridledger.queries.QueryDefinition;
import org.gridledger.queries.incident.TimelinePresenter;
import org.gridledger.report.drawing.Drawing;
import org.gridledger.report.drawing.TimelineDrawing;
import org.gridledger.report.incident.IncidentReport;
import org.gridledger.report.incident.ReportData;
import org.jspecify.annotations.Nullable;

/** The files that the command line writes and the pages offer. */
public final class GeneratedFiles {
    private GeneratedFiles() {}

    public static GeneratedFile report(LedgerEngine engine, String incident, Lookback back, FileType output) {
        ReportData dossier = ReportData.of(engine, incident, back);
        return file("report-" + incident, dossier.position(), IncidentReport.of(dossier), back, output);
    }

    public static GeneratedFile timeline(
            LedgerEngine engine, String incident, @Nullable Region localTime, Lookback back, FileType output) {
        QueryRunner asker = engine.pinned(back);
        TimelineView view = asker.ask(new TimelineQuery(incident, localTime));
        String footnote = AnswerFootnote.of(view.position(), back);
        if (output == FileType.SVG) {
            Drawing drawing = TimelineDrawing.of(view, asker.ask(new LanesQuery(incident, null, null)), footnote);
            return new GeneratedFile(
                    "timeline-" + incident, view.position(), output, FileType.utf8(SvgFile.of(drawing)));
        }
        return file(
                "timeline-" + incident,
                view.position(),
                TimelinePresenter.timeline(view).endingWith(footnote),
                back,
                output);
    }

    public static <V extends View> GeneratedFile answer(
            LedgerEngine engine, QueryDefinition<V> question, Query<V> query, Lookback back, FileType output) {
        if (query instanceof TimelineQuery timeline) {
            return timeline(engine, timeline.incident(), timeline.localTime(), back, output);
        }
        V view = engine.ask(query, back);
        String footnote = AnswerFootnote.of(view.position(), back);
        return file(
                question.verb(),
                view.position(),
                question.presenter().apply(view).endingWith(footnote),
                back,
                output);
    }

    private static GeneratedFile file(
            String subject, long position, Document document, Lookback back, FileType output) {
        OffsetDateTime asOf = back.asOf();
        String stamp = "Ledger position " + position + (asOf == null ? "" : ", as known at " + MarketTime.plain(asOf));
        return new GeneratedFile(subject, position, output, output.render(document, stamp));
    }
}
