package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Set;
import org.gridledger.testing.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What every verb shares: options, exit codes and safe output. All values are synthetic. */
class CommandLineTest {
    private Cli cli;

    @BeforeEach
    void start(@TempDir Path folder) {
        cli = Cli.in(folder);
    }

    @Test
    void neitherAQueryNorARefusedCommandCreatesALedger() {
        assertThat(cli.run("incidents").exit()).isEqualTo(2);
        Cli.Run refused =
                cli.run("record", "confirm-price", "--at", "2025-03-04 09:04", "--interval", "2025-03-04 09:00");

        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err())
                .contains("Record trigger-mii-review first", "Nothing was written")
                .doesNotContain("Exception");
        assertThat(Path.of(cli.ledger())).doesNotExist();
    }

    @Test
    void flagsTakeEitherSpellingNegativeNumbersAndRepeats() {
        cli.text(
                "record",
                "invoke-constraint",
                "--at=2025-03-04 08:51",
                "--set",
                "@S",
                "--firstInterval",
                "2025-03-04 09:00");
        cli.text(
                "record",
                "revoke-constraint",
                "--at",
                "2025-03-04 08:54",
                "--set",
                "@S",
                "--last-interval",
                "2025-03-04 09:00");
        cli.text(
                "record",
                "publish-dispatch",
                "--at",
                "2025-03-04 08:55",
                "--interval",
                "2025-03-04 09:00",
                "--prices",
                "QLD1=-1000",
                "--prices",
                "NSW1=5",
                "--over-constrained");

        JsonNode interval =
                cli.run("interval", "2025-03-04 09:00", "--format", "json").json();

        assertThat(interval.get("prices")).hasToString("{\"NSW1\":5,\"QLD1\":-1000}");
        assertThat(interval.get("constraintSets")).hasToString("[\"@S\"]");
        assertThat(interval.get("position").asInt()).isEqualTo(3);
        assertThat(interval.get("outcome").isNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "asess i | Did you mean assess?",
                "assess j | Did you mean i?",
                "assess i --asof 2025 | Did you mean --as-of?",
                "assess i --position 2 | position",
                "assess i --position -1 | cannot be negative",
                "assess i --as-of soon | is not a time",
                "assess i --format xml | text, json, csv",
                "interval 2025-03-04T09:02 | contains it is 4 Mar 2025 09:05",
                "interval 2025-03-04 09:00 | Put quotes round",
                "reviews | either an incident",
                "reviews --from 2025-02-01 --to 2025-01-01 | Swap the two",
                "reviews --from 1950-01-01 --to 2025-01-01 | 50 years",
                "record add-not | Did you mean add-note?",
                "record add-note --txt x | Did you mean --text?",
                "record add-note --incident i | the field at is missing"
            })
    void aMistakeIsExitTwoWithItsCause(String line, String cause) {
        open("T");

        Cli.Run run = cli.run((Object[]) line.split(" "));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(cause).doesNotContain("Exception");
    }

    @Test
    void usersTextStaysTextInTerminalsAndSpreadsheets() {
        open("=1+1\u001b[2J");

        assertThat(cli.text("incidents")).contains("=1+1").doesNotContain("\u001b");
        assertThat(cli.text("incidents", "--format", "csv")).contains(",'=1+1");
        assertThat(cli.json("incidents").at("/incidents/0/title").asText()).isEqualTo("=1+1\u001b[2J");
    }

    @Test
    void everyVerbHasHelpWithExamples() {
        Set<String> verbs = CommandLineBuilder.of().getSubcommands().keySet();

        assertThat(verbs)
                .contains("demo", "import", "record", "replay")
                .allSatisfy(verb -> assertThat(cli.text(verb, "--help")).contains("Examples:", "gridledger "));
    }

    private void open(String title) {
        cli.text(
                "record",
                "open-incident",
                "--at",
                "2025-03-04",
                "--incident",
                "i",
                "--title",
                title,
                "--from",
                "2025-03-04 08:00",
                "--to",
                "2025-03-04 10:00");
    }
}
