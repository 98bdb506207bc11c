package org.gridledger.web.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.function.Function;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.gridledger.app.CommandSubmission;
import org.gridledger.app.LedgerEngine;
import org.gridledger.importing.incidentlog.LogText;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.testing.Cli;
import org.gridledger.testing.LocalProvider;
import org.gridledger.testing.MongoDatabases;
import org.gridledger.testing.Pictures;
import org.gridledger.testing.Served;
import org.gridledger.web.access.AccessPolicy;
import org.gridledger.web.access.LocalIssuer;
import org.gridledger.web.access.OutsideIssuer;
import org.gridledger.web.access.Role;
import org.gridledger.web.access.SecretFile;
import org.gridledger.web.access.TokenCookie;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.Cookie;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;

/** An author's whole job in a real browser, from an empty ledger to a Word report and a checked bundle. Every value is synthetic. */
class AuthoringBrowserTest {
    enum Setup {
        DESKTOP,
        PHONE,
        DESKTOP_ON_MONGODB,
        PHONE_BEHIND_A_PROVIDER
    }

    private static final String LOG = """
  - {command: open-incident, at: 1999-03-16, incident: island, title: Loss of telemetry, from: 1999-03-01 11:30, to: 1999-03-01 20:00, regions: [TAS1]}
  - {command: add-note, at: 1999-03-01 12:00, incident: island, id: mine, text: My first wording}
  - {command: add-note, at: 1999-03-01 12:10, incident: island, id: theirs, text: Their first wording}
  - {command: record-condition, at: 1999-03-01 12:39, incident: island, kind: market-suspension, regions: [TAS1], from: 1999-03-01 12:40, to: 1999-03-01 19:15, source: A notice}
  - {command: record-condition, at: 1999-03-16, incident: island, kind: market-suspension, regions: [TAS1], from: 1999-03-01 12:35, to: 1999-03-01 19:15, source: A report}
  - {command: record-fund-balance, at: 1999-09-01, incident: island, balance: 500}
  - {command: lodge-claim, at: 1999-06, claim: a, incident: island, claimant: A, unit: A1, region: TAS1, amount: 600}
  - {command: lodge-claim, at: 1999-06, claim: b, incident: island, claimant: B, unit: B1, region: TAS1, amount: 200}
  - {command: award-compensation, at: 1999-09-01, claim: a, amount: 375, assessedLoss: 600}
  - {command: award-compensation, at: 1999-09-01, claim: b, amount: 125, assessedLoss: 200}
  """;

    @RegisterExtension
    private final MongoDatabases databases = MongoDatabases.onTheBestServer();

    @TempDir
    private Path folder;

    private int signIns;
    private Chromium browser;
    private Served served;
    private Function<Instant, String> tokenUntil;

    @ParameterizedTest
    @EnumSource
    void fromUploadedFilesToAWordReportAndACheckedBundle(Setup setup) throws Exception {
        try (Chromium started = Chromium.start(folder.resolve("profile"));
                LocalProvider provider = LocalProvider.start();
                Served server = serve(setup, provider)) {
            browser = started;
            served = server;
            tokenUntil = expiry -> setup == Setup.PHONE_BEHIND_A_PROVIDER
                    ? provider.authorToken("an-author", expiry)
                    : served.token("an-author", Role.AUTHOR, expiry);
            browser.setWidth(setup.name().startsWith("PHONE") ? Chromium.PHONE : Chromium.DESKTOP);

            uploadAfterTheSignInHasExpired();
            attachDocuments();
            recordWhatTheSourceSays();
            editTheWorkbookWhileAColleagueCorrectsARow();
            writeTheNarrativeAcrossTwoSignIns();
            downloadTheReport();
            checkTheBundleAndACheckpoint();
            assertThat(browser.faults()).isEmpty();
        }
    }

    private Served serve(Setup setup, LocalProvider provider) {
        String location = setup == Setup.DESKTOP_ON_MONGODB
                ? databases.newLedger()
                : Cli.in(folder).ledger();
        AccessPolicy outside = new AccessPolicy(
                new OutsideIssuer(
                        URI.create(provider.address() + "/keys"),
                        "provider",
                        "ledger",
                        "roles",
                        new LocalIssuer(new SecretFile(folder.resolve("secret"))).revocations()),
                false,
                AccessPolicy.LOOPBACK_NAMES,
                0);
        return new Served(
                new LedgerEngine(Ledgers.open(location, OpenMode.WRITE)),
                folder,
                settings -> setup == Setup.PHONE_BEHIND_A_PROVIDER ? Served.with(settings, outside) : settings);
    }

    private void uploadAfterTheSignInHasExpired() throws IOException {
        open("/sign-in?next=/upload");
        signIn();
        awaitHeading("Upload files");
        browser.type("#files", Files.writeString(folder.resolve("island.yaml"), LOG));
        expireTheSignIn();
        browser.click("#upload button");
        browser.awaitText("#upload", "Your sign-in has expired");

        String tab = browser.driver().getWindowHandle();
        browser.driver().switchTo().newWindow(WindowType.TAB);
        open("/sign-in");
        signIn();
        browser.awaitText("#account", "an-author");
        browser.driver().close();
        browser.driver().switchTo().window(tab);
        browser.click("#upload button");
        browser.awaitText("#result", "10 events added");

        browser.driver().navigate().refresh();
        browser.awaitText("#result", "All of this is in the ledger already");
    }

    private void attachDocuments() throws IOException {
        Path mail = Files.writeString(folder.resolve("mail.html"), "<script>alert(1)</script>Nothing was lost.");
        fromTheIncident("Attach a document", "Upload files");
        browser.type("#document", mail);
        browser.type("#field-at", "the 16th");
        browser.type("#field-id", "mail");
        browser.click("#attach button");
        browser.awaitText("#field-at-problem", "is not a time");
        assertThat(browser.value("#field-id")).isEqualTo("mail");
        attach(mail);
        browser.follow("Download the document");
        assertThat(browser.awaitDownload("mail.html")).hasSameBinaryContentAs(mail);

        fromTheIncident("Attach a document", "Upload files");
        attach(Pictures.write(folder.resolve("flows.png"), 900, 200));
    }

    private void attach(Path file) {
        browser.type("#document", file);
        browser.type("#field-at", "1999-03-16");
        browser.click("#attach button");
        awaitHeading("Document attached: " + file.getFileName());
    }

    private void recordWhatTheSourceSays() {
        open("/record/record-trip?incident=island");
        assertThat(browser.warnsBeforeLeaving()).isFalse();
        Map.of(
                        "at",
                        "1999-03-16",
                        "regions",
                        "TAS1",
                        "occurredAt",
                        "1999-03-01 12:00",
                        "generationMw",
                        "none",
                        "loadMw",
                        "0",
                        "source",
                        "mail")
                .forEach((name, value) -> browser.type("#field-" + name, value));
        assertThat(browser.warnsBeforeLeaving()).isTrue();
        browser.click("#command button");
        browser.awaitText("#field-generationMw-problem", "none");
        browser.type("#field-generationMw", "0");
        expireTheSignIn();
        browser.click("#command button");
        carryOn("1999-03-01 12:00");
        awaitHeading("Loss of 0 MW");
        assertThat(browser.text("main")).contains("Document attached: mail.html");

        declareSecure(Map.of());
        browser.awaitText("main", "has no effect on island");
        long size = served.engine().ledger().size();
        browser.driver().navigate().refresh();
        awaitHeading("Already recorded");
        assertThat(served.engine().ledger().size()).isEqualTo(size);
        declareSecure(Map.of("from", "1999-03-01 11:30", "to", "1999-03-01 20:00"));
        awaitHeading("Power system declared secure from");
        assertThat(served.engine().ledger().size()).isEqualTo(size + 1);
    }

    /** Sends the form with a double click. */
    private void declareSecure(Map<String, String> period) {
        open("/record/declare-state?incident=island&at=1999-03-16&state=secure");
        period.forEach((name, value) -> browser.type("#field-" + name, value));
        browser.driver()
                .executeScript(
                        "const button = document.querySelector('#command button'); button.click(); setTimeout(() => button.click(), 5)");
    }

    private void editTheWorkbookWhileAColleagueCorrectsARow() throws IOException {
        open("/incidents/island");
        browser.follow("Entries to edit");
        Path workbook = browser.awaitDownload("entries-island-at-\\d+.xlsx");
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(workbook)));
                OutputStream out = Files.newOutputStream(workbook)) {
            book.getSheet("Log")
                    .forEach(row -> row.forEach(cell -> {
                        if (cell.toString().equals("My first wording")) {
                            cell.setCellValue("My second wording");
                        }
                    }));
            book.write(out);
        }
        served.engine()
                .submit(
                        CommandSubmission.of(
                                LogText.entries(
                                        "{command: correct, at: 1999-04-01, target: theirs, reason: Reworded, replacement: {command: add-note, at: 1999-03-01 12:10, incident: island, text: Their second wording}}")));

        open("/upload");
        browser.type("#files", workbook);
        browser.click("#field-update");
        browser.click("#upload button");
        browser.awaitText("#changes", "1 row would be corrected");
        browser.type("#confirmed-reason", " ");
        browser.click("#confirm button");
        browser.awaitText("#confirmed-reason-problem", "needs a reason");
        browser.type("#confirmed-reason", "Checked");
        browser.click("#confirm button");
        browser.awaitText("#changes", "1 row corrected");
        browser.driver().navigate().refresh();
        browser.awaitText("#result", "All of this is in the ledger already");

        open("/ask/timeline?incident=island");
        assertThat(browser.text("#answer"))
                .contains("My second wording", "Their second wording", "June 1999", "The panel awarded $375.00")
                .doesNotContain("[superseded] Their second");
    }

    private void writeTheNarrativeAcrossTwoSignIns() {
        String text =
                "## Account\n\nTelemetry & more <failed>.[^a]\n\n![Flows that day](flows.png)\n\n{{section classification}}\n\n{{section summary}}\n\n{{section compensation}}\n\n[^a]: So the email says. [#mail]";
        fromTheIncident("Edit the narrative", "Narrative of");
        browser.type("#text", text);
        expireTheSignIn();
        browser.click(".narrative button");
        carryOn("Telemetry & more <failed>.");
        browser.awaitText(".report", "Figure 1: Flows that day");
        assertThat(browser.value("#text")).isEqualTo(text);
        assertThat(browser.find(".report img").getDomProperty("naturalWidth")).isEqualTo("900");
        assertThat(browser.warnsBeforeLeaving()).isTrue();
        assertThat(browser.fitsItsWidth()).isTrue();

        expireTheSignIn();
        browser.click("button[name=record]");
        carryOn("So the email says.");
        awaitHeading("Loss of telemetry");
    }

    private void downloadTheReport() throws IOException {
        Path template = folder.resolve("house.docx");
        try (XWPFDocument house = new XWPFDocument();
                OutputStream out = Files.newOutputStream(template)) {
            house.createParagraph().createRun().setText("House cover of {{incident}}");
            house.write(out);
        }
        fromTheIncident("In your template", "Word report of");
        browser.type("#template", template);
        browser.click("#report button");

        try (XWPFDocument word =
                        new XWPFDocument(Files.newInputStream(browser.awaitDownload("report-island-at-\\d+.docx")));
                XWPFWordExtractor words = new XWPFWordExtractor(word)) {
            assertThat(words.getText())
                    .contains(
                            "House cover of island",
                            "Telemetry & more <failed>.",
                            "So the email says.",
                            "None (0 MW)",
                            "secure for 510 minutes",
                            "62.5%",
                            "Ledger position: ")
                    .containsOnlyOnce("The market was suspended");
            assertThat(word.getAllPictures()).hasSize(1);
        }
    }

    private void checkTheBundleAndACheckpoint() throws IOException {
        open("/events/2");
        browser.follow("The bundle of island");
        awaitHeading("Bundle of island");
        browser.follow("Download the bundle");
        Path bundle = browser.awaitDownload("bundle-island-at-\\d+.zip");
        browser.follow("Check a bundle");
        awaitHeading("Check a bundle");
        browser.type("#file", bundle);
        browser.click("#field-checkForOmissions");
        browser.click("#verify button");
        browser.awaitText("#result", "The bundle verifies");
        assertThat(browser.text("#result")).contains("2 attached documents", "it holds nothing more");
        assertThat(browser.fitsItsWidth()).isTrue();

        try (FileSystem zip = FileSystems.newFileSystem(bundle)) {
            Files.writeString(zip.getPath("views/findings.json"), "{}");
        }
        browser.type("#file", bundle);
        browser.click("#verify button");
        browser.awaitText("#result", "The bundle does NOT verify");

        browser.follow("Download a signed checkpoint");
        browser.type("#file", browser.awaitDownload("ledger-at-\\d+.checkpoint"));
        browser.click("#verify button");
        browser.awaitText("#result", "The ledger verifies");
    }

    private void carryOn(String typed) {
        awaitHeading("Sign in to go on");
        assertThat(browser.text("#typed")).contains(typed);
        assertThat(browser.warnsBeforeLeaving()).isTrue();
        signIn();
        awaitHeading("You are signed in again");
        browser.click("#held button");
    }

    /** Each token differs from the last, as a provider's do. */
    private void signIn() {
        browser.find("#token")
                .sendKeys(
                        tokenUntil.apply(Instant.now().plus(Duration.ofHours(1)).plusSeconds(++signIns)), Keys.ENTER);
    }

    private void expireTheSignIn() {
        browser.driver()
                .manage()
                .addCookie(new Cookie(
                        TokenCookie.NAME, tokenUntil.apply(Instant.now().minus(Duration.ofHours(1))), "/"));
    }

    private void fromTheIncident(String link, String heading) {
        open("/incidents/island");
        browser.follow(link);
        awaitHeading(heading);
    }

    private void awaitHeading(String heading) {
        browser.awaitText("h1", heading);
        assertThat(browser.fitsItsWidth()).as(heading).isTrue();
    }

    private void open(String path) {
        browser.driver().get(served.uri(path).toString());
    }
}
