package org.gridledger.web.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.web.pages.Forms.wordsOf;

import io.netty.handler.codec.http.multipart.DiskFileUpload;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.assertj.core.api.SoftAssertions;
import org.gridledger.app.demo.ExampleLogs;
import org.gridledger.binding.Json;
import org.gridledger.commands.CommandTypes;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.commands.amendment.AmendmentCommand;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.testing.Served;
import org.gridledger.text.Sha256;
import org.gridledger.web.access.Role;
import org.gridledger.web.access.TokenCookie;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Signing in and writing, on a server where even reading needs a token. */
class AuthoringPagesTest {
    private static final String ADD_NOTE = "/record/add-note";

    @TempDir
    static Path folder;

    private static Served served;
    private static Forms author;
    private static long demoSize;

    @BeforeAll
    static void start() {
        served = Served.closedDemo(folder);
        author = Forms.signedIn(served, "an-author", Role.AUTHOR);
        demoSize = size();
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    @Test
    void aStrangerIsAskedToSignInAndBroughtBack() {
        Served.Response refused = served.get("/events/3");
        Served.Response signedIn = Forms.post(
                served,
                "/sign-in",
                Map.of("token", " " + served.token("a-reader", Role.READER) + "\r\n", "next", "/events/3"));

        assertThat(refused.status()).isEqualTo(401);
        assertThat(refused.body()).contains("/sign-in?next=%2Fevents%2F3");
        assertThat(served.get("/assets/site.css").status()).isEqualTo(200);
        assertThat(signedIn.header("Location")).isEqualTo("/events/3");
        assertThat(signedIn.header("Set-Cookie"))
                .containsIgnoringCase("HttpOnly")
                .contains("SameSite=Lax");
        assertThat(author.send("/sign-out", Map.of()).header("Set-Cookie"))
                .startsWith(TokenCookie.NAME + "=;")
                .contains("Max-Age=0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "//elsewhere.example",
                "/\\elsewhere.example",
                "https://elsewhere.example",
                "/\t/elsewhere.example"
            })
    void signingInNeverLeadsOffTheSite(String next) {
        assertThat(Forms.post(served, "/sign-in", Map.of("token", served.token("a-reader", Role.READER), "next", next))
                        .header("Location"))
                .isEqualTo("/");
    }

    @Test
    void aBadTokenSetsNoCookie() {
        Served.Response refused = Forms.post(served, "/sign-in", Map.of("token", "not-a-token"));

        assertThat(refused.status()).isEqualTo(401);
        assertThat(refused.header("Set-Cookie")).isEmpty();
        assertThat(wordsOf(refused)).contains("The token is refused");
    }

    @Test
    void onlyAnAuthorsOwnFormFromThisSiteWrites() {
        Map<String, String> note = Map.of("at", "2015-01-01", "incident", "mt-piper-2014", "text", "Guarded");
        Map<String, String> keyed = new HashMap<>(note);
        keyed.put(CsrfGuard.FIELD, author.key());
        Forms other = Forms.signedIn(served, "another-author", Role.AUTHOR);
        long before = size();

        assertThat(List.of(
                        Forms.post(served, ADD_NOTE, note, "Cookie", author.cookie()),
                        Forms.post(served, ADD_NOTE, keyed, "Cookie", other.cookie()),
                        Forms.post(served, ADD_NOTE, keyed, "Cookie", author.cookie(), "Sec-Fetch-Site", "same-site"),
                        Forms.post(
                                served,
                                ADD_NOTE,
                                keyed,
                                "Cookie",
                                author.cookie(),
                                "Origin",
                                "http://elsewhere.example"),
                        Forms.post(
                                served,
                                "/sign-in",
                                Map.of("token", served.token("x", Role.AUTHOR)),
                                "Sec-Fetch-Site",
                                "cross-site"),
                        Forms.signedIn(served, "a-reader", Role.READER).send(ADD_NOTE, note),
                        author.upload(Map.of(), "log.yaml", log("Guarded"))))
                .extracting(Served.Response::status)
                .containsOnly(403);
        assertThat(size()).isEqualTo(before);
        assertThat(Forms.post(
                                served,
                                ADD_NOTE,
                                keyed,
                                "Cookie",
                                author.cookie(),
                                "Origin",
                                served.uri("").toString())
                        .header("Location"))
                .isEqualTo("/events/" + (before + 1));
    }

    @Test
    void aRefusedFormComesBackAsTyped() {
        long before = size();
        String text = "50% + more, é 電\r\nsecond line " + "long ".repeat(4000);
        Served.Response refused =
                author.send(ADD_NOTE, Map.of("at", "yesterday", "incident", "mt-piper-2014", "text", text));

        assertThat(refused.status()).isEqualTo(400);
        assertThat(wordsOf(refused)).contains("Nothing was recorded", "\"yesterday\"");
        assertThat(Forms.fieldsIn(refused.body())).containsEntry("text", text).containsEntry("at", "yesterday");
        assertThat(size()).isEqualTo(before);
    }

    @Test
    void everyCommandHasAFormAndOpeningAnIncidentLeadsToIt() {
        CommandTypes.all()
                .forEach(type -> assertThat(author.get("/record/" + type.name()).body())
                        .contains("action=\"/record/" + type.name()));
        Map<String, String> form =
                Forms.fieldsIn(author.get("/record/open-incident").body());
        form.putAll(Map.of(
                "incident",
                "opened",
                "title",
                "Synthetic",
                "from",
                "1997-01-01",
                "to",
                "1997-01-02",
                "regions",
                "SA1, VIC1"));

        assertThat(wordsOf(author.get(author.send("/record/open-incident", form).header("Location"))))
                .contains("SA1 and VIC1", "Undetermined");
        assertThat(wordsOf(author.send("/record/open-incident", form))).contains("Already recorded");
    }

    @Test
    void aCorrectionKeepsWhatWasNotRetyped() {
        String first = author.send(
                        ADD_NOTE,
                        Map.of(
                                "at",
                                "2015-02-03 04:05:06",
                                "incident",
                                "mt-piper-2014",
                                "text",
                                "Wrong",
                                "actor",
                                "A desk"))
                .header("Location");
        Map<String, String> form =
                Forms.fieldsIn(author.get("/record/correct?target=" + size()).body());
        form.putAll(Map.of("reason", "A slip", "replacement.text", "Right"));
        String second = author.send("/record/correct", form).header("Location");

        assertThat(wordsOf(author.get(second))).contains("Right", "3 Feb 2015 04:05:06", "By A desk", "This replaces");
        assertThat(wordsOf(author.get(first))).contains("This event was corrected", "A slip", "Right");
    }

    @Test
    void aCorrectionsFormPreselectsNothingForAnEntryThatNoCommandCanReplace() {
        author.send(ADD_NOTE, Map.of("at", "2015-02-03 04:06", "incident", "mt-piper-2014", "text", "Withdrawn"));
        author.send("/record/retract", Map.of("at", "2015-02-04", "target", "#" + size(), "reason", "A slip"));

        assertThat(author.get("/record/correct?target=" + size()).body())
                .contains("no command records one of its kind")
                .doesNotContain(" selected");
    }

    @Test
    void aCorrectionsFormRestatesEachKindOfEntryWithoutLoss() {
        Map<String, ParsedCommand> typed = new HashMap<>();
        ExampleLogs.entries().stream()
                .map(entry -> ParsedCommand.read(entry.fields()))
                .forEach(instruction -> typed.put(instruction.sha256(), instruction));
        SoftAssertions softly = new SoftAssertions();
        Set<Object> shapes = new HashSet<>();
        for (Recorded<Event> entry : served.engine().ledger().at(demoSize).read(1, demoSize)) {
            ParsedCommand original = typed.get(entry.provenance().command());
            if (original != null
                    && !(original.command() instanceof AmendmentCommand)
                    && shapes.add(List.of(original.name(), said(original).keySet()))) {
                Map<String, Object> replacement = new HashMap<>();
                Forms.fieldsIn(author.get("/record/correct?target=" + entry.position())
                                .body())
                        .forEach((name, value) -> {
                            if (name.startsWith("replacement.")) {
                                replacement.put(name.substring("replacement.".length()), value);
                            }
                        });
                // An event may spell out a default that its command left unsaid, so only what was said is compared.
                softly.assertThatCode(() -> assertThat(said(ParsedCommand.read(replacement)))
                                .containsAllEntriesOf(said(original)))
                        .as(original.name() + " at " + entry.position())
                        .doesNotThrowAnyException();
            }
        }
        softly.assertAll();
        assertThat(shapes).hasSizeGreaterThan(20);
    }

    @Test
    void eachUploadedFileStandsOrFallsAlone() {
        long before = size();
        // Past what the server would hold in memory for an ordinary body.
        String large = log("Uploaded") + "\n".repeat(5 << 20);

        assertThat(wordsOf(author.upload(
                        Map.of(CsrfGuard.FIELD, author.key(), "dryRun", "true"), "a.yaml", log("Uploaded"))))
                .contains("1 event would be added");
        assertThat(size()).isEqualTo(before);
        assertThat(wordsOf(author.upload(
                        Map.of(CsrfGuard.FIELD, author.key()),
                        "bad.yaml",
                        log("Bad").replace("2015-01-01", "soon"),
                        "good.yaml",
                        large)))
                .contains("bad.yaml:1", "1 event added");
        assertThat(wordsOf(author.get("/events/" + (before + 1))))
                .contains("good.yaml", ", by an-author", Sha256.hex(large.getBytes(StandardCharsets.UTF_8)));
        assertThat(wordsOf(author.upload(Map.of(CsrfGuard.FIELD, author.key()), "", "")))
                .contains("No file was sent");
        assertThat(wordsOf(author.upload(Map.of(CsrfGuard.FIELD, author.key()), "empty.csv", "")))
                .contains("empty.csv refused");
    }

    @Test
    void anEditedLogIsPreviewedAndThenConfirmed() {
        String log = "- {command: add-note, at: 2015-02-01, id: edited, incident: mt-piper-2014, text: First}"
                + "\n".repeat(100_000);
        author.upload(Map.of(CsrfGuard.FIELD, author.key()), "own.yaml", log);
        long before = size();

        Served.Response preview = author.upload(
                Map.of(CsrfGuard.FIELD, author.key(), "update", "true", "reason", "Typo"),
                "own.yaml",
                log.replace("First", "<i>Second</i>"));
        assertThat(wordsOf(preview)).contains("1 row would be corrected", "text: First → <i>Second</i>");
        Map<String, String> confirmation =
                Forms.fieldsIn(preview.body().replaceFirst("(?s).*(<form[^>]*id=\"confirm\".*?</form>).*", "$1"));
        Map<String, String> stale = new HashMap<>(confirmation);
        stale.put("digest", "of other changes");
        assertThat(wordsOf(author.upload(stale))).contains("has changed since the preview");
        assertThat(size()).isEqualTo(before);

        assertThat(wordsOf(author.upload(confirmation))).contains("1 row corrected");
        assertThat(wordsOf(author.get("/events/" + (before + 1)))).contains("Typo", "by an-author");
    }

    @Test
    void aCutUploadWritesNothingAndNoUploadStaysOnDisk() throws IOException {
        String mark = UUID.randomUUID().toString();
        String cut = "--b\r\nContent-Disposition: form-data; name=\"formKey\"\r\n\r\n" + author.key()
                + "\r\n--b\r\nContent-Disposition: form-data; name=\"files\"; filename=\"cut.yaml\"\r\n\r\n"
                + log(mark);
        long before = size();

        assertThat(wordsOf(served.post(
                        "/upload", cut, "Cookie", author.cookie(), "Content-Type", "multipart/form-data; boundary=b")))
                .contains("did not arrive whole");
        assertThat(served.post("/upload", cut, "Cookie", author.cookie(), "Content-Type", "multipart/form-data")
                        .status())
                .isEqualTo(400);
        assertThat(size()).isEqualTo(before);
        assertThat(author.upload(Map.of(CsrfGuard.FIELD, author.key()), "whole.yaml", log(mark))
                        .status())
                .isEqualTo(200);
        try (DirectoryStream<Path> left =
                Files.newDirectoryStream(Path.of(System.getProperty("java.io.tmpdir")), DiskFileUpload.prefix + "*")) {
            for (Path file : left) {
                try (InputStream in = Files.newInputStream(file)) {
                    assertThat(new String(in.readNBytes(200), StandardCharsets.ISO_8859_1))
                            .doesNotContain(mark);
                }
            }
        }
    }

    private static Map<String, Object> said(ParsedCommand instruction) {
        Map<String, Object> said = new HashMap<>(Map.of("command", instruction.name(), "common", instruction.common()));
        Json.STORED
                .valueToTree(instruction.command())
                .properties()
                .forEach(field -> said.put(field.getKey(), field.getValue().toString()));
        return said;
    }

    private static String log(String text) {
        return "- {command: add-note, at: 2015-01-01, incident: mt-piper-2014, text: " + text + "}\n";
    }

    private static long size() {
        return served.engine().ledger().size();
    }

    @Test
    void aFormFromAnotherSignInComesBackToBeSentAgain() {
        long before = size();
        Served.Response held = Forms.post(
                served,
                "/record/add-note",
                Map.of(
                        CsrfGuard.FIELD,
                        "stale",
                        "at",
                        "2015-02-09",
                        "incident",
                        "mt-piper-2014",
                        "text",
                        "Kept \"<b>\"\r\nand whole"),
                "Cookie",
                author.cookie());

        assertThat(held.status()).isEqualTo(403);
        assertThat(held.body()).doesNotContain("<b>");
        assertThat(size()).isEqualTo(before);
        assertThat(wordsOf(author.get(author.send("/record/add-note", Forms.fieldsIn(held.body()))
                        .header("Location"))))
                .contains("Kept \"<b>\" and whole");
    }

    @Test
    void signingInSendsNoHeldFormAndLeadsToNoOtherSite() {
        long before = size();
        Served.Response page = Forms.post(
                served,
                "/sign-in",
                Map.of("token", served.token("desk", Role.AUTHOR), "next", "//example.invalid/x", "held", "text=x"));

        assertThat(page.body()).contains("id=\"held\" method=\"post\" action=\"/\"");
        assertThat(size()).isEqualTo(before);
    }

    @Test
    void aNarrativeThatIsSentTwiceIsRecordedOnceAndSaysSo() {
        Map<String, String> form = Map.of("text", "Synthetic.\r\n\r\nTwice.\r\n", "replaces", "0", "record", "yes");
        author.send("/incidents/synthetic-rejection/narrative", form);
        long after = size();

        assertThat(wordsOf(author.send("/incidents/synthetic-rejection/narrative", form)))
                .contains("Already recorded");
        assertThat(size()).isEqualTo(after);
    }

    @Test
    void aMendThatIsSentTwiceIsASuccessBothTimes() {
        author.send(
                "/record/open-incident",
                Map.of(
                        "at",
                        "2015-03-01",
                        "incident",
                        "twice",
                        "title",
                        "Synthetic",
                        "from",
                        "1997-01-01",
                        "to",
                        "1997-01-02"));
        author.send(
                "/record/add-note",
                Map.of("at", "2015-03-01", "incident", "twice", "text", "First", "id", "twice-note"));
        List<Map.Entry<String, Map<String, String>>> forms = List.of(
                Map.entry("amend-incident", Map.of("incident", "twice", "title", "Renamed")),
                Map.entry(
                        "correct",
                        Map.of(
                                "target",
                                "#" + size(),
                                "replacement.command",
                                "add-note",
                                "replacement.at",
                                "2015-03-01",
                                "replacement.incident",
                                "twice",
                                "replacement.text",
                                "Second")),
                Map.entry("dispute", Map.of("target", "twice-note")),
                Map.entry("retract", Map.of("target", "twice-note")));
        for (Map.Entry<String, Map<String, String>> form : forms) {
            Map<String, String> fields = new HashMap<>(form.getValue());
            fields.putAll(Map.of("at", "2015-03-02", "reason", "A slip"));

            assertThat(author.send("/record/" + form.getKey(), fields).status())
                    .as(form.getKey())
                    .isEqualTo(303);
            assertThat(wordsOf(author.send("/record/" + form.getKey(), fields)))
                    .as(form.getKey())
                    .contains("Already recorded");
        }
    }

    @Test
    void anEntryThatDrawsAWarningIsASuccessBothTimes() {
        // Only a program can open a WEM incident that has no clock.
        served.post("/api/v1/commands", """
 {"command": "open-incident", "at": "2015-04-02", "incident": "west", "title": "Synthetic",
  "from": "2015-04-01", "to": "2015-04-02", "market": "wem"}""", "Authorization", "Bearer " + served.token("a-program", Role.AUTHOR));
        Map<String, String> note = Map.of("at", "2015-04-01 10:00", "incident", "west", "text", "Synthetic");

        assertThat(wordsOf(author.send(ADD_NOTE, note))).contains("Recorded, with a warning", "was read as NEM time");
        assertThat(wordsOf(author.send(ADD_NOTE, note))).contains("Already recorded");
    }

    @Test
    void aMistakeInAReplacementIsBesideItsOwnField() {
        Served.Response refused = author.send(
                "/record/correct",
                Map.of(
                        "at",
                        "2015-03-02",
                        "target",
                        "#1",
                        "replacement.command",
                        "add-note",
                        "replacement.at",
                        "soon",
                        "replacement.incident",
                        "mt-piper-2014",
                        "replacement.text",
                        "x"));

        assertThat(refused.body())
                .contains("id=\"field-replacement.at-problem\"", "id=\"field-reason-problem\"")
                .doesNotContain("id=\"field-at-problem\"");
    }
}
