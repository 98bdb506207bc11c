package org.gridledger.events;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.text.PublicName;

/** A later word on an earlier event, which itself is never changed. */
@PublicName("Amendment")
public sealed interface Amendment extends Event {
    /** Everything that can supersede or question another event. */
    Topic TOPIC = new Topic("amendments");

    /** The position of the earlier event. */
    long target();

    String reason();

    static String streamOf(long target) {
        return "entry/" + target;
    }

    @Override
    default String stream() {
        return streamOf(target());
    }

    @Override
    default List<Tag> tags() {
        return List.of(TOPIC.at(at()));
    }

    /**
     * Supersedes the target. Its replacement is the very next event in the ledger.
     *
     * @param carryEntries for an incident's opening: whether the earlier entries take the replacement's window and scope
     */
    @EventType(value = "event-corrected", revision = 2)
    @PublicName("Corrected")
    record Corrected(OffsetDateTime at, long target, String reason, boolean carryEntries) implements Amendment {
        public Corrected(OffsetDateTime at, long target, String reason) {
            this(at, target, reason, false);
        }

        @Override
        public String describe() {
            return "Event " + target + " corrected" + (carryEntries ? ", carrying the incident's earlier entries" : "")
                    + ": " + reason;
        }
    }

    @EventType("event-retracted")
    @PublicName("Retracted")
    record Retracted(OffsetDateTime at, long target, String reason) implements Amendment {
        @Override
        public String describe() {
            return "Event " + target + " retracted: " + reason;
        }
    }

    /** Questions the target, which still stands. */
    @EventType("event-disputed")
    @PublicName("Disputed")
    record Disputed(OffsetDateTime at, long target, String reason) implements Amendment {
        @Override
        public String describe() {
            return "Event " + target + " disputed: " + reason;
        }
    }
}
