package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.Answers.row;
import static org.gridledger.testing.Answers.rows;
import static org.gridledger.testing.SyntheticFleet.OUTPUT;
import static org.gridledger.testing.SyntheticFleet.add;
import static org.gridledger.testing.SyntheticFleet.series;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.gridledger.testing.Cli;
import org.gridledger.testing.Logs;
import org.gridledger.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Falls, offers and rebids in AEMO's real files. The falls were judged from their shape by a model, and no outside report confirms them. */
class RealUnitsTest {
    @TempDir
    private static Path registryFolder;

    @TempDir
    private Path folder;

    private Cli withRegistry(String... files) throws IOException {
        Cli registry = Cli.in(registryFolder);
        if (!Files.exists(Path.of(registry.ledger()))) {
            registry.text("import", SharedData.path("registry"));
        }
        Cli cli = Cli.in(folder);
        Files.copy(Path.of(registry.ledger()), Path.of(cli.ledger()));
        cli.text(Stream.concat(Stream.of("import"), Stream.of(files).map(SharedData::path))
                .toArray());
        return cli;
    }

    @Test
    void aWeekOfCoalHasOneProbableTrip() throws IOException {
        Cli cli = withRegistry("units/scada-2021-02-nsw-coal.csv.gz");

        JsonNode units = cli.json("units", "--from", "2021-02-01", "--to", "2021-02-08");

        assertThat(rows(units.get("falls"), "unit", "interval", "kind"))
                .containsExactly("MP1 2021-02-02T23:25:00+10:00 probable-trip");
        assertThat(units.at("/falls/0/fromMw").asDouble()).isCloseTo(544.7, Offset.offset(0.05));
        assertThat(units.at("/falls/0/toMw").asDouble()).isZero();
        assertThat(rows(units.get("otherFalls"), "unit", "interval", "basis"))
                .contains("ER02 2021-02-05T22:30:00+10:00 It had been ramping down.");
        assertThat(cli.json("unit", "mt piper 1", "--from", "2021-02-02 23:00", "--to", "2021-02-03")
                        .get("unit")
                        .asText())
                .isEqualTo("MP1");
        assertThat(cli.run("unit", "Mt Piper", "--from", "2021-02-02 23:00", "--to", "2021-02-03")
                        .err())
                .contains("could be MP1 and MP2");
        assertThat(rows(cli.json("episodes").get("episodes"), "title"))
                .singleElement()
                .asString()
                .contains("Mt Piper");
    }

    @Test
    void aDayOfAllUnitsHasOverAHundredFallsAndNoTrip() throws IOException {
        JsonNode units = withRegistry("units/scada-2025-10-01.csv.gz")
                .json("units", "--from", "2025-10-01", "--to", "2025-10-02");

        assertThat(units.get("falls")).isEmpty();
        assertThat(units.get("otherFallsTotal").asInt()).isGreaterThan(100);
    }

    @Test
    void unitsThatFollowTheirTargetsDownHaveNotTripped() throws IOException {
        JsonNode units = withRegistry("night-2022-01-01")
                .json("units", "--from", "2022-01-01 00:00", "--to", "2022-01-01 04:00");

        assertThat(rows(units.get("falls"), "kind")).doesNotContain("probable-trip");
        assertThat(rows(units.get("otherFalls"), "unit", "interval", "basis"))
                .as("MURRAY lost less than half, which is no fall")
                .containsExactly("NPS 2022-01-01T02:40:00+10:00 It was following its target down.");
    }

    @Test
    void januaryHasAWithdrawalAndFarmsThatOfferTheirNameplate() throws IOException {
        Cli cli = withRegistry(
                "month-2025-01/BIDDAYOFFER_D-0.parquet",
                "month-2025-01/DISPATCHREGIONSUM-0.parquet",
                "month-2025-01/BIDPEROFFER_D-5-0.parquet",
                "month-2025-01/BIDPEROFFER_D-6-0.parquet",
                "month-2025-01/BIDPEROFFER_D-7-0.parquet");

        JsonNode falls = cli.json("unit", "LOYYB2", "--from", "2025-01-12 15:00", "--to", "2025-01-12 17:00")
                .get("falls");
        JsonNode offers = cli.json("offers", "2025-01-15 14:00", "--region", "NSW1");

        assertThat(rows(falls, "interval", "fromMw", "toMw", "kind"))
                .containsExactly("2025-01-12T15:50:00+10:00 578 0 availability-withdrawn");
        assertThat(falls.at("/0/basis").asText()).contains("15:44:39");
        assertThat(row(offers, "scheduledMw", "scheduledMwAtOrUnder", "semiScheduledOfferedMw"))
                .isEqualTo("10798 8326 6576");
        assertThat(Math.round(offers.get("semiScheduledMw").asDouble())).isEqualTo(3772);
    }

    @Test
    void murraysRebidMoved250Megawatts() throws IOException {
        Cli cli = withRegistry(
                "day-2019-05-16/PUBLIC_YESTBID_201905160000_20190517040535.zip",
                "day-2019-05-16/dispatch-0405-to-1200.zip");
        Object[] murray = {"unit", "Murray", "--from", "2019-05-16 07:10", "--to", "2019-05-16 07:20"};

        JsonNode rebid = cli.json(murray).at("/rebids/0");
        JsonNode before = cli.json(Stream.concat(Stream.of(murray), Stream.of("--as-of", "2019-05-16 07:12"))
                .toArray());

        assertThat(row(rebid, "at", "firstInterval", "movedMw"))
                .isEqualTo("2019-05-16T07:12:24+10:00 2019-05-16T07:20:00+10:00 250");
        assertThat(rebid.get("reason").asText()).startsWith("07:10:04 A VIC 5MIN ACTUAL PRICE");
        assertThat(rows(
                        cli.json("offers", "2019-05-16 07:20", "--region", "VIC1")
                                .get("bands"),
                        "unit",
                        "band",
                        "offeredPrice",
                        "price"))
                .contains("MURRAY 8 263 290");
        assertThat(before.get("rebids")).isEmpty();
        assertThat(before.get("notes").toString()).contains("Offers become public the next day");
    }

    /** The output of Loy Yang A is synthetic: no real file of that day's output is held. */
    @Test
    void theNoticesOfFebruary2024AndTheFallsAreOneEventThatNamesThePlant() throws IOException {
        Cli cli = withRegistry("notices-relaid/NEMITWEB1_MKTNOTICE_20240213.R114577");
        add(
                cli,
                OUTPUT
                        + Stream.of("LYA1", "LYA2", "LYA3", "LYA4")
                                .map(unit -> series(unit, "2024-02-13 12:40", "540*7 0*7"))
                                .collect(Collectors.joining()));
        cli.text(
                "import",
                Logs.write(
                        folder,
                        "open-incident, at: 2024-02-14, incident: storm, title: Storm, from: 2024-02-13 13:00, to: 2024-02-13 14:00, regions: [VIC1]"));
        Path report = folder.resolve("report.md");
        cli.text("report", "storm", "--out", report);

        JsonNode units = cli.json("units", "storm");

        assertThat(rows(units.get("falls"), "unit", "kind"))
                .containsExactly("LYA1 trip", "LYA2 trip", "LYA3 trip", "LYA4 trip");
        assertThat(rows(units.get("powerSystemEvents"), "generationLostMw")).containsExactly("2300");
        assertThat(rows(cli.json("episodes").get("episodes"), "title"))
                .singleElement()
                .asString()
                .contains("2,300 MW", "Loy Yang A");
        assertThat(rows(cli.json("timeline", "storm").get("entries"), "summary"))
                .filteredOn(text -> text.contains("Loy Yang A"))
                .singleElement()
                .asString()
                .contains("2,300 MW", "2,160 MW");
        assertThat(Files.readAllLines(report))
                .anySatisfy(line -> assertThat(line).contains("2,300 MW", "Loy Yang A", "2,160 MW"));
    }
}
