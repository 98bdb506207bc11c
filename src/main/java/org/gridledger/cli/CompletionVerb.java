package org.gridledger.cli;

import java.io.IOException;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** Prints a completion script generated from the definitions of the verbs. */
@Command(
        name = "completion",
        description = "Print a script that completes verbs and options in bash or zsh.",
        footer = {"%nExamples:", "  gridledger completion > ~/.local/share/bash-completion/completions/gridledger"})
final class CompletionVerb implements Verb {
    @Override
    public int run(VerbContext context) throws IOException {
        context.print(AutoComplete.bash("gridledger", CommandLineBuilder.of()));
        return DONE;
    }
}
