package org.gridledger.web.problem;

/** Whom a path is for. */
public enum RequestKind {
    PROGRAMS,
    PEOPLE;

    public static RequestKind of(String path) {
        return isUnder(path, "/api") || isUnder(path, "/health") || isUnder(path, "/metrics") ? PROGRAMS : PEOPLE;
    }

    /** Whether a path is this one or lies below it. */
    public static boolean isUnder(String path, String root) {
        return path.startsWith(root) && (path.length() == root.length() || path.charAt(root.length()) == '/');
    }
}
