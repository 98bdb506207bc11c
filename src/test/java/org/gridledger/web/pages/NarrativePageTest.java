package org.gridledger.web.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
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
}
