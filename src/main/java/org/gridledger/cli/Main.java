package org.gridledger.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import org.gridledger.app.ProductVersion;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one verb, and turns whatever goes wrong into a message and an exit code. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
        System.exit(run(new Terminal(System.in, out, System.err, System.getenv(), isInteractive()), args));
    }

    /** From JDK 22 there is a console even when output is redirected, and a method that tells the difference. */
    private static boolean isInteractive() {
        return Optional.ofNullable(System.console())
                .filter(console -> {
                    try {
                        return (Boolean)
                                console.getClass().getMethod("isTerminal").invoke(console);
                    } catch (ReflectiveOperationException beforeJdk22) {
                        return true;
                    }
                })
                .isPresent();
    }

    public static int run(Terminal terminal, String... args) {
        VerbContext context = new VerbContext(terminal, null, VerbContext.Format.TEXT, null);
        try {
            return dispatch(terminal, args);
        } catch (ParameterException misuse) {
            context.warn(explain(misuse));
            return Verb.BAD_INPUT;
        } catch (BadInput refused) {
            refused.problems().forEach(context::warn);
            return Verb.BAD_INPUT;
        } catch (StoreFailure failure) {
            context.warn(String.valueOf(failure.getMessage()));
            return Verb.FAILED;
        } catch (OutOfMemoryError exhausted) {
            context.warn("Out of memory. Ask about a shorter range, or allow more with GRIDLEDGER_JAVA_OPTS=-Xmx4g.");
            return Verb.FAILED;
        } catch (IOException | RuntimeException failure) {
            return fail(context, failure);
        }
    }

    private static int dispatch(Terminal terminal, String[] args) throws IOException {
        CommandLine commandLine = CommandLineBuilder.of(args);
        ParseResult parsed = commandLine.parseArgs(args);
        PasswordLeakGuard.refuseIn(parsed);
        List<CommandLine> path = parsed.asCommandLineList();
        CommandLine chosen = path.get(path.size() - 1);
        VerbContext context = CommandLineBuilder.context(parsed, terminal);
        if (path.stream().anyMatch(CommandLine::isVersionHelpRequested)) {
            context.print(ProductVersion.describe() + "\n");
            return Verb.DONE;
        }
        if (path.stream().noneMatch(CommandLine::isUsageHelpRequested)
                && chosen.getCommandSpec().userObject() instanceof Verb verb) {
            return verb.run(context);
        }
        String usage = HelpText.of(chosen);
        if (path.size() > 1 && path.stream().noneMatch(CommandLine::isUsageHelpRequested)) {
            context.warn(usage);
            return Verb.BAD_INPUT;
        }
        context.print(usage);
        return Verb.DONE;
    }

    private static String explain(ParameterException misuse) {
        CommandLine.Model.CommandSpec spec = misuse.getCommandLine().getCommandSpec();
        String problem = Text.sentence(String.valueOf(misuse.getMessage()));
        if (misuse instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (word.startsWith("--")) {
                String flag = word.split("=", 2)[0];
                problem = "Unknown option " + Text.quoted(flag) + "."
                        + Text.suggestion(
                                flag,
                                spec.options().stream()
                                        .map(CommandLine.Model.OptionSpec::longestName)
                                        .toList());
            } else if (spec.subcommands().isEmpty()) {
                problem = "Unexpected " + Text.quoted(word)
                        + ". Put quotes round a value that has a space in it.\nAny other value goes after its option.";
            } else {
                problem = "Unknown command " + Text.quoted(word) + "."
                        + Text.suggestion(word, spec.subcommands().keySet());
            }
        }
        // A misplaced ledger URI would otherwise be echoed with its password.
        return problem.replaceAll("(mongodb(?:\\+srv)?://)\\S*", "$1...") + "\nSee " + spec.qualifiedName()
                + " --help.";
    }

    private static int fail(VerbContext context, Exception failure) {
        if ("Broken pipe".equals(failure.getMessage())) {
            return Verb.DONE;
        }
        if (context.variable("GRIDLEDGER_DEBUG").isPresent()) {
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            context.warn(trace.toString());
        } else if (String.valueOf(failure.getMessage()).contains("No space left on device")) {
            context.warn("A disk is full: the output's, or the temporary folder's. Free some space and try again.");
        } else {
            context.warn("gridledger failed: " + failure + "\nSet GRIDLEDGER_DEBUG=1 to see where.");
        }
        return Verb.FAILED;
    }
}
