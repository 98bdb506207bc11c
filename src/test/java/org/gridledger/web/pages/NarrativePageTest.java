package org.gridledger.web.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gridledger.binding.Json;
import org.gridledger.testing.Cli;
import org.gridledger.testing.Served;
import org.gridledger.web.access.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Editing a narrative in the browser. */
class NarrativePageTest {
    private static final String PAGE = "/incidents/mintaro-2010/narrative";

    @Test
    void anAuthorPreviewsRecordsAndIsToldOfAnotherAuthorsChange(@TempDir Path folder) {
        try (Served served = Served.closedDemo(folder)) {
            Forms author = Forms.signedIn(served, "an-author", Role.AUTHOR);
            long size = served.engine().ledger().size();
            String text = "## Mine\r\n\r\n<i>Awarded</i> {{compensation.awarded | dollars}}.";

            assertThat(Forms.signedIn(served, "a-reader", Role.READER).get(PAGE).status())
                    .isEqualTo(403);
            assertThat(author.get(PAGE).body()).contains("{{section compensation}}", "On 26 August 2010");
            assertThat(author.send(PAGE, Map.of("text", text)).body())
                    .contains("&lt;i&gt;Awarded&lt;/i&gt; $246,858.78.")
                    .doesNotContain("<i>");
            Served.Response refused = author.send(PAGE, Map.of("text", "My words {{assess.verdik}}", "record", "yes"));
            assertThat(refused.status()).isEqualTo(400);
            assertThat(refused.body()).contains("My words {{assess.verdik}}</textarea>", "Did you mean verdict?");
            assertThat(served.engine().ledger().size()).isEqualTo(size);

            assertThat(author.send(PAGE, Map.of("text", text, "record", "yes", "replaces", "0"))
                            .status())
                    .isEqualTo(303);
            assertThat(author.get("/incidents/mintaro-2010/report/md").body()).contains("## Mine");
            assertThat(author.send(PAGE, Map.of("text", "Other words", "record", "yes", "replaces", "0"))
                            .body())
                    .contains("changed while you were editing", "Other words");
            assertThat(author.get(PAGE + "/md").body()).startsWith("## Mine");
        }
    }

    @Test
    void theFormTheApiAndAFileAllTakeTheLongestNarrativeAndNoMore(@TempDir Path folder) throws IOException {
        // A browser, and Windows, end each line with two characters, which count as one.
        String longest = ("é".repeat(98) + "\r\n\r\n").repeat(1999) + "z".repeat(100);
        String limit = "has 200,001 characters, and the limit is 200,000";
        try (Served served = Served.closedDemo(folder)) {
            Forms author = Forms.signedIn(served, "an-author", Role.AUTHOR);
            Cli cli = Cli.in(folder);
            for (String text : List.of(longest + "z", longest)) {
                boolean fits = text.equals(longest);
                Path file = Files.writeString(folder.resolve("story.md"), text);
                String command = Json.ANSWERS.writeValueAsString(Map.of(
                        "command", "record-narrative", "at", "2011-01-01", "incident", "mintaro-2010", "text", text));

                assertThat(List.of(
                                author.send(PAGE, Map.of("text", text)),
                                author.send(PAGE, Map.of("text", text, "record", "yes")),
                                served.post(
                                        "/api/v1/commands",
                                        command,
                                        "Authorization",
                                        "Bearer " + served.token("an-author", Role.AUTHOR),
                                        "Content-Type",
                                        "application/json")))
                        .allSatisfy(answer -> assertThat(List.of(
                                        answer.status() < 400, !answer.body().contains(limit)))
                                .containsOnly(fits));
                assertThat(List.of(
                                cli.run(
                                        "report",
                                        "mintaro-2010",
                                        "--narrative",
                                        file,
                                        "--out",
                                        folder.resolve("out.md")),
                                cli.run(
                                        "record",
                                        "record-narrative",
                                        "--at",
                                        "2011-01-02",
                                        "--incident",
                                        "mintaro-2010",
                                        "--file",
                                        file)))
                        .allSatisfy(run -> assertThat(
                                        List.of(run.exit() == 0, !run.err().contains(limit)))
                                .as(run.err())
                                .containsOnly(fits));
            }
        }
    }
}
