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
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.market.MarketTime;
import org.gridledger.web.pages.FormField;
import org.gridledger.web.pages.PageUrl;
import org.jspecify.annotations.Nullable;

/**
 * The form for one command, read off its record. A correction's form holds its replacement's as well.
 *
 * @param problems why what was typed is refused; empty if it was not
 * @param incident the one that the entry belongs to, on whose clock times are read; null if that is not known
 */
public record CommandForm(
        CommandTypes.CommandType type,
        Map<String, String> typed,
        List<String> problems,
        @Nullable IncidentOpened incident) {
    static final String REPLACEMENT = "replacement.";
    static final String REPLACEMENT_COMMAND = REPLACEMENT + "command";

    /** The commands whose time defaults to now. Any other reports something that happened earlier, so its time must be typed. */
    private static final Set<String> DONE_NOW = Set.of("open-incident", "add-note", "correct", "retract", "dispute");

    static CommandForm blank(
            CommandTypes.CommandType type,
            Map<String, String> given,
            @Nullable IncidentOpened incident,
            OffsetDateTime now) {
        Map<String, String> typed = new HashMap<>(given);
        if (DONE_NOW.contains(type.name())) {
            MarketTime clock = incident == null ? MarketTime.NEM : incident.market();
            typed.putIfAbsent(
                    "at",
                    PageUrl.spelled(clock.of(now)).replace('T', ' ') + (clock == MarketTime.WEM ? " AWST" : " AEST"));
        }
        return new CommandForm(type, typed, List.of(), incident);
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
        return shown(Field.of(type.type()));
    }

    /** The fields that any command may have. */
    public List<FormField> provenance() {
        List<Field> all = ParsedCommand.fieldsOf(type.type());
        return shown(all.subList(Field.of(type.type()).size(), all.size()));
    }

    private List<FormField> shown(List<Field> fields) {
        return FormField.of(
                fields.stream().filter(this::isShown).toList(),
                FormField.clockOf(type.type(), incident),
                "",
                typed,
                problems);
    }

    /** A correction is in its target's incident, and its form shows the whole entry, so an emptied field inherits nothing. */
    private boolean isShown(Field field) {
        return !corrects()
                || switch (field.name()) {
                    case "replacement", "incident", "inherit" -> false;
                    case "carryEntries" -> replacedBy().equals("open-incident");
                    default -> true;
                };
    }

    /** The name of the command that replaces a corrected entry; empty until one is chosen. */
    public String replacedBy() {
        return typed.getOrDefault(REPLACEMENT_COMMAND, "");
    }

    public List<FormField> replacement() {
        CommandTypes.CommandType replacement = CommandTypes.named(replacedBy());
        return FormField.of(
                ParsedCommand.fieldsOf(replacement.type()),
                FormField.clockOf(replacement.type(), incident),
                REPLACEMENT,
                typed,
                problems);
    }
}
