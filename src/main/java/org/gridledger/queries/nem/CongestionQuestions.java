package org.gridledger.queries.nem;

import java.util.ArrayList;
import java.util.List;
import org.gridledger.document.Document;
import org.gridledger.projections.Asker;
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
import org.gridledger.queries.Area;
import org.gridledger.queries.Question;

/** Questions about congestion and constraint equations. */
public final class CongestionQuestions implements Area {
    @Override
    public List<Question<?>> questions() {
        return List.of(
                Question.of("congestion", CongestionQuery.class, CongestionView.class, CongestionWords::congestion)
                        .taking("incident")
                        .at("/congestion", "/incidents/{incident}/congestion")
                        .like(
                                "congestion queensland-2012",
                                "congestion --from 2017-01-01 --to 2017-02-01 --table days --format csv",
                                "congestion --from 2012-01-01 --to 2012-04-01 --compare-from 2011-01-01 --compare-to 2011-04-01"),
                Question.of("equations", EquationsQuery.class, EquationsView.class, EquationWords::equations)
                        .taking("incident")
                        .at("/equations", "/incidents/{incident}/equations")
                        .like("equations", "equations queensland-2012"),
                Question.of("equation", EquationQuery.class, EquationView.class, EquationWords::equation)
                        .taking("equation")
                        .at("/equations/{equation}")
                        .like("equation 'Q>>NIL_855_871'", "equation 'N>>N-MPWW_ONE_9' --effective 2014-05-22"),
                Question.of(
                                "compare-equations",
                                ComparisonQuery.class,
                                ComparisonView.class,
                                EquationWorkingWords::comparison)
                        .taking("equation")
                        .at("/equations/{equation}/comparison")
                        .like("compare-equations 'N>>N-MPWW_ONE_9' --with CA_SPS_428FB629_01"),
                Question.of(
                                "evaluate-equation",
                                EvaluationQuery.class,
                                EvaluationView.class,
                                EquationWorkingWords::evaluation)
                        .taking("equation")
                        .at("/equations/{equation}/evaluation")
                        .like(
                                "evaluate-equation 'Q>>NIL_855_871' --others 0 --targets 'Callide B 1=300'"
                                        + " --measured 'Callide B 1=350; line 871 emergency rating=900; line 871 flow=600; line 855 flow=450'"),
                Question.of("reruns", RerunsQuery.class, RerunsView.class, RerunWords::reruns)
                        .taking("incident")
                        .at("/reruns", "/incidents/{incident}/reruns")
                        .like("reruns mt-piper-2014"));
    }

    @Override
    public List<Document> sections(Asker asker, String incident) {
        List<Document> sections = new ArrayList<>();
        CongestionView congestion = asker.ask(CongestionQuery.of(incident));
        if (!congestion.hasNothingToShow()) {
            sections.add(CongestionWords.congestion(congestion));
        }
        EquationsView equations = asker.ask(new EquationsQuery(incident, null));
        if (!equations.equations().isEmpty()) {
            sections.add(EquationWords.equations(equations));
        }
        if (equations.equations().size() == 2) {
            EquationsView.Listed first = equations.equations().get(0);
            EquationsView.Listed second = equations.equations().get(1);
            sections.add(EquationWorkingWords.comparison(asker.ask(new ComparisonQuery(
                    first.equation(),
                    first.effective(),
                    first.versionNo(),
                    second.equation(),
                    second.effective(),
                    second.versionNo()))));
        }
        RerunsView reruns = asker.ask(new RerunsQuery(incident, null, null));
        if (!reruns.reruns().isEmpty()) {
            sections.add(RerunWords.reruns(reruns));
        }
        return sections;
    }
}
