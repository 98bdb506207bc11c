package org.gridledger.web.api;

/** A kind of work. Each has its own threads and queue, so that one kind cannot starve another. */
public enum WorkKind {
    /** A few reads by key. */
    LOOKUP(Math.max(4, Runtime.getRuntime().availableProcessors()), 4096),
    /** Work that grows with a range, an incident or the ledger. */
    QUERY(Math.max(2, Runtime.getRuntime().availableProcessors()), 256),
    /** Commands. Their threads mostly wait for the disk, and commands that wait together share one commit. */
    WRITE(32, 256),
    UPLOAD(2, 4),
    /** A file that a reader sends, such as a bundle to check. Anyone may, so it must not hold up an author's. */
    READER_UPLOAD(1, 4),
    /** Reports, and the analysis of a long incident: seconds of work each. */
    REPORT(2, 16);

    final int threads;
    final int waiting;

    WorkKind(int threads, int waiting) {
        this.threads = threads;
        this.waiting = waiting;
    }

    /** Whether work of this kind is stopped when its time is up. An upload has limits of its own. */
    boolean isTimed() {
        return this != WRITE && this != UPLOAD && this != READER_UPLOAD;
    }
}
