package org.gridledger.cli;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which incident a file is made from, and how much of its record. */
final class IncidentOptions {
    @Parameters(paramLabel = "INCIDENT", description = "The incident's name.")
    private String incident = "";

    @Option(
            names = {"--as-of", "--asOf"},
            paramLabel = "TIME",
            description = "Use only what had been done or published by this time.")
    private @Nullable String asOf;

    @Option(names = "--position", paramLabel = "NUMBER", description = "Use only the ledger's first so many events.")
    private @Nullable String position;

    /** The options as a question's parameters, to which a verb may add its own. */
    Map<String, String> typed() {
        Map<String, String> typed = new HashMap<>(Map.of("incident", incident));
        Optional.ofNullable(asOf).ifPresent(time -> typed.put("asOf", time));
        Optional.ofNullable(position).ifPresent(number -> typed.put("position", number));
        return typed;
    }
}
