package org.gridledger.report.files;

import java.time.OffsetDateTime;
import org.gridledger.app.Engine;
import org.gridledger.app.Lookback;
import org.gridledger.document.Document;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Asker;
import org.gridledger.projections.Query;
import org.gridledger.projections.View;
import org.gridledger.projections.incident.lanes.LanesQuery;
import org.gridledger.projections.incident.timeline.TimelineQuery;
import org.gridledger.projections.incident.timeline.TimelineView;
import org.gridledger.queries.Footnote;
import org.gridledger.queries.Question;
import org.gridledger.queries.incident.TimelineWords;
import org.gridledger.report.drawing.Drawing;
import org.gridledger.report.drawing.TimelineDrawing;
import org.gridledger.report.incident.Dossier;
import org.gridledger.report.incident.IncidentReport;
import org.jspecify.annotations.Nullable;

/** The files that the command line writes and the pages offer. */
public final class Downloads {
    private Downloads() {}

    public static Download report(Engine engine, String incident, Lookback back, Output output) {
        Dossier dossier = Dossier.of(engine, incident, back);
        return file("report-" + incident, dossier.position(), IncidentReport.of(dossier), back, output);
    }

    public static Download timeline(
            Engine engine, String incident, @Nullable Region localTime, Lookback back, Output output) {
        Asker asker = engine.pinned(back);
        TimelineView view = asker.ask(new TimelineQuery(incident, localTime));
        String footnote = Footnote.of(view.position(), back);
        if (output == Output.SVG) {
            Drawing drawing = TimelineDrawing.of(view, asker.ask(new LanesQuery(incident, null, null)), footnote);
            return new Download("timeline-" + incident, view.position(), output, Output.utf8(SvgFile.of(drawing)));
        }
        return file(
                "timeline-" + incident,
                view.position(),
                TimelineWords.timeline(view).endingWith(footnote),
                back,
                output);
    }

    public static <V extends View> Download answer(
            Engine engine, Question<V> question, Query<V> query, Lookback back, Output output) {
        if (query instanceof TimelineQuery timeline) {
            return timeline(engine, timeline.incident(), timeline.localTime(), back, output);
        }
        V view = engine.ask(query, back);
        String footnote = Footnote.of(view.position(), back);
        return file(
                question.verb(),
                view.position(),
                question.presenter().apply(view).endingWith(footnote),
                back,
                output);
    }

    private static Download file(String subject, long position, Document document, Lookback back, Output output) {
        OffsetDateTime asOf = back.asOf();
        String stamp = "Ledger position " + position + (asOf == null ? "" : ", as known at " + MarketTime.plain(asOf));
        return new Download(subject, position, output, output.render(document, stamp));
    }
}
