package org.gridledger.queries.catalog;

import java.util.List;
import java.util.Optional;
import org.gridledger.document.Document;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.QueryRunner;
import org.gridledger.projections.incident.IncidentQuery;
import org.gridledger.queries.QueryDefinition;
import org.gridledger.queries.QueryGroup;
import org.gridledger.queries.incident.IncidentQueries;
import org.gridledger.queries.nem.ClaimQueries;
import org.gridledger.queries.nem.ConditionQueries;
import org.gridledger.queries.nem.CongestionQueries;
import org.gridledger.queries.nem.EpisodeQueries;
import org.gridledger.queries.nem.MarketDataQueries;
import org.gridledger.queries.nem.UnitQueries;
import org.gridledger.queries.nem.explain.ExplanationQueries;
import org.gridledger.queries.wem.FacilityQueries;

/** Every question that the product answers. */
public final class QueryCatalog {
    private static final List<QueryGroup> AREAS = List.of(
            new IncidentQueries(),
            new EpisodeQueries(),
            new ExplanationQueries(),
            new ConditionQueries(),
            new UnitQueries(),
            new MarketDataQueries(),
            new CongestionQueries(),
            new ClaimQueries(),
            new FacilityQueries());

    private QueryCatalog() {}

    public static List<QueryDefinition<?>> all() {
        return AREAS.stream().flatMap(area -> area.questions().stream()).toList();
    }

    /** The search stops at the first area that has the verb, which keeps a cold start short. */
    public static Optional<QueryDefinition<?>> named(String verb) {
        return AREAS.stream()
                .flatMap(area -> area.questions().stream())
                .filter(question -> question.verb().equals(verb))
                .findFirst();
    }

    /** What the areas add to an incident's page and report. */
    public static List<Document> sections(QueryRunner asker, String incident) {
        MarketTime market =
                asker.ask(new IncidentQuery(incident)).incidents().get(0).market();
        return AREAS.stream()
                .filter(area -> area.appliesIn(market))
                .flatMap(area -> area.sections(asker, incident).stream())
                .toList();
    }
}
