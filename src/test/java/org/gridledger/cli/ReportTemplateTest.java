package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFStyle;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlOptions;
import org.gridledger.report.files.Opened;
import org.gridledger.testing.Cli;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyle;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STStyleType;

/** A report inside a synthetic house template. */
class ReportTemplateTest {
    @TempDir
    static Path folder;

    private static Cli cli;

    @BeforeAll
    static void loadTheExamples() {
        cli = Cli.in(folder);
        cli.text("demo");
    }

    /** Each paragraph's runs are separated by a bar. Its first heading style has a translated id, as Word gives it in other languages. */
    private static Path template(String... paragraphs) throws IOException {
        Path file = folder.resolve("house.docx");
        try (XWPFDocument word = new XWPFDocument();
                OutputStream out = Files.newOutputStream(file)) {
            CTStyle heading = CTStyle.Factory.newInstance();
            heading.setStyleId("Titre1");
            heading.setType(STStyleType.PARAGRAPH);
            heading.addNewName().setVal("heading 1");
            word.createStyles().addStyle(new XWPFStyle(heading));
            for (String text : paragraphs) {
                XWPFParagraph paragraph = word.createParagraph();
                Stream.of(text.split("\\|", -1))
                        .forEach(run -> paragraph.createRun().setText(run));
            }
            word.createHeader(HeaderFooterType.DEFAULT)
                    .createParagraph()
                    .createRun()
                    .setText("Synthetic Regulator, {{incident}}");
            word.createFooter(HeaderFooterType.DEFAULT)
                    .createParagraph()
                    .createRun()
                    .setText("House footer");
            word.write(out);
        }
        return file;
    }

    private static Cli.Run report(Path template, String out) {
        return cli.run("report", "mt-piper-2014", "--template", template, "--out", folder.resolve(out));
    }

    @Test
    void theReportTakesTheCoverStylesHeaderFooterAndBackPage() throws IOException {
        Path house = template("Cover: {|{ti|tle}} (draft)", "{{rep|ort}}", "Back page");
        assertThat(report(house, "a.docx").err()).isEmpty();
        report(house, "b.docx");
        XWPFDocument word = Opened.word(Files.readAllBytes(folder.resolve("a.docx")));
        List<XmlError> invalid = new ArrayList<>();
        word.getDocument().validate(new XmlOptions().setErrorListener(invalid));

        assertThat(word.getParagraphs())
                .extracting(XWPFParagraph::getText)
                .startsWith("Cover: Market event report: Mt Piper to Wallerawang line outage, 22 May 2014 (draft)")
                .endsWith("Back page")
                .noneMatch(text -> text.contains("{{") || text.startsWith("Market event report"));
        assertThat(word.getParagraphs())
                .filteredOn(paragraph -> "Titre1".equals(paragraph.getStyle()))
                .extracting(XWPFParagraph::getText)
                .contains("1. Summary");
        assertThat(word.getHeaderList())
                .singleElement()
                .matches(header -> header.getText().contains("Synthetic Regulator, mt-piper-2014"));
        assertThat(word.getFooterList())
                .singleElement()
                .matches(footer -> footer.getText().contains("House footer"));
        assertThat(invalid).isEmpty();
        assertThat(folder.resolve("b.docx")).hasSameBinaryContentAs(folder.resolve("a.docx"));
    }

    @Test
    void aTemplateThatCannotBeUsedIsRefused() throws IOException {
        assertThat(report(template("{{titel}}"), "no.docx").err()).contains("\"titel\" is not a placeholder");
        assertThat(report(template("Cover"), "no.pdf").err()).contains("is for Word files");
        assertThat(report(template("Cover"), "house.docx").err()).contains("would replace");
        assertThat(report(Files.writeString(folder.resolve("text.docx"), "words"), "no.docx")
                        .err())
                .contains("not a Word document");
        assertThat(report(folder.resolve("absent.docx"), "no.docx").err()).contains("There is no template");
        assertThat(folder.resolve("no.docx")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<w:p><w:r><w:t>a</w:t></w:r></w:p>|600000|400,000 XML tags",
                "' '|20000000|8 MB of text and layout",
                "' '|4000000|100 times its size"
            })
    void aTemplateThatUnpacksToTooMuchIsRefusedForThat(String piece, int times, String limit) throws IOException {
        Path house = template("{{report}}");
        try (FileSystem parts = FileSystems.newFileSystem(house)) {
            Path body = parts.getPath("word/document.xml");
            Files.writeString(body, Files.readString(body).replace("<w:body>", "<w:body>" + piece.repeat(times)));
        }

        Cli.Run run = report(house, "large.docx");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("house.docx", "unpacks to more than the limit of " + limit);
        assertThat(folder.resolve("large.docx")).doesNotExist();
    }
}
