package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.gridledger.app.CommandSubmission;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.demo.ExampleLogs;
import org.gridledger.ledger.Facts;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.queries.catalog.QueryCatalog;
import org.gridledger.testing.Cli;
import org.gridledger.testing.MongoDatabases;
import org.gridledger.testing.SharedData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The same events give the same bytes, whichever store holds them. */
class BothStoresTest {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

    @RegisterExtension
    final MongoDatabases databases = MongoDatabases.onTheBestServer();

    @TempDir
    private Path folder;

    private Cli sqlite;
    private Cli mongo;

    @BeforeEach
    void recordTheExamplesInEachAtOneMoment() {
        sqlite = Cli.in(folder);
        sqlite.text("key");
        mongo = new Cli(databases.newLedger(), sqlite.environment());
        for (Cli cli : List.of(sqlite, mongo)) {
            try (LedgerEngine engine = new LedgerEngine(Ledgers.open(cli.ledger(), OpenMode.WRITE, Facts.NOON))) {
                engine.submit(CommandSubmission.of(ExampleLogs.entries()));
            }
        }
    }

    private Cli.Run sameOnBoth(String line) {
        Object[] words = WORD.matcher(line.replaceAll(" --format \\w+", "") + " --format json")
                .results()
                .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                .toArray();
        Cli.Run run = sqlite.run(words);
        assertThat(mongo.run(words)).as(line).isEqualTo(run);
        return run;
    }

    private void assertAnswered(String... lines) {
        for (String line : lines) {
            Cli.Run run = sameOnBoth(line);
            assertThat(run.exit()).as(line + ": " + run.err()).isZero();
        }
    }

    @Test
    void everyQuestionAndProof() {
        QueryCatalog.all().stream()
                .flatMap(question -> question.examples().stream())
                .forEach(this::sameOnBoth);
        assertAnswered(
                "events --limit 1000",
                "timeline mt-piper-2014",
                "assess synthetic-rejection",
                "assess mt-piper-2014 --as-of 2014-05-22T09:02",
                "security mt-piper-2014 --position 50",
                "verify",
                "checkpoint",
                "prove 17",
                "prove --since 40");

        sqlite.text("export", "mt-piper-2014", "--out", folder.resolve("sqlite.zip"));
        mongo.text("export", "mt-piper-2014", "--out", folder.resolve("mongo.zip"));
        assertThat(folder.resolve("mongo.zip")).hasSameBinaryContentAs(folder.resolve("sqlite.zip"));
    }

    @Test
    void aemosFilesImportedIntoOneAndCopiedToTheOther() {
        mongo.text(
                "import",
                SharedData.path("mms-whole/PUBLIC_DISPATCHIS_202001131410_0000000317693747.csv"),
                SharedData.path("price-and-demand/excerpt_20140522_QLD1.csv"),
                SharedData.path("notices-relaid"));
        assertThat(mongo.json("copy", "--to", sqlite.ledger()).path("added").asInt())
                .isPositive();

        assertAnswered(
                "verify",
                "events --limit 1000",
                "findings mt-piper-2014",
                "interval 2020-01-13T14:10",
                "reviews --from 2024-02-13 --to 2024-02-14",
                "screen --from 2020-01-13 --to 2020-01-14",
                "coverage --from 2020-01-13 --to 2020-01-14",
                "congestion --from 2020-01-13 --to 2020-01-14");
    }
}
