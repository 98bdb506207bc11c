package org.gridledger.web.pages.incident;

import java.util.ArrayList;
import java.util.List;
import org.gridledger.document.Block;
import org.gridledger.document.Document;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.QueryRunner;
import org.gridledger.projections.incident.IncidentsQuery;
import org.gridledger.projections.incident.IncidentsView;
import org.gridledger.projections.incident.findings.FindingsQuery;
import org.gridledger.projections.nem.assessment.AssessmentQuery;
import org.gridledger.projections.nem.conditions.ConditionsQuery;
import org.gridledger.projections.nem.conditions.ConditionsView;
import org.gridledger.projections.nem.interval.ReviewsQuery;
import org.gridledger.projections.nem.security.SecurityQuery;
import org.gridledger.projections.nem.series.SeriesQuery;
import org.gridledger.projections.nem.series.SeriesView;
import org.gridledger.queries.FindingsPresenter;
import org.gridledger.queries.catalog.QueryCatalog;
import org.gridledger.queries.nem.AssessmentPresenter;
import org.gridledger.queries.nem.ConditionsPresenter;
import org.gridledger.queries.nem.ReviewPresenter;
import org.gridledger.queries.nem.SecurityPresenter;
import org.gridledger.report.drawing.SeriesCharts;

/** What is said of an incident, as documents. */
final class IncidentSections {
    private IncidentSections() {}

    /** Those that follow the timeline. Each citation is a link on a page, so the lists that spell them out are left off. */
    static List<Document> below(QueryRunner asker, IncidentsView.Summary summary) {
        String incident = summary.incident();
        List<Document> sections = new ArrayList<>();
        if (summary.market() == MarketTime.NEM) {
            ConditionsView conditions = asker.ask(new ConditionsQuery(incident));
            if (ConditionsPresenter.hasAny(conditions)) {
                sections.add(ConditionsPresenter.conditions(conditions));
            }
            sections.add(SecurityPresenter.security(asker.ask(new SecurityQuery(incident))));
            sections.add(ReviewPresenter.reviews(asker.ask(new ReviewsQuery(incident, null, null))));
        }
        sections.addAll(QueryCatalog.sections(asker, incident));
        return sections.stream()
                .map(section ->
                        section.with(section.blocks().stream().filter(block -> !(block instanceof Block.Citations))))
                .toList();
    }

    /** All that the page concludes; nothing, at a position where the incident is not open. */
    static List<Document> all(QueryRunner asker, String incident) {
        List<Document> sections = new ArrayList<>();
        asker.ask(new IncidentsQuery()).incidents().stream()
                .filter(summary -> summary.incident().equals(incident))
                .forEach(summary -> {
                    sections.add(FindingsPresenter.findings(asker.ask(new FindingsQuery(incident))));
                    sections.addAll(below(asker, summary));
                    if (summary.market() == MarketTime.NEM) {
                        SeriesView series = asker.ask(new SeriesQuery(incident, null, null));
                        sections.add(0, AssessmentPresenter.assessment(asker.ask(new AssessmentQuery(incident))));
                        sections.add(Document.of("Prices and flows", List.copyOf(SeriesCharts.all(series))));
                    }
                });
        return sections;
    }
}
