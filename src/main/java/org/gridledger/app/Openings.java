package org.gridledger.app;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.gridledger.commands.Command;
import org.gridledger.commands.CommandTypes;
import org.gridledger.commands.Entry;
import org.gridledger.commands.Opens;
import org.gridledger.text.Words;

/** What follows, for a log, from some of its commands opening things that the others name. */
final class Openings {
    private Openings() {}

    /** Incidents are opened first, then whatever else is opened, and then the rest is applied. */
    static int turnOf(Command command) {
        Opens opens = command.getClass().getAnnotation(Opens.class);
        if (opens == null) {
            return 2;
        }
        return opens.value().equals(Opens.INCIDENT) ? 0 : 1;
    }

    /** What refused lines set out to open. One slip is reported once, not again for every line that names the thing. */
    static final class Refused {
        private final Map<String, Set<String>> namesByField = new HashMap<>();

        /** Takes any refused entry, however malformed. */
        void add(Entry entry) {
            String command = Words.folded(typed(entry, "command"));
            CommandTypes.all().stream()
                    .filter(type -> Words.folded(type.name()).equals(command))
                    .map(type -> type.type().getAnnotation(Opens.class))
                    .filter(opens ->
                            opens != null && !typed(entry, opens.value()).isEmpty())
                    .forEach(opens -> namesByField
                            .computeIfAbsent(opens.value(), any -> new HashSet<>())
                            .add(typed(entry, opens.value())));
        }

        boolean isNamedBy(Entry entry) {
            return namesByField.entrySet().stream()
                    .anyMatch(names -> names.getValue().contains(typed(entry, names.getKey())));
        }
    }

    private static String typed(Entry entry, String field) {
        return entry.fields().entrySet().stream()
                .filter(given -> Words.folded(given.getKey()).equals(Words.folded(field)))
                .map(given -> String.valueOf(given.getValue()).strip())
                .findFirst()
                .orElse("");
    }
}
