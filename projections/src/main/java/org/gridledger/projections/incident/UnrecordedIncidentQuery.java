package org.gridledger.projections.incident;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.log.EventLog;
import org.gridledger.log.LogFunction;
import org.gridledger.market.nem.notice.NoticeReading;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.View;

/** Answers a query as if an incident had been opened, so that a window can be looked at before anything is recorded. */
public record UnrecordedIncidentQuery<V extends View>(IncidentEvent.IncidentOpened opening, Query<V> query)
        implements Query<V> {
    /** The position that stands for the opening. No event has it. */
    public static final long UNRECORDED = 0;

    @Override
    public V answer(History history) {
        return query.answer(history.through(
                new WithOpening(history.log(), new Recorded<>(UNRECORDED, opening.at(), Provenance.NONE, opening))));
    }

    private record WithOpening(EventLog log, Recorded<Event> opening) implements EventLog {
        @Override
        public long size() {
            return log.size();
        }

        @Override
        public List<Recorded<Event>> select(Tag wanted) {
            return opening.tags().stream().anyMatch(wanted::overlaps)
                    ? Stream.concat(Stream.of(opening), log.select(wanted).stream())
                            .toList()
                    : log.select(wanted);
        }

        @Override
        public List<Recorded<Event>> read(long first, long last) {
            return log.read(first, last);
        }

        /** An opening that nothing has been recorded under changes no function's result. */
        @Override
        public <T> T resultOf(LogFunction<T> function, Supplier<T> here) {
            return log.resultOf(function, here);
        }

        @Override
        public <T> Optional<T> knownResultAsOf(
                LogFunction<T> function, OffsetDateTime asOf, BiPredicate<LogFunction<?>, Object> gives) {
            return log.knownResultAsOf(function, asOf, gives);
        }

        @Override
        public NoticeReading readingOf(Recorded<NoticeIssued> notice) {
            return log.readingOf(notice);
        }

        @Override
        public List<Recorded<Event>> farReachingNotices(Tag published) {
            return log.farReachingNotices(published);
        }
    }
}
