package org.gridledger.web.problem;

/** Whether a path is called by programs, which get JSON, or is a page for a browser. */
public enum RequestKind {
    API,
    PAGE;

    public static RequestKind of(String path) {
        return isUnder(path, "/api") || isUnder(path, "/health") || isUnder(path, "/metrics") ? API : PAGE;
    }

    /** Whether a path is this one or lies below it. */
    public static boolean isUnder(String path, String root) {
        return path.startsWith(root) && (path.length() == root.length() || path.charAt(root.length()) == '/');
    }
}
