package org.gridledger.queries.nem;

import java.util.List;
import org.gridledger.projections.nem.episodes.EpisodeQuery;
import org.gridledger.projections.nem.episodes.EpisodeView;
import org.gridledger.projections.nem.episodes.EpisodesQuery;
import org.gridledger.projections.nem.episodes.EpisodesView;
import org.gridledger.projections.nem.highprices.HighPricesQuery;
import org.gridledger.projections.nem.highprices.HighPricesView;
import org.gridledger.queries.QueryDefinition;
import org.gridledger.queries.QueryGroup;

/** The questions that find what deserves a look. */
public final class EpisodeQueries implements QueryGroup {
    @Override
    public List<QueryDefinition<?>> questions() {
        return List.of(
                QueryDefinition.of("episodes", EpisodesQuery.class, EpisodesView.class, EpisodesPresenter::episodes)
                        .at("/episodes")
                        .like("episodes", "episodes --from 2024-02-01 --to 2024-03-01 --regions VIC1 --limit 5"),
                QueryDefinition.of("episode", EpisodeQuery.class, EpisodeView.class, EpisodesPresenter::episode)
                        .taking("episode")
                        .at("/episodes/{episode}")
                        .like("episode 20240213-1308-vic1-trip"),
                QueryDefinition.of(
                                "high-prices",
                                HighPricesQuery.class,
                                HighPricesView.class,
                                HighPricesPresenter::highPrices)
                        .at("/high-prices")
                        .like(
                                "high-prices --from 2024-07-01 --to 2024-10-01",
                                "high-prices --regions NSW1 --above 1000"));
    }
}
