package org.gridledger.doubt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.Answers.row;
import static org.gridledger.testing.Answers.rows;
import static org.gridledger.testing.SyntheticFleet.OUTPUT;
import static org.gridledger.testing.SyntheticFleet.TARGETS;
import static org.gridledger.testing.SyntheticFleet.series;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.gridledger.testing.SyntheticFleet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A claim and a re-run take from AEMO's rows what is not typed. G1's loss factor is 0.8 x 1.25. Every value is synthetic. */
class PublishedInputsTest {
    @TempDir
    private Path folder;

    private DoubtfulLedger ledger;

    /** It should have run at 100 MW for two intervals, at $600/MWh with no fuel cost. So each megawatt that it did not is worth $50 an interval. */
    @BeforeEach
    void lodgeAClaim() {
        SyntheticFleet.ledger(
                folder,
                "REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE\n"
                        + series("SA1", "2025-05-06 10:05", "1500,600,TRADE*2"));
        ledger = DoubtfulLedger.empty(folder).log("""
            - {command: open-incident, at: 2025-05-07, incident: limit, title: Synthetic, from: 2025-05-06 10:00, to: 2025-05-06 10:10, regions: [SA1]}
            - {command: declare-scheduling-error, at: 2025-05-07, incident: limit, by: aemo, firstInterval: 2025-05-06 10:05, lastInterval: 2025-05-06 10:10}
            - {command: lodge-claim, at: 2025-06-01, claim: g1, incident: limit, claimant: Synthetic Power, unit: G1, region: SA1}
            - {command: set-claim-inputs, at: 2025-06-01, claim: g1, from: 2025-01-01, heatRate: 0, gasPrice: 0}
            """);
    }

    private void rerun(String columns, String values) {
        ledger.file("rerun.csv", "claim,interval," + columns + "\n" + series("g1", "2025-05-06 10:05", values));
    }

    private List<String> conflicts() {
        return rows(ledger.json("findings", "limit").get("findings"), "code", "message").stream()
                .filter(finding -> finding.startsWith("conflicting-evidence"))
                .toList();
    }

    @Test
    void theActualQuantityIsTheTargetAndFailingThatTheOutput() {
        rerun("expectedMw", "100*2");
        assertThat(row(ledger.json("compensation", "g1"), "loss")).isEqualTo("null");

        ledger.file("scada.csv", OUTPUT + series("G1", "2025-05-06 10:05", "100 50 30"));
        assertThat(row(ledger.json("compensation", "g1"), "loss")).isEqualTo("6000");
        assertThat(ledger.qualifiers("compensation", "g1")).contains("loss about");

        ledger.file("targets.csv", TARGETS + series("G1", "2025-05-06 10:05", "60*2"));
        assertThat(row(ledger.json("compensation", "g1"), "loss")).isEqualTo("4000");
        assertThat(ledger.qualifiers("compensation", "g1")).isEmpty();
        assertThat(ledger.json("compensation", "g1").toString()).contains("targets.csv");
        assertThat(conflicts()).isEmpty();
    }

    @Test
    void aTypedValueIsUsedAndIsAFindingIfItDiffers() {
        ledger.file("targets.csv", TARGETS + series("G1", "2025-05-06 10:05", "60.004 60"));
        rerun("expectedMw,actualMw", "100,60 100,20");
        ledger.log("- {command: set-claim-inputs, at: 2025-06-02, claim: g1, from: 2025-01-01, lossFactor: 0.5}");

        assertThat(row(ledger.json("compensation", "g1"), "loss")).isEqualTo("3000");
        assertThat(conflicts())
                .satisfiesExactlyInAnyOrder(
                        finding -> assertThat(finding).contains("actual MW", "it is 20, and AEMO's table has 60."),
                        finding -> assertThat(finding).contains("loss factor", "it is 0.5, and AEMO's table has 1."));
    }

    @Test
    void aRerunIsSetBesideThePublishedTarget() {
        ledger.file("targets.csv", TARGETS + series("G1", "2025-05-06 10:05", "60*2"))
                .log("""
            - {command: record-dispatch-rerun, at: 2025-06-01, interval: 2025-05-06 10:05, change: Synthetic, targets: {G1: 100}}
            - {command: record-dispatch-rerun, at: 2025-06-01, interval: 2025-05-06 10:10, change: Synthetic, targets: {G1: 100}, publishedTargets: {G1: 75}}
            """);

        JsonNode reruns = ledger.json("reruns", "limit").get("reruns");

        assertThat(rows(reruns.at("/0/lines"), "subject", "published", "difference"))
                .containsExactly("G1 60 40");
        assertThat(rows(reruns.at("/1/lines"), "subject", "published", "difference"))
                .containsExactly("G1 75 25");
        assertThat(conflicts()).singleElement().asString().contains("as 75 MW, but AEMO's table has 60 MW");
    }
}
