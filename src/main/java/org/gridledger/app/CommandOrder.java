package org.gridledger.app;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.gridledger.commands.Command;
import org.gridledger.commands.CommandTypes;
import org.gridledger.commands.Opens;
import org.gridledger.commands.RawCommand;
import org.gridledger.commands.incident.AmendIncident;
import org.gridledger.text.Text;

/** What follows, for a log, from some of its commands opening things that the others name. */
final class CommandOrder {
    private CommandOrder() {}

    /** Incidents are opened and amended first, then whatever else is opened, and then the rest is applied. */
    static int turnOf(Command command) {
        Opens opens = command.getClass().getAnnotation(Opens.class);
        if (opens == null) {
            return command instanceof AmendIncident ? 1 : 3;
        }
        return opens.value().equals(Opens.INCIDENT) ? 0 : 2;
    }

    /** What refused lines set out to open. One slip is reported once, not again for every line that names the thing. */
    static final class Refused {
        private final Map<String, Set<String>> namesByField = new HashMap<>();

        /** Takes any refused entry, however malformed. */
        void add(RawCommand entry) {
            String command = Text.folded(typed(entry, "command"));
            CommandTypes.all().stream()
                    .filter(type -> Text.folded(type.name()).equals(command))
                    .map(type -> type.type().getAnnotation(Opens.class))
                    .filter(opens ->
                            opens != null && !typed(entry, opens.value()).isEmpty())
                    .forEach(opens -> namesByField
                            .computeIfAbsent(opens.value(), any -> new HashSet<>())
                            .add(typed(entry, opens.value())));
        }

        boolean isNamedBy(RawCommand entry) {
            return namesByField.entrySet().stream()
                    .anyMatch(names -> names.getValue().contains(typed(entry, names.getKey())));
        }
    }

    private static String typed(RawCommand entry, String field) {
        return entry.fields().entrySet().stream()
                .filter(given -> Text.folded(given.getKey()).equals(Text.folded(field)))
                .map(given -> String.valueOf(given.getValue()).strip())
                .findFirst()
                .orElse("");
    }
}
