package org.gridledger.web.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.gridledger.app.demo.SyntheticWeek;
import org.gridledger.testing.Served;
import org.gridledger.web.access.Role;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The home page and an episode's replay, on the demo's synthetic week. */
class MarketPagesTest {
    private static final String SHEDDING = "/episodes/19980805-1652-vic1-trip";
    private static final String TASMANIA = "/episodes/19980807-0700-tas1-spike";

    @TempDir
    static Path folder;

    private static Served served;

    @BeforeAll
    static void start() throws IOException {
        served = Served.demo(folder);
        SyntheticWeek.importInto(served.engine());
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    private static String words(String path) {
        return Forms.wordsOf(served.get(path));
    }

    @Test
    void theWeeksEpisodesAreRankedAndMarkedAsSynthetic() {
        assertThat(words("/?from=1998-08-03&to=1998-08-09"))
                .containsSubsequence(
                        "5 episodes",
                        "Synthetic example:",
                        "load shedding",
                        "spike in New South Wales",
                        "spike in Queensland",
                        "spike in Tasmania",
                        "Negative prices",
                        "What this cannot show",
                        "Days held");
        assertThat(served.get("/").body())
                .contains(
                        "5 Aug 1998: Load shedding or suspension, ranked 1; highest price $4,950.00",
                        "4 Aug 1998: no episode in the data held",
                        "10 Aug 1998: no data");
    }

    @Test
    void eachFilterNarrowsTheListAndTheLastDayIsIncluded() {
        assertThat(served.get("/?region=TAS1&from=&kind=").body())
                .contains(TASMANIA)
                .doesNotContain(SHEDDING);
        assertThat(served.get("/?kind=load-shedding").body()).contains(SHEDDING).doesNotContain(TASMANIA);
        assertThat(served.get("/?from=1998-08-05&to=1998-08-05").body())
                .contains(SHEDDING)
                .doesNotContain(TASMANIA);
        assertThat(words("/?from=1998-08-09&to=1998-08-03")).contains("last day is before the first", "Mt Piper");
    }

    @Test
    void aMomentIsExplainedFromOnlyWhatHadHappened() {
        assertThat(words(SHEDDING + "?asOf=1998-08-05T16:50"))
                .contains("The price in Victoria, interval 16:55")
                .doesNotContain("Demo Point (DEMOGT1) rebid", "$3,800.00");
        assertThat(words(SHEDDING + "?asOf=1998-08-05T17:01"))
                .contains(
                        "The price in Victoria, interval 17:05",
                        "rose from $50.00 to $3,800.00",
                        "300 MW from $95 to $3,800",
                        "appears to have set it")
                .as("the notice came at 17:02")
                .doesNotContain("AEMO reported that");
    }

    @Test
    void aPageLeadsWithItsVerdictOnlyWhereAnErrorIsAlleged() {
        assertThat(words(SHEDDING))
                .containsSubsequence("Findings", "Prices in Victoria", "Timeline", "Undetermined")
                .containsOnlyOnce("Undetermined");
        assertThat(words("/incidents/mt-piper-2014?asOf=2014-05-22T08:10"))
                .containsSubsequence("Undetermined", "Findings", "Timeline");
    }

    @Test
    void anEpisodeIsReplayedWithNothingRecorded() {
        long size = served.engine().ledger().size();

        assertThat(words(SHEDDING))
                .contains("not an incident yet", "Sign in to open it", "VIC1 spiked to $4,950.00", "Prices spiked");
        assertThat(served.get(SHEDDING).body()).doesNotContain("/events/0\"", "episode%2F");
        assertThat(words(SHEDDING + "?asOf=1998-08-05T17:20"))
                .contains("Market notice 9000001")
                .doesNotContain("Market notice 9000003");
        assertThat(served.get("/episodes/19980804-1200-vic1-spike").status()).isEqualTo(404);
        assertThat(served.engine().ledger().size()).isEqualTo(size);
        assertThat(served.get("/api/v1/incidents").body()).doesNotContain("19980805");
    }

    @Test
    void onlyAnAuthorOpensAnEpisodeAndASecondClickAddsNothing() {
        long size = served.engine().ledger().size();
        Forms author = Forms.signedIn(served, "an-author", Role.AUTHOR);
        Map<String, String> form = Map.of(CsrfGuard.FIELD, author.key());

        assertThat(Forms.post(served, TASMANIA, form).status()).isIn(303, 401);
        assertThat(Forms.post(served, TASMANIA, Map.of("formKey", "stale"), "Cookie", author.cookie())
                        .status())
                .isEqualTo(403);
        assertThat(served.engine().ledger().size()).isEqualTo(size);
        for (int click = 0; click < 2; click++) {
            assertThat(Forms.post(served, TASMANIA, form, "Cookie", author.cookie())
                            .header("Location"))
                    .isEqualTo("/incidents/19980807-0700-tas1-spike");
        }
        assertThat(served.engine().ledger().size()).isEqualTo(size + 1);
        assertThat(served.get(TASMANIA + "?asOf=1998-08-07T07:30").header("Location"))
                .isEqualTo("/incidents/19980807-0700-tas1-spike?asOf=1998-08-07T07:30");
        assertThat(words(TASMANIA + "?position=" + size)).contains("not an incident yet");
    }
}
