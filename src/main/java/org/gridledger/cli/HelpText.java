package org.gridledger.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.UsageMessageSpec;

/** What {@code --help} prints. A verb's help is picocli's own; the program's help lists the verbs by task. */
final class HelpText {
    private static final int NAME_COLUMNS = 18;

    private HelpText() {}

    static String of(CommandLine command) {
        if (command.getParent() == null) {
            command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, help -> verbsByTask());
            command.setHelpSectionKeys(List.of(
                    UsageMessageSpec.SECTION_KEY_SYNOPSIS_HEADING,
                    UsageMessageSpec.SECTION_KEY_SYNOPSIS,
                    UsageMessageSpec.SECTION_KEY_DESCRIPTION,
                    UsageMessageSpec.SECTION_KEY_COMMAND_LIST,
                    UsageMessageSpec.SECTION_KEY_OPTION_LIST_HEADING,
                    UsageMessageSpec.SECTION_KEY_OPTION_LIST,
                    UsageMessageSpec.SECTION_KEY_FOOTER));
        }
        return command.getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    private static String verbsByTask() {
        StringBuilder text = new StringBuilder();
        for (VerbGroup group : VerbGroup.values()) {
            text.append('\n').append(group.heading()).append(":\n");
            group.verbs()
                    .forEach(verb ->
                            text.append(("  %-" + NAME_COLUMNS + "s %s\n").formatted(verb.name(), verb.summary())));
        }
        return text.toString();
    }
}
