package org.gridledger.queries.nem;

import java.util.List;
import org.gridledger.document.Document;
import org.gridledger.projections.Asker;
import org.gridledger.projections.nem.compensation.ClaimsQuery;
import org.gridledger.projections.nem.compensation.ClaimsView;
import org.gridledger.projections.nem.compensation.CompensationQuery;
import org.gridledger.projections.nem.compensation.CompensationView;
import org.gridledger.queries.Area;
import org.gridledger.queries.Question;

/** Questions about compensation claims. */
public final class ClaimQuestions implements Area {
    @Override
    public List<Question<?>> questions() {
        return List.of(
                Question.of("claims", ClaimsQuery.class, ClaimsView.class, CompensationWords::claims)
                        .taking("incident")
                        .at("/claims", "/incidents/{incident}/claims")
                        .like("claims", "claims mintaro-2010"),
                Question.of(
                                "compensation",
                                CompensationQuery.class,
                                CompensationView.class,
                                CompensationWords::compensation)
                        .taking("claim")
                        .at("/claims/{claim}/compensation")
                        .like("compensation synergen", "compensation synergen --as-of 2010-09-27"));
    }

    @Override
    public List<Document> sections(Asker asker, String incident) {
        return asker.ask(new ClaimsQuery(incident)).claims().stream()
                .map(claim -> CompensationWords.section(asker.ask(new CompensationQuery(claim.claim()))))
                .toList();
    }
}
