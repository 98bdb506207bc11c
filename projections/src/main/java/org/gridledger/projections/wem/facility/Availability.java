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
import org.gridledger.text.Answer;
import org.gridledger.text.Decimals;
import org.jspecify.annotations.Nullable;

/** Applies the formulas to one interval of a facility's record. */
record Availability(
        WemInterval interval,
        Quantities quantities,
        @Nullable Recorded<FacilityRegistered> standing,
        @Nullable Recorded<TemperatureRecorded> temperature) {

    static List<Availability> of(FacilityRecord facility) {
        return facility.range().intervals().stream()
                .map(interval -> new Availability(
                        interval,
                        new Quantities(facility, interval),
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

    Answer hot() {
        if (temperature == null) {
            return Answer.UNKNOWN;
        }
        return Capacity.isHot(temperature.event().maxCelsius()) ? Answer.YES : Answer.NO;
    }

    @Nullable
    BigDecimal obligation() {
        return standing == null || type() != FacilityType.SCHEDULED
                ? null
                : Capacity.obligation(standing.event(), hot() == Answer.YES);
    }

    @Nullable
    BigDecimal adjusted(@Nullable BigDecimal outage) {
        BigDecimal max = maxSentOut();
        BigDecimal obligation = obligation();
        return outage == null || max == null || obligation == null ? null : Capacity.adjusted(outage, max, obligation);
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
                max != null && type() == FacilityType.NON_SCHEDULED ? Capacity.materialityThreshold(max) : null;
        return new FacilityInterval(
                interval,
                interval.tradingDay(),
                quantities.basis(),
                outage,
                Capacity.shown(quantities.of(OutageKind.PLANNED)),
                Capacity.shown(quantities.of(OutageKind.FORCED)),
                Capacity.shown(quantities.of(OutageKind.CONSEQUENTIAL)),
                quantities.listed(Stage.EX_ANTE),
                quantities.listed(Stage.EX_POST),
                type(),
                max,
                max == null || outage == null ? null : Capacity.shown(Capacity.remaining(max, outage)),
                temperature == null ? null : temperature.event().maxCelsius(),
                hot(),
                Capacity.shown(obligation()),
                Capacity.shown(adjusted(outage)),
                Capacity.shown(threshold),
                (threshold == null || outage == null) ? null : Capacity.isMaterial(outage, threshold),
                evidence());
    }
}
