package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.document.Document;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.projections.QueryRunner;
import org.gridledger.queries.catalog.QueryCatalog;
import org.gridledger.testing.Answers;
import org.gridledger.testing.Cli;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bundled equations and re-run. Expected values are from AEMO's two reports, or worked by hand from them. */
class EquationExamplesTest {
    private static final String QUEENSLAND = "Q>>NIL_855_871";
    private static final String OUTAGE = "N>>N-MPWW_ONE_9";
    private static final String AUTOMATED = "CA_SPS_428FB629_01";
    private static final String LINES = "line 871 emergency rating=900; line 871 flow=600; line 855 flow=450";
    private static Cli demo;

    @BeforeAll
    static void load(@TempDir Path folder) {
        demo = Cli.in(folder);
        demo.text("demo");
    }

    @ParameterizedTest
    @CsvSource({"Q>>NIL_855_871, 0.1246", "Q>>NIL_871_855, 0.08076"})
    void aQueenslandEquationPassesTheCheckUntilQniHasTooSmallAFactor(String equation, String qni, @TempDir Path folder)
            throws IOException {
        JsonNode published = demo.json("equation", equation);
        assertThat(published.at("/formulation/passes").asText()).isEqualTo("yes");
        assertThat(Answers.rows(published.at("/formula/lhs"), "name", "factor")).contains("NSW1-QLD1 " + qni);

        String log = Files.readString(Path.of("src/main/resources/examples/queensland-2012.yaml"));
        Cli changed = Cli.in(folder);
        changed.text(
                "import",
                Files.writeString(folder.resolve("changed.yaml"), log.replace("NSW1-QLD1: " + qni, "NSW1-QLD1: 0.06")));

        assertThat(changed.json("equation", equation).at("/formulation/passes").asText())
                .isEqualTo("no");
        assertThat(Answers.rows(changed.json("findings", "queensland-2012").get("findings"), "code", "message"))
                .singleElement()
                .asString()
                .startsWith("equation-misformulated " + equation)
                .contains("NSW1-QLD1 has 0.06");
        assertThat(demo.json("findings", "queensland-2012").get("findings")).isEmpty();
    }

    @Test
    void theRankingIsTheReviewsOrderOfPreference() {
        List<String> ranks = new ArrayList<>();
        demo.json("equation", QUEENSLAND)
                .get("ranking")
                .forEach(
                        rank -> ranks.add(rank.at("/terms/0").asText() + " " + Answers.row(rank, "effect", "towards")));

        assertThat(ranks)
                .startsWith("Callide B 1 constrained-off null")
                .containsSubsequence(
                        "Gladstone 3 constrained-on null",
                        "Stanwell 1 constrained-on null",
                        "Barron Gorge 1 constrained-on null",
                        "Condamine constrained-off null",
                        "NSW1-QLD1 flow-lowered NSW1");
    }

    @Test
    void mtPipersEquationsDifferInLine70AndInShoalhaven() {
        List<String> differences = Answers.rows(
                demo.json("compare-equations", OUTAGE, "--with", AUTOMATED).get("differences"),
                "part",
                "term",
                "first",
                "second");

        assertThat(differences)
                .contains("rhs line 70 flow -0.261 -0.2972")
                .noneMatch(line -> line.contains("Wallerawang"));
        assertThat(differences)
                .filteredOn(line -> line.contains("null"))
                .containsExactly(
                        "rhs line 71 flow -0.261 null",
                        "lhs Shoalhaven hydro 0.079 null",
                        "lhs Shoalhaven pumps -0.079 null");
    }

    @Test
    void figuresThatWereLaterRevisedSaySo() {
        assertThat(demo.text("equation", OUTAGE))
                .contains("was revised on 22 May 2014 08:59")
                .doesNotContain("was revised at 4 Oct");
        assertThat(demo.text("evaluate-equation", OUTAGE)).contains("was revised on 22 May 2014 08:59");
        assertThat(demo.text("equation", OUTAGE, "--as-of", "2014-05-22 08:30")).doesNotContain("was revised at");
    }

    /** 2.862 x (900 - 600 - 0.645 x 450 - 35) = -72.2655, and the measured left side is 350 - 0.1246 x 200 = 325.08. */
    @ParameterizedTest
    @CsvSource({"300, 275.08 252.8145 -22.2655 no", "277.7345, 252.8145 252.8145 0 yes"})
    void aFeedbackEquationAddsTheMeasuredLeftSide(String target, String expected) {
        JsonNode result = demo.json(
                "evaluate-equation",
                QUEENSLAND,
                "--others",
                "0",
                "--targets",
                "callide b 1=" + target + "; NSW1-QLD1=-200",
                "--measured",
                "Callide B 1=350; NSW1-QLD1=-200; " + LINES);

        assertThat(Answers.row(result, "lhs", "rhs", "headroom", "satisfied")).isEqualTo(expected);
    }

    @Test
    void aMissingValueIsNamedAndNeverTakenForZero() {
        JsonNode result = demo.json(
                "evaluate-equation", QUEENSLAND, "--others", "0", "--targets", "Callide B 1=300", "--measured", LINES);

        assertThat(Answers.row(result, "lhs", "rhs", "satisfied")).isEqualTo("300 null unknown");
        assertThat(result.get("missing")).extracting(JsonNode::asText).containsExactly("measured: Callide B 1");
    }

    @Test
    void aMistypedNameIsRefusedWithTheNearestOne() {
        Cli.Run term = demo.run("evaluate-equation", QUEENSLAND, "--others", "0", "--targets", "Barcaldin=30");
        Cli.Run equation = demo.run("equation", "Q>NIL_855_87");

        assertThat(List.of(term.exit(), equation.exit())).containsOnly(2);
        assertThat(term.err()).contains("Barcaldine");
        assertThat(equation.err()).contains(QUEENSLAND);
    }

    @Test
    void theRerunStandsBesideThePublishedResultAsInTable2() {
        assertThat(Answers.rows(
                        demo.json("reruns", "mt-piper-2014").at("/reruns/0/lines"),
                        "subject",
                        "published",
                        "rerun",
                        "difference"))
                .containsExactly(
                        "NSW1 53.48 53.48 0",
                        "NSW1-QLD1 -198 -164 34",
                        "Gladstone 1-4 186.8 178.37 -8.43",
                        "Mt Piper 1-2 532.86 516.8 -16.06",
                        "Vales Point 5-6 507.46 540.59 33.13",
                        AUTOMATED + " null 1832.73 null",
                        AUTOMATED + " null -6.52 null");
        assertThat(demo.json("reruns", "mt-piper-2014", "--as-of", "2014-05-23").get("reruns"))
                .isEmpty();
    }

    @Test
    void theViolatedEquationIsListedBeforeMtPipersSpikeAndTheRerunIsNotCounted() {
        JsonNode review = demo.json("congestion", "mt-piper-2014");

        assertThat(Answers.rows(review.at("/pricingEvents/0/binding"), "equation", "violatedIntervals"))
                .containsExactly(AUTOMATED + " 1");
        assertThat(Answers.rows(
                        review.get("constraints"), "bindingIntervals", "violatedIntervals", "undecidedIntervals"))
                .containsExactly("0 1 1");
    }

    @Test
    void anIncidentHasTheSectionsThatItHasFactsFor() {
        try (LedgerEngine engine = new LedgerEngine(Ledgers.open(demo.ledger(), OpenMode.READ))) {
            QueryRunner asker = engine.pinned(Lookback.LATEST);

            assertThat(QueryCatalog.sections(asker, "mt-piper-2014"))
                    .extracting(Document::title)
                    .containsSubsequence(
                            "Congestion: mt-piper-2014",
                            "Constraint equations: mt-piper-2014",
                            "Equations compared",
                            "Off-line re-runs: mt-piper-2014");
            assertThat(QueryCatalog.sections(asker, "queensland-2012"))
                    .extracting(Document::title)
                    .contains("Congestion: queensland-2012")
                    .noneMatch(title -> title.contains("re-runs"));
            assertThat(QueryCatalog.sections(asker, "synthetic-rejection"))
                    .extracting(Document::title)
                    .noneMatch(title -> title.contains("quations"));
        }
    }
}
