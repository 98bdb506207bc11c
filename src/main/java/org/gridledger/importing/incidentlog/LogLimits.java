package org.gridledger.importing.incidentlog;

import org.gridledger.binding.CollectionParser;
import org.gridledger.importing.io.format.SourceFile;

/** How large one incident log may be. Each limit is far above a real log. */
final class LogLimits {
    /** No file that may be read whole has more. This holds text from elsewhere, such as a request, to the same limit. */
    static final int MAX_CHARS = SourceFile.MAX_WHOLE_BYTES;

    static final int MAX_VALUES = 1_000_000;
    static final int MAX_DEPTH = CollectionParser.MAX_DEPTH;
    static final int MAX_ALIASES = 10_000;
    static final int MAX_PROBLEMS = 100;

    /** A log is recorded in one commit, which holds each entry in several forms. This much heap is needed for each. */
    static final int HEAP_BYTES_FOR_AN_ENTRY = 3500;

    private LogLimits() {}

    static long maxEntries() {
        return Runtime.getRuntime().maxMemory() / HEAP_BYTES_FOR_AN_ENTRY;
    }
}
