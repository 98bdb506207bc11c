package org.gridledger.report.markup;

import org.gridledger.document.Link;
import org.jspecify.annotations.Nullable;

/** Where a reader can see the event at a position. */
public interface EventLinks {
    EventLinks NONE = position -> null;

    /** The address, unescaped; null for no link. */
    @Nullable
    String to(long position);

    /** The same for something that a cell names. */
    default @Nullable String to(Link link) {
        return null;
    }
}
