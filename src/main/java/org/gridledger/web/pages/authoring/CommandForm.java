package org.gridledger.web.pages.authoring;

import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridledger.binding.Field;
import org.gridledger.commands.CommandTypes;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.commands.amendment.AmendmentCommand;
import org.gridledger.market.MarketTime;
import org.gridledger.web.pages.FormField;
import org.gridledger.web.pages.PageUrl;

/**
 * The form for one command, read off its record. A correction's form holds its replacement's as well.
 *
 * @param problems why what was typed is refused; empty if it was not
 */
public record CommandForm(CommandTypes.CommandType type, Map<String, String> typed, List<String> problems) {
    static final String REPLACEMENT = "replacement.";
    static final String REPLACEMENT_COMMAND = REPLACEMENT + "command";

    /** The commands whose time defaults to now. Any other reports something that happened earlier, so its time must be typed. */
    private static final Set<String> DONE_NOW = Set.of("open-incident", "add-note", "correct", "retract", "dispute");

    static CommandForm blank(CommandTypes.CommandType type, Map<String, String> given, OffsetDateTime now) {
        Map<String, String> typed = new HashMap<>(given);
        if (DONE_NOW.contains(type.name())) {
            typed.putIfAbsent("at", PageUrl.spelled(now).replace('T', ' ') + " AEST");
        }
        return new CommandForm(type, typed, List.of());
    }

    public String title() {
        return FormField.labelOf(type.name());
    }

    public String doc() {
        return Field.docOf(type.type());
    }

    public boolean corrects() {
        return type.type() == AmendmentCommand.Correct.class;
    }

    public List<FormField> inputs() {
        return FormField.of(
                Field.of(type.type()).stream()
                        .filter(field -> field.type() != ParsedCommand.class)
                        .toList(),
                Field.clockOf(type.type()),
                "",
                typed);
    }

    /** The fields that any command may have. */
    public List<FormField> provenance() {
        List<Field> all = ParsedCommand.fieldsOf(type.type());
        return FormField.of(all.subList(Field.of(type.type()).size(), all.size()), MarketTime.NEM, "", typed);
    }

    /** The name of the command that replaces a corrected entry; empty until one is chosen. */
    public String replacedBy() {
        return typed.getOrDefault(REPLACEMENT_COMMAND, "");
    }

    public List<FormField> replacement() {
        CommandTypes.CommandType replacement = CommandTypes.named(replacedBy());
        return FormField.of(
                ParsedCommand.fieldsOf(replacement.type()), Field.clockOf(replacement.type()), REPLACEMENT, typed);
    }
}
