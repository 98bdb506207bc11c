package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridledger.queries.catalog.FindingCodes;
import org.gridledger.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the help and docs/reference.md to what the product really offers. */
class ReferenceTest {
    static final String UPDATE_COMMAND = "UPDATE_REFERENCE=1 mvn test -Dquick -Dtest=ReferenceTest";

    /** A finding's first argument, or any text shaped like a code, since a rule may pass its code through a method. */
    private static final Pattern CODE = Pattern.compile("(?<=new Finding\\()\\s*\"[a-z]+\"|\"[a-z]+(-[a-z0-9]+)+\"");

    @TempDir
    private Path folder;

    @Test
    void theReferenceIsUpToDate() throws IOException {
        Path page = Path.of("docs/reference.md");
        String expected = ReferencePage.markdown();
        if (System.getenv("UPDATE_REFERENCE") != null) {
            Files.writeString(page, expected);
        }
        assertThat(Files.readString(page))
                .withFailMessage(
                        "%s is out of date. Run this test with UPDATE_REFERENCE=1 in its environment: %s",
                        page, UPDATE_COMMAND)
                .isEqualToNormalizingNewlines(expected);
    }

    @Test
    void everyVerbIsInOneHelpGroup() {
        assertThat(Arrays.stream(VerbGroup.values())
                        .flatMap(group -> group.verbs().stream())
                        .map(VerbGroup.VerbSummary::name))
                .as("VerbGroup must list each verb once, under the task that it serves")
                .containsExactlyInAnyOrderElementsOf(
                        CommandLineBuilder.of().getSubcommands().keySet());
    }

    @Test
    void everyFindingCodeHasAMeaning() throws IOException {
        Set<String> raised = new TreeSet<>();
        for (String root : List.of("projections/src/main/java", "src/main/java")) {
            try (Stream<Path> files = Files.walk(Path.of(root))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    String source = Files.readString(file).replaceAll("@\\w+\\(\"[^\"]*\"\\)", "");
                    if (source.contains("new Finding(")) {
                        CODE.matcher(source)
                                .results()
                                .forEach(code -> raised.add(code.group().strip().replace("\"", "")));
                    }
                }
            }
        }
        assertThat(FindingCodes.MEANINGS.keySet())
                .as("FindingCodes must list the codes that are spelled in the files that call new Finding")
                .containsExactlyInAnyOrderElementsOf(raised);
    }

    @Test
    void helpStartsWithTheFirstStepsAndGivesEachVerbOneShortLine() {
        String help = Cli.in(folder).text("--help");
        String verbs = help.substring(0, help.indexOf("Options:"));

        assertThat(verbs).containsSubsequence("First steps:\n  demo ", "\n  import ", "Investigate an incident:");
        assertThat(verbs.lines()).allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(80));
        assertThat(Cli.in(folder).text("help")).isEqualTo(help);
    }

    @Test
    void helpExplainsAVerbACommandOrAFindingCode() {
        Cli cli = Cli.in(folder);

        assertThat(cli.text("help", "assess")).isEqualTo(cli.text("assess", "--help"));
        assertThat(cli.text("help", "record", "reject-price"))
                .isEqualTo(cli.text("record", "reject-price", "--help"))
                .isEqualTo(cli.text("help", "reject-price"));
        assertThat(cli.text("help", "late-rejection")).contains("more than 30 minutes");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void helpSuggestsTheNearestName() {
        Cli.Run run = Cli.in(folder).run("help", "asess");

        assertThat(run.exit()).isEqualTo(Verb.BAD_INPUT);
        assertThat(run.err()).contains("asess", "assess");
    }
}
