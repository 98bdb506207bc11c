package org.gridledger.projections.wem.schedule;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gridledger.events.Event;
import org.gridledger.events.FacilityEvent;
import org.gridledger.events.FacilityEvent.DispatchInstructionRecorded;
import org.gridledger.events.FacilityEvent.EnergyMetered;
import org.gridledger.events.FacilityEvent.FacilityRegistered;
import org.gridledger.events.FacilityEvent.FacilityType;
import org.gridledger.events.FacilityEvent.ResourcePlanRecorded;
import org.gridledger.events.Recorded;
import org.gridledger.market.wem.WemInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.wem.facility.FacilityRecord;
import org.gridledger.projections.wem.outages.OutageHistory;
import org.gridledger.projections.wem.outages.OutageLimits;
import org.gridledger.text.Decimals;
import org.jspecify.annotations.Nullable;

/** Gathers one interval's inputs, noting each that is used or missing, and works its schedule from them. */
final class ScheduleCalculation {
    private final FacilityRecord facility;
    private final WemInterval interval;
    private final List<Evidence> evidence = new ArrayList<>();
    private final Set<String> missing = new LinkedHashSet<>();

    /** The tightest CMAX and SMAX of the consequential outages that stand. */
    private record Relief(
            List<String> outages,
            @Nullable BigDecimal cmax,
            @Nullable BigDecimal smax) {}

    private ScheduleCalculation(FacilityRecord facility, WemInterval interval) {
        this.facility = facility;
        this.interval = interval;
    }

    /** Nothing for a non-scheduled generator, or for an interval with no plan, instruction or consequential outage. */
    static Optional<ScheduledInterval> of(FacilityRecord facility, WemInterval interval) {
        boolean exempt = facility.standingIn(interval)
                .filter(standing -> standing.event().facilityType() == FacilityType.NON_SCHEDULED)
                .isPresent();
        boolean begun = facility.reading(interval, ResourcePlanRecorded.class).isPresent()
                || facility.reading(interval, DispatchInstructionRecorded.class).isPresent()
                || facility.outagesIn(interval).stream().anyMatch(OutageHistory::isConsequential)
                || facility.listedAsConsequential(interval).isPresent();
        return begun && !exempt ? Optional.of(new ScheduleCalculation(facility, interval).result()) : Optional.empty();
    }

    private ScheduledInterval result() {
        Optional<FacilityRegistered> standing = cited(facility.standingIn(interval));
        Optional<BigDecimal> lossFactor = needed("loss factor", standing.map(FacilityRegistered::lossFactor));
        Optional<BigDecimal> instruction =
                reading(DispatchInstructionRecorded.class).map(DispatchInstructionRecorded::totalMwh);
        boolean instructed = instruction.isPresent();
        Optional<BigDecimal> initq = times(
                lossFactor,
                instruction.or(() -> needed(
                        "resource plan", reading(ResourcePlanRecorded.class).map(ResourcePlanRecorded::plannedMwh))));
        Optional<EnergyMetered> meter = needed("metered energy", reading(EnergyMetered.class));
        Optional<BigDecimal> msq = meter.map(EnergyMetered::meteredScheduleMwh)
                .or(() -> times(lossFactor, meter.map(EnergyMetered::sentOutMwh)));
        Optional<BigDecimal> stated = needed("dispatch tolerance", standing.map(FacilityRegistered::toleranceMwh));
        // As drafted, paragraph (b) applies the loss factor to the tolerance and paragraph (a) does not.
        Optional<BigDecimal> tolerance = instructed ? times(lossFactor, stated) : stated;
        Relief relief = relief();
        boolean unreported = hasUnreportedOutage();

        DispatchSchedule without = null;
        DispatchSchedule with = null;
        if (initq.isPresent() && msq.isPresent() && tolerance.isPresent()) {
            without = DispatchSchedule.of(instructed, initq.get(), msq.get(), tolerance.get());
            if (relief.cmax != null && relief.smax != null) {
                with = DispatchSchedule.of(
                        instructed,
                        ScheduleClause.adjusted(initq.get(), relief.cmax, relief.smax, msq.get()),
                        msq.get(),
                        tolerance.get());
            } else if (relief.outages.isEmpty() && !unreported) {
                with = without;
            }
        }
        BigDecimal relieved = with == null || without == null
                ? null
                : Decimals.canonical(without.deviationMwh()
                        .abs()
                        .subtract(with.deviationMwh().abs()));
        return new ScheduledInterval(
                interval,
                instructed,
                msq.orElse(null),
                tolerance.orElse(null),
                relief.outages,
                relief.cmax,
                relief.smax,
                without,
                with,
                relieved,
                List.copyOf(missing),
                Evidence.merged(evidence.stream()));
    }

    /** AEMO's table has no CMAX or SMAX, so an outage that only it lists gives relief of an unknown amount. */
    private boolean hasUnreportedOutage() {
        Optional<Evidence> listing = facility.listedAsConsequential(interval)
                .filter(any -> facility.outagesIn(interval).stream().noneMatch(OutageHistory::isConsequential));
        listing.ifPresent(listed -> {
            evidence.add(listed);
            missing.add("a report, with CMAX and SMAX, of the consequential outage that AEMO lists");
        });
        return listing.isPresent();
    }

    private Relief relief() {
        List<String> names = new ArrayList<>();
        List<BigDecimal> cmaxes = new ArrayList<>();
        List<BigDecimal> smaxes = new ArrayList<>();
        for (OutageHistory outage : facility.outagesIn(interval).stream()
                .filter(OutageHistory::isConsequential)
                .toList()) {
            OutageLimits limits = outage.limitsIn(interval);
            evidence.addAll(outage.evidence());
            evidence.addAll(limits.evidence());
            if (limits.decision() != OutageLimits.Decision.DISALLOWED) {
                names.add(outage.name());
                needed("CMAX of " + outage.name(), Optional.ofNullable(limits.cmaxMwh()))
                        .ifPresent(cmaxes::add);
                needed("SMAX of " + outage.name(), Optional.ofNullable(limits.smaxMwh()))
                        .ifPresent(smaxes::add);
            }
        }
        return names.isEmpty() || cmaxes.size() < names.size() || smaxes.size() < names.size()
                ? new Relief(names, null, null)
                : new Relief(names, Collections.max(cmaxes), Collections.min(smaxes));
    }

    private <R extends FacilityEvent.Reading> Optional<R> reading(Class<R> kind) {
        return cited(facility.reading(interval, kind));
    }

    private <E extends Event> Optional<E> cited(Optional<Recorded<E>> source) {
        source.map(Evidence::of).ifPresent(evidence::add);
        return source.map(Recorded::event);
    }

    private <T> Optional<T> needed(String what, Optional<T> value) {
        if (value.isEmpty()) {
            missing.add(what);
        }
        return value;
    }

    private static Optional<BigDecimal> times(Optional<BigDecimal> factor, Optional<BigDecimal> mwh) {
        return factor.flatMap(f -> mwh.map(f::multiply)).map(Decimals::canonical);
    }
}
