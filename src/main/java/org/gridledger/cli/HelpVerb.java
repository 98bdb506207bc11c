package org.gridledger.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.gridledger.queries.catalog.FindingCodes;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Explains any name that a user can meet: a verb, a command of {@code record}, or a finding's code. */
@Command(
        name = "help",
        description = "Explain a verb, a command or a finding code. With no name, list the verbs.",
        footer = {
            "%nExamples:",
            "  gridledger help import",
            "  gridledger help record reject-price",
            "  gridledger help late-rejection"
        })
final class HelpVerb implements Verb {
    @Parameters(paramLabel = "NAME", arity = "0..2", description = "A verb, a command or a finding code.")
    private List<String> words = new ArrayList<>();

    @Override
    public int run(VerbContext context) throws IOException {
        String name = String.join(" ", words);
        Map<String, CommandLine> commands = commandsByName();
        CommandLine command = commands.get(name);
        String meaning = FindingCodes.MEANINGS.get(name);
        if (command == null && meaning == null) {
            List<String> known = new ArrayList<>(commands.keySet());
            known.addAll(FindingCodes.MEANINGS.keySet());
            throw new BadInput("No verb, command or finding code is called " + Text.quoted(name) + "."
                    + Text.suggestion(name, known) + "\nSee gridledger --help.");
        }
        context.print(command != null ? HelpText.of(command) : "The finding " + name + ": " + meaning + "\n");
        return DONE;
    }

    /** The program itself has the empty name. A command is found with or without "record" before it. */
    private static Map<String, CommandLine> commandsByName() {
        CommandLine program = CommandLineBuilder.of();
        Map<String, CommandLine> byName = new TreeMap<>(program.getSubcommands());
        Objects.requireNonNull(byName.get(RecordVerb.NAME)).getSubcommands().forEach((name, command) -> {
            byName.put(RecordVerb.NAME + " " + name, command);
            byName.putIfAbsent(name, command);
        });
        byName.put("", program);
        return byName;
    }
}
