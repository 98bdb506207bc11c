package org.gridledger.projections;

import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.events.Cancellation;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.market.TimePrecision;
import org.gridledger.text.PublicName;

/** An event that a conclusion rests on. */
@PublicName("Evidence")
public record Evidence(long position, String type, OffsetDateTime at, String source, String summary) {
    private static final Comparator<Evidence> IN_TIME_ORDER =
            Comparator.comparing(Evidence::at).thenComparing(Evidence::summary).thenComparingLong(Evidence::position);

    public static Evidence of(Recorded<?> recorded) {
        Cancellation.check();
        Event event = recorded.event();
        return new Evidence(
                recorded.position(),
                event.type(),
                event.at(),
                recorded.provenance().citation(),
                event.describe() + (recorded.precision() == TimePrecision.APPROXIMATE ? " (time approximate)" : ""));
    }

    /** Each event once, in time order. */
    public static List<Evidence> of(Collection<? extends Recorded<?>> events) {
        return events.size() < 2
                ? events.isEmpty() ? List.of() : List.of(of(events.iterator().next()))
                : merged(events.stream().map(Evidence::of));
    }

    public static List<Evidence> merged(Stream<Evidence> evidence) {
        return evidence.distinct().sorted(IN_TIME_ORDER).toList();
    }
}
