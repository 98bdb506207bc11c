package org.gridledger.queries.nem;

import java.util.List;
import org.gridledger.document.Document;
import org.gridledger.projections.QueryRunner;
import org.gridledger.projections.nem.conditions.ConditionsQuery;
import org.gridledger.projections.nem.conditions.ConditionsView;
import org.gridledger.projections.nem.cumulative.CumulativePriceQuery;
import org.gridledger.projections.nem.cumulative.CumulativePriceView;
import org.gridledger.projections.nem.notices.NoticesQuery;
import org.gridledger.projections.nem.notices.NoticesView;
import org.gridledger.queries.QueryDefinition;
import org.gridledger.queries.QueryGroup;

/** The questions about the market's conditions and notices. Pages and reports place conditions themselves, and add the cumulative price. */
public final class ConditionQueries implements QueryGroup {
    @Override
    public List<QueryDefinition<?>> questions() {
        return List.of(
                QueryDefinition.of(
                                "conditions",
                                ConditionsQuery.class,
                                ConditionsView.class,
                                ConditionsPresenter::conditions)
                        .taking("incident")
                        .at("/conditions", "/incidents/{incident}/conditions")
                        .like(
                                "conditions --from 2024-02-13 --to 2024-02-14 --regions VIC1",
                                "conditions mt-piper-2014"),
                QueryDefinition.of("notices", NoticesQuery.class, NoticesView.class, NoticesPresenter::notices)
                        .at("/notices")
                        .like("notices --unread", "notices --from 2024-02-13 --to 2024-02-14"));
    }

    @Override
    public List<Document> sections(QueryRunner asker, String incident) {
        CumulativePriceView view = asker.ask(new CumulativePriceQuery(incident));
        return view.regions().isEmpty() ? List.of() : List.of(CumulativePricePresenter.section(view));
    }
}
