package org.gridledger.importing.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gridledger.text.Text;

/** A header's names, matched whatever their case, spaces, hyphens and underscores. */
final class TableHeader {
    static final int REPEATED = -2;

    private final List<String> names;
    private final Map<String, Integer> byFoldedName = new HashMap<>();
    private final Map<String, Integer> asked = new ConcurrentHashMap<>();

    /** The cells before {@code first} name the table, not columns. */
    TableHeader(List<String> names, int first) {
        this.names = names;
        for (int i = first; i < names.size(); i++) {
            byFoldedName.merge(Text.folded(names.get(i)), i, (one, other) -> REPEATED);
        }
    }

    List<String> names() {
        return names;
    }

    boolean has(String column) {
        return find(column) != TableColumns.ABSENT;
    }

    int find(String column) {
        Integer known = asked.get(column);
        return known != null ? known : asked.computeIfAbsent(column, this::search);
    }

    private int search(String alternatives) {
        for (String name : alternatives.split("\\|", -1)) {
            Integer index = byFoldedName.get(Text.folded(name));
            if (index != null) {
                return index;
            }
        }
        return TableColumns.ABSENT;
    }
}
