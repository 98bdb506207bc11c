package org.gridledger.queries.catalog;

import java.util.List;
import java.util.Optional;
import org.gridledger.document.Document;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.Asker;
import org.gridledger.projections.incident.IncidentsQuery;
import org.gridledger.projections.incident.IncidentsView;
import org.gridledger.queries.Area;
import org.gridledger.queries.Question;
import org.gridledger.queries.incident.IncidentQuestions;
import org.gridledger.queries.nem.ClaimQuestions;
import org.gridledger.queries.nem.CongestionQuestions;
import org.gridledger.queries.nem.MarketDataQuestions;
import org.gridledger.queries.wem.FacilityQuestions;

/** Every question that the product answers. */
public final class Questions {
    private static final List<Area> AREAS = List.of(
            new IncidentQuestions(),
            new MarketDataQuestions(),
            new CongestionQuestions(),
            new ClaimQuestions(),
            new FacilityQuestions());

    private Questions() {}

    public static List<Question<?>> all() {
        return AREAS.stream().flatMap(area -> area.questions().stream()).toList();
    }

    /** The search stops at the first area that has the verb, which keeps a cold start short. */
    public static Optional<Question<?>> named(String verb) {
        return AREAS.stream()
                .flatMap(area -> area.questions().stream())
                .filter(question -> question.verb().equals(verb))
                .findFirst();
    }

    /** What the areas add to an incident's page and report. */
    public static List<Document> sections(Asker asker, String incident) {
        MarketTime market = asker.ask(new IncidentsQuery()).incidents().stream()
                .filter(summary -> summary.incident().equals(incident))
                .map(IncidentsView.Summary::market)
                .findFirst()
                .orElse(MarketTime.NEM);
        return AREAS.stream()
                .filter(area -> area.appliesIn(market))
                .flatMap(area -> area.sections(asker, incident).stream())
                .toList();
    }
}
