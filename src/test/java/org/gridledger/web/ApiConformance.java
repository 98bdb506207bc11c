package org.gridledger.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.gridledger.web.Calls.*;
import static org.gridledger.web.Calls.AUTHORIZATION;
import static org.gridledger.web.Calls.NINE;
import static org.gridledger.web.Calls.assertProblem;
import static org.gridledger.web.Calls.bearer;
import static org.gridledger.web.Calls.ofInterval;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gridledger.app.LedgerEngine;
import org.gridledger.binding.Json;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.merkle.ConsistencyProof;
import org.gridledger.ledger.merkle.InclusionProof;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.testing.Cli;
import org.gridledger.testing.Served;
import org.gridledger.testing.Served.Response;
import org.gridledger.web.access.Role;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the API does on any store. The tests share one server, and each writes about intervals of its own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ApiConformance {
    private Served served;
    private Cli cli;
    private Path folder;

    abstract String newLocation(Path folder);

    void release() {}

    @BeforeAll
    void start(@TempDir Path home) {
        folder = home;
        cli = new Cli(newLocation(home), Cli.in(home).environment());
        served = new Served(Served.demoEngine(cli.ledger()), home, settings -> settings);
    }

    @AfterAll
    void stop() {
        try {
            assertThat(cli.json("verify").get("valid").asBoolean()).isTrue();
        } finally {
            served.close();
            release();
        }
    }

    private long size() {
        return served.engine().ledger().size();
    }

    private JsonNode interval(String asked) {
        return ok(served.get(API + "/intervals/" + asked));
    }

    @ParameterizedTest
    @CsvSource({
        "2014-05-22T09:00, yes, confirmed",
        "2014-05-22T09:00?asOf=2014-05-22T09:02, yes, pending",
        "2014-05-22T08:30, no, null",
        "2015-01-01T00:05, unknown, null",
        "2014-05-22T09:00+10:00?asOf=2014-05-22T09:02+10:00, yes, pending",
        "2014-05-22T09:00:00%2B10:00?asOf=2014-05-22T09:02:00%2B10:00, yes, pending",
        "2014-05-22T07:00+08:00?asOf=2014-05-22T07:04+08:00, yes, confirmed",
        "2014-05-21T23:00Z, yes, confirmed",
        "22%2F05%2F2014%2009:00, yes, confirmed"
    })
    void saysWhetherAnIntervalWasSubjectToReview(String asked, String reviewed, String outcome) {
        JsonNode answer = interval(asked);

        assertThat(answer.get("subjectToReview").asText()).isEqualTo(reviewed);
        assertThat(answer.get("outcome").asText()).isEqualTo(outcome);
        assertThat(answer.get("evidence").isEmpty()).isEqualTo(reviewed.equals("unknown"));
    }

    @ParameterizedTest
    @CsvSource({
        "/intervals/2014-05-22T09:00, interval 2014-05-22T09:00",
        "/reviews?from=2014-05-22&to=2014-05-23, reviews --from 2014-05-22 --to 2014-05-23",
        "/incidents, incidents",
        "/events?limit=5&after=3, events --limit 5 --after 3",
        "/incidents/mt-piper-2014/timeline, timeline mt-piper-2014",
        "/incidents/mt-piper-2014/security?asOf=2014-05-22T08:52, security mt-piper-2014 --as-of 2014-05-22T08:52",
        "/incidents/mt-piper-2014/reviews, reviews mt-piper-2014",
        "/incidents/mt-piper-2014/assessment, assess mt-piper-2014",
        "/incidents/mt-piper-2014/findings, findings mt-piper-2014"
    })
    void answersAsTheCommandLineDoes(String path, String line) {
        assertThat(ok(served.get(API + path))).isEqualTo(cli.json((Object[]) line.split(" ")));
        assertThat(served.get(API + path, "Accept", "text/csv").body())
                .isEqualTo(cli.text((Object[]) (line + " --format csv").split(" ")));
    }

    @Test
    void aBatchIsAnsweredInTheOrderAsked() {
        String asked = "{\"intervals\": [\"2015-01-01T00:05\", \"2014-05-22 09:00\", \"2014-05-22T08:30+10:00\"]}";

        JsonNode batch = ok(served.post(API + "/intervals?asOf=2014-05-22T09:02", asked));

        ObjectNode alone = (ObjectNode) interval("2014-05-22T09:00?asOf=2014-05-22T09:02");
        assertThat(batch.get("hindsight")).isNotNull().isEqualTo(alone.remove("hindsight"));
        assertThat(batch.get("warnings")).isNotNull().isEqualTo(alone.remove("warnings"));
        assertThat(batch.get("qualifiers").findValuesAsText("field"))
                .filteredOn(field -> field.startsWith("intervals[1]."))
                .isEqualTo(alone.remove("qualifiers").findValuesAsText("field").stream()
                        .map(field -> "intervals[1]." + field)
                        .toList());
        assertThat(batch.get("intervals").get(1)).isEqualTo(alone);
        assertThat(ok(served.post(API + "/intervals", asked)).findValuesAsText("subjectToReview"))
                .containsExactly("unknown", "yes", "no");
        assertThat(served.post(API + "/intervals", asked, "Accept", "text/csv")
                        .body()
                        .lines())
                .hasSize(4);
    }

    @Test
    void aPinnedAnswerNeverChangesAndAPositionPastTheHeadIsRefused() {
        String path = API + "/intervals/1998-04-01T10:00";
        String pinned = path + "?position=" + size();
        Response before = served.get(pinned);
        String etag = served.get(path).header("ETag");
        assertThat(served.get(path, "If-None-Match", etag).status()).isEqualTo(304);

        ok(write(served, COMMANDS, ofInterval("trigger-mii-review", "1998-04-01 10:00")));

        assertThat(served.get(pinned).body()).isEqualTo(before.body());
        assertThat(served.get(pinned, "If-None-Match", before.header("ETag")).status())
                .isEqualTo(304);
        assertThat(ok(served.get(path, "If-None-Match", etag))
                        .get("subjectToReview")
                        .asText())
                .isEqualTo("yes");
        assertProblem(served.get(path + "?position=" + (size() + 1)), 400, "no position " + (size() + 1));
    }

    @Test
    void pagesOfEventsAreOfOneLedgerWhateverIsWrittenMeanwhile() {
        long size = size();
        List<Long> positions = new ArrayList<>();

        for (String link = "<" + API + "/events?limit=40>"; !link.isEmpty(); ) {
            Response page = served.get(link.substring(1, link.indexOf('>')));
            ok(page).get("events")
                    .forEach(event -> positions.add(event.get("position").asLong()));
            ok(write(served, COMMANDS, note("written after page " + positions.size())));
            link = page.header("Link");
        }

        assertThat(positions).isEqualTo(LongStream.rangeClosed(1, size).boxed().toList());
    }

    @Test
    void aListIsRecordedWholeOrNotAtAll() {
        long size = size();
        String confirm = ofInterval("confirm-price", "1998-04-02 10:00");

        assertProblem(write(served, COMMANDS, "[" + note("kept out") + "," + confirm + "]"), 409, "command 2");
        assertThat(size()).isEqualTo(size);

        String both = "[" + ofInterval("trigger-mii-review", "1998-04-02 10:00") + "," + confirm + "]";
        assertThat(ok(write(served, COMMANDS + "?dryRun=true", both))
                        .get("added")
                        .asInt())
                .isEqualTo(2);
        assertThat(size()).isEqualTo(size);
        assertThat(ok(write(served, COMMANDS, both)).get("position").asLong()).isEqualTo(size + 2);
        assertThat(interval("1998-04-02T10:00").get("outcome").asText()).isEqualTo("confirmed");
    }

    @Test
    void anIdempotencyKeyNamesOneRequest() {
        String expecting = COMMANDS + "?expectedPosition=" + size();
        JsonNode first = ok(write(served, expecting, note("sent twice"), "Idempotency-Key", "k-1"));
        JsonNode again = ok(write(served, expecting, note("sent twice"), "Idempotency-Key", "k-1"));

        assertThat(first.get("added").asInt()).isOne();
        assertThat(again.get("added").asInt()).isZero();
        assertProblem(write(served, COMMANDS, note("other"), "Idempotency-Key", "k-1"), 409, "k-1");
        assertThat(size()).isEqualTo(first.get("position").asLong());
    }

    @Test
    void ofWritersWhoExpectOnePositionOnlyOneSucceeds() {
        String expecting = COMMANDS + "?expectedPosition=" + size();

        List<CompletableFuture<Response>> rivals = IntStream.range(0, 6)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> write(served, expecting, note("rival " + i)), work -> new Thread(work).start()))
                .toList();

        assertThat(rivals.stream().map(rival -> rival.join().status()))
                .containsExactlyInAnyOrder(200, 409, 409, 409, 409, 409);
    }

    @Test
    void theSubmitterComesFromTheTokenAndIsNotTheActor() {
        long size = size();
        String yaml =
                "{command: add-note, at: 1998-03-11 10:00, incident: synthetic-rejection, text: x, %s: a network}";

        ok(write(served, COMMANDS, yaml.formatted("actor")));

        JsonNode event =
                ok(served.get(API + "/events?after=" + size)).get("events").get(0);
        assertThat(event.get("submittedBy").asText()).isEqualTo("desk");
        assertThat(event.get("actor").asText()).isEqualTo("a network");
        assertProblem(write(served, COMMANDS, yaml.formatted("submittedBy")), 400, "unknown field");
    }

    @Test
    void theNextReadSeesAWriteByTheCommandLineOrAnotherServer() {
        await().atMost(Duration.ofMinutes(1)).until(() -> {
            interval("1998-04-03T12:00");
            return served.get("/metrics").body().contains("gridledger_lookup_days_waiting 0.0");
        });
        String range = API + "/reviews?from=1998-04-03&to=1998-04-04";
        assertThat(ok(served.get(range)).get("intervals")).isEmpty();

        cli.text("record", "trigger-mii-review", "--at", "1998-04-03 11:55", "--interval", "1998-04-03 12:00");
        assertThat(interval("1998-04-03T12:00").get("subjectToReview").asText()).isEqualTo("yes");
        assertThat(ok(served.get(range)).get("intervals")).hasSize(1);

        LedgerEngine second = new LedgerEngine(Ledgers.open(cli.ledger(), OpenMode.WRITE));
        try (Served other = new Served(second, folder, settings -> settings)) {
            ok(write(other, COMMANDS, ofInterval("confirm-price", "1998-04-03 12:00")));
        }
        assertThat(interval("1998-04-03T12:00").get("outcome").asText()).isEqualTo("confirmed");
    }

    @Test
    void anUploadIsImportedOnceAndCitedByItsName() {
        long size = size();
        String file = """
                C,SYNTHETIC,DISPATCHIS,AEMO,PUBLIC,1998/04/04,10:00:05,1,DISPATCHIS,1
                I,DISPATCH,PRICE,5,SETTLEMENTDATE,RUNNO,REGIONID,INTERVENTION,RRP,LASTCHANGED,MII_STATUS
                D,DISPATCH,PRICE,5,1998/04/04 10:05:00,1,NSW1,0,41.5,1998/04/04 10:00:03,NOT_MII
                C,"END OF REPORT",4
                """;
        String path = API + "/imports?name=synthetic.csv";

        assertProblem(write(served, path, file.substring(0, file.indexOf("C,\"END"))), 400, "synthetic.csv");
        assertThat(ok(write(served, path, file)).get("added").asInt()).isOne();
        assertThat(ok(write(served, path, file)).get("added").asInt()).isZero();

        JsonNode answer = interval("1998-04-04T10:05");
        assertThat(answer.get("subjectToReview").asText()).isEqualTo("no");
        assertThat(answer.at("/evidence/0/source").asText()).isEqualTo("synthetic.csv:3");
        assertThat(ok(served.get(API + "/events?after=" + size)).findValuesAsText("submittedBy"))
                .containsExactly("desk");
    }

    @Test
    void proofsLeadToTheSignedRoots() throws IOException {
        JsonNode earlier = ok(served.get(API + "/checkpoint", "Accept", "application/json"));
        Path note = Files.writeString(
                folder.resolve("checkpoint"), served.get(API + "/checkpoint").body());
        ok(write(served, COMMANDS, note("between checkpoints")));
        JsonNode later = ok(served.get(API + "/checkpoint", "Accept", "application/json"));

        JsonNode included = ok(served.get(API + "/proofs/inclusion/7?size=" + earlier.get("size")));
        JsonNode grown = ok(served.get(API + "/proofs/consistency/" + earlier.get("size")));

        assertThat(Json.ANSWERS.treeToValue(included, InclusionProof.class).holds())
                .isTrue();
        assertThat(Json.ANSWERS.treeToValue(grown, ConsistencyProof.class).holds())
                .isTrue();
        assertThat(included.get("root")).isEqualTo(earlier.get("root")).isEqualTo(grown.get("earlierRoot"));
        assertThat(grown.get("root")).isEqualTo(later.get("root"));
        cli.text(
                "verify",
                "--checkpoint",
                note,
                "--key",
                later.get("verifierKey").asText());
    }

    @Test
    void theStreamCarriesEveryWritersEventsAndResumes() throws Exception {
        long size = size();
        try (Listener fresh = new Listener(served, "")) {
            ok(write(served, COMMANDS, note("two lines\n\nid: 1\ndata: and not a message")));
            cli.text("record", "trigger-mii-review", "--at", "1998-04-05 09:55", "--interval", "1998-04-05 10:00");

            assertThat(fresh.awaitEvents(2))
                    .containsExactlyElementsOf(
                            ok(served.get(API + "/events?after=" + size)).get("events"));
            assertThat(fresh.ids).containsExactly(size, size + 1, size + 2);
        }
        try (Listener resumed = new Listener(served, "?after=0", "Last-Event-ID", "3")) {
            ok(write(served, COMMANDS, note("while catching up")));

            resumed.awaitEvents(size);
            assertThat(resumed.ids)
                    .isEqualTo(LongStream.rangeClosed(3, size + 3).boxed().toList());
        }
    }

    @Test
    void aLookupGivesOnlyTheFieldsAskedForAndWarnsOfTheirDoubts() {
        assertThat(served.get(NINE + "?fields=subjectToReview,outcome").body())
                .isEqualTo("{\"subjectToReview\":\"yes\",\"outcome\":\"confirmed\"}");
        assertThat(ok(served.get(NINE + "?fields=prices")).get("prices"))
                .isEqualTo(ok(served.get(NINE)).get("prices"));
        assertThat(ok(served.post(
                                API + "/intervals?fields=subjectToReview",
                                "[\"2014-05-22T09:00\", \"2015-01-01T00:05\"]"))
                        .get("intervals")
                        .toString())
                .isEqualTo("[{\"subjectToReview\":\"yes\"},{\"subjectToReview\":\"unknown\"}]");
        assertProblem(served.get(NINE + "?fields=outcom"), 400, "outcome");
        assertProblem(served.get(NINE + "?fields=outcome", "Accept", "text/csv"), 400, "Leave it out for CSV");

        // AEMO's report both lists this review and says that there was none.
        assertThat(served.get(NINE + "?fields=subjectToReview").header("Ledger-Warning"))
                .startsWith("subjectToReview is disputed.");
        assertThat(served.get(NINE + "?fields=interval").header("Ledger-Warning"))
                .isEmpty();
        assertThat(interval("2014-05-22T09:00?fields=subjectToReview,qualifiers")
                        .get("qualifiers"))
                .isNotEmpty()
                .allSatisfy(doubt -> assertThat(doubt.get("field").asText()).isEqualTo("subjectToReview"));
        assertThat(ok(served.post(API + "/intervals?fields=subjectToReview", "[\"2014-05-22T09:00\"]"))
                        .get("qualifiers")
                        .findValuesAsText("field"))
                .containsOnly("intervals[0].subjectToReview");
    }

    @Test
    void theStreamLeavesOutOtherTypesAndOldEvents() throws Exception {
        try (Listener listener = new Listener(served, "?type=review-triggered,price-rejected&since=1998-07-02T10:00")) {
            ok(write(served, COMMANDS, ofInterval("trigger-mii-review", "1998-07-02 09:55")));
            ok(write(
                    served,
                    COMMANDS,
                    ofInterval("confirm-price", "1998-07-02 09:55").replaceFirst("09:55", "10:05")));
            ok(write(served, COMMANDS, ofInterval("trigger-mii-review", "1998-07-02 10:00")));

            assertThat(listener.awaitEvents(1))
                    .singleElement()
                    .satisfies(
                            event -> assertThat(event.get("position").asLong()).isEqualTo(size()));
        }
        assertProblem(served.get(API + "/events/stream?type=review-trigered"), 400, "review-triggered");
    }

    @Test
    void theLargestDocumentComesBackWholeAndOnlyAsADownload() throws Exception {
        byte[] document = new byte[20 << 20];
        new Random(1).nextBytes(document);
        JsonNode stored = ok(served.send(
                "POST",
                API + "/incidents/synthetic-rejection/attachments?name=page.html&at=1998-03-12",
                HttpRequest.BodyPublishers.ofByteArray(document),
                AUTHORIZATION,
                bearer(served, "desk", Role.AUTHOR)));

        assertThat(Files.readAllBytes(
                        served.save(API + "/attachments/" + stored.get("position"), folder.resolve("back"))))
                .isEqualTo(document);
        Response head = served.send(
                "HEAD", API + "/attachments/" + stored.get("position"), HttpRequest.BodyPublishers.noBody());
        assertThat(head.header("Content-Type")).isEqualTo("application/octet-stream");
        assertThat(head.header("Content-Disposition")).isEqualTo("attachment; filename=\"page.html\"");
        assertProblem(
                served.post(API + "/incidents/synthetic-rejection/attachments?name=a&at=1998-03-12", "x"),
                401,
                "author");
    }

    @Test
    void anIncidentsBundleAndLogAreThoseOfTheCommandLine() throws Exception {
        String incident = API + "/incidents/mt-piper-2014";
        cli.text("export-log", "mt-piper-2014", "--out", folder.resolve("log.csv"));

        assertThat(cli.json("verify", served.save(incident + "/bundle", folder.resolve("served.zip")))
                        .get("viewsConfirmed")
                        .asBoolean())
                .isTrue();
        assertThat(served.get(incident + "/log", "Accept", "text/csv").body())
                .isEqualTo(Files.readString(folder.resolve("log.csv")));
        assertThat(cli.json(
                                "import",
                                served.save(incident + "/log", folder.resolve("log.xlsx")),
                                "--update",
                                "--reason",
                                "None")
                        .get("added")
                        .asInt())
                .isZero();
        assertProblem(served.get(API + "/incidents/mt-piper/bundle"), 404, "mt-piper-2014");
    }
}
