package org.gridledger.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridledger.app.Lookback;
import org.gridledger.binding.Field;
import org.gridledger.commands.CommonFields;
import org.gridledger.queries.catalog.FindingCodes;
import org.gridledger.queries.catalog.QueryCatalog;
import org.gridledger.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes docs/reference.md from the definitions that the command line itself is built from. */
final class ReferencePage {
    private final CommandLine program = CommandLineBuilder.of();
    private final Map<String, CommandLine> verbs = program.getSubcommands();
    private final StringBuilder page = new StringBuilder();

    private ReferencePage() {}

    static String markdown() {
        ReferencePage reference = new ReferencePage();
        reference.paragraph("# Reference");
        reference.paragraph("""
                Every [verb](#verbs), [command](#commands) and [finding code](#finding-codes). `gridledger help NAME` prints the same
                for any one of them, and the [glossary](glossary.md) explains the terms.""");
        reference.paragraph("<!-- Generated. To update: " + ReferenceTest.UPDATE_COMMAND + " -->");
        reference.verbs();
        reference.commands();
        reference.findingCodes();
        return reference.page.toString().strip() + "\n";
    }

    private void verbs() {
        paragraph("## Verbs");
        paragraph("A verb is what follows `gridledger` on the command line.");
        table(
                "Task",
                "Verbs",
                Arrays.stream(VerbGroup.values())
                        .map(group -> row(
                                group.heading(),
                                group.verbs().stream()
                                        .map(verb -> "[`" + verb.name() + "`](#" + verb.name() + ")")
                                        .collect(Collectors.joining(", "))))
                        .toList());
        paragraph("These options may come before or after any verb, except `--version`, which stands alone:");
        arguments(program.getCommandSpec().args());
        paragraph(
                "A verb marked *question* only reads the ledger. It has a route in the [HTTP API](api.md), and also takes:");
        arguments(spec("assess").args().stream()
                .filter(ReferencePage::isOnEveryQuestion)
                .toList());
        for (VerbGroup group : VerbGroup.values()) {
            paragraph("### " + group.heading());
            group.verbs().forEach(verb -> verb(spec(verb.name())));
        }
    }

    private void verb(CommandSpec verb) {
        var question = QueryCatalog.named(verb.name());
        paragraph("#### " + verb.name());
        paragraph(text(verb.usageMessage().description()));
        question.ifPresent(found -> paragraph("*Question:* "
                + found.routes().stream()
                        .map(route -> "`GET /api/v1" + route + "`")
                        .collect(Collectors.joining(", "))));
        arguments(verb.args().stream()
                .filter(argument -> !argument.inherited() && !(question.isPresent() && isOnEveryQuestion(argument)))
                .toList());
        paragraph(Arrays.stream(verb.usageMessage().footer())
                .skip(1)
                .map(line -> line.formatted().strip())
                .collect(Collectors.joining("\n", "```\n", "\n```")));
    }

    private void commands() {
        paragraph("## Commands");
        paragraph("""
                A command records one fact. Give it to `gridledger record`, write it in an [incident log](incident-log.md), or send it
                to the [API](api.md). The field `firstInterval` is the flag `--first-interval`. Every command needs `at`, the time when the
                thing was done or published, and takes these fields:""");
        List<Field> common = Field.of(CommonFields.class);
        Map<String, CommandLine> commands =
                new TreeMap<>(verbs.get(RecordVerb.NAME).getSubcommands());
        List<String> commonNames = common.stream().map(Field::name).toList();
        fields(commands.get("trigger-mii-review").getCommandSpec().options().stream()
                .filter(option -> commonNames.contains(fieldName(option)))
                .toList());
        commands.forEach((name, command) -> {
            paragraph("### " + name);
            paragraph(text(command.getCommandSpec().usageMessage().description()));
            fields(command.getCommandSpec().options().stream()
                    .filter(option -> !option.inherited() && !fieldName(option).equals("at"))
                    .filter(option -> !commonNames.contains(fieldName(option))
                            || (fieldName(option).equals("incident")
                                    && text(option.description()).startsWith("Required")))
                    .toList());
        });
    }

    private void findingCodes() {
        paragraph("## Finding codes");
        paragraph(
                "A finding is something improper or doubtful that the record shows. Its code is fixed; its message may be reworded.");
        table(
                "Code",
                "Meaning",
                new TreeMap<>(FindingCodes.MEANINGS)
                        .entrySet().stream()
                                .map(code -> row("`" + code.getKey() + "`", code.getValue()))
                                .toList());
    }

    private CommandSpec spec(String verb) {
        return verbs.get(verb).getCommandSpec();
    }

    private static boolean isOnEveryQuestion(ArgSpec argument) {
        return argument instanceof OptionSpec option
                && (option.longestName().equals("--out")
                        || Field.of(Lookback.class).stream()
                                .anyMatch(field -> option.longestName().equals("--" + Text.hyphenated(field.name()))));
    }

    private void arguments(List<ArgSpec> arguments) {
        table(
                "Argument",
                "Meaning",
                arguments.stream()
                        .filter(argument -> !argument.hidden())
                        .map(argument -> row("`" + usage(argument) + "`", text(argument.description())))
                        .toList());
    }

    private static String usage(ArgSpec argument) {
        if (argument instanceof OptionSpec option) {
            return option.longestName() + (option.arity().min() == 0 ? "" : " " + option.paramLabel());
        }
        return argument.arity().min() == 0 ? "[" + argument.paramLabel() + "]" : argument.paramLabel();
    }

    private void fields(List<OptionSpec> options) {
        table(
                "Field",
                "Meaning",
                options.stream()
                        .map(option -> row("`" + fieldName(option) + "`" + kindOf(option), text(option.description())))
                        .toList());
    }

    /** Says what a field holds, unless that is plain text or one of the choices that its description lists. */
    private static String kindOf(OptionSpec option) {
        return switch (option.paramLabel()) {
            case "VALUE" -> "";
            case "NAME=VALUE;..." -> " (map)";
            default -> " (" + option.paramLabel().toLowerCase(Locale.ROOT) + ")";
        };
    }

    private static String fieldName(OptionSpec option) {
        return option.names()[0].substring("--".length());
    }

    /** Picocli keeps help as format strings. */
    private static String text(String[] lines) {
        return String.join(" ", lines)
                .formatted()
                .replaceAll("\\s+", " ")
                .replace("<", "&lt;")
                .strip();
    }

    private static String row(String first, String second) {
        return "| " + first.replace("|", "\\|") + " | " + second.replace("|", "\\|") + " |";
    }

    private void table(String first, String second, List<String> rows) {
        if (!rows.isEmpty()) {
            paragraph(row(first, second) + "\n|---|---|\n" + String.join("\n", rows));
        }
    }

    private void paragraph(String text) {
        page.append(text).append("\n\n");
    }
}
