package org.gridledger.log;

import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.events.Recorded;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.notice.NoticeReading;

/** What the words of each notice published on a day give, by its position, whether or not it stands. */
public record DayReadings(LocalDate day) implements LogFunction<Map<Long, NoticeReading>> {
    @Override
    public Map<Long, NoticeReading> apply(EventLog log) {
        Map<Long, NoticeReading> readings = new TreeMap<>();
        for (Recorded<NoticeIssued> notice :
                Recorded.only(NoticeIssued.class, log.select(NoticeEvent.TOPIC.during(IntervalRange.ofDay(day))))) {
            Cancellation.check();
            readings.put(notice.position(), notice.event().reading());
        }
        return readings;
    }
}
