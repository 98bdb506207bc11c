package org.gridledger.projections.nem.security;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.events.Recorded;
import org.gridledger.market.TimePrecision;
import org.gridledger.projections.Evidence;
import org.gridledger.text.PublicName;

/** An entry about the secure state whose time is approximate, or known only to the day or the month. */
@PublicName("InexactTime")
public record InexactTime(OffsetDateTime at, TimePrecision precision, List<Evidence> evidence) {
    static List<InexactTime> among(Stream<? extends Recorded<?>> entries) {
        return entries.filter(entry -> entry.precision() != TimePrecision.EXACT)
                .map(entry -> new InexactTime(entry.at(), entry.precision(), List.of(Evidence.of(entry))))
                .toList();
    }
}
