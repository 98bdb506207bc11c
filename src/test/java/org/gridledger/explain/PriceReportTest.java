package org.gridledger.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.explain.SyntheticSpike.AT;
import static org.gridledger.explain.SyntheticSpike.BEFORE;
import static org.gridledger.explain.SyntheticSpike.EARLY;
import static org.gridledger.explain.SyntheticSpike.FLOWS;
import static org.gridledger.explain.SyntheticSpike.LATE;
import static org.gridledger.explain.SyntheticSpike.TOTALS;
import static org.gridledger.testing.SyntheticFleet.offer;
import static org.gridledger.testing.SyntheticFleet.series;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.testing.Cli;
import org.gridledger.testing.SyntheticFleet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A report on a synthetic spike of three intervals, in which the link from New South Wales was at its limit and a unit tripped. */
class PriceReportTest {
    @TempDir
    private Path folder;

    private Cli cli;

    @BeforeEach
    void importTheSpike() {
        cli = SyntheticSpike.priced(folder, "0,50 0,9000*3 0,60*4")
                .offering("COAL2", offer(EARLY, 300, 300, 0, 0), offer(LATE, 300, 100, 0, 200) + "*7")
                .with(
                        TOTALS + series("VIC1", BEFORE, "0,5000,7000,900 0,6000,7000,900*7"),
                        FLOWS
                                + series(
                                        "VIC1-NSW1",
                                        BEFORE,
                                        "0,-300,900,-700,E,V>>A 0,-80,900,-80,E,V>>B*3 0,-300,900,-700,E,V>>A*4"),
                        SyntheticFleet.OUTPUT + series("COAL1", "2025-05-06 09:25", "500*8 0*8"))
                .cli();
        cli.text(
                "record",
                "open-incident",
                "--at",
                "2025-05-07",
                "--incident",
                "spike",
                "--title",
                "Synthetic",
                "--from",
                "2025-05-06 09:55",
                "--to",
                "2025-05-06 10:35",
                "--regions",
                "VIC1");
        cli.text("record", "trigger-mii-review", "--at", "2025-05-06 10:01", "--interval", AT);
    }

    private String report(Object... flags) throws IOException {
        Path file = folder.resolve("report.md");
        cli.text(Stream.concat(Stream.of("report", "spike", "--out", file), Stream.of(flags))
                .toArray());
        return Files.readString(file).replace("\\", "").replace("&gt;", ">");
    }

    @Test
    void theSummaryGivesTheLengthTheCostAndTheFactorsAndNoVerdict() throws IOException {
        String report = report();

        // (9,000 - 300) x 6,000 MW x a quarter of an hour
        assertThat(report.substring(0, report.indexOf("## 2.")))
                .containsSubsequence(
                        "for 15 minutes, from 10:00 to 10:15",
                        "$13.1 million",
                        "Demand rose by 1,000 MW",
                        "fell by 620 MW",
                        "(COAL1) fell from 500 MW",
                        "200 MW from $20 to $9,000",
                        "limit on imports in all 3 high-priced intervals, by V>>B")
                .doesNotContainIgnoringCase("undetermined");
        assertThat(report)
                .contains(
                        "VIC1-NSW1 was at one of its limits in 3 intervals",
                        "VIC1-NSW1 was at a limit in 3 of the event's 3 intervals")
                .doesNotContain("No binding equation");
    }

    @Test
    void aNarrativeCanPlaceEachSectionAndFigureAndCiteAFactor() throws IOException {
        Path story = Files.writeString(
                folder.resolve("story.md"),
                "## Story\n\nThe largest was {{explain.regions[region=VIC1].factors[kind=demand].mw}} MW.\n\n"
                        + Stream.of(
                                        "price-with-demand",
                                        "flow-with-limit",
                                        "capacity-by-price",
                                        "unit-output",
                                        "significant-rebids",
                                        "demand",
                                        "available-capacity",
                                        "network",
                                        "offers-and-rebids",
                                        "price-setters",
                                        "forecasts",
                                        "fcas")
                                .map(name -> "{{section " + name + "}}\n\n")
                                .collect(Collectors.joining()));

        assertThat(report("--narrative", story))
                .containsSubsequence(
                        "The largest was 1,000 MW",
                        "with demand**",
                        "with its limits",
                        "by price band**",
                        "Output of the units that fell**",
                        "Significant rebids**",
                        "price setters while",
                        "not recorded: forecasts",
                        "not recorded: FCAS prices")
                .containsOnlyOnce("with demand**");
    }

    @Test
    void aReportAsOfAMomentSaysNothingOfWhatCameAfter() throws IOException {
        assertThat(report("--as-of", "2025-05-06 10:07"))
                .contains("for at least 10 minutes")
                .doesNotContain("fell back", "$60.00");
    }
}
