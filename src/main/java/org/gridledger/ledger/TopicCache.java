package org.gridledger.ledger;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.gridledger.events.AmendedLog;
import org.gridledger.events.Amendment;
import org.gridledger.events.Event;
import org.gridledger.events.EventLog;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.events.Topic;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.ledger.store.StoreReader;
import org.gridledger.ledger.store.StoredRow;
import org.jspecify.annotations.Nullable;

/**
 * Keeps small topics in memory, whole. A query searches many topics that hold few events or none, and each search
 * would otherwise be a request to the store. A topic is dropped when a new event has a tag in it.
 */
final class TopicCache {
    static final int MAX_TOPIC_EVENTS = 1024;
    static final int MAX_CATCH_UP_EVENTS = 128;

    /** A topic is loaded after this many searches, so that a single query does not pay for it. */
    static final int SEARCHES_BEFORE_LOADING = 16;

    private static final int MAX_TOPIC_BYTES = 1 << 20;
    private static final int MAX_BYTES = 8 << 20;
    private static final int MAX_TOPICS = 8192;

    /** Every query and command reads all of this topic, so it is kept from the first search and whatever its size. */
    private static final String AMENDMENTS = Amendment.TOPIC.name();

    private record TaggedEvent(long from, long to, long position, Recorded<Event> recorded) {}

    /**
     * @param read the whole topic, or for a name its only point
     * @param events in position order, once for each of their tags in the topic
     */
    private record HeldTopic(Tag read, List<TaggedEvent> events, long bytes) {}

    private static final class TooLarge extends RuntimeException {
        TooLarge() {
            super(null, null, false, false);
        }
    }

    private final StoreReader store;
    private final Map<String, HeldTopic> held = new ConcurrentHashMap<>();
    private final Map<String, AtomicInteger> searchesUntilLoading = new ConcurrentHashMap<>();
    private final Set<String> leftToTheStore = ConcurrentHashMap.newKeySet();

    /** Every topic that is held is complete up to this position. It is raised only after the changed ones have gone. */
    private volatile long checkedTo;

    /** Since everything was last dropped for lack of room. */
    private long bytesLoaded;

    private volatile @Nullable AmendedLog lastAmended;

    TopicCache(StoreReader store) {
        this.store = store;
    }

    /** What the store would select at a committed size, or null if it has to be asked. */
    @Nullable
    List<Recorded<Event>> select(Tag wanted, long size) {
        if (leftToTheStore.contains(wanted.topic())) {
            return null;
        }
        if (size > checkedTo) {
            catchUp(size);
        }
        HeldTopic topic = held.get(wanted.topic());
        // A name costs no more to load than to search for.
        if (topic == null && (isName(wanted) || isDue(wanted.topic()))) {
            topic = load(isName(wanted) ? wanted : new Topic(wanted.topic()).all());
        }
        if (topic == null
                || wanted.from() < topic.read().from()
                || wanted.to() > topic.read().to()) {
            return null;
        }
        List<Recorded<Event>> found = new ArrayList<>();
        long last = 0;
        for (TaggedEvent event : topic.events()) {
            if (event.from() <= wanted.to()
                    && wanted.from() <= event.to()
                    && last < event.position()
                    && event.position() <= size) {
                found.add(event.recorded());
                last = event.position();
            }
        }
        return found;
    }

    /** The amendments of a committed log, carried on from the last that were asked for. */
    AmendedLog amendmentsOf(EventLog committed) {
        AmendedLog last = lastAmended;
        AmendedLog amended = last == null ? new AmendedLog(committed, null, null) : last.carriedTo(committed);
        if (last == null || amended.size() >= last.size()) {
            lastAmended = amended;
        }
        return amended;
    }

    /** Takes note that the events after one position and up to another are committed, and have tags in only these topics. */
    synchronized void noteCommitted(long after, long last, Set<String> topics) {
        if (last > checkedTo) {
            if (after > checkedTo) {
                held.clear();
            }
            topics.forEach(held::remove);
            checkedTo = last;
        }
    }

    private void catchUp(long size) {
        long after = checkedTo;
        Set<String> topics = new HashSet<>();
        long[] read = {0};
        if (!held.isEmpty() && size - after <= MAX_CATCH_UP_EVENTS) {
            store.scan(after + 1, size, row -> {
                Recorded<Event> recorded = decodeOrNull(row);
                if (recorded != null) {
                    EventTags.tagsOf(recorded).forEach(tag -> topics.add(tag.topic()));
                    read[0]++;
                }
            });
        }
        // Unless every new event was read, any topic may have changed.
        noteCommitted(read[0] == size - after ? after : size, size, topics);
    }

    static boolean isName(Tag tag) {
        return tag.from() == 0 && tag.to() == 0;
    }

    private boolean isDue(String topic) {
        if (searchesUntilLoading.size() > MAX_TOPICS) {
            searchesUntilLoading.clear();
        }
        return topic.equals(AMENDMENTS)
                || searchesUntilLoading
                                .computeIfAbsent(topic, first -> new AtomicInteger(SEARCHES_BEFORE_LOADING))
                                .decrementAndGet()
                        == 0;
    }

    private @Nullable HeldTopic load(Tag whole) {
        String topic = whole.topic();
        long size = checkedTo;
        HeldTopic loaded = null;
        try {
            loaded = read(whole, size);
        } catch (TooLarge e) {
            // It stays with the store.
        } finally {
            // A topic that changes often is loaded no more often than its searches repay.
            int searches = SEARCHES_BEFORE_LOADING
                    + (loaded == null ? 0 : loaded.events().size());
            searchesUntilLoading.replace(topic, new AtomicInteger(searches));
        }
        if (loaded == null) {
            if (leftToTheStore.size() >= MAX_TOPICS) {
                leftToTheStore.clear();
            }
            leftToTheStore.add(topic);
        } else {
            keep(topic, loaded, size);
        }
        return loaded;
    }

    /** Null if an event cannot be read. A search that finds that event reports it. */
    private @Nullable HeldTopic read(Tag whole, long size) {
        String topic = whole.topic();
        SortedMap<Long, StoredRow> rows = new TreeMap<>();
        long[] bytes = {0};
        store.search(whole, size, row -> {
            if (rows.put(row.position(), row) == null && !topic.equals(AMENDMENTS)) {
                bytes[0] += row.bytes().length;
                if (rows.size() > MAX_TOPIC_EVENTS || bytes[0] > MAX_TOPIC_BYTES) {
                    throw new TooLarge();
                }
            }
        });
        List<TaggedEvent> events = new ArrayList<>();
        for (StoredRow row : rows.values()) {
            Recorded<Event> recorded = decodeOrNull(row);
            if (recorded == null) {
                return null;
            }
            for (Tag tag : EventTags.tagsOf(recorded)) {
                if (tag.topic().equals(topic)) {
                    events.add(new TaggedEvent(tag.from(), tag.to(), recorded.position(), recorded));
                }
            }
        }
        return new HeldTopic(whole, events, bytes[0]);
    }

    private synchronized void keep(String topic, HeldTopic loaded, long size) {
        if (size == checkedTo) {
            if (held.size() >= MAX_TOPICS || bytesLoaded > MAX_BYTES) {
                held.clear();
                bytesLoaded = 0;
            }
            bytesLoaded += loaded.bytes();
            held.put(topic, loaded);
        }
    }

    private static @Nullable Recorded<Event> decodeOrNull(StoredRow row) {
        try {
            return StoredEvents.decode(row);
        } catch (StoreFailure unreadable) {
            return null;
        }
    }
}
