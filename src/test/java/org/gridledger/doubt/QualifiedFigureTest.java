package org.gridledger.doubt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.Answers.row;
import static org.gridledger.testing.Answers.rows;

import java.nio.file.Path;
import org.gridledger.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A figure that is not exact says so wherever it is printed. Every value is synthetic, unless it is AEMO's. */
class QualifiedFigureTest {
    private static final String OPENED =
            "- {command: open-incident, at: 2025-05-09, incident: x, title: Synthetic, from: 2025-05-06 10:00, to: 2025-05-06 12:00, regions: [SA1]}\n";

    @TempDir
    private Path folder;

    @Test
    void aLossOverSomeIntervalsSaysSoInJsonTextCsvAndNarrative() {
        DoubtfulLedger ledger = DoubtfulLedger.withClaim(folder, 2).declaring(DoubtfulLedger.DECLARATION + ".");

        assertThat(ledger.qualifiers("compensation", "g1")).contains("loss partial");
        assertThat(ledger.cli().text("compensation", "g1")).contains("$4,000.00 (covers 2 of 6 intervals)");
        assertThat(ledger.cli().text("compensation", "g1", "--format", "csv"))
                .contains("Qualifiers", "covers 2 of 6 intervals");
        assertThat(ledger.report(
                        "limit", "--narrative", ledger.written("story.md", "It lost {{compensation.loss | dollars}}.")))
                .contains("It lost $4,000.00 (covers 2 of 6 intervals).");
    }

    @Test
    void theEndOfTheWindowIsNeverPrintedAsAPeriodsEnd() {
        DoubtfulLedger ledger = DoubtfulLedger.empty(folder)
                .log(OPENED + "- {command: declare-state, at: 2025-05-06 10:20, incident: x, state: not-secure}");

        assertThat(ledger.qualifiers("security", "x"))
                .contains("periods[1].to open-ended", "minutesNotSecure at-least");
        assertThat(ledger.report("x"))
                .contains("not secure for at least 100 minutes", "not secure from 10:20, with no end on record")
                .doesNotContain("10:20 to 12:00", "| 10:20 | 12:00 |");
    }

    @Test
    void aRejectedPriceIsNotTheHighest() {
        DoubtfulLedger ledger = DoubtfulLedger.empty(folder).log(OPENED + """
- {command: publish-spot-price, at: 2025-05-06 10:00, interval: 2025-05-06 10:05, prices: {SA1: 9000}}
- {command: publish-spot-price, at: 2025-05-06 10:05, interval: 2025-05-06 10:10, prices: {SA1: 75}}
- {command: trigger-mii-review, at: 2025-05-06 10:01, interval: 2025-05-06 10:05}
- {command: reject-price, at: 2025-05-06 10:20, interval: 2025-05-06 10:05, input: A meter}
""");

        assertThat(ledger.report("x"))
                .contains("The highest spot price recorded was $75.00/MWh (covers 1 of 24 intervals)");
    }

    @Test
    void anAwardThatNamesTheClaimantIsTheClaims() {
        DoubtfulLedger ledger = DoubtfulLedger.withClaim(folder, 6)
                .declaring(DoubtfulLedger.DECLARATION + ".")
                .log(
                        "- {command: record-award, at: 2025-09-01, incident: limit, claimant: Synthetic Power, amount: 11000}");

        assertThat(row(ledger.json("compensation", "g1"), "awarded")).isEqualTo("11000");
        assertThat(ledger.report("limit"))
                .containsOnlyOnce("resolution panel awarded $11,000.00")
                .doesNotContain("no award is recorded");
    }

    @Test
    void aDeclarationSaysNothingOfARegionAddedAfterIt() {
        DoubtfulLedger ledger = DoubtfulLedger.withClaim(folder, 6)
                .log("""
- {command: open-incident, at: 2025-05-07, incident: east, title: Synthetic, from: 2025-05-06 10:00, to: 2025-05-06 10:30, regions: [NSW1]}
- {command: declare-scheduling-error, at: 2025-05-20, incident: east, by: aemo, firstInterval: 2025-05-06 10:05, lastInterval: 2025-05-06 10:30}
- {command: amend-incident, at: 2025-05-21, incident: east, regions: [NSW1, SA1], reason: Wider}
- {command: lodge-claim, at: 2025-06-01, claim: g2, incident: east, claimant: Synthetic Power, unit: G2, region: SA1}
- {command: set-claim-inputs, at: 2025-06-01, claim: g2, from: 2025-01-01, lossFactor: 1, heatRate: 0, gasPrice: 0}
""")
                .file("more.csv", "claim,interval,expectedMw,actualMw\ng2,2025-05-06 10:05,100,40\n");

        assertThat(ledger.json("compensation", "g2").path("loss").isNull()).isTrue();
    }

    @Test
    void aTitleTiesEachLevelToItsRegion() {
        DoubtfulLedger ledger = DoubtfulLedger.empty(folder)
                .notice(
                        1,
                        "2025-05-06 10:10",
                        "Actual Lack Of Reserve Level 3 (LOR3) in the SA region",
                        "An Actual LOR3 condition has been declared for the SA region from 1000 hrs.")
                .notice(
                        2,
                        "2025-05-06 10:10",
                        "Actual Lack Of Reserve Level 2 (LOR2) in the VIC region",
                        "An Actual LOR2 condition has been declared for the VIC region from 1000 hrs.")
                .file(
                        "prices.csv",
                        "REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE\nSA1,2025/05/06 10:05:00,1500,5000,TRADE\nVIC1,2025/05/06 10:05:00,5000,8000,TRADE\n");

        assertThat(rows(ledger.json("episodes").path("episodes"), "title"))
                .singleElement()
                .asString()
                .contains("(LOR3) in South Australia;", "(LOR2) in Victoria;", "$8,000/MWh in Victoria");
    }

    /** The threshold was $1,573,700. The ledger holds no other price, so only AEMO's sum can show that it was passed. */
    @Test
    void aemosOwnCumulativePriceIsPreferred() {
        DoubtfulLedger ledger = DoubtfulLedger.empty(folder).file("dispatch.csv", """
SETTLEMENTDATE,REGIONID,INTERVENTION,RRP,APCFLAG,CUMUL_PRE_AP_ENERGY_PRICE
2025/05/06 10:05:00,SA1,0,17500,0,1570000
2025/05/06 10:10:00,SA1,0,17500,0,1587400
2025/05/06 10:10:00,VIC1,0,90,0,200000
""");

        assertThat(rows(
                        ledger.json("conditions", "--from", "2025-05-06", "--to", "2025-05-07")
                                .path("conditions"),
                        "kind",
                        "region",
                        "from",
                        "startOnRecord",
                        "cumulativePrice"))
                .containsExactly("administered-pricing SA1 2025-05-06T10:10:00+10:00 true 1587400");
    }

    /** Notice 114577 says "in excess of 1000 MW". */
    @Test
    void aemosBoundOnALossStaysABound() {
        DoubtfulLedger ledger = DoubtfulLedger.empty(folder)
                .log(
                        "- {command: open-incident, at: 2024-02-13 12:00, incident: x, title: Towers, from: 2024-02-13 12:00, to: 2024-02-13 18:00, regions: [VIC1]}");
        ledger.cli()
                .text(
                        "import",
                        SharedData.path("notices"),
                        SharedData.path("notices-more"),
                        SharedData.path("notices-relaid"));

        assertThat(ledger.report("x", "--as-of", "2024-02-13 13:25")).contains("| More than 1,000 MW lost at 13:08");
    }

    @Test
    void aNoteThatANarrativeLeavesOutIsInAnAppendix() {
        DoubtfulLedger ledger = DoubtfulLedger.empty(folder)
                .log(OPENED + "- {command: add-note, at: 2025-05-06 10:40, incident: x, text: The control room rang.}");

        assertThat(ledger.report("x", "--narrative", ledger.written("story.md", "Nothing more.")))
                .containsSubsequence("Authors' notes", "At 10:40: The control room rang.");
        assertThat(ledger.report("x")).doesNotContain("Authors' notes");
    }
}
