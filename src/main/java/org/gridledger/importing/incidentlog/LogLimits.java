package org.gridledger.importing.incidentlog;

/** How large one incident log may be. Each limit is far above a real log, and a log at all of them fits a small heap. */
final class LogLimits {
    static final int MAX_CHARS = 16_000_000;
    static final int MAX_VALUES = 1_000_000;
    static final int MAX_DEPTH = 20;
    static final int MAX_ALIASES = 10_000;
    static final int MAX_PROBLEMS = 100;

    private LogLimits() {}
}
