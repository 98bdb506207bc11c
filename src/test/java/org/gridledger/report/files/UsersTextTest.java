package org.gridledger.report.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.gridledger.document.Block;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.testing.Mornings;
import org.gridledger.text.Sha256;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;

/** Whatever a user types comes out as that text, in every place that a document has for text. */
class UsersTextTest {
    private static final String MARKUP =
            "</title><script>x</script> <img src=x> [a](b) *c* _d_ `e` a|b &amp; \\ $f$ _x0041_";
    private static final String SCRIPTS = "Ελλάδα Россия Việt";
    private static final Set<String> OWN_MARKDOWN =
            Set.of("body", "h1", "h2", "p", "ul", "li", "strong", "table", "thead", "tbody", "tr", "th", "td", "br");

    private static Document.Builder saying(String text) {
        return Document.titled(text)
                .heading(text)
                .paragraph(text)
                .detail("Label", text)
                .paragraph("And:")
                .bullets(List.of(text))
                .table(Table.of(text, List.of(text))
                        .column(text, cell -> cell)
                        .column("Next", cell -> "end")
                        .build());
    }

    private static Document drawing(String text) {
        return saying(text)
                .add(new Block.Bar(
                        text, List.of(new Block.Segment(text, '=', Mornings.at("08:00"), Mornings.at("09:00")))))
                .build();
    }

    @ParameterizedTest
    @EnumSource(FileType.class)
    void markupAndOtherScriptsAreReadBackAsTyped(FileType output) throws IOException {
        assertThat(Opened.text(output.render(drawing(MARKUP + " " + SCRIPTS), "stamp"), output))
                .contains(MARKUP, SCRIPTS);
    }

    @ParameterizedTest
    @EnumSource(names = "PDF", mode = EnumSource.Mode.EXCLUDE)
    void everyScriptSurvivesWhereTheReaderSuppliesTheFonts(FileType output) throws IOException {
        String text = "停电 한국어 हिन्दी مرحبا 🔥";

        assertThat(Opened.text(
                        output.render(
                                output == FileType.SVG
                                        ? drawing(text)
                                        : saying(text).build(),
                                ""),
                        output))
                .contains(text);
    }

    @Test
    void aPdfKeepsRightToLeftTextAndNumbersACharacterThatItHasNoFontFor() throws IOException {
        String text = Opened.text(
                FileType.PDF.render(
                        Document.titled("T")
                                .paragraph("שלום")
                                .paragraph("confirmed flows \uD808\uDC00")
                                .build(),
                        ""),
                FileType.PDF);

        assertThat(text).contains("שלום", "confirmed flows [U+12000]", "is given by its Unicode number");
    }

    @ParameterizedTest
    @EnumSource(names = "CSV", mode = EnumSource.Mode.EXCLUDE)
    void controlCharactersAreShownAndCannotReorderOrBreakTheFile(FileType output) throws IOException {
        assertThat(Opened.text(output.render(drawing("a\u0000b\u202Ec\uD800d"), ""), output))
                .contains("a\uFFFDb\uFFFDc\uFFFDd");
    }

    @Test
    void aPageHasNoScriptAndNeedsNoOtherFile() throws IOException {
        List<Element> elements =
                Opened.elements(FileType.HTML.render(drawing(MARKUP + "\" onload=\"x"), ""), FileType.HTML);

        assertThat(elements)
                .extracting(Element::getTagName)
                .contains("svg")
                .doesNotContain("script", "img", "link", "a");
        assertThat(elements)
                .noneMatch(element -> Stream.of("src", "style", "onload").anyMatch(element::hasAttribute));
        String style = elements.stream()
                .filter(element -> element.getTagName().equals("style"))
                .findFirst()
                .orElseThrow()
                .getTextContent();
        String hash =
                Base64.getEncoder().encodeToString(Sha256.digest().digest(style.getBytes(StandardCharsets.UTF_8)));
        assertThat(elements)
                .extracting(element -> element.getAttribute("content"))
                .contains("default-src 'none'; style-src 'sha256-" + hash + "'");
    }

    @Test
    void noRunOfPunctuationBecomesMarkdown() throws IOException {
        Random random = new Random(6);
        List<String> bits = List.of(
                "*", "_", "`", "[", "]", "(", ")", "<", ">", "|", "\\", "&", "#", "!", "-", "+", "=", "~", ":", ".",
                " ", "    ", "\n", "1", "a", "lt;", "```", "http://");
        for (int i = 0; i < 400; i++) {
            String text = random.ints(1 + random.nextInt(6), 0, bits.size())
                    .mapToObj(bits::get)
                    .collect(Collectors.joining())
                    .strip();
            if (text.isEmpty()) {
                continue;
            }
            List<Element> elements =
                    Opened.elements(FileType.MD.render(saying(text).build(), ""), FileType.MD);

            String plain = text.replaceAll("\\s+", " ");
            assertThat(elements).as(text).extracting(Element::getTagName).isSubsetOf(OWN_MARKDOWN);
            assertThat(elements.stream()
                            .filter(element -> element.getTagName().matches("h1|h2|p|li|th|td"))
                            .map(element -> element.getTextContent().replaceAll("\\s+", " ")))
                    .as(text)
                    .containsExactly(
                            plain,
                            plain,
                            plain,
                            "Label: " + plain,
                            "And:",
                            plain,
                            "Table 1: " + plain,
                            plain,
                            "Next",
                            plain,
                            "end");
        }
    }

    @Test
    void aSpreadsheetTakesNoTextForAFormulaANumberOrATime() throws IOException {
        List<String> texts = List.of("=1+1", "+1", "@SUM(A1)", "0042", "2014-05-22T09:00:00+10:00");
        Document document = Document.titled("History")
                .table(Table.of("", texts).column("Text", text -> text).build())
                .build();

        Sheet sheet = Opened.workbook(FileType.XLSX.render(document, "")).getSheetAt(0);

        for (int row = 1; row <= texts.size(); row++) {
            assertThat(sheet.getRow(row).getCell(0).getCellType()).isEqualTo(CellType.STRING);
            assertThat(sheet.getRow(row).getCell(0).getStringCellValue()).isEqualTo(texts.get(row - 1));
        }
        assertThat(sheet.getSheetName()).as("Excel reserves the name").isNotEqualTo("History");
    }

    @Test
    void theLongestNoteFitsAWorksheetCellAndSaysThatItWasCut() throws IOException {
        String cell = Opened.workbook(FileType.XLSX.render(
                        Document.titled("T")
                                .table(Table.of("", List.of("x".repeat(100_000)))
                                        .column("Text", text -> text)
                                        .build())
                                .build(),
                        ""))
                .getSheetAt(0)
                .getRow(1)
                .getCell(0)
                .getStringCellValue();

        assertThat(cell).hasSize(32_767).endsWith("[cut: too long for a cell]");
    }
}
