package org.gridledger.ledger.audit;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;

/**
 * Events that another check has just read from the store and decoded, with the index rows that they call for. An audit
 * still hashes them and checks their order, but does not decode them again. Add them all before the audit starts.
 */
public final class DecodedEvents {
    private final long key = new SecureRandom().nextLong();
    private final BitSet positions = new BitSet();
    private final IndexDigest index = newDigest();

    /** Threads may add at once. An event that is given twice counts once. */
    public void add(List<Recorded<Event>> events) {
        IndexDigest digest = newDigest();
        for (Recorded<Event> recorded : unseenAmong(events)) {
            IndexAudit.entriesOf(recorded, digest::add);
        }
        synchronized (this) {
            index.addAll(digest);
        }
    }

    private synchronized List<Recorded<Event>> unseenAmong(List<Recorded<Event>> events) {
        List<Recorded<Event>> unseen = new ArrayList<>(events.size());
        for (Recorded<Event> recorded : events) {
            if (fitsInSet(recorded.position()) && !positions.get((int) recorded.position())) {
                positions.set((int) recorded.position());
                unseen.add(recorded);
            }
        }
        return unseen;
    }

    private static boolean fitsInSet(long position) {
        return position > 0 && position < Integer.MAX_VALUE;
    }

    boolean has(long position) {
        return fitsInSet(position) && positions.get((int) position);
    }

    /** An empty digest that can be compared with, and added to, all the others of this audit. */
    IndexDigest newDigest() {
        return new IndexDigest(key);
    }

    IndexDigest index() {
        return index;
    }
}
