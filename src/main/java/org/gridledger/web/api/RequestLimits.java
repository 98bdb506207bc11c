package org.gridledger.web.api;

import java.time.Duration;

/**
 * How much one request may ask of a server.
 *
 * @param queryTime how long the queries of one request may run
 * @param uploadPause how long an upload may send nothing
 */
public record RequestLimits(int rangeDays, Duration queryTime, long uploadBytes, Duration uploadPause) {
    public static final RequestLimits DEFAULT = new RequestLimits(366, Duration.ofSeconds(30), 256L << 20);

    /** For every body but an upload's. */
    public static final int BODY_BYTES = 4 << 20;

    static final int READER_BODY_BYTES = 512 << 10;
    static final int BATCH_INTERVALS = 10_000;
    static final int DEFAULT_PAGE_EVENTS = 1000;
    static final int PAGE_EVENTS = 10_000;
    static final int STREAMS = 256;

    public RequestLimits(int rangeDays, Duration queryTime, long uploadBytes) {
        this(rangeDays, queryTime, uploadBytes, Duration.ofSeconds(20));
    }
}
