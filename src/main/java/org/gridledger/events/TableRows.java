package org.gridledger.events;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** An event that holds several rows of a table, each of which has its own line in the file. */
public interface TableRows {
    /**
     * The name of each row, such as {@code VIC1}, in the order that the stored event has them. Stored lines are matched
     * to rows by this order, so it must never change.
     */
    List<String> rows();

    /** Whether it may hold only some of the rows that were read, so that its first line need not be one of its own. */
    default boolean isSelection() {
        return false;
    }

    /** The names of a map's keys, which are stored in alphabetical order. */
    static List<String> named(Collection<?> keys) {
        String[] names = new String[keys.size()];
        int next = 0;
        for (Object key : keys) {
            names[next++] = key.toString();
        }
        Arrays.sort(names);
        return List.of(names);
    }
}
