package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureElement;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureNode;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlOptions;
import org.gridledger.commands.CommandTypes;
import org.gridledger.report.files.FileType;
import org.gridledger.report.files.Opened;
import org.gridledger.testing.Cli;
import org.gridledger.testing.SharedData;
import org.gridledger.text.Sha256;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** The figures expected of Mt Piper are those of AEMO's report. */
class ReportVerbTest {
    private static final String MT_PIPER = "mt-piper-2014";
    private static final List<String> SECTIONS = List.of(
            "1. Summary",
            "2. Background",
            "3. Prior events",
            "4. Sequence of events",
            "5. Cause",
            "6. Power system outcomes",
            "7. Market outcomes",
            "8. Scheduling error assessment",
            "9. Findings and open questions",
            "10. Conclusions",
            "11. Recommendations",
            "12. What is not recorded");

    @TempDir
    static Path folder;

    private static Cli cli;

    @BeforeAll
    static void loadTheExamples() {
        cli = Cli.in(folder);
        cli.text("demo");
    }

    private static byte[] report(String incident, FileType output, Object... more) throws IOException {
        Path file = folder.resolve("report." + output.extension());
        cli.text(Stream.concat(Stream.of("report", incident, "--no-narrative", "--out", file), Stream.of(more))
                .toArray());
        return Files.readAllBytes(file);
    }

    private static String words(String incident, Object... more) throws IOException {
        return Opened.text(report(incident, FileType.MD, more), FileType.MD);
    }

    private static void open(String incident, String from, String to) {
        cli.text(
                "record",
                "open-incident",
                "--at",
                from,
                "--incident",
                incident,
                "--title",
                "Synthetic",
                "--from",
                from,
                "--to",
                to);
    }

    private static String between(String text, String start, String end) {
        return text.substring(text.indexOf(start), text.indexOf(end));
    }

    @ParameterizedTest
    @EnumSource(names = {"MD", "HTML", "DOCX", "PDF"})
    void everyKindTellsTheStoryAndIsTheSameAtItsPositionWhateverHappensLater(FileType output) throws IOException {
        JsonNode verified = cli.json("verify");
        byte[] first = report(MT_PIPER, output);

        assertThat(Opened.text(first, output))
                .containsSubsequence(SECTIONS)
                .contains(
                        "there was no scheduling error",
                        "not secure for 7 minutes, at risk for 24 minutes",
                        "$13,100.00/MWh (covers 2 of 13 intervals), in New South Wales",
                        "-$1,000.00/MWh (covers 2 of 13 intervals), in Queensland",
                        "2 intervals were subject to review",
                        "11 intervals were not subject to review",
                        "Incident classification",
                        "The recorded dispatch prices ($/MWh)",
                        "Automated review test",
                        verified.get("root").asText());

        cli.text(
                "record",
                "add-note",
                "--at",
                "2015-01-01",
                "--incident",
                MT_PIPER,
                "--text",
                "Synthetic, after the " + output);
        TimeZone zone = TimeZone.getDefault();
        Locale locale = Locale.getDefault();
        try {
            TimeZone.setDefault(TimeZone.getTimeZone("America/Lima"));
            Locale.setDefault(Locale.GERMANY);
            assertThat(report(MT_PIPER, output, "--position", verified.get("size")))
                    .isEqualTo(first);
        } finally {
            TimeZone.setDefault(zone);
            Locale.setDefault(locale);
        }
    }

    @Test
    void wordGetsItsOwnHeadingsCaptionsTablesAndPictures() throws IOException {
        XWPFDocument word = Opened.word(report("synthetic-rejection", FileType.DOCX));

        Map<String, List<String>> byStyle = word.getParagraphs().stream()
                .collect(Collectors.groupingBy(
                        paragraph ->
                                word.getStyles().getStyle(paragraph.getStyle()).getName(),
                        Collectors.mapping(XWPFParagraph::getText, Collectors.toList())));
        assertThat(byStyle.get("heading 1"))
                .containsExactly(
                        "1. Summary",
                        "2. Sequence of events",
                        "3. Market outcomes",
                        "4. Scheduling error assessment",
                        "5. What is not recorded",
                        "Appendix A. Glossary",
                        "Appendix B. Notes and sources");
        assertThat(byStyle.get("caption"))
                .as("the glossary and the notes have headings instead")
                .hasSize(word.getTables().size() - 2 + word.getAllPictures().size())
                .contains("Figure 1: The incident on one time axis");
        assertThat(word.getDocument().xmlText()).contains("SEQ Table", "SEQ Figure");
        assertThat(word.getTables())
                .allMatch(table -> table.getRow(0).isRepeatHeader())
                .anyMatch(table -> table.getText().contains("14:10\tSA1\t$4,800.00\t$62.10\t14:05"));
        List<XmlError> invalid = new ArrayList<>();
        word.getDocument().validate(new XmlOptions().setErrorListener(invalid));
        assertThat(invalid).as("Word refuses what its schema does not allow").isEmpty();
        assertThat(word.getProperties().getCoreProperties().getCreated()).isNull();
    }

    @Test
    void everyLinkLeadsToASectionOrToAnEventWithItsSource() throws IOException {
        List<Element> elements = Opened.elements(report(MT_PIPER, FileType.HTML), FileType.HTML);

        List<String> targets = elements.stream()
                .filter(element -> element.hasAttribute("id"))
                .map(element -> "#" + element.getAttribute("id"))
                .toList();
        assertThat(targets).doesNotHaveDuplicates();
        assertThat(elements.stream()
                        .filter(element -> element.hasAttribute("href"))
                        .map(element -> element.getAttribute("href")))
                .hasSizeGreaterThan(100)
                .isSubsetOf(targets);
        assertThat(elements)
                .anyMatch(row -> row.hasAttribute("id")
                        && row.getTextContent()
                                .matches(".*open-94E withdrawn.*AEMO report, Table 1 \\(mt-piper-2014.yaml:\\d+\\)"));
    }

    @Test
    void asOfTheMorningTheReviewsArePendingAndNothingLaterShows() throws IOException {
        assertThat(words(MT_PIPER, "--as-of", "2014-05-22 09:02"))
                .contains(
                        "As known at: 22 May 2014 09:02",
                        "is undetermined",
                        "2 intervals were subject to review (09:00 to 09:05): the decision is pending")
                .doesNotContain("45750", "Prices confirmed", "30 Sep 2014");
    }

    @Test
    void aNoteGoesInTheSectionThatItNamesUntilItIsRetracted() throws IOException {
        open("noted", "2020-03-01 10:00", "2020-03-01 11:00");
        List<String> names = List.of(
                "summary",
                "background",
                "prior-events",
                "sequence-of-events",
                "cause",
                "power-system-outcomes",
                "market-outcomes",
                "assessment",
                "findings",
                "conclusions",
                "recommendations");
        names.forEach(name -> cli.text(
                "record",
                "add-note",
                "--at",
                "2020-03-01 10:30",
                "--incident",
                "noted",
                "--id",
                name,
                "--section",
                name,
                "--text",
                "For " + name + " alone"));

        String text = words("noted");
        for (int i = 0; i < names.size(); i++) {
            assertThat(between(text, SECTIONS.get(i), SECTIONS.get(i + 1)))
                    .contains("For " + names.get(i) + " alone")
                    .containsOnlyOnce(" alone");
        }

        cli.text("record", "retract", "--at", "2020-03-02", "--target", "summary", "--reason", "mistaken");
        String later = words("noted");
        assertThat(between(later, SECTIONS.get(0), SECTIONS.get(1))).doesNotContain(" alone");
        assertThat(later.substring(0, later.indexOf("Appendix"))).doesNotContain("For summary", "mistaken");
        assertThat(later)
                .containsSubsequence("Changes to the record", "For summary alone", "Retracted", "Mistaken", "Glossary");
    }

    @Test
    void anEmptyIncidentSaysNotRecordedAndNeverNo() throws IOException {
        open("empty", "2020-04-01 10:00", "2020-04-01 12:00");

        assertThat(words("empty"))
                .contains(
                        "2. What is not recorded The following are not recorded:",
                        "which is undetermined",
                        "the secure state of the power system;",
                        "dispatch prices;",
                        "interconnector flows;",
                        "subject to review, for 24 intervals")
                .doesNotContain("Market outcomes", "Not met", "not subject to review", "0 minutes", "Figure", "null");
    }

    @Test
    void anIncidentOfImportedFilesAloneCitesThemAndAdmitsItsGaps() throws IOException {
        Path file = SharedData.path("mms-whole/PUBLIC_DISPATCHIS_202001131410_0000000317693747.csv");
        cli.text("import", file);
        open("imported", "2020-01-13 14:00", "2020-01-13 15:00");

        assertThat(words("imported"))
                .contains(
                        "of the window's 12 intervals it has prices for 1 in NSW1, QLD1, SA1, TAS1 and VIC1.",
                        file.getFileName() + ", with SHA-256 " + Sha256.hex(Files.readAllBytes(file)));
    }

    @Test
    void aDeclaredErrorWithoutConstraintResultsIsNotSaidToHaveAffectedNothing() throws IOException {
        String text = words("mintaro-2010");

        assertThat(between(text, "1. Summary", "2. Prior"))
                .containsSubsequence(
                        "On 26 August 2010, AEMO declared",
                        "South Australia",
                        "19 May 2009",
                        "14 January 2010",
                        "Which intervals it affected is not known",
                        "On 1 October 2010",
                        "awarded $246,858.78");
    }

    @ParameterizedTest
    @ValueSource(strings = {MT_PIPER, "mintaro-2010", "queensland-2012", "generator-x", "synthetic-rejection"})
    void aReportHasNoCommandHintNoRunOfEventNumbersAndNoMidnightForADay(String incident) throws IOException {
        String text = words(incident);
        String body = text.substring(0, text.indexOf(". Notes and sources"));

        assertThat(text)
                .doesNotContain("gridledger ", " --", "Import ")
                .doesNotContain(CommandTypes.all().stream()
                        .map(CommandTypes.CommandType::name)
                        .filter(name -> name.contains("-"))
                        .toArray(String[]::new));
        assertThat(body).doesNotContainPattern("#\\d+, #").doesNotContain("At 00:00", "30 Sep 2014 00:00");
    }

    /** 29 September to 1 October 2021 has 96 half hours, and then a day of 288 five-minute intervals. */
    @Test
    void tradingIntervalsAreCountedAcrossTheStartOfFiveMinuteSettlement() throws IOException {
        open("change", "2021-09-29 00:00", "2021-10-02 00:00");
        cli.text(
                "record",
                "publish-spot-price",
                "--at",
                "2021-09-29 10:00",
                "--interval",
                "2021-09-29 10:00",
                "--prices",
                "NSW1=50");

        assertThat(words("change"))
                .contains("of the window's 384 trading intervals")
                .doesNotContain("The lowest was");
    }

    /** 1930 to 1980 has 18,262 days of 288 intervals. One of them is recorded as reviewed. */
    @Test
    void aReportOnFiftyAlmostEmptyYearsCountsEveryInterval() throws IOException {
        open("decades", "1930-01-01 00:00", "1980-01-01 00:00");
        cli.text("record", "trigger-mii-review", "--at", "1976-06-02 09:55", "--interval", "1976-06-02 10:00");

        assertThat(words("decades"))
                .contains("1 interval was subject to review", "not recorded for 5,259,455 intervals");
    }

    @Test
    void theGlossaryExplainsOnlyTheTermsThatTheReportUses() throws IOException {
        String text = words("generator-x");

        assertThat(between(text, "Glossary", "Notes and sources"))
                .contains("Forced outage", "AWST")
                .doesNotContain("Interconnector", "LOR3");
    }

    @Test
    void aPdfIsTaggedForScreenReaders() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(report("synthetic-rejection", FileType.PDF))) {
            List<PDStructureElement> tags =
                    tagsUnder(pdf.getDocumentCatalog().getStructureTreeRoot()).toList();

            assertThat(pdf.getDocumentCatalog().getMarkInfo().isMarked()).isTrue();
            assertThat(pdf.getDocumentCatalog().getLanguage()).isEqualTo("en-AU");
            assertThat(tags)
                    .extracting(PDStructureElement::getStructureType)
                    .contains("H1", "H2", "P", "Table", "TH", "TD", "Link");
            assertThat(tags)
                    .filteredOn(tag -> tag.getStructureType().equals("Figure"))
                    .extracting(PDStructureElement::getAlternateDescription)
                    .anyMatch(text -> text != null && text.contains("Price reviews"));
        }
    }

    private static Stream<PDStructureElement> tagsUnder(PDStructureNode node) {
        return node.getKids().stream()
                .flatMap(kid -> kid instanceof PDStructureElement tag
                        ? Stream.concat(Stream.of(tag), tagsUnder(tag))
                        : Stream.empty());
    }

    @Test
    void aWesternAustralianIncidentHasNoNemSectionsAndLosesNoNoteThatNamesOne() throws IOException {
        cli.text(
                "record",
                "add-note",
                "--at",
                "1998-02-01",
                "--incident",
                "generator-x",
                "--section",
                "market-outcomes",
                "--text",
                "Synthetic remark");

        assertThat(words("generator-x"))
                .containsSubsequence("4. Facilities and their outages", "Synthetic remark", "5. Findings")
                .doesNotContain("scheduling error", "dispatch interval", "secure state", "subject to review");
    }

    @Test
    void aRefusalLeavesTheEarlierFileAsItWas(@TempDir Path empty) throws IOException {
        Path file = Files.writeString(empty.resolve("kept.md"), "earlier");
        Map<String, List<Object>> refusals = Map.of(
                "Did you mean mt-piper-2014?", List.of("report", "mt-piper", "--out", file),
                "There is no position", List.of("report", MT_PIPER, "--out", file, "--position", 99_999),
                ".md, .html, .docx, .pdf", List.of("report", MT_PIPER, "--out", empty.resolve("a.doc")),
                "has no extension", List.of("report", MT_PIPER, "--out", empty.resolve("pdf")),
                "does not exist", List.of("report", MT_PIPER, "--out", empty.resolve("none/a.md")),
                "no chart", List.of("incidents", "--out", empty.resolve("a.svg")));

        refusals.forEach((message, line) -> {
            Cli.Run run = cli.run(line.toArray());
            assertThat(run.exit()).as(message).isEqualTo(2);
            assertThat(run.err()).contains(message);
        });
        assertThat(file).hasContent("earlier");
        assertThat(empty.toFile().list()).containsExactly("kept.md");
    }
}
