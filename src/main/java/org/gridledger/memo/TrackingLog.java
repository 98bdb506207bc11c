package org.gridledger.memo;

import java.util.List;
import java.util.function.Supplier;
import org.gridledger.events.CompensationEvent;
import org.gridledger.events.Event;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.log.AmendedLog;
import org.gridledger.log.EventLog;
import org.gridledger.log.LogFunction;
import org.gridledger.market.nem.notice.NoticeReading;
import org.jspecify.annotations.Nullable;

/** The log that a function is worked out on. It notes what the function reads. */
final class TrackingLog implements EventLog {
    private final MemoLog log;
    private final Dependencies.Builder read = new Dependencies.Builder();
    private @Nullable AmendedLog amended;
    private boolean readRenamable;

    TrackingLog(MemoLog log) {
        this.log = log;
    }

    Dependencies dependencies() {
        if (amended != null && readRenamable) {
            read.renames = amended.renamesDigest();
        }
        return read.build();
    }

    @Override
    public long size() {
        return log.size();
    }

    @Override
    public List<Recorded<Event>> select(Tag wanted) {
        read.tags.add(wanted);
        readRenamable |= AmendedLog.isOfRenamable(wanted);
        return noted(log.select(wanted));
    }

    @Override
    public boolean holdsAny(Tag wanted) {
        read.tags.add(wanted);
        boolean holds = log.holdsAny(wanted);
        if (holds) {
            read.widen(0, Long.MIN_VALUE, Dependencies.UNKNOWN_EVENT);
        }
        return holds;
    }

    @Override
    public List<Recorded<Event>> read(long first, long last) {
        read.readLastEvent |= last >= size();
        List<Recorded<Event>> events = log.read(first, last);
        events.forEach(recorded -> recorded.tags().forEach(read.tags::add));
        return noted(events);
    }

    private List<Recorded<Event>> noted(List<Recorded<Event>> events) {
        for (Recorded<Event> recorded : events) {
            read.add(recorded);
            readRenamable |= !recorded.isImportedFact() || recorded.event() instanceof CompensationEvent;
            String notice = recorded.event().notice();
            if (notice != null) {
                read.tags.add(ChangedTags.ofNotice(notice));
            }
        }
        return events;
    }

    /** The amendments are not noted as read. {@link ChangedTags} leads from each new one to the events that it bears on. */
    @Override
    public AmendedLog amended() {
        if (amended == null) {
            amended = log.amended().through(this);
        }
        return amended;
    }

    @Override
    public <T> T resultOf(LogFunction<T> function, Supplier<T> here) {
        KeptResult result = log.kept(function);
        if (function.changesRarely()) {
            read.results.put(function, result.value());
        } else {
            read.addAll(result.dependencies());
        }
        return MemoLog.valueOf(function, result);
    }

    /** A reading depends on nothing but its notice, which has been noted. */
    @Override
    public NoticeReading readingOf(Recorded<NoticeIssued> notice) {
        return log.readingOf(notice);
    }

    @Override
    public List<Recorded<Event>> farReachingNotices(Tag published) {
        read.tags.add(published);
        return noted(log.farReachingNotices(published));
    }
}
