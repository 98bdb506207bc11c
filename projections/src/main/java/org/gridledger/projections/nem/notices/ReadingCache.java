package org.gridledger.projections.nem.notices;

import java.util.LinkedHashMap;
import java.util.Map;
import org.gridledger.events.NoticeEvent;
import org.gridledger.market.nem.notice.NoticeReading;

/**
 * The readings of the notices last asked about. A page or a replay asks about the same weeks many times, and reading
 * is the slow part. A reading depends on its notice alone, so this never changes an answer.
 */
final class ReadingCache {
    private static final int MAX_NOTICES = 5000;

    /** Longer ones are rare, and leaving them out bounds the memory held. */
    private static final int MAX_CHARS = 4000;

    private static final Map<NoticeEvent.NoticeIssued, NoticeReading> READINGS = new LinkedHashMap<>(16, 0.75f, true);

    private ReadingCache() {}

    static NoticeReading of(NoticeEvent.NoticeIssued notice) {
        synchronized (READINGS) {
            NoticeReading known = READINGS.get(notice);
            if (known != null) {
                return known;
            }
        }
        NoticeReading reading = notice.reading();
        if (notice.text() != null && notice.subject().length() + notice.text().length() <= MAX_CHARS) {
            synchronized (READINGS) {
                READINGS.put(notice, reading);
                if (READINGS.size() > MAX_NOTICES) {
                    READINGS.remove(READINGS.keySet().iterator().next());
                }
            }
        }
        return reading;
    }
}
