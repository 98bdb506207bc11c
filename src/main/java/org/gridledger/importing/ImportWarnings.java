package org.gridledger.importing;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The warnings and counts for one file's summary. Both are bounded, however many entries the file has. */
final class ImportWarnings {
    private static final int MAX_WARNINGS = 100;
    private static final int MAX_COUNTS = 1000;

    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, Long> counts = new TreeMap<>();

    void warn(String warning) {
        if (warnings.size() < MAX_WARNINGS) {
            warnings.add(warning);
        } else if (!warnings.contains(warning)) {
            count("further warnings", 1);
        }
    }

    void count(String what, long more) {
        counts.merge(counts.size() < MAX_COUNTS || counts.containsKey(what) ? what : "others", more, Long::sum);
    }

    void add(ImportWarnings other) {
        other.warnings.forEach(this::warn);
        other.counts.forEach(this::count);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    Map<String, Long> counts() {
        return Collections.unmodifiableMap(counts);
    }
}
