package org.gridledger.report.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.OffsetDateTime;
import java.util.Map;
import org.gridledger.app.Answer;
import org.gridledger.app.AskedQuery;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.document.Document;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.View;
import org.gridledger.projections.incident.IncidentsView;
import org.gridledger.projections.incident.lanes.LanesQuery;
import org.gridledger.projections.incident.lanes.LanesView;
import org.gridledger.projections.incident.timeline.TimelineView;
import org.gridledger.queries.AnswerFootnote;
import org.gridledger.queries.QueryDefinition;
import org.gridledger.report.drawing.TimelineDrawing;
import org.gridledger.report.incident.IncidentReport;
import org.gridledger.report.incident.NarrativeChoice;
import org.gridledger.report.incident.NarrativeDraft;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

/** The files that the command line writes and the pages offer. */
public final class GeneratedFiles {
    private GeneratedFiles() {}

    /** Takes the question of which incident is meant, and how far back to look. */
    public static GeneratedFile report(LedgerEngine engine, AskedQuery<IncidentsView> asked, FileType fileType) {
        return report(engine, asked, fileType, new NarrativeChoice.Standing(), null);
    }

    /** The same, from a chosen narrative, and for Word inside a template if one is given. */
    public static GeneratedFile report(
            LedgerEngine engine,
            AskedQuery<IncidentsView> asked,
            FileType fileType,
            NarrativeChoice narrative,
            @Nullable DocxTemplate template) {
        BadInput.unless(
                template == null || fileType == FileType.DOCX,
                "A template is for Word files. Ask for .docx, and save that as PDF from Word if you need one.");
        String incident = engine.answer(asked).view().incidents().get(0).incident();
        IncidentReport report = IncidentReport.of(engine, incident, asked.lookback(), narrative);
        String footer = footer(report.position(), asked.lookback());
        try {
            byte[] bytes = template == null
                    ? fileType.render(report.document(), footer)
                    : DocxFile.of(
                            report.document(),
                            footer,
                            template,
                            Map.of(
                                    "title",
                                    report.document().title(),
                                    "incident",
                                    incident,
                                    "window",
                                    MarketTime.span(
                                            report.incident().from(),
                                            report.incident().to()),
                                    "position",
                                    footer));
            return new GeneratedFile(
                    "report-" + incident + (narrative instanceof NarrativeChoice.Omitted ? "-generated" : "")
                            + moment(asked.lookback()),
                    report.position(),
                    fileType,
                    bytes,
                    report.warnings());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A narrative to edit: the one that stands, unless there is none or a fresh outline is wanted. */
    public static GeneratedFile draft(LedgerEngine engine, AskedQuery<IncidentsView> asked, boolean fresh) {
        IncidentsView view = engine.answer(asked).view();
        String incident = view.incidents().get(0).incident();
        return new GeneratedFile(
                "narrative-" + incident,
                view.position(),
                FileType.MD,
                FileType.utf8(
                        NarrativeDraft.of(engine, incident, asked.lookback().pinnedAt(view.position()), fresh)));
    }

    /** {@code -as-of-2014-05-22-0902}, so that a look back never has the name of the final file. */
    private static String moment(Lookback back) {
        OffsetDateTime asOf = back.asOf();
        return asOf == null
                ? ""
                : (back.strict() ? "-strictly" : "") + "-as-of-"
                        + asOf.toLocalDateTime().toString().replace('T', '-').replace(":", "");
    }

    private static String footer(long position, Lookback back) {
        return "Ledger position " + position + back.asKnown();
    }

    public static <V extends View> GeneratedFile answer(
            LedgerEngine engine, QueryDefinition<V> question, AskedQuery<V> asked, FileType fileType) {
        Answer<V> answer = engine.answer(asked);
        String footnote = AnswerFootnote.of(answer.position(), asked.lookback());
        String subject = question.verb() + moment(asked.lookback());
        if (answer.view() instanceof TimelineView timeline) {
            subject = "timeline-" + timeline.incident() + moment(asked.lookback());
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
        Document document = AnswerFootnote.present(answer, question.presenter()).endingWith(footnote);
        String footer = footer(answer.position(), asked.lookback());
        return new GeneratedFile(subject, answer.position(), fileType, fileType.render(document, footer));
    }
}
