package org.gridledger.web.pages.authoring;

import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridledger.binding.Field;
import org.gridledger.commands.CommandTypes;
import org.gridledger.commands.Instruction;
import org.gridledger.commands.amendment.AmendmentCommand;
import org.gridledger.market.MarketTime;
import org.gridledger.web.pages.Address;
import org.gridledger.web.pages.Input;

/**
 * The form for one command, read off its record. A correction's form holds its replacement's as well.
 *
 * @param problems why what was typed is refused; empty if it was not
 */
public record CommandForm(CommandTypes.CommandType type, Map<String, String> typed, List<String> problems) {
    static final String REPLACEMENT = "replacement.";
    static final String REPLACEMENT_COMMAND = REPLACEMENT + "command";

    /** What an author does by recording it. Any other command tells of an earlier time, which must not be guessed. */
    private static final Set<String> DONE_NOW = Set.of("open-incident", "add-note", "correct", "retract", "dispute");

    static CommandForm blank(CommandTypes.CommandType type, Map<String, String> given, OffsetDateTime now) {
        Map<String, String> typed = new HashMap<>(given);
        if (DONE_NOW.contains(type.name())) {
            typed.putIfAbsent("at", Address.spelled(now).replace('T', ' ') + " AEST");
        }
        return new CommandForm(type, typed, List.of());
    }

    public String title() {
        return Input.labelOf(type.name());
    }

    public String doc() {
        return Field.docOf(type.type());
    }

    public boolean corrects() {
        return type.type() == AmendmentCommand.Correct.class;
    }

    public List<Input> inputs() {
        return Input.of(
                Field.of(type.type()).stream()
                        .filter(field -> field.type() != Instruction.class)
                        .toList(),
                Field.clockOf(type.type()),
                "",
                typed);
    }

    /** The fields that any command may have. */
    public List<Input> provenance() {
        List<Field> all = Instruction.fieldsOf(type.type());
        return Input.of(all.subList(Field.of(type.type()).size(), all.size()), MarketTime.NEM, "", typed);
    }

    /** The name of the command that replaces a corrected entry; empty until one is chosen. */
    public String replacedBy() {
        return typed.getOrDefault(REPLACEMENT_COMMAND, "");
    }

    public List<Input> replacement() {
        CommandTypes.CommandType replacement = CommandTypes.named(replacedBy());
        return Input.of(
                Instruction.fieldsOf(replacement.type()), Field.clockOf(replacement.type()), REPLACEMENT, typed);
    }
}
