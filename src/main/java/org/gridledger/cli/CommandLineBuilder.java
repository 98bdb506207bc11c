package org.gridledger.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.queries.catalog.QueryCatalog;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The verbs and the options that they share. Only the verb in use is built, which keeps a cold start short. */
final class CommandLineBuilder {
    private static final String LEDGER = "--ledger";
    private static final String FORMAT = "--format";
    private static final String THRESHOLDS = "--thresholds";
    private static final int HELP_WIDTH = 110;

    private CommandLineBuilder() {}

    /** The parser for these arguments. It has only the verb that they name, or every verb if they name none. */
    static CommandLine of(String... args) {
        CommandSpec root = root();
        List<String> words = withoutSharedOptions(args);
        String verb = words.isEmpty() ? "" : words.get(0);
        Optional<CommandSpec> only = QueryCatalog.named(verb)
                .map(QuestionVerb::spec)
                .or(() -> verb.equals(RecordVerb.NAME)
                        ? Optional.of(RecordVerb.spec(words.size() > 1 ? words.get(1) : ""))
                        : otherVerbs()
                                .filter(type -> nameOf(type).equals(verb))
                                .findFirst()
                                .map(CommandLineBuilder::spec));
        only.map(Stream::of)
                .orElseGet(CommandLineBuilder::everyVerb)
                .forEach(spec -> root.addSubcommand(spec.name(), spec));
        return new CommandLine(root)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(32);
    }

    static VerbContext context(ParseResult parsed, Terminal terminal) {
        String ledger = null;
        String thresholds = null;
        String format = Text.of(VerbContext.Format.TEXT);
        for (ParseResult level = parsed; level != null; level = level.subcommand()) {
            ledger = level.matchedOptionValue(LEDGER, ledger);
            thresholds = level.matchedOptionValue(THRESHOLDS, thresholds);
            format = level.matchedOptionValue(FORMAT, format);
        }
        BadInput.unless(ledger == null || !ledger.isBlank(), LEDGER + " is empty. Name a file or a mongodb:// URI.");
        for (VerbContext.Format known : VerbContext.Format.values()) {
            if (known.name().equalsIgnoreCase(format)) {
                return new VerbContext(terminal, ledger, known, thresholds);
            }
        }
        throw new BadInput(FORMAT + ": " + Text.quoted(format) + " is not one of text, json, csv.");
    }

    /** Help's closing lines. */
    static String[] examples(List<String> lines) {
        return Stream.concat(Stream.of("%nExamples:"), lines.stream().map(line -> "  gridledger " + literal(line)))
                .toArray(String[]::new);
    }

    /** Picocli reads help text as a format string. */
    static String literal(String text) {
        return text.replace("%", "%%");
    }

    private static CommandSpec root() {
        CommandSpec root = CommandSpec.create().name("gridledger");
        root.usageMessage()
                .abbreviateSynopsis(true)
                .synopsisSubcommandLabel("VERB")
                .description(
                        "An audit ledger for incidents in Australia's electricity markets.",
                        "A time without an offset is market time: UTC+10, or UTC+8 in the WEM.")
                .optionListHeading("%nOptions:%n")
                .footer(examples(List.of(
                        "demo",
                        "--ledger demo.db interval '2014-05-22 09:00' --as-of '2014-05-22 09:02'",
                        "import downloads/ incident.yaml",
                        "help assess")));
        root.addOption(shared(
                LEDGER, "LEDGER", "A SQLite file or mongodb:// URI (else GRIDLEDGER_LEDGER, else gridledger.db)."));
        root.addOption(
                shared(THRESHOLDS, "FILE", "More dated thresholds and price limits (else GRIDLEDGER_THRESHOLDS)."));
        root.addOption(shared(FORMAT, "FORMAT", "text, json or csv."));
        root.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .scopeType(ScopeType.INHERIT)
                .description("Show this help.")
                .build());
        return root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the product's version and the ledger format's.")
                .build());
    }

    private static OptionSpec shared(String name, String label, String description) {
        return OptionSpec.builder(name)
                .type(String.class)
                .paramLabel(label)
                .scopeType(ScopeType.INHERIT)
                .description(description)
                .build();
    }

    private static List<String> withoutSharedOptions(String[] args) {
        List<String> words = new ArrayList<>();
        for (int i = 0; i < args.length; i++) {
            boolean isValue = i > 0 && List.of(LEDGER, FORMAT, THRESHOLDS).contains(args[i - 1]);
            if (!isValue && !args[i].startsWith("-")) {
                words.add(args[i]);
            }
        }
        return words;
    }

    private static Stream<CommandSpec> everyVerb() {
        return Stream.of(
                        otherVerbs().map(CommandLineBuilder::spec),
                        Stream.of(RecordVerb.spec("")),
                        QueryCatalog.all().stream().map(QuestionVerb::spec))
                .flatMap(Function.identity())
                .sorted(Comparator.comparing(CommandSpec::name));
    }

    private static Stream<Class<? extends Verb>> otherVerbs() {
        return Stream.of(
                CompletionVerb.class,
                HelpVerb.class,
                DemoVerb.class,
                ImportVerb.class,
                AttachVerb.class,
                FetchVerb.class,
                FollowVerb.class,
                InvestigateVerb.class,
                DraftVerb.class,
                ReportVerb.class,
                ServeVerb.class,
                TokenVerb.class,
                RevokeTokenVerb.class,
                VerifyVerb.class,
                CheckpointVerb.class,
                KeyVerb.class,
                ProveVerb.class,
                ExportVerb.class,
                ExportLogVerb.class,
                RebuildVerb.class,
                TransferVerbs.BackupVerb.class,
                TransferVerbs.CopyVerb.class,
                TransferVerbs.DumpVerb.class,
                TransferVerbs.RestoreVerb.class);
    }

    private static String nameOf(Class<? extends Verb> verb) {
        return verb.getAnnotation(CommandLine.Command.class).name();
    }

    private static CommandSpec spec(Class<? extends Verb> verb) {
        return CommandSpec.forAnnotatedObject(verb, CommandLine.defaultFactory());
    }
}
