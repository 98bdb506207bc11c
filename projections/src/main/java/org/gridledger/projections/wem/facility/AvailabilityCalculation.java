package org.gridledger.projections.wem.facility;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.events.FacilityEvent.FacilityRegistered;
import org.gridledger.events.FacilityEvent.FacilityType;
import org.gridledger.events.FacilityEvent.Stage;
import org.gridledger.events.FacilityEvent.TemperatureRecorded;
import org.gridledger.events.OutageKind;
import org.gridledger.events.Recorded;
import org.gridledger.market.wem.WemInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.text.Decimals;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/** Applies the formulas to one interval of a facility's record. */
record AvailabilityCalculation(
        WemInterval interval,
        OutageQuantities quantities,
        @Nullable Recorded<FacilityRegistered> standing,
        @Nullable Recorded<TemperatureRecorded> temperature) {

    static List<AvailabilityCalculation> of(FacilityRecord facility) {
        return facility.range().intervals().stream()
                .map(interval -> new AvailabilityCalculation(
                        interval,
                        new OutageQuantities(facility, interval),
                        facility.standingIn(interval).orElse(null),
                        facility.temperatureIn(interval).orElse(null)))
                .toList();
    }

    @Nullable
    FacilityType type() {
        return standing == null ? null : standing.event().facilityType();
    }

    @Nullable
    BigDecimal maxSentOut() {
        return standing == null ? null : standing.event().maxSentOutMw();
    }

    YesNoUnknown hot() {
        if (temperature == null) {
            return YesNoUnknown.UNKNOWN;
        }
        return CapacityFormulas.isHot(temperature.event().maxCelsius()) ? YesNoUnknown.YES : YesNoUnknown.NO;
    }

    @Nullable
    BigDecimal obligation() {
        return standing == null || type() != FacilityType.SCHEDULED
                ? null
                : CapacityFormulas.obligation(standing.event(), hot() == YesNoUnknown.YES);
    }

    @Nullable
    BigDecimal adjusted(@Nullable BigDecimal outage) {
        BigDecimal max = maxSentOut();
        BigDecimal obligation = obligation();
        return outage == null || max == null || obligation == null
                ? null
                : CapacityFormulas.adjusted(outage, max, obligation);
    }

    /** By how much the outages pass the facility's capacity, if they do. */
    Optional<BigDecimal> excess() {
        BigDecimal max = maxSentOut();
        BigDecimal outage = quantities.total();
        return max == null || outage == null || outage.compareTo(max) <= 0
                ? Optional.empty()
                : Optional.of(Decimals.canonical(outage.subtract(max)));
    }

    List<Evidence> evidence() {
        Stream<Evidence> own = Stream.<@Nullable Recorded<?>>of(standing, temperature)
                .filter(Objects::nonNull)
                .map(Evidence::of);
        return Evidence.merged(Stream.concat(own, quantities.evidence().stream()));
    }

    FacilityInterval view() {
        BigDecimal max = maxSentOut();
        BigDecimal outage = quantities.total();
        BigDecimal threshold =
                max != null && type() == FacilityType.NON_SCHEDULED ? CapacityFormulas.materialityThreshold(max) : null;
        return new FacilityInterval(
                interval,
                interval.tradingDay(),
                quantities.basis(),
                outage,
                CapacityFormulas.shown(quantities.of(OutageKind.PLANNED)),
                CapacityFormulas.shown(quantities.of(OutageKind.FORCED)),
                CapacityFormulas.shown(quantities.of(OutageKind.CONSEQUENTIAL)),
                quantities.listed(Stage.EX_ANTE),
                quantities.listed(Stage.EX_POST),
                type(),
                max,
                max == null || outage == null ? null : CapacityFormulas.shown(CapacityFormulas.remaining(max, outage)),
                temperature == null ? null : temperature.event().maxCelsius(),
                hot(),
                CapacityFormulas.shown(obligation()),
                CapacityFormulas.shown(adjusted(outage)),
                CapacityFormulas.shown(threshold),
                (threshold == null || outage == null) ? null : CapacityFormulas.isMaterial(outage, threshold),
                evidence());
    }
}
