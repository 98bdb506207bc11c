package org.gridledger.cli;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.app.CommandSubmission;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.app.demo.ExampleLogs;
import org.gridledger.app.demo.SyntheticEvening;
import org.gridledger.app.demo.SyntheticWeek;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.importing.FileResult;
import org.gridledger.ledger.CommitResult;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.QueryRunner;
import org.gridledger.projections.View;
import org.gridledger.projections.incident.findings.FindingsQuery;
import org.gridledger.projections.incident.findings.FindingsView;
import org.gridledger.projections.incident.timeline.TimelineEntry;
import org.gridledger.projections.incident.timeline.TimelineQuery;
import org.gridledger.projections.incident.timeline.TimelineView;
import org.gridledger.projections.nem.assessment.AssessmentQuery;
import org.gridledger.projections.nem.assessment.AssessmentView;
import org.gridledger.projections.nem.episodes.Episode;
import org.gridledger.projections.nem.episodes.EpisodesView;
import org.gridledger.projections.nem.interval.ReviewsQuery;
import org.gridledger.projections.nem.interval.ReviewsView;
import org.gridledger.projections.nem.security.SecurityQuery;
import org.gridledger.projections.nem.security.SecurityView;
import org.gridledger.queries.FindingsPresenter;
import org.gridledger.queries.nem.AssessmentPresenter;
import org.gridledger.queries.nem.EpisodesPresenter;
import org.gridledger.queries.nem.ReviewPresenter;
import org.gridledger.queries.nem.SecurityPresenter;
import picocli.CommandLine.Command;

/** Loads the bundled examples and tells the Mt Piper story from them. */
@Command(
        name = "demo",
        description =
                "Load the bundled examples into demo.db (elsewhere only with --ledger) and tell the Mt Piper story.",
        footer = {"%nExamples:", "  gridledger demo", "  gridledger demo --ledger practice.db"})
final class DemoVerb implements Verb {
    private static final String LEDGER = "demo.db";
    private static final String INCIDENT = "mt-piper-2014";

    /** The demo's JSON. */
    public record Result(
            long position,
            long added,
            long duplicates,
            SecurityView security,
            ReviewsView reviews,
            AssessmentView assessment,
            FindingsView findings,
            EpisodesView episodes)
            implements View {}

    @Override
    public int run(VerbContext context) throws IOException {
        // GRIDLEDGER_LEDGER is ignored, since it may name a real ledger, from which the examples could never be
        // removed.
        String ledger = context.explicitLedger().orElse(LEDGER);
        try (LedgerEngine engine = new LedgerEngine(Ledgers.open(ledger, OpenMode.WRITE))) {
            CommitResult committed = engine.submit(CommandSubmission.of(ExampleLogs.entriesFor(engine)));
            List<FileResult> week = SyntheticWeek.importInto(engine);
            long position = engine.ledger().size();
            QueryRunner runner = engine.pinned(new Lookback(null, position));
            Result result = new Result(
                    position,
                    committed.added()
                            + week.stream().mapToLong(FileResult::added).sum(),
                    committed.duplicates()
                            + week.stream().mapToLong(FileResult::duplicates).sum(),
                    runner.ask(new SecurityQuery(INCIDENT)),
                    runner.ask(new ReviewsQuery(INCIDENT, null, null)),
                    runner.ask(new AssessmentQuery(INCIDENT)),
                    runner.ask(new FindingsQuery(INCIDENT)),
                    runner.ask(SyntheticWeek.episodes()));
            String shown = ledger.contains("://") || ledger.contains(" ") ? "LEDGER" : ledger;
            context.print(
                    result,
                    () -> story(runner.ask(new TimelineQuery(INCIDENT)), result, "gridledger --ledger " + shown));
        }
        return DONE;
    }

    private static Document story(TimelineView timeline, Result result, String program) {
        List<TimelineEntry> onTheDay = timeline.entries().stream()
                .filter(entry -> entry.at().toLocalDate().equals(timeline.from().toLocalDate()))
                .toList();
        AssessmentView assessment = result.assessment();
        List<Episode> episodes = Qualified.items(result.episodes().episodes());
        return Document.titled(timeline.title())
                .paragraph(
                        "The facts are from AEMO's market event report of October 2014. Everything after the first table is"
                                + " derived from them; # numbers are events in the ledger, and times are NEM time (UTC+10).")
                .heading("What happened on " + MarketTime.day(timeline.from().toLocalDate()))
                .table(Table.of("", onTheDay)
                        .column("Event", entry -> Cell.events(List.of(entry.position())))
                        .column("Time", entry -> MarketTime.clock(entry.at()))
                        .column("What", TimelineEntry::summary)
                        .build())
                .heading("Was the power system secure?")
                .add(SecurityPresenter.bar(result.security()))
                .table(SecurityPresenter.periods(result.security()))
                .paragraph(SecurityPresenter.totals(result.security()))
                .heading("Which prices were subject to review?")
                .table(ReviewPresenter.table(result.reviews().intervals()))
                .paragraph("The other " + Qualified.count(result.reviews().notReviewedIntervals(), "interval")
                        + " were not.")
                .heading("Was it a scheduling error?")
                .detail("Verdict", assessment.verdict())
                .table(AssessmentPresenter.grounds(assessment))
                .heading("Findings")
                .table(FindingsPresenter.findings(result.findings().findings()))
                .heading("Finding what deserves a look, in a synthetic week")
                .paragraph(
                        "The demo also holds an invented week of prices and notices, with one evening's units, offers and forecasts, dated before the market opened. None of it happened. These are its episodes, most significant first.")
                .table(Table.of("", episodes)
                        .column("Episode", Episode::id)
                        .column("What happened", Episode::title)
                        .column("Cost to load", EpisodesPresenter::cost)
                        .build())
                .heading("Try next")
                .bullets(Stream.of(
                                "episodes",
                                "explain " + SyntheticEvening.SPIKE.end().toLocalDateTime() + " --region VIC1",
                                "investigate "
                                        + episodes.stream()
                                                .map(Episode::id)
                                                .findFirst()
                                                .orElse("EPISODE") + " --out report.docx",
                                "serve",
                                "replay " + INCIDENT,
                                "interval '2014-05-22 09:00' --as-of '2014-05-22 09:02'",
                                "assess synthetic-rejection",
                                "facility generator-x",
                                "verify")
                        .map(line -> program + " " + line)
                        .toList())
                .build();
    }
}
