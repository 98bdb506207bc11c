package org.gridledger.projections.nem.conditions;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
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

    /** Those published between two times, in order. */
    static List<ReadNotice> between(History history, OffsetDateTime from, OffsetDateTime to) {
        return under(history, NoticeEvent.TOPIC.between(from, to));
    }

    static List<ReadNotice> under(History history, Tag tag) {
        return history.select(tag, NoticeEvent.NoticeIssued.class).stream()
                .map(notice -> new ReadNotice(notice, notice.event().reading()))
                .toList();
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
