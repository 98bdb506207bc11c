package org.gridledger.bench;

import java.time.LocalDateTime;

/** Whole days of five-minute intervals, which are numbered from the start of 2015. */
record IntervalDays(int first, int count) {
    static final int INTERVALS_A_DAY = 288;
    private static final LocalDateTime START = LocalDateTime.of(2015, 1, 1, 0, 0);

    int firstInterval() {
        return first * INTERVALS_A_DAY;
    }

    int intervals() {
        return count * INTERVALS_A_DAY;
    }

    LocalDateTime start() {
        return START.plusDays(first);
    }

    LocalDateTime end() {
        return start().plusDays(count);
    }

    static LocalDateTime endOf(int interval) {
        return START.plusMinutes(5L * (interval + 1));
    }
}
