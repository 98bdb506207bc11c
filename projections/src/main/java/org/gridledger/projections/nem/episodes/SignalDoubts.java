package org.gridledger.projections.nem.episodes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.notice.NoticeTopic;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.conditions.FcasDetermination;
import org.gridledger.projections.nem.interval.IntervalContext;
import org.gridledger.projections.nem.prices.SpotSeries;

/** What is doubtful about a signal. */
record SignalDoubts(History history, Sightings sightings) {
    List<Doubt> of(Sighting sighting) {
        if (sighting.source() instanceof Sighting.OfCondition of) {
            return of.condition().from().disputes();
        }
        if (sighting.source() instanceof Sighting.OfTrip of) {
            return of.event().at().disputes();
        }
        if (sighting.source() instanceof Sighting.OfFalls of) {
            return of.falls().stream()
                    .flatMap(fall -> fall.kind().doubts().stream())
                    .toList();
        }
        if (sighting.kind() == SignalKind.OVER_CONSTRAINED || sighting.kind() == SignalKind.CONSTRAINT_VIOLATED) {
            return List.of();
        }
        IntervalRange range = new IntervalRange(
                MarketTime.NEM.ofEpochSecond(sighting.from()), MarketTime.NEM.ofEpochSecond(sighting.to()));
        if (sighting.kind() == SignalKind.FCAS_SPIKE) {
            return FcasDetermination.disputes(
                    sightings.unread(),
                    IntervalContext.Notified.on(history, range.first().day()).determinations(),
                    range);
        }
        List<Doubt> doubts =
                new ArrayList<>(sightings.unread().on(range, NoticeTopic.PRICES).disputes());
        if ((sighting.kind() == SignalKind.PRICE_SPIKE || sighting.kind() == SignalKind.NEGATIVE_PRICE)
                && !hasEveryPrice(
                        sighting.regions().get(0),
                        IntervalRange.of(range.first().plus(-1), range.last().plus(1)))) {
            doubts.add(new Doubt(
                    Doubt.Kind.PARTIAL,
                    "some prices are missing",
                    "The " + sighting.regions().get(0) + " price is missing for an interval in or next to "
                            + range.plain() + ", so those prices may have gone on longer or further.",
                    List.of()));
        }
        return doubts;
    }

    private boolean hasEveryPrice(Region region, IntervalRange range) {

        return range.parts().stream().allMatch(part -> {
            var prices = SpotSeries.byDispatchInterval(history, SpotSeries.inWholeIntervals(part));
            return part.intervals().stream()
                    .allMatch(
                            interval -> prices.getOrDefault(interval, Map.of()).containsKey(region));
        });
    }
}
