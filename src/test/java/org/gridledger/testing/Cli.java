package org.gridledger.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.gridledger.binding.Json;
import org.gridledger.cli.Main;
import org.gridledger.cli.Terminal;

/** Runs the command line in this process, on one ledger. */
public record Cli(String ledger, Map<String, String> environment) {

    /** What a run printed, and its exit code. */
    public record Run(int exit, String out, String err) {
        public JsonNode json() {
            try {
                return Json.ANSWERS.readTree(out);
            } catch (IOException e) {
                throw new AssertionError("not JSON: " + out + err, e);
            }
        }
    }

    /** On a ledger in a folder, which also stands in for the user's home. */
    public static Cli in(Path folder) {
        String home = folder.toString();
        return new Cli(
                folder.resolve("test.db").toString(),
                Map.of("HOME", home, "XDG_CONFIG_HOME", home, "GRIDLEDGER_DEBUG", "1"));
    }

    public Run run(Object... args) {
        return runWithInput(new byte[0], args);
    }

    public Run runWithInput(byte[] input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] line = Stream.concat(
                        Stream.of("--ledger", ledger), Arrays.stream(args).map(String::valueOf))
                .toArray(String[]::new);
        int exit = Main.run(new Terminal(new ByteArrayInputStream(input), out, err, environment, false), line);
        return new Run(exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Runs a verb that must succeed, and gives its text. */
    public String text(Object... args) {
        Run run = run(args);
        assertThat(run.exit()).as(run.err()).isZero();
        return run.out();
    }

    /** Runs a verb that must succeed, and gives its JSON. */
    public JsonNode json(Object... args) {
        Object[] line = Stream.concat(Stream.of("--format", "json"), Arrays.stream(args))
                .toArray();
        return new Run(0, text(line), "").json();
    }
}
