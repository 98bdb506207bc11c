package org.gridledger.importing.nem.nemweb;

import java.io.IOException;
import java.time.Duration;

/** The site did not give what was asked for. Its message is written for the user. */
public final class SiteUnavailable extends IOException {
    private final boolean passing;
    private final Duration askedWait;

    private SiteUnavailable(String message, boolean passing, Duration askedWait) {
        super(message);
        this.passing = passing;
        this.askedWait = askedWait;
    }

    /** A fault that another try may get past. */
    static SiteUnavailable forNow(String message, Duration askedWait) {
        return new SiteUnavailable(message, true, askedWait);
    }

    static SiteUnavailable forGood(String message) {
        return new SiteUnavailable(message, false, Duration.ZERO);
    }

    boolean isPassing() {
        return passing;
    }

    Duration askedWait() {
        return askedWait;
    }
}
