package org.gridledger.queries.nem;

import java.util.List;
import org.gridledger.document.Document;
import org.gridledger.projections.Asker;
import org.gridledger.projections.nem.coverage.CoverageQuery;
import org.gridledger.projections.nem.coverage.CoverageView;
import org.gridledger.projections.nem.screen.ScreenQuery;
import org.gridledger.projections.nem.screen.ScreenView;
import org.gridledger.queries.Area;
import org.gridledger.queries.Question;

/** Questions about the market data that the ledger holds. */
public final class MarketDataQuestions implements Area {
    @Override
    public List<Question<?>> questions() {
        return List.of(
                Question.of("screen", ScreenQuery.class, ScreenView.class, ScreenWords::screen)
                        .taking("incident")
                        .at("/screen", "/incidents/{incident}/screen")
                        .like("screen --from 2025-01-01 --to 2025-02-01", "screen mt-piper-2014 --all"),
                Question.of("coverage", CoverageQuery.class, CoverageView.class, CoverageWords::coverage)
                        .taking("incident")
                        .at("/coverage", "/incidents/{incident}/coverage")
                        .like("coverage --from 2025-01-01 --to 2025-02-01", "coverage mt-piper-2014"));
    }

    @Override
    public List<Document> sections(Asker asker, String incident) {
        ScreenView screen = asker.ask(new ScreenQuery(incident, null, null, false));
        return screen.fired().isEmpty() && screen.quietIntervals() == 0
                ? List.of()
                : List.of(ScreenWords.screen(screen));
    }
}
