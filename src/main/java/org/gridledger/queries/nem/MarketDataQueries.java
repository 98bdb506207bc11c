package org.gridledger.queries.nem;

import java.util.List;
import org.gridledger.document.Document;
import org.gridledger.projections.QueryRunner;
import org.gridledger.projections.nem.coverage.CoverageQuery;
import org.gridledger.projections.nem.coverage.CoverageView;
import org.gridledger.projections.nem.screen.ScreenQuery;
import org.gridledger.projections.nem.screen.ScreenView;
import org.gridledger.queries.QueryDefinition;
import org.gridledger.queries.QueryGroup;

/** Questions about the market data that the ledger holds. */
public final class MarketDataQueries implements QueryGroup {
    @Override
    public List<QueryDefinition<?>> questions() {
        return List.of(
                QueryDefinition.of("screen", ScreenQuery.class, ScreenView.class, ScreenPresenter::screen)
                        .taking("incident")
                        .at("/screen", "/incidents/{incident}/screen")
                        .like("screen --from 2025-01-01 --to 2025-02-01", "screen mt-piper-2014 --all"),
                QueryDefinition.of("coverage", CoverageQuery.class, CoverageView.class, CoveragePresenter::coverage)
                        .taking("incident")
                        .at("/coverage", "/incidents/{incident}/coverage")
                        .like("coverage --from 2025-01-01 --to 2025-02-01", "coverage mt-piper-2014"));
    }

    @Override
    public List<Document> sections(QueryRunner asker, String incident) {
        ScreenView screen = asker.ask(new ScreenQuery(incident, null, null, false));
        return screen.fired().matches(List::isEmpty) && screen.quietIntervals().is(0L)
                ? List.of()
                : List.of(ScreenPresenter.screen(screen));
    }
}
