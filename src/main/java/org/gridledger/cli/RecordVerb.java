package org.gridledger.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gridledger.app.CommandSubmission;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.binding.Field;
import org.gridledger.commands.CommandTypes;
import org.gridledger.commands.CommandTypes.CommandType;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.commands.RawCommand;
import org.gridledger.commands.incident.IncidentCommand;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.ledger.CommitResult;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.report.incident.NarrativeCheck;
import org.gridledger.report.narrative.NarrativeFile;
import org.gridledger.text.BadInput;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code record COMMAND --field value}: one command, with its flags read off its record. */
final class RecordVerb implements Verb {
    static final String NAME = "record";

    private final CommandType type;
    private final RecordFlags flags = new RecordFlags();

    private final OptionSpec file = OptionSpec.builder("--file")
            .paramLabel("FILE.md")
            .type(Path.class)
            .description("Read the text from this file.")
            .build();

    private RecordVerb(CommandType type) {
        this.type = type;
    }

    /** The verb with one command, or with them all if the name is not one. */
    static CommandSpec spec(String command) {
        CommandSpec spec = CommandSpec.create().name(NAME);
        spec.usageMessage()
                .abbreviateSynopsis(true)
                .description("Record one command. Add --help after a command's name to see its fields.")
                .footer(CommandLineBuilder.examples(List.of(
                        "record trigger-mii-review --at '2014-05-22 08:55' --interval '2014-05-22 09:00'",
                        "record retract --at '2025-01-03 09:30' --target 12 --reason 'Wrong day'")));
        List<CommandType> all = CommandTypes.all();
        List<CommandType> named =
                all.stream().filter(type -> type.name().equals(command)).toList();
        (named.isEmpty() ? all : named)
                .forEach(type -> spec.addSubcommand(type.name(), new RecordVerb(type).ownSpec()));
        return spec;
    }

    private CommandSpec ownSpec() {
        CommandSpec spec = CommandSpec.wrapWithoutInspection(this).name(type.name());
        spec.usageMessage()
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .description(CommandLineBuilder.literal(Field.docOf(type.type())));
        ParsedCommand.fieldsOf(type.type()).forEach(field -> flags.addOption(spec, field));
        if (type.type() == IncidentCommand.RecordNarrative.class) {
            spec.addOption(file);
        }
        return spec;
    }

    /** The file is checked here as well as on recording, so that a mistake is named by the file's own lines. */
    private void readNarrativeInto(Map<String, Object> fields, LedgerEngine engine) throws IOException {
        Path path = type.type() == IncidentCommand.RecordNarrative.class ? file.getValue() : null;
        if (path != null) {
            String text = NarrativeFile.read(path);
            BadInput.unless(fields.put("text", text) == null, "--text and --file both give the narrative. Keep one.");
            if (fields.get("incident") instanceof String incident) {
                NarrativeCheck.warningsOn(text, path.toString(), incident, engine.pinned(Lookback.LATEST));
            }
        }
    }

    @Override
    public int run(VerbContext context) throws IOException {
        Map<String, Object> fields = flags.typed();
        fields.put("command", type.name());
        try (LedgerEngine engine = context.open(OpenMode.WRITE)) {
            readNarrativeInto(fields, engine);
            CommitResult tally = engine.submit(CommandSubmission.of(List.of(new RawCommand(fields, null))));
            tally.warnings().forEach(warning -> context.warn("Warning: " + warning));
            context.print(
                    tally,
                    () -> Document.titled("")
                            .paragraph(
                                    tally.added() == 0
                                            ? "Already recorded, so nothing was added. The ledger is at position "
                                                    + tally.position() + "."
                                            : "Recorded at position " + tally.position() + ".")
                            .sheet(Table.of("", List.of(tally))
                                    .column("Position", CommitResult::position)
                                    .column("Added", CommitResult::added)
                                    .column("Duplicates", CommitResult::duplicates)
                                    .build())
                            .build());
            return DONE;
        } catch (BadInput refused) {
            refused.problems().forEach(context::warn);
            context.warn("Nothing was written.");
            return BAD_INPUT;
        }
    }
}
