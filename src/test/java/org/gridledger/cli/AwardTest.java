package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.gridledger.testing.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An award with no more than its determination gives. All values are synthetic. */
class AwardTest {
    private Cli cli;

    @BeforeEach
    void openIncident(@TempDir Path folder) {
        cli = Cli.in(folder);
        record("open-incident --at 2025-03-05 --incident i --title T --from 2025-03-03 --to 2025-03-04");
        record("record-fund-balance --at 2025-06-01 --balance 310000");
    }

    private void record(String line) {
        cli.text((Object[]) ("record " + line).split(" "));
    }

    @Test
    void itNeedsNoClaimantUnitOrClaimDate() {
        record("record-award --at 2025-07-01 --incident i --amount 310000 --costs 10000 --assessed-loss 400000");

        JsonNode claims = cli.json("claims", "i");
        assertThat(claims.path("claims")).isEmpty();
        assertThat(claims.at("/awards/0/claimant").isNull()).isTrue();
        assertThat(claims.at("/awards/0/sharePercent").decimalValue()).isEqualByComparingTo("75");
        assertThat(claims.path("totalAwarded").decimalValue()).isEqualByComparingTo("310000");
        assertThat(cli.text("findings", "i")).doesNotContain("award-exceeds-fund");
    }

    @Test
    void itIsPaidFromTheSameFundAsAnAwardOnAClaim() {
        record("record-award --at 2025-07-01 --incident i --amount 300000");
        record("lodge-claim --at 2025-06-01 --incident i --claim c --claimant Example --unit U1 --region SA1");
        record("award-compensation --at 2025-08-01 --claim c --amount 4000 --costs 500");

        JsonNode claim = cli.json("compensation", "c");
        assertThat(claim.path("fundBalanceAfter").decimalValue()).isEqualByComparingTo("6000");
        assertThat(claim.path("awardedCosts").decimalValue()).isEqualByComparingTo("500");
    }

    @Test
    void oneThatIsRecordedTwiceIsAFinding() {
        record("record-award --at 2025-07-01 --incident i --amount 200000");
        record("record-award --at 2025-07-02 --incident i --amount 200000");

        assertThat(cli.text("findings", "i")).contains("conflicting-evidence", "award-exceeds-fund");
    }

    @Test
    void anEqualAwardOnAnotherClaimantsClaimIsNotTheSameOne() {
        lodge("c", "Example");
        record("award-compensation --at 2025-07-01 --claim c --amount 200");
        record("record-award --at 2025-07-02 --incident i --claimant Other --amount 200");
        assertThat(cli.text("findings", "i")).doesNotContain("recorded twice");

        record("record-award --at 2025-07-03 --incident i --claimant example --amount 200");
        assertThat(cli.text("findings", "i")).contains("recorded twice");
    }

    private void lodge(String claim, String claimant) {
        record("lodge-claim --at 2025-06-01 --incident i --region SA1 --claim %s --claimant %s --unit U%s"
                .formatted(claim, claimant, claim));
    }

    private void assertAwarded(String claim, String amount) {
        assertThat(cli.json("compensation", claim).path("awarded").decimalValue())
                .isEqualByComparingTo(amount);
    }

    private void assertNoAward(String claim) {
        assertThat(cli.json("compensation", claim).path("awarded").isNull()).isTrue();
        assertThat(cli.text("compensation", claim)).doesNotContain("names no claim");
    }

    private void assertMayHaveAnAward(String claim) {
        assertThat(cli.json("compensation", claim).path("awarded").isNull()).isTrue();
        assertThat(cli.text("compensation", claim)).contains("names no claim, and may be on " + claim);
    }

    @Test
    void itIsOnItsClaimantsOnlyClaimAndIsCountedOnce() {
        lodge("c", "Example");
        lodge("d", "Other");
        record("record-award --at 2025-07-01 --incident i --claimant EXAMPLE --amount 700");
        record("record-award --at 2025-07-01 --incident i --claimant Third --amount 30");

        assertAwarded("c", "700");
        assertNoAward("d");
        JsonNode claims = cli.json("claims", "i");
        assertThat(claims.path("awards").findValuesAsText("claimant")).containsExactly("Example", "Third");
        assertThat(claims.path("totalAwarded").decimalValue()).isEqualByComparingTo("730");
    }

    @Test
    void ofTwoClaimsItIsOnNeitherUntilOneHasItsOwnAward() {
        lodge("c", "Example");
        lodge("d", "Example");
        record("record-award --at 2025-07-01 --incident i --claimant Example --amount 700");
        assertMayHaveAnAward("c");
        assertMayHaveAnAward("d");

        record("award-compensation --at 2025-08-01 --claim d --amount 40");
        assertAwarded("c", "700");
        assertAwarded("d", "40");
    }

    @Test
    void withNoClaimantItMayBeOnAnyClaim() {
        lodge("c", "Example");
        record("record-award --at 2025-07-01 --incident i --amount 700");

        assertMayHaveAnAward("c");
    }

    @Test
    void itIsNotOnALaterClaimOrOneInAnotherIncident() {
        record("open-incident --at 2025-03-05 --incident j --title T --from 2025-03-01 --to 2025-03-02");
        lodge("c", "Example");
        record("record-award --at 2025-05-01 --incident i --claimant Example --amount 700");
        record("record-award --at 2025-07-01 --incident j --claimant Example --amount 30");

        assertNoAward("c");
    }

    @Test
    void costsArePartOfTheAmount() {
        assertThat(cli.run((Object[])
                                "record record-award --at 2025-07-01 --incident i --amount 5 --costs 6".split(" "))
                        .err())
                .contains("costs: they are part of the amount");
    }
}
