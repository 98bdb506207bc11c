package org.gridledger.web.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.web.pages.Forms.wordsOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gridledger.app.CommandSubmission;
import org.gridledger.commands.RawCommand;
import org.gridledger.events.Provenance;
import org.gridledger.queries.catalog.QueryCatalog;
import org.gridledger.testing.Served;
import org.gridledger.text.Sha256;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a reader sees, with no token and no script. */
class ReadingPagesTest {
    private static final String MT_PIPER = "/incidents/mt-piper-2014";

    @TempDir
    static Path folder;

    private static Served served;

    @BeforeAll
    static void start() {
        served = Served.demo(folder);
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    @Test
    void everyQuestionHasAFormAndEveryCitedEventAPage() {
        QueryCatalog.all()
                .forEach(question ->
                        assertThat(page("/ask/" + question.verb()).body()).contains("name=\"asOf\""));
        List<String> links = Pattern.compile("href=\"(/(?:events|ask)/[^\"]*)\"")
                .matcher(page(MT_PIPER).body())
                .results()
                .map(link -> Forms.unescaped(link.group(1)))
                .distinct()
                .toList();

        assertThat(links)
                .contains("/ask/congestion?incident=mt-piper-2014")
                .hasSizeGreaterThan(40)
                .allSatisfy(ReadingPagesTest::page);
    }

    @Test
    void theIntervalBoxAnswersYesNoOrUnknown() {
        assertThat(wordsOf(page("/ask/interval?interval=2014-05-22+09%3A00&asOf=&position=")))
                .contains("Subject to review: yes");
        assertThat(wordsOf(page("/ask/interval?interval=2014-05-22T08:30"))).contains("Subject to review: no");
        assertThat(wordsOf(page("/ask/interval?interval=2014-05-23T08:30"))).contains("Subject to review: unknown");
    }

    @Test
    void anEventShowsItsFileLineHashAndDispute() throws IOException {
        Path log = Path.of("src/main/resources/examples/mt-piper-2014.yaml");
        List<String> lines = Files.readAllLines(log);
        int line = 1
                + IntStream.range(0, lines.size())
                        .filter(i -> lines.get(i).contains("id: mt-piper-equation-edit"))
                        .findFirst()
                        .orElseThrow();
        long position = served.engine()
                .ledger()
                .at(size())
                .select(Provenance.idTag("mt-piper-equation-edit"))
                .get(0)
                .position();

        assertThat(wordsOf(page("/events/" + position)))
                .contains(
                        "Line " + line,
                        Sha256.hex(Files.readAllBytes(log)),
                        "This event is disputed",
                        "Section 4.2 puts this edit at 09:59");
        assertThat(wordsOf(page("/events/" + position + "?position=" + position)))
                .doesNotContain("disputed");
    }

    @Test
    void aPinnedPageKeepsItsVerdictAndChangesShowsBoth() {
        record(Map.of(
                "command",
                "open-incident",
                "at",
                "1997-01-02",
                "incident",
                "pinned",
                "title",
                "Synthetic",
                "from",
                "1997-01-01 10:00",
                "to",
                "1997-01-01 11:00"));
        long before = size();
        String pinned = page("/incidents/pinned?position=" + before).body();
        record(Map.of("command", "trigger-mii-review", "at", "1997-01-01 10:00", "interval", "1997-01-01 10:05"));
        record(Map.of(
                "command",
                "reject-price",
                "at",
                "1997-01-01 10:10",
                "interval",
                "1997-01-01 10:05",
                "input",
                "a meter"));

        assertThat(page("/incidents/pinned?position=" + before).body())
                .isEqualTo(pinned)
                .contains("Undetermined", "/events/" + before + "?position=" + before);
        assertThat(wordsOf(page("/incidents/pinned"))).contains("Scheduling error", "1 rejected");
        assertThat(wordsOf(page("/incidents/pinned/changes?since=" + before)))
                .containsSubsequence(
                        "Only at position " + before,
                        "Verdict undetermined",
                        "Only at position " + (before + 2),
                        "Verdict scheduling error",
                        "2 events added")
                .doesNotContain("Panel determination");
        assertThat(wordsOf(page("/incidents/pinned/changes?since=0"))).contains("3 events added");
        assertThat(wordsOf(page(MT_PIPER + "/changes?since=" + before)))
                .contains("read the same at both", "0 events added");
    }

    @Test
    void theHomePageCountsDaysHeldAsTheLedgerGrows() {
        long before = size();
        assertThat(page("/").body()).contains("1 day of 2014-05").doesNotContain("of 1998-05");
        record(Map.of(
                "command",
                "publish-dispatch",
                "at",
                "1998-05-31 23:55",
                "interval",
                "1998-06-01 00:00",
                "prices",
                "SA1=10"));

        assertThat(page("/").body()).contains("1 day of 1998-05").doesNotContain("of 1998-06");
        assertThat(page("/?position=" + before).body()).doesNotContain("of 1998-05");
    }

    @Test
    void aLongIncidentSaysWhatItHasNotWorkedOutAndNeverThatThereAreNoFindings() {
        record(Map.of(
                "command",
                "open-incident",
                "at",
                "1995-03-01",
                "incident",
                "long",
                "title",
                "Synthetic",
                "from",
                "1995-01-01",
                "to",
                "1995-01-10"));

        assertThat(wordsOf(page("/incidents/long")))
                .contains("Work it out now")
                .doesNotContain("No findings", "Undetermined");
        assertThat(wordsOf(page("/incidents/long?detail=all")))
                .contains("No findings", "Undetermined")
                .doesNotContain("Work it out now");
    }

    @Test
    void aWemIncidentKeepsItsOwnClockAndHasNoVerdict() {
        Served.Response page = page("/incidents/generator-x?asOf=1998-01-07T09:00");

        assertThat(wordsOf(page))
                .contains("As known at 7 Jan 1998 09:00 AWST")
                .doesNotContain("Verdict", "Price reviews", "All regions");
        assertThat(page.body()).contains("/ask/timeline?incident=generator-x&amp;asOf=1998-01-07T09:00:00%2B08:00");
        assertThat(wordsOf(page("/incidents/generator-x/changes?since=0"))).doesNotContain("Verdict");
    }

    @Test
    void usersTextStaysTextUnderAStrictPolicy() {
        String text = "\"'><script>alert(1)</script><img src=x>";
        record(Map.of(
                "command",
                "open-incident",
                "at",
                "1994-01-02",
                "incident",
                "marked-up",
                "title",
                text,
                "from",
                "1994-01-01 10:00",
                "to",
                "1994-01-01 11:00"));
        record(Map.of(
                "command",
                "flag-violation",
                "at",
                "1994-01-01 10:10",
                "incident",
                "marked-up",
                "violation",
                "v",
                "kind",
                "contingency",
                "element",
                text,
                "actor",
                text,
                "source",
                text,
                "note",
                text));

        for (String path : List.of(
                "/",
                "/incidents/marked-up?asOf=1994-01-01T10:30",
                "/incidents/marked-up/changes",
                "/events/" + size(),
                "/ask/timeline?incident=marked-up",
                PageUrl.of("ask", "interval").with("interval", text).href(),
                PageUrl.incident(text.replace("/", "")).href())) {
            Served.Response page = served.get(path);
            assertThat(page.body())
                    .as(path)
                    .contains("&lt;img src=x&gt;")
                    .doesNotContain("<script>", "<img src=x", " style=", "<style");
            assertThat(page.header("Content-Security-Policy"))
                    .contains("default-src 'none'", "script-src 'self';")
                    .doesNotContain("unsafe");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /incidents/mt-piper                        | 404 | mt-piper-2014
            /incidents/mt-piper-2014?asOf=soon         | 400 | soon
            /incidents/mt-piper-2014?as=2014-05-22     | 400 | Did you mean
            /incidents/mt-piper-2014?position=99999    | 400 | There is no position 99999
            /incidents/mt-piper-2014?from=2020-01-01   | 400 | must enclose
            /incidents/mt-piper-2014?to=2015-01-01&to=2016-01-01 | 400 | given twice
            /incidents/mt-piper-2014/changes?since=-1  | 400 | There is no position -1
            /incidents/mt-piper-2014/report/exe        | 400 | .docx
            /events/0                                  | 404 | Positions count from 1
            /events/99999999999999999999               | 404 | Not found
            /ask/intervals                             | 404 | Did you mean interval?
            /ask/interval?interval=2014-05-22T09:02    | 400 | 09:05
            /assets/simplelogger.properties            | 404 | no such file
            /record                                    | 401 | Sign in
            /nowhere                                   | 404 | Not found
            """)
    void aBadAddressGetsAPageThatSaysWhy(String path, int status, String why) {
        Served.Response page = served.get(path);

        assertThat(page.status()).isEqualTo(status);
        assertThat(page.header("Content-Type")).startsWith("text/html");
        assertThat(wordsOf(page)).contains(why);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                MT_PIPER + "/report/md?",
                MT_PIPER + "/timeline/csv?",
                "/ask/timeline/csv?incident=mt-piper-2014&"
            })
    void aDownloadIsOfThePagesMoment(String address) {
        Served.Response file = page(address + "asOf=2014-05-22T08:52");

        assertThat(file.header("Content-Disposition")).startsWith("attachment; filename=");
        assertThat(file.body()).contains("open-94E").doesNotContain("45750");
    }

    private static Served.Response page(String path) {
        Served.Response page = served.get(path);
        assertThat(page.status()).as(path).isEqualTo(200);
        return page;
    }

    private static long size() {
        return served.engine().ledger().size();
    }

    private static void record(Map<String, Object> fields) {
        served.engine().submit(CommandSubmission.of(List.of(new RawCommand(fields, null))));
    }
}
