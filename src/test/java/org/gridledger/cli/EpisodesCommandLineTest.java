package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gridledger.testing.Answers;
import org.gridledger.testing.Cli;
import org.gridledger.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From AEMO's files to a ranked list, and from an episode to its report. */
class EpisodesCommandLineTest {
    @TempDir
    Path folder;

    @Test
    void theYear2024IsRankedAndThirteenFebruaryIsTold() throws IOException {
        Cli cli = Cli.in(folder);
        cli.text(
                "import",
                SharedData.path("prices/five-regions-2024.csv.gz"),
                SharedData.path("notices"),
                SharedData.path("notices-more"),
                SharedData.path("notices-relaid"));
        assertThat(folder.resolve(Path.of(cli.ledger()).getFileName() + "-cache"))
                .exists();

        JsonNode top = cli.json("episodes", "--from", "2024-01-01", "--to", "2025-01-01", "--limit", 10)
                .get("episodes");
        assertThat(Answers.rows(top, "from").stream().map(from -> from.substring(0, 10)))
                .hasSize(10)
                .contains("2024-02-13", "2024-05-08", "2024-08-05", "2024-09-05", "2024-11-07");
        assertThat(top.get(0).get("title").asText()).contains("load shedding in Victoria", "2,690 MW", "$16,600");

        Path report = folder.resolve("report.md");
        JsonNode opened = cli.json("investigate", top.get(0).get("id").asText(), "--out", report);
        assertThat(Files.readString(report)).contains("Moorabool", "Load shedding", "LOR3", "$16,600");
        assertThat(cli.json("investigate", top.get(0).get("id").asText()).get("position"))
                .isEqualTo(opened.get("position"));
    }

    @Test
    void investigatingAgainAddsNothingEvenAfterTheEpisodeGrows() throws IOException {
        Cli cli = Cli.in(folder);
        cli.text("import", syntheticSpike("SA1", "17:05"));
        String id = "20230301-1700-sa1-spike";
        assertThat(cli.run("investigate", id, "--out", folder.resolve("report.txt"))
                        .exit())
                .isEqualTo(2);
        assertThat(cli.run("investigate", id, "--out", folder.resolve("absent/report.md"))
                        .exit())
                .isEqualTo(2);
        assertThat(Answers.row(cli.json("investigate", id), "incident", "position", "opened"))
                .isEqualTo(id + " 2 true");

        cli.text("import", syntheticSpike("VIC1", "16:50"));
        JsonNode grown = cli.json("episodes").get("episodes").get(0);
        assertThat(Answers.rows(grown.get("incidents"), "incident", "whole")).containsExactly(id + " false");
        for (String either : List.of(id, grown.get("id").asText())) {
            Cli.Run again = cli.run("investigate", either, "--format", "json");
            assertThat(Answers.row(again.json(), "incident", "position", "opened"))
                    .isEqualTo(id + " 3 false");
            assertThat(again.err()).contains("only part of the episode");
        }

        cli.text("import", syntheticSpike("QLD1", "08:00"));
        assertThat(cli.run("investigate", "20230301-0755-qld1-spike", "--incident", id)
                        .err())
                .contains("another time or region");
    }

    private Path syntheticSpike(String region, String time) throws IOException {
        return Files.writeString(
                folder.resolve(region + ".csv"),
                "REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE\n" + region + ",2023/03/01 " + time
                        + ":00,1500,9000,TRADE\n");
    }
}
