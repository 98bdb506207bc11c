package org.gridledger.projections.nem.conditions;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.market.nem.notice.NoticeReading;
import org.gridledger.projections.History;

/** A standing notice with what it states. */
record ReadNotice(Recorded<NoticeEvent.NoticeIssued> recorded, NoticeReading reading) {
    /**
     * How far either side of a range notices are read. It is the longest time for which any condition is presumed to
     * hold, so that none that is presumed can be missed.
     */
    static final Duration MARGIN = Duration.ofDays(14);

    /** Those published between two times, in order. Only the wanted ones are read. */
    static List<ReadNotice> between(
            History history, OffsetDateTime from, OffsetDateTime to, Predicate<NoticeEvent.NoticeIssued> wanted) {
        return under(history, NoticeEvent.TOPIC.between(from, to), wanted);
    }

    static List<ReadNotice> under(History history, Tag tag) {
        return under(history, tag, notice -> true);
    }

    private static List<ReadNotice> under(History history, Tag tag, Predicate<NoticeEvent.NoticeIssued> wanted) {
        return history.select(tag, NoticeEvent.NoticeIssued.class).stream()
                .filter(notice -> wanted.test(notice.event()))
                .map(notice -> new ReadNotice(notice, ReadingCache.of(notice.event())))
                .toList();
    }

    /** Picks the notices whose text has any of some lower-case words. */
    static Predicate<NoticeEvent.NoticeIssued> mentioning(String... words) {
        return notice ->
                notice.text() != null && Stream.of(words).anyMatch(notice.text().toLowerCase(Locale.ROOT)::contains);
    }

    String number() {
        return recorded.event().notice();
    }

    List<String> cites() {
        return recorded.event().refers();
    }

    OffsetDateTime at() {
        return recorded.at();
    }
}
