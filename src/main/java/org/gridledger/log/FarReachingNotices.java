package org.gridledger.log;

import java.time.YearMonth;
import java.util.List;
import org.gridledger.events.Event;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.market.nem.IntervalRange;

/** The notices of a month that {@link NoticeIssued#mayReachFarBack may reach far back}. No tag marks them, so all are looked at. */
public record FarReachingNotices(YearMonth month) implements LogFunction<List<Recorded<Event>>> {
    @Override
    public List<Recorded<Event>> apply(EventLog log) {
        return among(log.select(published()));
    }

    public Tag published() {
        return NoticeEvent.TOPIC.during(IntervalRange.ofMonth(month));
    }

    static List<Recorded<Event>> among(List<Recorded<Event>> events) {
        return events.stream()
                .filter(recorded -> {
                    Cancellation.check();
                    return recorded.event() instanceof NoticeIssued notice && notice.mayReachFarBack();
                })
                .toList();
    }
}
