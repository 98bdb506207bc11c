package org.gridledger.projections.wem.facility;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gridledger.binding.Doc;
import org.gridledger.binding.InMarket;
import org.gridledger.events.FacilityEvent.FacilityType;
import org.gridledger.market.MarketTime;
import org.gridledger.market.wem.WemInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.StandingDisputes;
import org.gridledger.projections.wem.facility.FacilityView.StandingData;
import org.gridledger.projections.wem.outages.OutageSummary;
import org.gridledger.projections.wem.outages.RuleChangeProposal;
import org.gridledger.projections.wem.outages.WemIntervalRun;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

@Doc(
        "Show a WEM facility's outages, remaining capacity, obligation and outage rates, as proposal RC_2014_03 drafts them.")
@InMarket(MarketTime.WEM)
public record FacilityQuery(
        @Doc("Its code, such as MUJA_G7.") String facility,
        @Doc(FROM) @Nullable OffsetDateTime from,
        @Doc(TO) @Nullable OffsetDateTime to)
        implements Query<FacilityView> {

    public static final String FROM =
            "Intervals that start at or after this, in WEM time; by default, the first on record.";
    public static final String TO = "Intervals that start before this, in WEM time; by default, to the last on record.";

    @Override
    public FacilityView answer(History history) {
        FacilityRecord record = FacilityRecord.asked(history, facility, from, to);
        List<AvailabilityCalculation> intervals = AvailabilityCalculation.of(record);
        List<OutageSummary> outages = record.outages().stream()
                .map(outage -> OutageSummary.of(outage, history))
                .toList();
        Stream<Evidence> cited = Stream.concat(
                intervals.stream().flatMap(at -> at.evidence().stream()),
                outages.stream().flatMap(outage -> outage.allEvidence().stream()));
        List<StandingData> standing = intervals.stream()
                .flatMap(interval -> Optional.ofNullable(interval.standing()).stream())
                .distinct()
                .map(data -> new StandingData(data.event(), List.of(Evidence.of(data))))
                .toList();
        return new FacilityView(
                history.position(),
                facility,
                record.range().from(),
                record.range().to(),
                RuleChangeProposal.QUANTITIES,
                standing,
                outages,
                intervals.stream().map(AvailabilityCalculation::view).toList(),
                OutageRates.of(intervals),
                Stream.concat(missing(intervals).stream(), lookalikes(history)).toList(),
                Stream.concat(
                                QuantityFindings.of(record, intervals).stream(),
                                StandingDisputes.against(history, cited).stream())
                        .toList());
    }

    private Stream<String> lookalikes(History history) {
        return KnownFacilities.lookalikes(history, facility).stream()
                .map(name -> "What is recorded under " + Text.quoted(name)
                        + ", which counts as another facility. If it is this one, correct those entries.");
    }

    private static List<String> missing(List<AvailabilityCalculation> all) {
        return Stream.of(
                        lack(
                                all,
                                at -> at.standing() == null,
                                "Standing data",
                                "Record register-facility, with from if it held earlier."),
                        lack(
                                all,
                                at -> at.quantities().basis() == QuantityBasis.UNKNOWN,
                                "AEMO's outage table",
                                "Import it."),
                        lack(
                                all,
                                at -> at.quantities().mixesStages(),
                                "An ex-post figure of some kind of outage",
                                "Its ex-ante figure counts, beside the other kinds' ex-post ones."),
                        lack(
                                all,
                                at -> at.quantities().awaitsMeter() && at.standing() != null,
                                "Metered energy",
                                "Record it with record-metered-energy."),
                        lack(
                                all,
                                at -> at.type() == FacilityType.SCHEDULED && at.obligation() == null,
                                "Capacity credits, or on a hot day the capacities at 41 and 45 °C,",
                                "Give them in register-facility."),
                        lack(
                                all,
                                at -> at.obligation() != null && at.hot() == YesNoUnknown.UNKNOWN,
                                "The day's temperature",
                                "Their figures assume that it did not pass 41 °C."))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> lack(
            List<AvailabilityCalculation> all, Predicate<AvailabilityCalculation> lacking, String what, String then) {
        List<WemInterval> intervals = all.stream()
                .filter(lacking)
                .map(AvailabilityCalculation::interval)
                .toList();
        return intervals.isEmpty()
                ? Optional.empty()
                : Optional.of(what + " for " + WemIntervalRun.counted(intervals) + ". " + then);
    }
}
