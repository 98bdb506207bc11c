package org.gridledger.events;

import java.time.OffsetDateTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.wem.WemRange;

/** A kind of fact that is looked up by time. A NEM interval stands at its end. */
public record Topic(String name) {
    /** Market facts that belong on the timeline of any incident whose window they touch. */
    public static final Topic TIMELINE = new Topic("timeline");

    public Tag at(DispatchInterval interval) {
        return new Tag(name, interval.endSecond(), interval.endSecond());
    }

    public Tag at(OffsetDateTime time) {
        return between(time, time);
    }

    /** The intervals of a range. */
    public Tag during(IntervalRange range) {
        return new Tag(name, range.from().toEpochSecond() + 1, range.to().toEpochSecond());
    }

    /** The intervals of a WEM range, each of which stands at its start. */
    public Tag during(WemRange range) {
        return new Tag(name, range.from().toEpochSecond(), range.to().toEpochSecond() - 1);
    }

    /** Both times included, in whichever order they come. */
    public Tag between(OffsetDateTime a, OffsetDateTime b) {
        return new Tag(
                name, Math.min(a.toEpochSecond(), b.toEpochSecond()), Math.max(a.toEpochSecond(), b.toEpochSecond()));
    }

    /** From a time onwards, with no end. */
    public Tag since(OffsetDateTime time) {
        return new Tag(name, time.toEpochSecond(), Tag.FOREVER);
    }

    public Tag all() {
        return new Tag(name, -Tag.FOREVER, Tag.FOREVER);
    }
}
