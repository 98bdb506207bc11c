package org.gridledger.memo;

import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.gridledger.events.BlockEvent;
import org.gridledger.events.Event;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.events.Topic;
import org.gridledger.log.AmendedLog;
import org.gridledger.log.DayReadings;
import org.gridledger.log.EventLog;
import org.gridledger.log.FarReachingNotices;
import org.gridledger.log.HeldMonths;
import org.gridledger.log.LogFunction;
import org.gridledger.log.TagIndex;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.notice.NoticeReading;
import org.jspecify.annotations.Nullable;

/** A ledger's first so many events, read with the help of its {@link Memo} and perhaps of stored results. */
public final class MemoLog implements EventLog {
    /** Where results that outlive a process are found. */
    public interface StoredResults {
        /** The result may be of any position, and is checked before it is used. */
        @Nullable
        KeptResult find(LogFunction<?> function, long size);
    }

    static final StoredResults NOTHING_STORED = (function, size) -> null;

    private static final long LATEST = -1;
    private static final int LARGE_TOPIC_EVENTS = 256;

    /**
     * What stored results went into is kept apart, so that a bundle or an audit never rests on one.
     *
     * @param position that of an earlier ledger than the {@link #LATEST} result's
     */
    private record Key(LogFunction<?> function, StoredResults stored, long position) {}

    record Entry(KeptResult result, long bytes) {}

    private record Selection(Tag wanted) implements LogFunction<List<Recorded<Event>>> {
        @Override
        public List<Recorded<Event>> apply(EventLog log) {
            return log.select(wanted);
        }
    }

    /** @param events all of a topic's, or null if they are too many to keep */
    private record WholeTopic(@Nullable TagIndex events) {}

    private record OfTopic(Topic topic) implements LogFunction<WholeTopic> {
        @Override
        public WholeTopic apply(EventLog log) {
            if (log.countUpTo(LARGE_TOPIC_EVENTS, topic.all()) == LARGE_TOPIC_EVENTS) {
                return new WholeTopic(null);
            }
            TagIndex events = new TagIndex();
            for (Recorded<Event> recorded : log.select(topic.all())) {
                events.add(
                        recorded,
                        recorded.tags().stream().filter(topic.all()::overlaps).toList());
            }
            return new WholeTopic(events);
        }
    }

    private final Memo memo;
    private final EventLog log;
    private final StoredResults stored;
    private volatile @Nullable AmendedLog amended;

    MemoLog(Memo memo, EventLog log, StoredResults stored) {
        this.memo = memo;
        this.log = log;
        this.stored = stored;
    }

    /** The same events, read with the help of stored results too. */
    public MemoLog with(StoredResults results) {
        MemoLog same = new MemoLog(memo, log, results);
        same.amended = amended;
        return same;
    }

    @Override
    public long size() {
        return log.size();
    }

    /** Names and whole topics are asked for again and again, and so are kept. Spans of a large topic seldom are. */
    @Override
    public List<Recorded<Event>> select(Tag wanted) {
        if (!wanted.isName() && wanted.from() > -Tag.FOREVER) {
            TagIndex small = smallTopic(wanted);
            return small == null ? log.select(wanted) : small.select(wanted);
        }
        Selection selection = new Selection(wanted);
        return valueOf(selection, kept(selection, () -> {
            List<Recorded<Event>> events = List.copyOf(log.select(wanted));
            Dependencies.Builder read = new Dependencies.Builder();
            read.tags.add(wanted);
            events.forEach(read::add);
            return new KeptResult(events, read.build(), size());
        }));
    }

    @Override
    public boolean holdsAny(Tag wanted) {
        TagIndex small = smallTopic(wanted);
        return small == null ? log.holdsAny(wanted) : !small.select(wanted).isEmpty();
    }

    @Override
    public int countUpTo(int limit, Tag wanted) {
        return log.countUpTo(limit, wanted);
    }

    /** A question searches many topics that hold few events or none. A large topic stays large, so that depends on no tag. */
    private @Nullable TagIndex smallTopic(Tag wanted) {
        if (wanted.topic().startsWith(BlockEvent.TOPIC_PREFIX)) {
            // Even a few blocks are large.
            return null;
        }
        OfTopic function = new OfTopic(new Topic(wanted.topic()));
        return valueOf(function, kept(function, () -> {
                    WholeTopic topic = function.apply(log);
                    Dependencies.Builder read = new Dependencies.Builder();
                    if (topic.events() != null) {
                        read.tags.add(function.topic().all());
                        topic.events().select(function.topic().all()).forEach(read::add);
                    }
                    return new KeptResult(topic, read.build(), size());
                }))
                .events();
    }

    @Override
    public List<Recorded<Event>> read(long first, long last) {
        return log.read(first, last);
    }

    @Override
    public AmendedLog amended() {
        AmendedLog known = amended;
        if (known == null) {
            known = memo.amendmentsOf(this);
            amended = known;
        }
        return known;
    }

    @Override
    public NoticeReading readingOf(Recorded<NoticeIssued> notice) {
        return Objects.requireNonNull(resultOf(new DayReadings(
                        DispatchInterval.covering(notice.at().toEpochSecond()).day()))
                .get(notice.position()));
    }

    @Override
    public List<Recorded<Event>> farReachingNotices(Tag published) {
        Tag searched = NoticeEvent.TOPIC.during(HeldMonths.ALL_TIME);
        List<Recorded<Event>> found = new ArrayList<>();
        for (YearMonth month : resultOf(new HeldMonths(published.topic()))) {
            FarReachingNotices ofMonth = new FarReachingNotices(month);
            if (ofMonth.published().overlaps(published)) {
                found.addAll(resultOf(ofMonth));
            }
        }
        found.addAll(log.farReachingNotices(new Tag(searched.topic(), -Tag.FOREVER, searched.from() - 1)));
        found.addAll(log.farReachingNotices(new Tag(searched.topic(), searched.to() + 1, Tag.FOREVER)));
        found.removeIf(notice -> !NoticeEvent.TOPIC.at(notice.at()).overlaps(published));
        return found;
    }

    @Override
    public <T> T resultOf(LogFunction<T> function, Supplier<T> here) {
        return valueOf(function, kept(function));
    }

    @Override
    public <T> Optional<T> knownResultAsOf(
            LogFunction<T> function, OffsetDateTime asOf, BiPredicate<LogFunction<?>, Object> gives) {
        KeptResult result = find(function);
        if (result == null) {
            return Optional.empty();
        }
        Dependencies read = result.dependencies();
        long second = asOf.toEpochSecond();
        if (read.firstSecond() > second && function.ofNoEvents().isPresent()) {
            return function.ofNoEvents();
        }
        boolean same = read.lastSecond() <= second
                && read.renames() == null
                && !read.readLastEvent()
                && !read.tags().overlaps(memo.amendedAfter(size(), second, size()))
                && read.results().entrySet().stream().allMatch(each -> gives.test(each.getKey(), each.getValue()));
        return same ? Optional.of(valueOf(function, result)) : Optional.empty();
    }

    /** A function's result at this position, with what it read. */
    public KeptResult kept(LogFunction<?> function) {
        return kept(function, () -> {
            TrackingLog tracking = new TrackingLog(this);
            Object value = function.apply(tracking);
            return new KeptResult(value, tracking.dependencies(), size());
        });
    }

    private KeptResult kept(LogFunction<?> function, Supplier<KeptResult> work) {
        KeptResult result = find(function);
        if (result == null) {
            result = work.get();
            keep(function, new Entry(result, Footprint.of(result)));
        }
        return result;
    }

    private @Nullable KeptResult find(LogFunction<?> function) {
        if (memo.get(new Key(function, stored, LATEST)) instanceof Entry latest) {
            KeptResult result = latest.result();
            if (result.position() > size() && memo.get(new Key(function, stored, size())) instanceof Entry own) {
                return own.result();
            }
            if (holds(result.dependencies(), result.position(), false)) {
                return result.position() < size() ? carried(function, result, latest.bytes()) : result;
            }
        }
        KeptResult found = stored.find(function, size());
        return found != null && holds(found.dependencies(), found.position(), false)
                ? carried(function, found, Footprint.of(found))
                : null;
    }

    private KeptResult carried(LogFunction<?> function, KeptResult result, long bytes) {
        KeptResult here = new KeptResult(result.value(), result.dependencies(), size());
        keep(function, new Entry(here, bytes));
        return here;
    }

    /** A question about an earlier position does not push out the latest result. */
    private void keep(LogFunction<?> function, Entry entry) {
        Key latest = new Key(function, stored, LATEST);
        boolean isEarlier =
                memo.get(latest) instanceof Entry other && other.result().position() > size();
        memo.put(isEarlier ? new Key(function, stored, size()) : latest, entry, entry.bytes());
    }

    /**
     * Whether what was read at another position reads the same at this one.
     *
     * @param atAnyCost whether to read the events between the two however many they are
     */
    public boolean holds(Dependencies read, long position, boolean atAnyCost) {
        if (position == size()) {
            return true;
        }
        if (read.readLastEvent() || read.lastPosition() > size()) {
            return false;
        }
        boolean changed = position < size()
                ? memo.mayHaveChanged(read.tags(), position, log, atAnyCost)
                : read.lastSecond() == Dependencies.UNKNOWN_EVENT
                        || read.tags()
                                .overlaps(memo.amendedAfter(
                                        /* position= */ size(), Long.MAX_VALUE, /* ledgerSize= */ position));
        return !changed
                && (read.renames() == null || read.renames() == amended().renamesDigest())
                && read.results().entrySet().stream()
                        .allMatch(each -> kept(each.getKey()).value().equals(each.getValue()));
    }

    @SuppressWarnings({"unchecked", "UnusedVariable"}) // What is kept under a function is what it gave.
    static <T> T valueOf(LogFunction<T> function, KeptResult result) {
        return (T) result.value();
    }
}
