package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.report.files.FileType;
import org.gridledger.report.files.Opened;
import org.gridledger.testing.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Narratives on a synthetic incident, in which the plan came 10 minutes after the violation, and 10 minutes are not recorded. */
class NarrativeVerbTest {
    @TempDir
    private Path folder;

    private Cli cli;

    @BeforeEach
    void importTheLog() {
        cli = Cli.in(folder);
        cli.text("import", Path.of("docs/examples/line-trip.csv").toAbsolutePath());
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("story.md"), text);
    }

    private Cli.Run report(Object... more) {
        return cli.run(
                Stream.concat(Stream.of("report", "line-trip", "--out", folder.resolve("out.md")), Stream.of(more))
                        .toArray());
    }

    private String words() throws IOException {
        return Opened.text(Files.readAllBytes(folder.resolve("out.md")), FileType.MD);
    }

    private Cli.Run recordAt(String at, String text) throws IOException {
        return cli.run("record", "record-narrative", "--at", at, "--incident", "line-trip", "--file", file(text));
    }

    private void correctThePlan() {
        cli.text(
                "record",
                "correct",
                "--at",
                "1998-04-02",
                "--target",
                "plan",
                "--reason",
                "Voice log",
                "--replacement",
                "{command: agree-plan, at: 1998-03-24 08:25, incident: line-trip, plan: shed-pumps, violation: north}");
    }

    @Test
    void theFiguresInTheProseFollowACorrectionAndTheOldPositionKeepsItsBytes() throws IOException {
        recordAt(
                "1998-04-01",
                "## Story\n\nAt risk for {{security.minutesAtRisk}} minutes, until {{entry(3).at | time}}. [#3]");
        report();
        byte[] before = Files.readAllBytes(folder.resolve("out.md"));
        assertThat(words()).contains("At risk for at least 10 minutes, until 08:20.[");

        correctThePlan();

        assertThat(report().err()).contains("line 3: [#3]: it cites a superseded entry", "cite [#10]");
        assertThat(words()).contains("At risk for at least 15 minutes, until 08:25.[", "Changes to the record");
        report("--position", 8);
        assertThat(folder.resolve("out.md")).hasBinaryContent(before);
    }

    @Test
    void theLatestNarrativeStandsAndNoneDatedAfterTheAsOfTime() throws IOException {
        recordAt("1998-04-01", "First words.");
        recordAt("1998-04-01", "Second words.");
        recordAt("1998-05-01", "Third words.");

        assertThat(recordAt("1998-03-30", "Backdated words.").err()).contains("does not stand");
        report();
        assertThat(words()).contains("Third words.").doesNotContain("Second words", "Backdated", "Preview");
        report("--as-of", "1998-04-15", "--strict");
        assertThat(words()).contains("Second words.").doesNotContain("Third");
        report("--no-narrative");
        assertThat(words()).contains("1. Summary").doesNotContain(" words.");
    }

    @Test
    void everyMistakeIsRefusedWithItsLineAndTheNearestName() throws IOException {
        String text = """

                # T
                {{security.minutesNotSecur}}

                [#overlod]
                {{securty.periods}}
                {{section sumary}}
                {{security.periods[9].form}}
                {{security.periods.from}}
                See {{section findings}} here
                {{security.minutesAtRisk | time}}
                {{incident.title
                """;

        for (Cli.Run run : List.of(report("--narrative", file(text)), recordAt("1998-04-01", text))) {
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.err())
                    .containsSubsequence(
                            "story.md:3:",
                            "Did you mean minutesNotSecure?",
                            "story.md:5:",
                            "Did you mean overload?",
                            "story.md:6:",
                            "Did you mean security?",
                            "story.md:7:",
                            "Did you mean summary?",
                            "story.md:8:",
                            "Did you mean from?",
                            "story.md:9:",
                            "Choose one",
                            "story.md:10:",
                            "line of its own",
                            "story.md:11:",
                            "is for a time",
                            "story.md:12:",
                            "nothing closes");
        }
        assertThat(cli.run(
                                "record",
                                "record-narrative",
                                "--at",
                                "1998-04-01",
                                "--incident",
                                "line-trip",
                                "--text",
                                "{{assess.verdik}}")
                        .err())
                .contains("line 1:", "Did you mean verdict?");
        assertThat(folder.resolve("out.md")).doesNotExist();
        assertThat(cli.json("verify").get("size").asInt()).isEqualTo(7);
    }

    @Test
    void anUnknownValueIsNeverPrintedAsZeroOrNo() throws IOException {
        Cli.Run run = report(
                "--narrative",
                file("A {{security.minutesNotSecure}} B {{claims.totalAwarded | dollars}} C {{compensation.loss}} D "
                        + "{{interval(1998-03-24 08:30).prices.NSW1}} E {{interval(1999-01-01 08:30).subjectToReview}} F {{conditions.conditions.count}} G "
                        + "{{reviews.intervals.count}} H {{security.minutesAtRisk}}."));

        assertThat(words())
                .contains(
                        "A unknown B unknown C unknown D unknown E unknown F unknown G 0 H at least 10.",
                        "The secure state is not recorded for 10 minutes",
                        "Preview");
        assertThat(run.err()).contains("story.md:1: {{security.minutesNotSecure}}", "the record has gaps");
    }

    @Test
    void aRecordedNarrativeSurvivesARetractionAndWarns() throws IOException {
        recordAt("1998-04-01", "Agreed at {{entry(plan).at | time}}. [#plan]");
        cli.text("record", "retract", "--at", "1998-04-02", "--target", "plan", "--reason", "None was agreed");

        assertThat(report().err()).contains("retracted by event 9");
        assertThat(words()).contains("Agreed at unknown.", "[retracted] Contingency plan");
    }

    @Test
    void aNarrativeCannotHideAFindingOrANote() throws IOException {
        report("--narrative", file("## Mine\n\nAll was well."));

        assertThat(words())
                .containsSubsequence(
                        "All was well.",
                        "Findings and open questions",
                        "had no plan for 10 minutes",
                        "Authors' notes",
                        "A storm tripped",
                        "Merkle root");
    }

    @ParameterizedTest
    @EnumSource(names = {"MD", "HTML", "DOCX", "PDF"})
    void markupStaysTextAndNoFileIsRead(FileType type) throws IOException {
        Path secret = Files.writeString(folder.resolve("private.txt"), "PRIVATE WORDS");
        Path out = folder.resolve("out." + type.extension());
        cli.text(
                "report",
                "line-trip",
                "--out",
                out,
                "--narrative",
                file("<script>alert(1)</script>\n\n<img src=\"a.png\"> ![map](" + secret.toUri()
                        + ") [site](javascript:x) `{{not.asked}}` \\{{plain}} **bold** *soft*\n\n3. three\n   - inner\n4. four\n\n> quoted\n\n```\n<b>{{x}}</b>\n```\n\n"
                        + "Table: Mine\n\n| A | B |\n|---|---|\n| {{entry(overload).at | time}} | flagged here |\n"));
        byte[] bytes = Files.readAllBytes(out);

        assertThat(Opened.text(bytes, type))
                .contains(
                        "<script>alert(1)</script>",
                        "<img src=\"a.png\">",
                        "site (javascript:x)",
                        "{{not.asked}}",
                        "{{plain}}",
                        "inner",
                        "quoted",
                        "<b>{{x}}</b>",
                        "Table 1: Mine",
                        "08:10")
                .doesNotContain("PRIVATE WORDS", "**");
        if (type == FileType.HTML || type == FileType.MD) {
            assertThat(Opened.elements(bytes, type))
                    .extracting(element -> element.getTagName())
                    .contains("strong", "em", "ol", "blockquote")
                    .doesNotContain("script", "img", "b");
        }
    }

    @Test
    void aDraftIsAWorkingNarrativeAndNeverReplacesOtherText() throws IOException {
        Path draft = folder.resolve("draft.md");
        cli.text("draft", "line-trip", "--out", draft);
        assertThat(report("--narrative", draft).exit()).isZero();
        assertThat(words())
                .contains("North line trip", "no contingency plan, for at least 10 minutes", "Recommendations")
                .doesNotContain("{{", "comment");

        recordAt("1998-04-01", "My own words.");
        assertThat(cli.run("draft", "line-trip", "--out", draft).err()).contains("--force");
        cli.text("draft", "line-trip", "--out", draft, "--force");
        assertThat(draft).hasContent("My own words.");
        assertThat(cli.run("report", "line-trip", "--narrative", draft, "--out", draft)
                        .err())
                .contains("would replace");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void aFileIsReadHoweverItWasSaved(String encoding) throws IOException {
        report(
                "--narrative",
                Files.write(
                        folder.resolve("saved.md"), "# Café\r\n\r\n{{section\u00a0summary}}\r\n".getBytes(encoding)));

        assertThat(words()).contains("Café", "A storm tripped");
    }

    /** The expected figures are those of AEMO's report. */
    @Test
    void theExampleNarrativeTellsMtPiperWithoutAWarning() throws IOException {
        cli.text("demo");

        assertThat(cli.run("report", "mt-piper-2014", "--out", folder.resolve("out.md"))
                        .err())
                .isEmpty();
        assertThat(words())
                .containsSubsequence(
                        "$13,100.00/MWh in New South Wales",
                        "-$1,000.00/MWh in Queensland",
                        "not secure for 7 minutes",
                        "no scheduling error",
                        "about 9 MVA",
                        "by 39.42 MW",
                        "163 MW south",
                        "264 MW north",
                        "$2,224.54",
                        "-$124.56");
    }
}
