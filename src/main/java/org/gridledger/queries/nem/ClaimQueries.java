package org.gridledger.queries.nem;

import java.util.ArrayList;
import java.util.List;
import org.gridledger.document.Document;
import org.gridledger.projections.QueryRunner;
import org.gridledger.projections.nem.compensation.ClaimsQuery;
import org.gridledger.projections.nem.compensation.ClaimsView;
import org.gridledger.projections.nem.compensation.CompensationQuery;
import org.gridledger.projections.nem.compensation.CompensationView;
import org.gridledger.queries.QueryDefinition;
import org.gridledger.queries.QueryGroup;

/** Questions about compensation claims. */
public final class ClaimQueries implements QueryGroup {
    @Override
    public List<QueryDefinition<?>> questions() {
        return List.of(
                QueryDefinition.of("claims", ClaimsQuery.class, ClaimsView.class, CompensationPresenter::claims)
                        .taking("incident")
                        .at("/claims", "/incidents/{incident}/claims")
                        .like("claims", "claims mintaro-2010"),
                QueryDefinition.of(
                                "compensation",
                                CompensationQuery.class,
                                CompensationView.class,
                                CompensationPresenter::compensation)
                        .taking("claim")
                        .at("/claims/{claim}/compensation")
                        .like("compensation synergen", "compensation synergen --as-of 2010-09-27"));
    }

    @Override
    public List<Document> sections(QueryRunner asker, String incident) {
        ClaimsView view = asker.ask(new ClaimsQuery(incident));
        boolean several = view.claims().size() > 1;
        List<Document> sections =
                new ArrayList<>(several ? List.of(CompensationPresenter.claimsSection(view)) : List.of());
        // Where claims share a table, one has a section of its own only if its loss is worked out.
        view.claims().stream()
                .map(claim -> asker.ask(new CompensationQuery(claim.claim())))
                .filter(claim -> !several || claim.basis() != CompensationView.Basis.NONE)
                .map(CompensationPresenter::section)
                .forEach(sections::add);
        CompensationPresenter.awardsSection(view).ifPresent(sections::add);
        return sections;
    }
}
