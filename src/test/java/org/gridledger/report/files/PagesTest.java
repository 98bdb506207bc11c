package org.gridledger.report.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.testing.Cli;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What A4 pages do with tables and figures that do not suit them. */
class PagesTest {
    @Test
    void aTableWiderThanThePageComesInPartsThatLoseNoColumn() {
        Table.Builder<Integer> wide = Table.of("Wide", List.of(1)).column("Key", row -> "k");
        IntStream.range(0, 30)
                .forEach(column -> wide.column("C" + column, row -> Cell.dollars(new BigDecimal("-13100"))));

        List<PageWidthTable> parts = PageWidthTable.of(wide.build(), 1);

        assertThat(parts).hasSizeGreaterThan(2).allSatisfy(part -> {
            assertThat(part.table().columns()).startsWith("Key");
            assertThat(part.shares().stream().mapToInt(share -> share).sum()).isBetween(980, 1000);
        });
        assertThat(parts.stream()
                        .flatMap(part -> part.table().columns().stream().skip(1)))
                .containsExactlyElementsOf(
                        IntStream.range(0, 30).mapToObj(column -> "C" + column).toList());
    }

    @Test
    void aNegativePriceIsNeverPartedFromItsSign() throws IOException {
        Document.Builder document = Document.titled("T");
        IntStream.range(0, 40).forEach(shift -> document.paragraph("i".repeat(shift) + " QLD1 -$1,000.00".repeat(8)));

        try (PDDocument pdf = Loader.loadPDF(FileType.PDF.render(document.build(), ""))) {
            assertThat(new PDFTextStripper().getText(pdf).lines())
                    .hasSizeGreaterThan(80)
                    .noneMatch(line -> line.strip().endsWith("-"));
        }
        assertThat(Opened.word(FileType.DOCX.render(document.build(), ""))
                        .getParagraphs()
                        .get(1)
                        .getText())
                .startsWith(" QLD1 \u2011$1,000.00");
    }

    @Test
    void aRowLongerThanAPageIsPrintedToItsEnd() throws IOException {
        Table table = Table.of("", List.of("word ".repeat(3000) + "finis"))
                .column("Note", text -> text)
                .build();

        String text = Opened.text(
                FileType.PDF.render(Document.titled("T").table(table).build(), "Ledger position 7"), FileType.PDF);

        assertThat(text).contains("finis", "Page 2 of", "Ledger position 7");
        assertThat(text.split("word", -1)).hasSize(3001);
    }

    @Test
    void anAnswerTooLongForPagesIsRefusedWithWhatToDo() {
        Document endless = Document.titled("T")
                .table(Table.of("", IntStream.range(0, 5001).boxed().toList())
                        .column("N", n -> n)
                        .build())
                .build();

        assertThatThrownBy(() -> FileType.PDF.render(endless, ""))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("5,001 rows")
                .hasMessageContaining("another kind of file");
    }

    @Test
    void everyLinkInAPdfSaysWhereItGoes(@TempDir Path folder) throws IOException {
        Cli cli = Cli.in(folder);
        cli.text("demo");
        List<String> descriptions = new ArrayList<>();
        for (String verb : List.of("report", "security")) {
            Path file = folder.resolve(verb + ".pdf");
            cli.text(verb, "mt-piper-2014", "--out", file);
            try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
                for (PDPage page : pdf.getPages()) {
                    page.getAnnotations().forEach(link -> descriptions.add(link.getContents()));
                }
            }
        }

        assertThat(descriptions)
                .doesNotContainNull()
                .contains("Note 1", "Go to 1. Summary")
                .anyMatch(text -> text.matches("Go to #\\d+"));
    }
}
