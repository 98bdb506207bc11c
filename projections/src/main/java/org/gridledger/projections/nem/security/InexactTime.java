package org.gridledger.projections.nem.security;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.events.Recorded;
import org.gridledger.market.MarketTime;
import org.gridledger.market.TimePrecision;
import org.gridledger.projections.Evidence;
import org.gridledger.text.PublicName;

/** An entry about the secure state whose time is approximate, or known only to the day. */
@PublicName("InexactTime")
public record InexactTime(OffsetDateTime at, TimePrecision precision, List<Evidence> evidence) {
    static List<InexactTime> among(Stream<? extends Recorded<?>> entries) {
        return entries.filter(entry -> entry.precision() != TimePrecision.EXACT)
                .map(entry -> new InexactTime(entry.at(), entry.precision(), List.of(Evidence.of(entry))))
                .toList();
    }

    /** How well a moment at which the state changed is known. */
    static TimePrecision precisionOf(OffsetDateTime time, List<InexactTime> inexact) {
        return inexact.stream()
                .filter(one -> one.at.isEqual(time))
                .map(InexactTime::precision)
                .findFirst()
                .orElse(TimePrecision.EXACT);
    }

    /** Whether the length of a period rests on an inexact time. */
    static boolean bounds(SecurityPeriod period, List<InexactTime> inexact) {
        return inexact.stream().anyMatch(one -> one.at.isEqual(period.from()) || one.at.isEqual(period.to()));
    }

    /** A period's two ends in words. */
    static String span(SecurityPeriod period, List<InexactTime> inexact) {
        return bounds(period, inexact)
                ? precisionOf(period.from(), inexact).plain(period.from()) + " to "
                        + precisionOf(period.to(), inexact).plain(period.to())
                : MarketTime.span(period.from(), period.to());
    }
}
