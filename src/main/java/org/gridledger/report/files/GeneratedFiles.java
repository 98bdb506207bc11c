package org.gridledger.report.files;

import org.gridledger.app.Answer;
import org.gridledger.app.AskedQuery;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.document.Document;
import org.gridledger.projections.View;
import org.gridledger.projections.incident.IncidentsView;
import org.gridledger.projections.incident.lanes.LanesQuery;
import org.gridledger.projections.incident.lanes.LanesView;
import org.gridledger.projections.incident.timeline.TimelineView;
import org.gridledger.queries.AnswerFootnote;
import org.gridledger.queries.QueryDefinition;
import org.gridledger.report.drawing.TimelineDrawing;
import org.gridledger.report.incident.IncidentReport;
import org.gridledger.report.incident.ReportData;

/** The files that the command line writes and the pages offer. */
public final class GeneratedFiles {
    private GeneratedFiles() {}

    /** Takes the question of which incident is meant, and how far back to look. */
    public static GeneratedFile report(LedgerEngine engine, AskedQuery<IncidentsView> asked, FileType fileType) {
        String incident = engine.answer(asked).view().incidents().get(0).incident();
        ReportData data = ReportData.of(engine, incident, asked.lookback());
        return file("report-" + incident, data.position(), IncidentReport.of(data), asked.lookback(), fileType);
    }

    public static <V extends View> GeneratedFile answer(
            LedgerEngine engine, QueryDefinition<V> question, AskedQuery<V> asked, FileType fileType) {
        Answer<V> answer = engine.answer(asked);
        String footnote = AnswerFootnote.of(answer.position(), asked.lookback());
        String subject = question.verb();
        if (answer.view() instanceof TimelineView timeline) {
            subject = "timeline-" + timeline.incident();
            if (fileType == FileType.SVG) {
                LanesView lanes = engine.ask(
                        new LanesQuery(timeline.incident(), null, null),
                        asked.lookback().pinnedAt(answer.position()));
                return new GeneratedFile(
                        subject,
                        answer.position(),
                        fileType,
                        FileType.utf8(SvgFile.of(TimelineDrawing.of(timeline, lanes, footnote))));
            }
        }
        return file(
                subject,
                answer.position(),
                AnswerFootnote.present(answer, question.presenter()).endingWith(footnote),
                asked.lookback(),
                fileType);
    }

    private static GeneratedFile file(
            String subject, long position, Document document, Lookback back, FileType fileType) {
        return new GeneratedFile(
                subject, position, fileType, fileType.render(document, "Ledger position " + position + back.asKnown()));
    }
}
