package org.gridledger.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.web.Calls.*;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.testing.Cli;
import org.gridledger.testing.Served;
import org.gridledger.testing.Served.Response;
import org.gridledger.web.access.Role;
import org.gridledger.web.api.RequestLimits;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadRequestsTest {
    private static final int UPLOAD_BYTES = 5 << 20;
    private static Served served;

    @BeforeAll
    static void start(@TempDir Path folder) {
        served = new Served(
                Served.demoEngine(Cli.in(folder).ledger()),
                folder,
                settings -> Served.with(settings, new RequestLimits(366, Duration.ofMinutes(5), UPLOAD_BYTES)));
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /intervals/yesterday                                | 400 | is not a time
            /intervals/2014-02-30T09:00                         | 400 | not a real date
            /intervals/2014-05-22T09:02                         | 400 | contains it is 22 May 2014 09:05
            /intervals/2014-05-22T09:00?asOf=soon               | 400 | asOf
            /intervals/2014-05-22T09:00?asOf=                   | 400 | asOf is empty
            /intervals/2014-05-22T09:00?asAt=2014-05-22         | 400 | Did you mean asOf
            /intervals/2014-05-22T09:00?position=1&position=2   | 400 | given twice
            /intervals/2014-05-22T09:00?position=-1             | 400 | negative
            /intervals/2014-05-22T09:00?position=99999999999999999999 | 400 | position
            /incidents/mt-piper/timeline                        | 404 | Did you mean mt-piper-2014
            /incidents/%00/findings                             | 404 | no incident
            /reviews?from=2014-01-01&to=2015-06-01              | 400 | 366 days
            /reviews?from=2014-05-23&to=2014-05-22              | 400 | before it starts
            /reviews                                            | 400 | from
            /events?limit=10001                                 | 400 | at most 10,000
            /events/stream?after=99999                          | 400 | no position 99999
            /proofs/inclusion/0                                 | 404 | no position 0
            /events?limit=0                                     | 400 | at most 10,000
            /checkpoint?position=3                               | 400 | no parameters
            /incident                                           | 404 | Did you mean /api/v1/incidents
            /                                                   | 404 | openapi.json
            /commands                                           | 405 | POST only
            """)
    void aBadQuestionIsToldItsCause(String path, int status, String cause) {
        assertProblem(served.get(API + path), status, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /commands              | ''                                   | 400 | no command
            /commands              | []                                   | 400 | no command
            /commands              | {"command": "add-note",              | 400 | line 1
            /commands              | {"command": "add-nose"}              | 400 | Did you mean add-note
            /commands?expected=3   | {}                                   | 400 | unknown parameter
            /intervals             | ["2014-05-22T09:00", null]           | 400 | interval 2
            /intervals             | {"intervals": [], "asOf": "x"}       | 400 | in the query
            /intervals             | [                                    | 400 | not well-formed
            /imports               | x                                    | 400 | name is missing
            /imports?name=..%2Fx   | x                                    | 400 | without its folder
            /imports?name=x.csv    | x                                    | 400 | not an AEMO table
            """)
    void aBadBodyIsToldItsCauseAndWritesNothing(String path, String body, int status, String cause) {
        long size = served.engine().ledger().size();

        assertProblem(write(served, API + path, body), status, cause);
        assertThat(served.engine().ledger().size()).isEqualTo(size);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/intervals/%zz", "/events?type=100%", "/incidents/a|b/timeline"})
    void aMalformedUrlIsA400(String path) throws IOException {
        assertThat(Wire.get(served.uri(""), API + path, "localhost"))
                .startsWith("HTTP/1.1 400")
                .contains("application/problem+json", "Percent-encode");
    }

    @ParameterizedTest
    @CsvSource({"/commands, 4194305", "/intervals, 524289", "/imports?name=x.csv, 5242881"})
    void anOversizedBodyIsA413WhetherOrNotItsLengthIsDeclared(String path, int bytes) throws IOException {
        String token = AUTHORIZATION + ": " + bearer(served, "desk", Role.AUTHOR);
        try (Wire declared = new Wire(served.uri(""));
                Wire chunked = new Wire(served.uri(""))) {
            declared.head("POST " + API + path, "Host: localhost", token, "Content-Length: " + bytes);
            chunked.head("POST " + API + path, "Host: localhost", token, "Transfer-Encoding: chunked")
                    .send(Integer.toHexString(bytes) + "\r\n" + " ".repeat(bytes) + "\r\n0\r\n\r\n");

            for (Wire wire : List.of(declared, chunked)) {
                assertThat(wire.line()).startsWith("HTTP/1.1 413");
                assertThat(wire.line()).isEqualTo("Content-Type: application/problem+json");
            }
        }
    }

    @Test
    void aBatchHoldsTenThousandIntervalsAndNoMore() {
        DispatchInterval first = DispatchInterval.parse("2014-05-01 00:05");
        List<String> asked = IntStream.range(0, 10_001)
                .mapToObj(i -> '"' + first.plus(i).toString() + '"')
                .toList();

        JsonNode answers =
                ok(served.post(API + "/intervals", asked.subList(0, 10_000).toString()));

        assertThat(answers.findValuesAsText("subjectToReview"))
                .hasSize(10_000)
                .filteredOn("yes"::equals)
                .hasSize(2);
        assertProblem(served.post(API + "/intervals", asked.toString()), 400, "at most 10,000");
    }

    @Test
    void aBodyMustBeUtf8AndNotAForm() {
        String[] author = {AUTHORIZATION, bearer(served, "desk", Role.AUTHOR)};

        assertProblem(
                served.send("POST", COMMANDS, BodyPublishers.ofString(note("é"), StandardCharsets.ISO_8859_1), author),
                400,
                "not UTF-8");
        assertProblem(
                write(served, COMMANDS, "--b--", "Content-Type", "multipart/form-data; boundary=b"), 415, "not a form");
        assertProblem(served.send("DELETE", API + "/events", BodyPublishers.noBody(), author), 405, "DELETE");
        assertProblem(write(served, COMMANDS, "command,at", "Content-Type", "text/csv"), 415, "/imports");
        ok(write(served, COMMANDS, "\ufeff" + note("a+b&c=%41"), "Content-Type", "application/x-www-form-urlencoded"));
    }

    @ParameterizedTest
    @CsvSource({
        "PUT, /commands, POST",
        "DELETE, /events, 'GET, HEAD'",
        "PATCH, /intervals, POST",
        "OPTIONS, /incidents, 'GET, HEAD'"
    })
    void anotherMethodIsToldThoseOfItsOwnPath(String method, String path, String allowed) {
        Response response = served.send(method, API + path, BodyPublishers.noBody());

        assertProblem(response, 405, "not " + method);
        assertThat(response.header("Allow")).isEqualTo(allowed);
        assertProblem(served.send(method, API + "/nothing", BodyPublishers.noBody()), 404, "no route");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2 | application/json
            text/html,application/xml;q=0.9,*/*;q=0.8           | application/json
            application/json;q=0.5, text/csv                    | text/csv
            text/*                                              | text/csv
            application/json; charset=utf-8                     | application/json
            application/xml                                     | application/problem+json
            """)
    void theAnswerIsInTheFormThatTheCallerLikesBest(String accept, String type) {
        assertThat(served.get(NINE, "Accept", accept).header("Content-Type")).startsWith(type);
    }

    @Test
    void usersTextStaysTextInCsvAndHeaders() {
        long size = served.engine().ledger().size();
        ok(write(served, COMMANDS, note("=1+1")));

        assertThat(served.get(API + "/events?after=" + size, "Accept", "text/csv")
                        .body())
                .contains("'=1+1")
                .doesNotContain(",=1+1");
        Response echoed = served.get(API + "/events?limit=1&asOf=2020-01-01%0D%0A10:00");
        assertThat(echoed.header("Link")).contains("asOf=2020-01-01%0D%0A10%3A00");
    }

    @Test
    void aQueryThatRunsTooLongIsStopped(@TempDir Path folder) {
        try (Served hurried = new Served(
                Served.demoEngine(Cli.in(folder).ledger()),
                folder,
                settings -> Served.with(settings, new RequestLimits(366, Duration.ZERO, 1)))) {
            assertProblem(hurried.get(API + "/incidents"), 422, "ran past the limit");
            for (String path : List.of("", "/report/md", "/timeline/csv")) {
                assertThat(hurried.get("/incidents/mt-piper-2014" + path).body())
                        .as(path)
                        .contains("ran past the limit");
            }
        }
    }
}
