package org.gridledger.importing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How files are imported.
 *
 * @param dryRun whether to read and count only, and write nothing
 * @param allowIncomplete whether to accept an MMS file that has no footer
 * @param keepConstraints equations to keep even when they do not bind; {@code *} stands for any characters
 * @param submittedBy who sent the files, as their token says
 * @param update given if an edited log is to mend what was recorded from it
 */
public record ImportOptions(
        boolean dryRun,
        boolean allowIncomplete,
        List<String> keepConstraints,
        @Nullable String submittedBy,
        @Nullable LogUpdate update) {

    public static final ImportOptions DEFAULT = new ImportOptions(false, false, List.of(), null, null);

    Optional<Predicate<String>> keptConstraints() {
        return keepConstraints.stream().map(ImportOptions::matching).reduce(Predicate::or);
    }

    private static Predicate<String> matching(String pattern) {
        List<String> parts = List.of(pattern.strip().toUpperCase(Locale.ROOT).split("\\*", -1));
        String last = parts.get(parts.size() - 1);
        return equation -> {
            String name = equation.toUpperCase(Locale.ROOT);
            if (parts.size() == 1 || !name.startsWith(parts.get(0))) {
                return name.equals(last) && parts.size() == 1;
            }
            int from = 0;
            for (String part : parts.subList(0, parts.size() - 1)) {
                int found = name.indexOf(part, from);
                if (found < 0) {
                    return false;
                }
                from = found + part.length();
            }
            return name.substring(from).endsWith(last);
        };
    }
}
