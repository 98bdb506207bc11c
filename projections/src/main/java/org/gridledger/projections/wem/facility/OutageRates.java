package org.gridledger.projections.wem.facility;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gridledger.events.FacilityEvent.FacilityType;
import org.gridledger.events.OutageKind;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Qualified;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * The share of a generator's capacity that was out over a range. RC_2014_03 says which quantities the rates use, but
 * gives no formula, so the view states this one.
 *
 * @param intervals those that the rates are taken over
 * @param leftOutIntervals those with an unknown quantity, or with no generator's standing data
 */
@PublicName("OutageRates")
public record OutageRates(
        Qualified<@Nullable BigDecimal> plannedPercent,
        Qualified<@Nullable BigDecimal> forcedPercent,
        long intervals,
        long leftOutIntervals,
        String formula) {

    private static final String SCHEDULED = "For a scheduled generator, the sum of the kind's capacity-adjusted MW over"
            + " the sum of the obligation. Capacity above the obligation offsets forced outages first, then planned ones.";
    private static final String NON_SCHEDULED =
            "For a non-scheduled generator, the sum of the kind's MW over the sum of the maximum sent out capacity.";

    private record Share(FacilityType type, BigDecimal planned, BigDecimal forced, BigDecimal capacity) {}

    static OutageRates of(List<AvailabilityCalculation> range) {
        List<Share> shares =
                range.stream().flatMap(interval -> shareIn(interval).stream()).toList();
        String formula = shares.stream()
                .map(share -> share.type == FacilityType.SCHEDULED ? SCHEDULED : NON_SCHEDULED)
                .distinct()
                .collect(Collectors.joining(" "));
        List<Doubt> partial = shares.isEmpty()
                ? List.of()
                : Doubt.partial("the quantities for the outage rates", shares.size(), range.size(), List.of());
        return new OutageRates(
                new Qualified<>(percent(shares, Share::planned), partial),
                new Qualified<>(percent(shares, Share::forced), partial),
                shares.size(),
                (long) range.size() - shares.size(),
                formula.isEmpty() ? SCHEDULED + " " + NON_SCHEDULED : formula);
    }

    private static Optional<Share> shareIn(AvailabilityCalculation interval) {
        BigDecimal forced = interval.quantities().of(OutageKind.FORCED);
        BigDecimal planned = interval.quantities().of(OutageKind.PLANNED);
        BigDecimal max = interval.maxSentOut();
        BigDecimal obligation = interval.obligation();
        if (forced == null || planned == null || max == null) {
            return Optional.empty();
        }
        if (interval.type() == FacilityType.NON_SCHEDULED) {
            return Optional.of(new Share(FacilityType.NON_SCHEDULED, planned, forced, max));
        }
        if (obligation == null) {
            return Optional.empty();
        }
        BigDecimal forcedAlone = CapacityFormulas.adjusted(forced, max, obligation);
        BigDecimal together = CapacityFormulas.adjusted(forced.add(planned), max, obligation);
        return Optional.of(new Share(FacilityType.SCHEDULED, together.subtract(forcedAlone), forcedAlone, obligation));
    }

    private static @Nullable BigDecimal percent(List<Share> shares, Function<Share, BigDecimal> kind) {
        BigDecimal capacity = shares.stream().map(Share::capacity).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal out = shares.stream().map(kind).reduce(BigDecimal.ZERO, BigDecimal::add);
        return capacity.signum() == 0
                ? null
                : CapacityFormulas.shown(out.movePointRight(2).divide(capacity, MathContext.DECIMAL128));
    }
}
