package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.gridledger.ledger.checkpoint.CheckpointSigner;
import org.gridledger.ledger.checkpoint.KeyFile;
import org.gridledger.testing.Cli;
import org.gridledger.testing.Logs;
import org.gridledger.testing.Pictures;
import org.gridledger.text.Sha256;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Attached documents, in bundles and in narratives. Every document is synthetic. */
class AttachmentTest {
    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void open() {
        cli = Logs.recorded(
                folder,
                "open-incident, at: 2025-03-16, incident: i, title: T, from: 2025-03-01, to: 2025-03-02",
                "open-incident, at: 2025-03-16, incident: other, title: O, from: 2025-02-01, to: 2025-02-02");
    }

    private Cli.Run attach(Path file, String incident, String id) {
        return cli.run("attach", file, "--incident", incident, "--at", "2025-03-05", "--id", id, "--format", "json");
    }

    private Path random(String name, int bytes) throws IOException {
        byte[] content = new byte[bytes];
        new Random(bytes).nextBytes(content);
        return Files.write(folder.resolve(name), content);
    }

    private Cli.Run preview(String narrative, String out) throws IOException {
        return cli.run(
                "report",
                "i",
                "--narrative",
                Files.writeString(folder.resolve("n.md"), narrative),
                "--out",
                folder.resolve(out));
    }

    private Path bundle() {
        cli.text("export", "i", "--out", folder.resolve("b.zip"));
        return folder.resolve("b.zip");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 393_215, 393_216, 393_217, 1_000_001})
    void aBundleCarriesADocumentOfAnyLengthUnchanged(int bytes) throws IOException {
        Path file = random("panel's finding.pdf", bytes);
        JsonNode stored = attach(file, "i", "panel").json();

        assertThat(stored.get("sha256").asText()).isEqualTo(Sha256.hex(Files.readAllBytes(file)));
        assertThat(cli.json("verify", bundle()).get("viewsConfirmed").asBoolean())
                .isTrue();
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("b.zip"))) {
            assertThat(Files.readAllBytes(zip.getPath("attachments", stored.get("position") + "-panel_s_finding.pdf")))
                    .isEqualTo(Files.readAllBytes(file));
        }
        assertThat(cli.json("verify").get("valid").asBoolean()).isTrue();
    }

    @Test
    void aBundleHasTheDocumentsThatItsEntriesCiteAndNoOthers() throws IOException {
        attach(random("cited.eml", 10), "other", "mail");
        attach(random("private.eml", 11), "other", "private");
        attach(random("mistake.eml", 12), "i", "mistake");
        cli.text("record", "retract", "--at=2025-04-01", "--target=mistake", "--reason=Wrong file");
        cli.text(
                "record",
                "add-note",
                "--at=2025-03-06",
                "--incident=i",
                "--text=Declared",
                "--source=mail, second paragraph");

        try (FileSystem zip = FileSystems.newFileSystem(bundle());
                Stream<Path> files = Files.list(zip.getPath("attachments"))) {
            assertThat(files.map(Path::toString)).containsExactly("attachments/4-cited.eml");
            assertThat(Files.readString(zip.getPath("events.jsonl"))).doesNotContain("private.eml");
        }
        assertThat(cli.json("verify", folder.resolve("b.zip"))
                        .get("viewsConfirmed")
                        .asBoolean())
                .isTrue();
        cli.text("report", "i", "--out", folder.resolve("r.md"));
        assertThat(folder.resolve("r.md"))
                .content()
                .contains("cited.eml, with SHA-256 " + Sha256.hex(Files.readAllBytes(folder.resolve("cited.eml"))));
    }

    @Test
    void aBundleWithAnotherDocumentFailsEvenIfItsKeeperSignsIt() throws IOException {
        attach(random("a.pdf", 10), "i", "a");
        try (FileSystem zip = FileSystems.newFileSystem(bundle());
                Stream<Path> all = Files.walk(zip.getPath("/"))) {
            Files.writeString(zip.getPath("attachments/4-a.pdf"), "Forged");
            SortedMap<String, byte[]> files = new TreeMap<>();
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(file.toString().substring(1), Files.readAllBytes(file));
            }
            files.remove("contents.txt");
            Files.writeString(
                    zip.getPath("contents.txt"),
                    new CheckpointSigner(KeyFile.locate(null, cli.environment()))
                            .signFileList(files)
                            .toString());
        }

        Cli.Run run = cli.run("verify", folder.resolve("b.zip"));
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("is not the document that was attached");
    }

    @Test
    void whatCannotBeAttachedWritesNothingAndARepeatAddsNothing() throws IOException {
        Path file = random("a.pdf", 10);
        attach(file, "i", "a");

        assertThat(attach(file, "i", "a").json().get("added").asBoolean()).isFalse();
        assertThat(attach(random("b.pdf", 11), "i", "a").err()).contains("already belongs to #4");
        assertThat(attach(random("empty.pdf", 0), "i", "b").err()).contains("is empty");
        assertThat(attach(random("large.pdf", (20 << 20) + 1), "i", "b").err()).contains("over the limit of 20 MB");
        assertThat(attach(file, "j", "b").err()).contains("there is no incident");
        assertThat(attach(file, "other", "b").json().get("position").asInt())
                .as("its bytes are stored once")
                .isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpg"})
    void everyKindOfReportShowsAnAttachedPicture(String format) throws IOException {
        byte[] picture = Files.readAllBytes(Pictures.write(folder.resolve("p." + format), 1234, 300));
        attach(folder.resolve("p." + format), "i", "flows");
        for (String out : List.of("r.md", "r.html", "r.docx", "r.pdf")) {
            assertThat(preview("Before.\n\n![Flows <b>& limits](flows)\n\nAfter.", out)
                            .err())
                    .isEmpty();
        }

        String embedded = Base64.getEncoder().encodeToString(picture);
        assertThat(folder.resolve("r.md")).content().contains(embedded);
        assertThat(folder.resolve("r.html"))
                .content()
                .contains(embedded, "Figure 1: Flows &lt;b&gt;&amp; limits", "Source: p." + format, "img-src data:");
        try (XWPFDocument word = new XWPFDocument(Files.newInputStream(folder.resolve("r.docx")));
                PDDocument pdf = Loader.loadPDF(folder.resolve("r.pdf").toFile())) {
            assertThat(word.getAllPictures())
                    .singleElement()
                    .satisfies(held -> assertThat(held.getData()).isEqualTo(picture));
            PDPage page = pdf.getPage(0);
            COSName name = page.getResources().getXObjectNames().iterator().next();
            assertThat(((PDImageXObject) page.getResources().getXObject(name)).getWidth())
                    .isEqualTo(1234);
        }
    }

    @Test
    void aPictureIsOnlyEverAWholeAttachedOne() throws IOException {
        Path local = Pictures.write(folder.resolve("local.png"), 40, 40);
        attach(Files.write(folder.resolve("cut.png"), Arrays.copyOf(Files.readAllBytes(local), 60)), "i", "cut");
        attach(Pictures.write(folder.resolve("p.gif"), 40, 40), "i", "gif");
        attach(Pictures.write(folder.resolve("huge.png"), 4001, 4000), "i", "huge");

        assertThat(preview("![a](cut)\n\n![b](gif)", "r.html").err())
                .contains("\"cut\": it is not a PNG or JPEG", "\"gif\": it is not a PNG or JPEG");
        assertThat(preview("![c](huge)", "r.html").err()).contains("more than 16,000,000 pixels");
        assertThat(preview("![d](" + local + ")", "r.html").err()).contains("is not read");
        assertThat(folder.resolve("r.html")).content().doesNotContain("<img");
    }

    @Test
    void aFootnoteIsANumberedNoteWithItsFigures() throws IOException {
        assertThat(preview("It began.[^a] It ended.\n\n[^a]: Its title is {{incident.title}}, *we say*.\n", "r.md")
                        .err())
                .isEmpty();

        assertThat(Files.readString(folder.resolve("r.md")).replace("\\", ""))
                .contains("It began.[2] It ended.", "| 2 |  | Its title is T, we say. |")
                .doesNotContain("[^a]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Text.[^a] | has no text",
                "Text.~[^a]: Unused. | is not used",
                "## Head[^a]~[^a]: Lost. | is left out",
                "Text.[^a]~[^a]: Round.[^a] | inside a footnote",
                "Text.[^a]~[^a]: One.~[^a]: Two. | written twice"
            })
    void noFootnoteIsDroppedInSilence(String narrative, String said) throws IOException {
        assertThat(preview(narrative.replace("~", "\n\n"), "r.md").err()).contains(said);
    }

    @Test
    void aRenamedIncidentKeepsItsDocumentsAndIsNotWarnedOfItsOwnEntries() throws IOException {
        attach(random("a.pdf", 10), "i", "a");
        cli.text("record", "amend-incident", "--at=2025-04-01", "--incident=i", "--name=j", "--reason=Clearer");

        assertThat(cli.run("export", "j", "--out", folder.resolve("b.zip")).err())
                .doesNotContain("other incidents");
        assertThat(cli.text("verify", folder.resolve("b.zip"))).contains("1 attached document");
    }
}
