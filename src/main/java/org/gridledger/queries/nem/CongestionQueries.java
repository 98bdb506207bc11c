package org.gridledger.queries.nem;

import java.util.ArrayList;
import java.util.List;
import org.gridledger.document.Document;
import org.gridledger.projections.QueryRunner;
import org.gridledger.projections.nem.congestion.CongestionQuery;
import org.gridledger.projections.nem.congestion.CongestionView;
import org.gridledger.projections.nem.equations.ComparisonQuery;
import org.gridledger.projections.nem.equations.ComparisonView;
import org.gridledger.projections.nem.equations.EquationQuery;
import org.gridledger.projections.nem.equations.EquationView;
import org.gridledger.projections.nem.equations.EquationsQuery;
import org.gridledger.projections.nem.equations.EquationsView;
import org.gridledger.projections.nem.equations.EvaluationQuery;
import org.gridledger.projections.nem.equations.EvaluationView;
import org.gridledger.projections.nem.reruns.RerunsQuery;
import org.gridledger.projections.nem.reruns.RerunsView;
import org.gridledger.queries.QueryDefinition;
import org.gridledger.queries.QueryGroup;

/** Questions about congestion and constraint equations. */
public final class CongestionQueries implements QueryGroup {
    @Override
    public List<QueryDefinition<?>> questions() {
        return List.of(
                QueryDefinition.of(
                                "congestion",
                                CongestionQuery.class,
                                CongestionView.class,
                                CongestionPresenter::congestion)
                        .taking("incident")
                        .at("/congestion", "/incidents/{incident}/congestion")
                        .like(
                                "congestion queensland-2012",
                                "congestion --from 2017-01-01 --to 2017-02-01 --table days --format csv",
                                "congestion --from 2012-01-01 --to 2012-04-01 --compare-from 2011-01-01 --compare-to 2011-04-01"),
                QueryDefinition.of("equations", EquationsQuery.class, EquationsView.class, EquationPresenter::equations)
                        .taking("incident")
                        .at("/equations", "/incidents/{incident}/equations")
                        .like("equations", "equations queensland-2012"),
                QueryDefinition.of("equation", EquationQuery.class, EquationView.class, EquationPresenter::equation)
                        .taking("equation")
                        .at("/equations/{equation}")
                        .like("equation 'Q>>NIL_855_871'", "equation 'N>>N-MPWW_ONE_9' --effective 2014-05-22"),
                QueryDefinition.of(
                                "compare-equations",
                                ComparisonQuery.class,
                                ComparisonView.class,
                                EquationWorkingPresenter::comparison)
                        .taking("equation")
                        .at("/equations/{equation}/comparison")
                        .like("compare-equations 'N>>N-MPWW_ONE_9' --with CA_SPS_428FB629_01"),
                QueryDefinition.of(
                                "evaluate-equation",
                                EvaluationQuery.class,
                                EvaluationView.class,
                                EquationWorkingPresenter::evaluation)
                        .taking("equation")
                        .at("/equations/{equation}/evaluation")
                        .like(
                                "evaluate-equation 'Q>>NIL_855_871' --others 0 --targets 'Callide B 1=300'"
                                        + " --measured 'Callide B 1=350; line 871 emergency rating=900; line 871 flow=600; line 855 flow=450'"),
                QueryDefinition.of("reruns", RerunsQuery.class, RerunsView.class, RerunPresenter::reruns)
                        .taking("incident")
                        .at("/reruns", "/incidents/{incident}/reruns")
                        .like("reruns mt-piper-2014"));
    }

    @Override
    public List<Document> sections(QueryRunner asker, String incident) {
        List<Document> sections = new ArrayList<>();
        CongestionView congestion = asker.ask(CongestionQuery.of(incident));
        if (!congestion.hasNothingToShow()) {
            sections.add(CongestionPresenter.congestion(congestion));
        }
        EquationsView equations = asker.ask(new EquationsQuery(incident, null));
        if (!equations.equations().isEmpty()) {
            sections.add(EquationPresenter.equations(equations));
        }
        if (equations.equations().size() == 2) {
            EquationsView.Listed first = equations.equations().get(0);
            EquationsView.Listed second = equations.equations().get(1);
            sections.add(EquationWorkingPresenter.comparison(asker.ask(new ComparisonQuery(
                    first.equation(),
                    first.effective(),
                    first.versionNo(),
                    second.equation(),
                    second.effective(),
                    second.versionNo()))));
        }
        RerunsView reruns = asker.ask(new RerunsQuery(incident, null, null));
        if (!reruns.reruns().isEmpty()) {
            sections.add(RerunPresenter.reruns(reruns));
        }
        return sections;
    }
}
