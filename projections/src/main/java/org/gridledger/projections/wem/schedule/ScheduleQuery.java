package org.gridledger.projections.wem.schedule;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.gridledger.binding.Doc;
import org.gridledger.binding.InMarket;
import org.gridledger.events.FacilityEvent;
import org.gridledger.events.FacilityEvent.FacilityExempted;
import org.gridledger.events.Recorded;
import org.gridledger.market.MarketTime;
import org.gridledger.market.wem.WemInterval;
import org.gridledger.market.wem.WemRange;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.StandingDisputes;
import org.gridledger.projections.wem.facility.FacilityQuery;
import org.gridledger.projections.wem.facility.FacilityRecord;
import org.gridledger.projections.wem.outages.RuleChangeProposal;
import org.gridledger.text.Decimals;
import org.jspecify.annotations.Nullable;

@Doc(
        "Work out a WEM facility's dispatch schedule with and without relief for consequential outages, as proposal RC_2010_23 drafts it.")
@InMarket(MarketTime.WEM)
public record ScheduleQuery(
        @Doc("A scheduled generator or dispatchable load.") String facility,
        @Doc(FacilityQuery.FROM) @Nullable OffsetDateTime from,
        @Doc(FacilityQuery.TO) @Nullable OffsetDateTime to)
        implements Query<ScheduleView> {
    @Override
    public ScheduleView answer(History history) {
        FacilityRecord record = FacilityRecord.asked(history, facility, from, to);
        WemRange range = record.range();
        List<Recorded<FacilityExempted>> exemptions =
                history.select(FacilityEvent.recordOf(facility), FacilityExempted.class).stream()
                        .filter(exemption -> range.intervals().stream().anyMatch(exemption.event()::covers))
                        .toList();
        List<WemInterval> underClause = range.intervals().stream()
                .filter(interval -> exemptions.stream()
                        .noneMatch(exemption -> exemption.event().covers(interval)))
                .toList();
        List<ScheduledInterval> intervals = underClause.stream()
                .flatMap(interval -> ScheduleCalculation.of(record, interval).stream())
                .toList();
        List<BigDecimal> known = intervals.stream()
                .flatMap(interval -> Optional.ofNullable(interval.reliefMwh()).stream())
                .toList();
        BigDecimal total = known.size() < intervals.size()
                ? null
                : known.stream()
                        .reduce(BigDecimal::add)
                        .map(Decimals::canonical)
                        .orElse(null);
        return new ScheduleView(
                history.position(),
                facility,
                range.from(),
                range.to(),
                RuleChangeProposal.RELIEF,
                intervals,
                total,
                underClause.size() - intervals.size(),
                StandingDisputes.against(history, intervals.stream().flatMap(at -> at.evidence().stream())),
                range.count() - underClause.size(),
                Evidence.of(exemptions));
    }
}
