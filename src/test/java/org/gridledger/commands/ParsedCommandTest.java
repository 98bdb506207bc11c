package org.gridledger.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.binding.Field;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParsedCommandTest {
    private static final Map<String, Object> DISPATCH =
            Map.of("command", "publish-dispatch", "at", "2014-05-22 08:55", "interval", "2014-05-22 09:00");

    @Test
    void oneCommandSpelledManyWaysIsTheSameCommand() {
        Set<String> hashes = Stream.<Map<String, Object>>of(
                        Map.of("prices", Map.of("NSW1", "50.10", "QLD1", "-1000")),
                        Map.of("Prices", "qld=-1e3; New South Wales=50.1", "note", " "),
                        Map.of("prices", "{\"NSW1\": 50.1, \"QLD1\": -1000}"),
                        Map.of("prices.NSW1", "50.1", "prices.QLD1", "\u22121000", "prices.SA1", ""))
                .map(prices -> read(prices).sha256())
                .collect(Collectors.toSet());

        assertThat(hashes)
                .hasSize(1)
                .doesNotContain(read(Map.of("prices", "NSW1=50.11; QLD1=-1000")).sha256());
    }

    @Test
    void anAccentSavedAsOneCharacterOrTwoIsTheSameText() {
        assertThat(read(Map.of("actor", "Cafe\u0301")).sha256())
                .isEqualTo(read(Map.of("actor", "Caf\u00e9")).sha256());
    }

    @Test
    void aLinkIsKnownByAemosNameOrItsCommonOne() {
        assertThat(read(Map.of("flows", "QNI=264; Heywood=1; vic1-nsw1=2")).sha256())
                .isEqualTo(read(Map.of("flows", "NSW1-QLD1=264; V-SA=1; VIC1-NSW1=2"))
                        .sha256());
        assertThatThrownBy(() -> read(Map.of("flows", "QLD1-NSW1=264")))
                .hasMessageContaining("is not an interconnector");
        assertThatThrownBy(() -> read(Map.of("flows", "QNI=1; NSW1-QLD1=2"))).hasMessageContaining("twice");
    }

    @Test
    void everyProblemIsListed() {
        assertThatThrownBy(() -> read(Map.of("interval", "2014-05-22 09:02", "pricez", "1", "flows", "V-SA=lots")))
                .isInstanceOfSatisfying(
                        BadInput.class,
                        refused -> assertThat(refused.problems()).hasSize(3))
                .hasMessageContainingAll(
                        "unknown field \"pricez\". Did you mean prices?",
                        "contains it is 22 May 2014 09:05",
                        "flows.V-SA: \"lots\" is not a number");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NSW1=13,100",
                "{NSW1: 49,53}",
                "NSW1=1; NSW=2",
                "NSW1=1e999999999",
                "{NSW1: [1]}",
                "{NSW1: 1",
                "&a [*a]",
                "[&a [*a]]",
                "WA1=5"
            })
    void anAmbiguousOrImpossibleValueIsRefused(String prices) {
        assertThatThrownBy(() -> read(Map.of("prices", prices)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("prices");
    }

    @Test
    void anUnknownCommandNamesTheNearest() {
        assertThatThrownBy(() -> read(Map.of("command", "confirm-prices")))
                .hasMessageContaining("Did you mean confirm-price?");
    }

    @Test
    void anyTextInAnyFieldGivesACommandOrARefusal() {
        Random random = new Random(42);
        List<String> pieces = List.of(
                "2014-05-22 09:00",
                "NSW1",
                "=",
                ";",
                ",",
                "{",
                "}",
                "[",
                "]",
                ": ",
                "-1",
                "0.5",
                "e9",
                "\"",
                "&a ",
                "*a",
                "? ",
                "!!binary ",
                "\n",
                "\u0000",
                "secure");
        int refusals = 0;
        for (int run = 0; run < 3000; run++) {
            CommandTypes.CommandType type =
                    CommandTypes.all().get(random.nextInt(CommandTypes.all().size()));
            Map<String, Object> typed = new HashMap<>(Map.of("command", type.name()));
            for (Field field : ParsedCommand.fieldsOf(type.type())) {
                typed.put(
                        field.name(),
                        random.ints(1 + random.nextInt(6), 0, pieces.size())
                                .mapToObj(pieces::get)
                                .collect(Collectors.joining()));
            }
            try {
                assertThat(ParsedCommand.read(typed).name()).isEqualTo(type.name());
            } catch (BadInput refused) {
                refusals++;
            }
        }
        assertThat(refusals).isPositive();
    }

    private static ParsedCommand read(Map<String, Object> more) {
        Map<String, Object> typed = new HashMap<>(DISPATCH);
        typed.putAll(more);
        return ParsedCommand.read(typed);
    }
}
