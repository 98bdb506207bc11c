package org.gridledger.web.pages.incident;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.document.Document;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.QueryRunner;
import org.gridledger.projections.nem.explain.ExplainQuery;
import org.gridledger.projections.nem.explain.IntervalExplanation;
import org.gridledger.queries.nem.explain.ExplanationPresenter;
import org.gridledger.web.pages.PageUrl;

/**
 * What a page says of one region's prices: at the chosen moment, from only what had happened by then, or else through the whole window.
 *
 * @param subject what the full answer is asked about
 */
public record ExplanationPanel(String heading, Document text, String subject, Region region) {
    private static final int MAX_REGIONS = 2;

    /** None if no price is held for that moment. */
    static List<ExplanationPanel> atMoment(QueryRunner asker, OffsetDateTime moment, List<Region> regions) {
        IntervalExplanation view = asker.ask(new ExplainQuery.OfMoment(moment, regions));
        return !view.price().isKnown()
                ? List.of()
                : List.of(new ExplanationPanel(
                        "The price in " + view.region().place() + ", interval "
                                + MarketTime.clock(view.interval().end()),
                        ExplanationPresenter.brief(view.summary(), view.factors(), view.notes()),
                        PageUrl.spelled(view.interval().end()),
                        view.region()));
    }

    /** The regions whose prices were furthest out, if they were unusual or something is known to have changed. */
    static List<ExplanationPanel> ofWindow(QueryRunner asker, String incident, String subject) {
        return asker.ask(new ExplainQuery.OfIncident(incident, null)).regions().stream()
                .filter(region -> region.isUnusual() || !region.factors().isEmpty())
                .limit(MAX_REGIONS)
                .map(region -> new ExplanationPanel(
                        "Prices in " + region.region().place(),
                        ExplanationPresenter.brief(region.summary(), region.factors(), List.of()),
                        subject,
                        region.region()))
                .toList();
    }
}
