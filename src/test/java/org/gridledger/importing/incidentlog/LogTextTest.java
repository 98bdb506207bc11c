package org.gridledger.importing.incidentlog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.gridledger.commands.RawCommand;
import org.gridledger.events.Origin;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogTextTest {
    private static List<RawCommand> read(String text) {
        return LogText.entries(text, line -> new Origin("log", null, "0", line, null));
    }

    private static List<Map<String, Object>> fieldsOf(String text) {
        return read(text).stream().map(RawCommand::fields).toList();
    }

    private static List<String> problemsOf(String text) {
        return catchThrowableOfType(BadInput.class, () -> read(text)).problems();
    }

    @Test
    void yamlTypesNothingAndNullIsAbsent() {
        assertThat(fieldsOf("- {a: 08:05, b: no, c: 1.10, d: 010, e: null, f: ~, g: 'null', h: 2014-05-22}"))
                .containsExactly(
                        Map.of("a", "08:05", "b", "no", "c", "1.10", "d", "010", "g", "null", "h", "2014-05-22"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "- command: x\n  prices: {NSW1: 1.10}\n  regions: [a, b]\n  note:\n",
                "command: x\rprices:\r  NSW1: 1.10\rregions:\r- a\r- b\r",
                "\ufeff---\n# a comment\n[{command: x, prices: {NSW1: 1.10}, regions: [a, b]}]\n...\n",
                "[\n\t{\"command\": \"x\", \"prices\": {\"NSW1\": 1.10}, \"regions\": [\"a\", \"b\"], \"note\": null}\n]",
                "{\"command\": \"x\", \"prices\": {\"NSW1\": 1.10}, \"regions\": [\"a\", \"b\"]}\r\n\r\n",
                "{\n\"command\": \"x\", \"prices\": {\"NSW1\": 1.10},\n\"regions\": [\"a\", \"b\"]\n}"
            })
    void everyLayoutGivesTheSameEntry(String text) {
        assertThat(fieldsOf(text))
                .containsExactly(
                        Map.of("command", "x", "prices", Map.of("NSW1", "1.10"), "regions", List.of("a", "b")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\n- a: 1\n  b: 2\n- {a: 2}",
                "[\n{\"a\": 1,\n\"b\": 2},\n{\"a\": 2}]",
                "\n{\"a\": 1}\n\n{\"a\": 2}"
            })
    void anEntryHasTheLineThatItStartsOn(String text) {
        assertThat(read(text))
                .extracting(entry -> Objects.requireNonNull(entry.origin()).line())
                .containsExactly(2L, 4L);
    }

    @Test
    void aMergeSuppliesOnlyTheFieldsThatAreNotGiven() {
        assertThat(fieldsOf("- &first {a: 1, b: 2, c: 3}\n- {<<: *first, b: 4, c: null}"))
                .last()
                .isEqualTo(Map.of("a", "1", "b", "4"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"- a: null\n  a: 2", "[{\"a\": null,\n\"a\": 2}]"})
    void aNameGivenTwiceIsRefused(String text) {
        assertThat(problemsOf(text)).containsExactly("log:2: \"a\" is given twice. Keep one.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"- {amount: 1,500}", "- {title: Lines 71, 72 out}", "- {prices: {NSW1: 49,53}}"})
    void aCommaInBracesNeverCutsAValueShortInSilence(String text) {
        assertThat(problemsOf(text)).singleElement().asString().contains("log:1: ", "has no value", "quotes");
    }

    @Test
    void everyBrokenYamlItemIsListed() {
        assertThat(problemsOf("- &a {a: 1}\n- {a: [1}\n- *a\n- a: b: c\n- just words\n- {a: 1, a: 2}\n- {a: \"open\n"))
                .extracting(problem -> problem.split(": ", 2)[0])
                .containsExactly("log:2", "log:4", "log:5", "log:6", "log:7");
    }

    @Test
    void everyBrokenJsonLineIsListed() {
        assertThat(problemsOf("{\"a\": 1\n{\"a\": 2}\n{\"a\": 1 2}\n"))
                .allMatch(problem -> problem.contains("not well-formed JSON") && !problem.contains("Source"))
                .extracting(problem -> problem.split(": ", 2)[0])
                .containsExactly("log:1", "log:3");
    }

    @Test
    void textFromNoFileNamesTheLine() {
        assertThatThrownBy(() -> LogText.entries("- {a: 1}\n- b: \u0001")).hasMessageStartingWith("line 2: ");
    }

    @Test
    void limitsAreNamed() {
        StringBuilder doubling = new StringBuilder("- a0: &a0 [x, x, x, x, x, x, x, x]\n");
        for (int i = 1; i < 12; i++) {
            doubling.append("  a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(8) + "]\n");
        }
        assertThat(problemsOf(doubling.toString())).singleElement().asString().contains("1,000,000 values");
        assertThat(problemsOf("- a: " + "[".repeat(5000)))
                .singleElement()
                .asString()
                .contains("20 levels");
        assertThat(problemsOf("{\"a\": " + "[".repeat(5000)))
                .singleElement()
                .asString()
                .contains("20 levels");
        assertThat(problemsOf("- a: &a x\n  b: [" + "*a, ".repeat(10_001) + "]"))
                .singleElement()
                .asString()
                .contains("10,000 times");
        assertThat(problemsOf("- &a {a: *a}")).singleElement().asString().contains("no earlier anchor");
    }

    @Test
    void anyDamageGivesEntriesOrARefusalWithAPlace() {
        List<String> samples = List.of(
                "- &a {command: x, at: 08:05, r: [a, \"b\\u0041\\U00000041\"]}\n- <<: *a\n  text: |\n    two\n    lines\n",
                "[{\"command\": \"x\", \"p\": {\"a\": 1.5e3, \"b\": [null, true]}},\n{\"a\": \"\\u0041\"}]");
        String marks = "[]{}:,-&*!|>'\"%@#?\\ \n\r\t\0<9Fé\ud83d";
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 4000; i++) {
            StringBuilder text = new StringBuilder(samples.get(i % 2));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), String.valueOf(marks.charAt(random.nextInt(marks.length()))));
            }
            try {
                read(text.toString());
            } catch (BadInput refusal) {
                assertThat(refusal.problems())
                        .as(text.toString())
                        .allMatch(problem -> problem.matches("(?s)log:\\d+: .+"));
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 3900);
    }
}
