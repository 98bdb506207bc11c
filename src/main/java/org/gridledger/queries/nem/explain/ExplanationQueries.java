package org.gridledger.queries.nem.explain;

import java.util.List;
import org.gridledger.projections.nem.explain.ExplainQuery;
import org.gridledger.projections.nem.explain.ExplanationView;
import org.gridledger.queries.QueryDefinition;
import org.gridledger.queries.QueryGroup;

/** The question of what changed as a price moved. */
public final class ExplanationQueries implements QueryGroup {
    @Override
    public List<QueryDefinition<?>> questions() {
        return List.of(QueryDefinition.of(
                        "explain", ExplainQuery.class, ExplanationView.class, ExplanationPresenter::explanation)
                .taking("subject")
                .at("/explain/{subject}", "/explain", "/incidents/{incident}/explain")
                .like(
                        "explain 2019-05-16T07:20 --region VIC1",
                        "explain 20240213-1308-vic1-trip",
                        "explain mt-piper-2014"));
    }
}
