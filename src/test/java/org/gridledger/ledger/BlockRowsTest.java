package org.gridledger.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.Answers.row;
import static org.gridledger.testing.Answers.rows;
import static org.gridledger.testing.SyntheticFleet.OUTPUT;
import static org.gridledger.testing.SyntheticFleet.add;
import static org.gridledger.testing.SyntheticFleet.series;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.gridledger.events.BlockEvent;
import org.gridledger.events.BlockEvent.BlockPublished;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.testing.Cli;
import org.gridledger.testing.Logs;
import org.gridledger.testing.MongoDatabases;
import org.gridledger.testing.SyntheticFleet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** A row of a block behaves as an event does, on either store. Every value is synthetic. */
@ParameterizedClass
@ValueSource(strings = {"sqlite", "mongo"})
class BlockRowsTest {
    /** Its reading of 10:05, the first at zero, is on line 9. */
    private static final String TRIP = OUTPUT + series("COAL1", "2025-05-06 09:30", "544.7*7 0*7");

    @RegisterExtension
    final MongoDatabases databases = MongoDatabases.onTheBestServer();

    @TempDir
    private Path folder;

    private final String store;
    private Cli cli;

    BlockRowsTest(String store) {
        this.store = store;
    }

    @BeforeEach
    void recordTheRegistryAndAnIncident() {
        cli = store.equals("mongo")
                ? new Cli(databases.newLedger(), Cli.in(folder).environment())
                : Cli.in(folder);
        add(cli, SyntheticFleet.REGISTRY.toArray(String[]::new));
        cli.text(
                "import",
                Logs.write(
                        folder,
                        "open-incident, at: 2025-05-07, incident: trip, title: Synthetic, from: 2025-05-06 10:00, to: 2025-05-06 10:30, regions: [VIC1]"));
    }

    /** Imports a file of one block, and gives that block's position. */
    private long importing(String name, String text) throws IOException {
        cli.text("import", Files.writeString(folder.resolve(name), text));
        return cli.json("verify").get("size").asLong();
    }

    private List<String> output(Object... flags) {
        Stream<Object> question = Stream.of("unit", "COAL1", "--from", "2025-05-06 09:55", "--to", "2025-05-06 10:10");
        return rows(
                cli.json(Stream.concat(question, Stream.of(flags)).toArray()).get("intervals"), "outputMw");
    }

    @Test
    void aRowIsCitedByItsFileAndLineAndProved() throws IOException {
        long block = importing("scada.csv", TRIP);

        JsonNode proof = cli.json("prove", block, "--row", 9);

        assertThat(row(cli.json("units", "trip").at("/falls/0/lowerReading"), "position", "source"))
                .isEqualTo(block + " scada.csv:9");
        assertThat(row(proof.get("row"), "unit", "interval", "output-mw")).isEqualTo("COAL1 2025-05-06T10:05 0");
        assertThat(proof.get("root")).isEqualTo(cli.json("verify").get("root"));
        assertThat(cli.run("prove", block, "--row", 99).err()).contains("has no row with the name or line");
    }

    @Test
    void aRowIsCorrectedRetractedAndRestoredWithoutItsNeighbours() throws IOException {
        long block = importing("scada.csv", TRIP);

        cli.text(
                "record",
                "correct-row",
                "--at",
                "2025-06-01",
                "--target",
                block,
                "--row",
                9,
                "--values",
                "output-mw=540",
                "--reason",
                "Meter fault");
        cli.text(
                "record",
                "retract-row",
                "--at",
                "2025-07-01",
                "--target",
                block,
                "--row",
                "COAL1 2025-05-06T10:10",
                "--reason",
                "No signal");

        assertThat(output()).containsExactly("544.7", "540", "null");
        assertThat(output("--as-of", "2025-06-15", "--strict")).containsExactly("544.7", "540", "0");
        assertThat(output("--position", block)).containsExactly("544.7", "0", "0");
        assertThat(cli.json("unit", "COAL1", "--from", "2025-05-06 10:00", "--to", "2025-05-06 10:05")
                        .at("/intervals/0/evidence")
                        .toString())
                .contains("Meter fault");
        assertThat(add(cli, TRIP)).as("the file brings back neither row").isZero();

        cli.text("record", "retract", "--at", "2025-08-01", "--target", block + 2, "--reason", "It was there");
        assertThat(output()).containsExactly("544.7", "540", "0");
    }

    @Test
    void aCorrectionMustNameAValueOfItsRow() throws IOException {
        long block = importing("scada.csv", TRIP);

        for (String values : List.of("target-mw=5", "output-mw=five", "unit=COAL2")) {
            assertThat(cli.run(
                                    "record",
                                    "correct-row",
                                    "--at",
                                    "2025-06-01",
                                    "--target",
                                    block,
                                    "--row",
                                    9,
                                    "--values",
                                    values,
                                    "--reason",
                                    "Why")
                            .exit())
                    .as(values)
                    .isEqualTo(2);
        }
        assertThat(cli.run(
                                "record",
                                "retract-row",
                                "--at",
                                "2025-06-01",
                                "--target",
                                block - 1,
                                "--row",
                                9,
                                "--reason",
                                "Why")
                        .err())
                .contains("no block of rows");
        assertThat(cli.json("verify").get("size").asLong()).isEqualTo(block);
    }

    @Test
    void asOfHoldsWithinABlock() {
        add(cli, TRIP);

        assertThat(output("--as-of", "2025-05-06 09:59")).containsExactly("544.7", "null", "null");
        assertThat(output("--as-of", "2025-05-06 10:01")).containsExactly("544.7", "0", "null");
        assertThat(cli.json("units", "trip", "--as-of", "2025-05-06 09:59").get("falls"))
                .isEmpty();
    }

    @Test
    void theSameRowsInAnyOrderOrCutAreHeldOnce() {
        Random random = new Random(23);
        List<String> all = new ArrayList<>();
        for (int unit = 0; unit < 40; unit++) {
            all.addAll(series("U" + unit, "2025-05-06 03:00", random.nextInt(500) + ".25*310")
                    .lines()
                    .toList());
        }
        for (int cut = 0; cut < 4; cut++) {
            Collections.shuffle(all, random);
            add(cli, OUTPUT + String.join("\n", all.subList(0, random.nextInt(all.size()))) + "\n");
        }
        add(cli, OUTPUT + String.join("\n", all) + "\n");
        Collections.shuffle(all, random);

        assertThat(add(cli, OUTPUT + String.join("\n", all) + "\n")).isZero();
        try (StoredLedger ledger = Ledgers.open(cli.ledger(), OpenMode.READ)) {
            assertThat(Recorded.only(
                                    BlockPublished.class,
                                    ledger.at(ledger.size())
                                            .select(BlockEvent.topicOf(BlockTable.UNIT_OUTPUT)
                                                    .all()))
                            .stream()
                            .mapToInt(block -> block.event().rows())
                            .sum())
                    .isEqualTo(40 * 310);
        }
    }

    @Test
    void a32BitFloatIsTheSameValueAndARowThatDiffersIsAConflict() throws IOException {
        importing("first.csv", TRIP);
        assertThat(add(cli, TRIP.replace("544.7", "544.700012"))).isZero();
        assertThat(cli.json("findings", "trip").get("findings")).isEmpty();

        importing("second.csv", OUTPUT + series("COAL1", "2025-05-06 10:00", "544.7 20 0"));

        assertThat(cli.json("findings", "trip").get("findings"))
                .singleElement()
                .satisfies(
                        finding -> assertThat(finding.get("code").asText()).isEqualTo("conflicting-evidence"),
                        finding -> assertThat(rows(finding.get("evidence"), "source"))
                                .containsExactlyInAnyOrder("first.csv:9", "second.csv:3"));
        assertThat(rows(cli.json("units", "trip").get("qualifiers"), "field", "kind"))
                .contains("falls[0].toMw disputed");
    }

    @Test
    void aBadRowLateInAFileLeavesNothing() throws IOException {
        long size = cli.json("verify").get("size").asLong();
        Path file = Files.writeString(
                folder.resolve("bad.csv"), OUTPUT + series("COAL1", "2025-01-01 00:05", "500*30000 lots"));

        Cli.Run run = cli.run("import", file);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("bad.csv:30002", "SCADAVALUE", "lots");
        assertThat(cli.json("verify").get("size").asLong()).isEqualTo(size);
    }

    @Test
    void aBundleHoldsTheRowsAndTheirCorrections() throws IOException {
        long block = importing("scada.csv", TRIP);
        cli.text(
                "record",
                "correct-row",
                "--at",
                "2025-06-01",
                "--target",
                block,
                "--row",
                9,
                "--values",
                "output-mw=12",
                "--reason",
                "Meter fault");

        assertThat(bundled("views/timeline.json")).contains("fell from 544.7 MW to 12 MW", "scada.csv:9");
    }

    @Test
    void aBundleHoldsTheBlockOfACorrectedRowThatNoConclusionUses() throws IOException {
        long block = importing("steady.csv", OUTPUT + series("COAL1", "2025-05-06 10:05", "500*3"));
        cli.text("record", "retract-row", "--at", "2025-06-01", "--target", block, "--row", 2, "--reason", "No signal");

        assertThat(bundled("events.jsonl")).contains("row-retracted", "steady.csv");
    }

    /** One file of the incident's bundle, which must verify. */
    private String bundled(String file) throws IOException {
        Path bundle = folder.resolve("trip.zip");
        cli.text("key");
        cli.text("export", "trip", "--out", bundle);
        assertThat(row(cli.json("verify", bundle), "valid", "viewsConfirmed")).isEqualTo("true true");
        try (FileSystem zip = FileSystems.newFileSystem(bundle)) {
            return Files.readString(zip.getPath(file));
        }
    }
}
