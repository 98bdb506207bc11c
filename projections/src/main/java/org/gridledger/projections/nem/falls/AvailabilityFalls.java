package org.gridledger.projections.nem.falls;

import static org.gridledger.market.nem.block.BlockColumn.AT;
import static org.gridledger.market.nem.block.BlockColumn.AVAILABLE_MW;
import static org.gridledger.market.nem.block.BlockColumn.REASON;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.blocks.BlockRow;
import org.gridledger.projections.nem.blocks.UnitResults;
import org.gridledger.projections.nem.offers.OfferSeries;
import org.gridledger.projections.nem.offers.UnitOffer;
import org.gridledger.projections.nem.registry.RegisteredUnit;
import org.gridledger.projections.nem.registry.ScheduleType;
import org.gridledger.projections.nem.registry.UnitRegistry;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a scheduled unit withdrew its availability shortly before it was to run.
 *
 * @param offers its series for each trading day
 */
record AvailabilityFalls(History history, String unit, UnitResults.OfUnit results, List<OfferSeries> offers) {
    /** An offer is late if it is made within this long of the start of the interval in which it takes effect. */
    private static final long LATE_SECONDS = 30 * 60;

    /** Those that take effect in one of some consecutive intervals. */
    List<UnitFall> in(List<DispatchInterval> intervals) {
        List<UnitFall> falls = new ArrayList<>();
        DispatchInterval previous = intervals.get(0).plus(-1);
        UnitOffer before = inForce(previous);
        for (DispatchInterval interval : intervals) {
            UnitOffer offer = inForce(interval);
            if (offer != null && offer.quantities().cell(AT) >= previous.endSecond() - LATE_SECONDS) {
                BlockRow higher = before == null ? null : before.quantities();
                BlockRow lower = offer.quantities();
                if (higher == null || !higher.has(AVAILABLE_MW) || !lower.has(AVAILABLE_MW)) {
                    higher = results.availability(previous);
                    lower = results.availability(interval);
                }
                if (higher != null
                        && lower != null
                        && OutputFalls.isFall(higher.cell(AVAILABLE_MW), lower.cell(AVAILABLE_MW))
                        && !wasPlanned(higher, interval)) {
                    fall(higher, lower, offer, interval).ifPresent(falls::add);
                }
            }
            before = offer;
            previous = interval;
        }
        return falls;
    }

    private @Nullable UnitOffer inForce(DispatchInterval interval) {
        for (OfferSeries series : offers) {
            UnitOffer offer = series.inForce(interval);
            if (offer != null) {
                return offer;
            }
        }
        return null;
    }

    /** Some units rebid in every interval. Where every offer is held, an earlier one shows whether the fall is new. */
    private boolean wasPlanned(BlockRow higher, DispatchInterval interval) {
        return offers.stream()
                .filter(series -> series.inForce(interval) != null)
                .map(series -> series.before(interval.plus(-1).endSecond() - LATE_SECONDS, interval))
                .anyMatch(earlier -> earlier != null
                        && earlier.quantities().has(AVAILABLE_MW)
                        && OutputFalls.isFall(
                                higher.cell(AVAILABLE_MW), earlier.quantities().cell(AVAILABLE_MW)));
    }

    private Optional<UnitFall> fall(BlockRow higher, BlockRow lower, UnitOffer offer, DispatchInterval interval) {
        UnitRegistry registry = UnitRegistry.in(history);
        RegisteredUnit registered = registry.find(unit, interval).orElse(null);
        if (registered != null && (registered.isLoad() || registered.scheduleType() != ScheduleType.SCHEDULED)) {
            return Optional.empty();
        }
        long madeAt = offer.quantities().cell(AT);
        BlockRow rebid = offers.stream()
                .map(series -> series.dayOfferOf(madeAt))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        Qualified<BigDecimal> from = higher.figure(AVAILABLE_MW, history);
        Qualified<BigDecimal> to = lower.figure(AVAILABLE_MW, history);
        List<Doubt> doubts = registered != null
                ? List.of()
                : List.of(Doubt.partial(
                        "if it is scheduled", unit + " is not in the registry, so it may be a wind or solar farm."));
        return Optional.of(new UnitFall(
                unit,
                registered == null ? null : registry.stationOf(registered),
                registered == null ? null : registered.region(),
                interval,
                from,
                to,
                new Qualified<>(UnitFall.Kind.AVAILABILITY_WITHDRAWN, doubts)
                        .with(from.doubts())
                        .with(to.doubts()),
                null,
                false,
                "Its offer was made at " + MarketTime.endOfSpan(interval.start(), MarketTime.NEM.ofEpochSecond(madeAt))
                        + ".",
                rebid == null ? null : rebid.text(REASON),
                lower.cited(),
                BlockRow.evidenceOf(Stream.of(
                        higher, lower, offer.quantities(), rebid, registered == null ? null : registered.row()))));
    }
}
