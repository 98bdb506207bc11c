package org.gridledger.events;

/**
 * A topic and an inclusive span on it, usually of epoch seconds. An event carries tags, and a query asks with one: it
 * gets the events that have a tag which overlaps it.
 */
public record Tag(String topic, long from, long to) {
    /** Raise this when any event's tags change, so that ledgers rebuild their index. */
    public static final int SCHEME = 1;

    /** Beyond any date, and far enough from overflow that spans can be subtracted. */
    public static final long FOREVER = 1L << 50;

    /** A topic with no times, such as one incident's events. */
    public static Tag named(String kind, String name) {
        return new Tag(kind + "/" + name, 0, 0);
    }

    public static Tag incident(String incident) {
        return named("incident", incident);
    }

    public static Tag stream(String stream) {
        return named("stream", stream);
    }

    public boolean overlaps(Tag other) {
        return topic.equals(other.topic) && from <= other.to && other.from <= to;
    }

    /** Whether it is a topic with no times. */
    public boolean isName() {
        return from == 0 && to == 0;
    }
}
