package org.gridledger.report.narrative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.document.Block;
import org.gridledger.document.Document;
import org.gridledger.events.IncidentEvent;
import org.gridledger.projections.Query;
import org.gridledger.projections.QueryRunner;
import org.gridledger.projections.View;
import org.gridledger.projections.incident.IncidentQuery;
import org.gridledger.projections.incident.IncidentsView;
import org.gridledger.report.files.FileType;
import org.gridledger.report.files.Opened;
import org.gridledger.testing.Served;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every narrative ends in a document that can be written, or in a refusal that says where or which limit. */
class NarrativeFuzzTest {
    private static final List<String> PIECES = List.of(
            ("{{¦}}¦{{!¦[#¦]¦[¦(¦)¦\n¦\n\n¦\r¦ ¦    ¦\t¦# ¦### ¦- ¦1. ¦> ¦```¦`¦*¦**¦_¦\\¦|¦|---|---|¦| a | b |\n|---|---|\n¦![¦](¦<¦>¦<b>¦<!--¦&#57344;¦"
                            + "\uE000¦0\uE001¦\0¦\uD800¦\u202E¦é¦. ¦Word¦Table: ¦[x]: ¦===¦{{section summary}}¦\n{{section findings}}\n¦[#12]¦[#1, #2]¦{{incident.title}}¦{{security.minutesAtRisk}}")
                    .split("¦", -1));
    private static final List<String> STARTS = List.of(
            "security",
            "assess",
            "timeline",
            "reviews",
            "series",
            "incident",
            "claims",
            "compensation",
            "congestion",
            "facility",
            "reruns",
            "equations",
            "screen",
            "coverage",
            "findings",
            "conditions",
            "entry(12)",
            "entry(mt-piper-actions)",
            "interval(2014-05-22 09:00)",
            "interval(x)",
            "compensation(synergen)",
            "equation(CA_SPS_428FB629_01)",
            "facility(generator-x)",
            "security()");
    private static final List<String> STEPS = List.of(
            (".periods¦.entries¦.intervals¦.prices¦.NSW1¦.at¦.from¦.data¦.count¦.evidence¦.flows¦.points¦.value¦.grounds¦.position¦.interval¦.regions¦.summary¦"
                            + "[0]¦[first]¦[last]¦[99999999999]¦[state=secure]¦[from=x]¦[value=1]¦[summary~a]¦[=]¦ | time¦ | day¦ | dollars¦ | whole¦ | cite")
                    .split("¦", -1));

    @TempDir
    static Path folder;

    private static LedgerEngine engine;
    private static QueryRunner asker;
    private static IncidentsView.Summary incident;

    @BeforeAll
    static void loadTheExamples() {
        engine = Served.demoEngine(folder.resolve("demo.db").toString());
        QueryRunner ledger = engine.pinned(Lookback.LATEST);
        Map<Query<?>, View> known = new HashMap<>();
        asker = new QueryRunner() {
            @Override
            @SuppressWarnings("unchecked") // Each view is stored under its own query.
            public <V extends View> V ask(Query<V> query) {
                return (V) known.computeIfAbsent(query, ledger::ask);
            }
        };
        incident = asker.ask(new IncidentQuery("mt-piper-2014")).incidents().get(0);
    }

    @AfterAll
    static void close() {
        engine.close();
    }

    private static FilledNarrative read(String text) {
        return FilledNarrative.of(
                text,
                null,
                asker,
                incident,
                new NarrativeSections(List.of("summary", "findings"), name -> List.of(new Block.Heading(name))));
    }

    private static String any(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static void fuzz(int seeds) throws IOException {
        int clean = 0;
        for (int seed = 0; seed < seeds; seed++) {
            Random random = new Random(seed);
            StringBuilder text = new StringBuilder();
            for (int piece = random.nextInt(30); piece > 0; piece--) {
                text.append(
                        random.nextInt(8) > 0
                                ? any(PIECES, random)
                                : "{{" + any(STARTS, random)
                                        + Stream.generate(() -> any(STEPS, random))
                                                .limit(random.nextInt(4))
                                                .collect(Collectors.joining())
                                        + "}}");
            }
            FilledNarrative narrative;
            try {
                narrative = read(text.toString());
            } catch (RuntimeException e) {
                throw new AssertionError("seed " + seed + ": " + text, e);
            }
            clean += narrative.mistakes().isEmpty() ? 1 : 0;
            assertThat(narrative.mistakes())
                    .as("seed %d", seed)
                    .allMatch(mistake -> mistake.matches("(?s)line \\d+: .+"));
            Document document = Document.of("Title", narrative.blocks());
            assertThat(Opened.elements(FileType.HTML.render(document, ""), FileType.HTML))
                    .as("seed %d", seed)
                    .extracting(element -> element.getTagName())
                    .doesNotContain("b", "img", "a");
            assertThat(new String(FileType.MD.render(document, ""), StandardCharsets.UTF_8))
                    .as("seed %d", seed)
                    .doesNotContain("\uE000");
        }
        assertThat(clean).isBetween(seeds / 20, seeds - seeds / 20);
    }

    @Test
    void randomNarratives() throws IOException {
        fuzz(600);
    }

    @Test
    @Tag("long")
    void manyRandomNarratives() throws IOException {
        fuzz(30_000);
    }

    static Stream<String> repeatedPieces() {
        return Stream.of(
                "> ", "- ", "*a ", "[", "![", "{{", "{{! ", "[#", "`a``", "<a ", "\\", "a\n", "*", "[a](", "- a\n",
                "# a\n");
    }

    /** The time limit only stops a hang. */
    @ParameterizedTest
    @MethodSource("repeatedPieces")
    @Timeout(60)
    void onePieceRepeatedUpToTheLimitIsReadOrRefused(String piece) {
        try {
            assertThat(read(piece.repeat((IncidentEvent.NarrativeRecorded.MAX_CHARS - 2) / piece.length()) + "\nz")
                            .blocks())
                    .isNotEmpty();
        } catch (BadInput refused) {
            assertThat(refused).hasMessageContaining("a narrative can have");
        }
    }

    @Test
    void eachLimitIsNamed() {
        Map.of(
                        "the limit is 200,000", "a".repeat(200_001),
                        "20 columns", "|a".repeat(21) + "\n" + "|-".repeat(21),
                        "20,000 cells", "|a|b|\n|-|-|\n" + "|c|\n".repeat(15_000),
                        "500,000 characters", "[x]: " + "y".repeat(50_000) + "\n\n" + "[x] ".repeat(20))
                .forEach((limit, text) -> assertThatThrownBy(() -> read(text))
                        .isInstanceOf(BadInput.class)
                        .hasMessageContaining(limit));
    }
}
