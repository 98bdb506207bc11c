package org.gridledger.importing.nem.nemweb;

import java.time.Duration;
import java.util.Collections;
import java.util.List;

/**
 * How gently the site is used.
 *
 * @param gap the wait between requests
 * @param timeout the longest wait for a connection, or for the next bytes of an answer
 * @param backOff the wait before the first retry; each later one is twice as long
 */
public record DownloadSettings(Duration gap, Duration timeout, int retries, Duration backOff, Pause pause) {
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);

    /** A way to let time pass. */
    public interface Pause {
        void lasting(Duration time) throws InterruptedException;
    }

    public static DownloadSettings of(Duration gap, Duration timeout, int retries) {
        return new DownloadSettings(
                gap, timeout, retries, Duration.ofSeconds(2), time -> Thread.sleep(time.toMillis()));
    }

    /** The wait after some failures in a row, or as long as the site asked if that is longer. */
    Duration waitAfter(int failures, Duration asked) {
        Duration doubled = backOff.multipliedBy(1L << Math.min(failures - 1, 20));
        return Collections.min(List.of(LONGEST_WAIT, Collections.max(List.of(doubled, asked))));
    }
}
