package org.gridledger.projections;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridledger.events.CompensationEvent.ClaimInputsSet;
import org.gridledger.events.CompensationEvent.ClaimTotalsAgreed;
import org.gridledger.events.CompensationEvent.FundBalanceRecorded;
import org.gridledger.events.CompensationEvent.RerunRecorded;
import org.gridledger.events.Event;
import org.gridledger.events.FacilityEvent;
import org.gridledger.events.FacilityEvent.FacilityRegistered;
import org.gridledger.events.FacilityEvent.TemperatureRecorded;
import org.gridledger.events.FacilityOutageEvent.FacilityOutageReported;
import org.gridledger.events.IncidentEvent.ConclusionRecorded;
import org.gridledger.events.Recorded;
import org.gridledger.text.Text;

/**
 * Entries that give different figures for one thing at one time. Neither is the later, and the order in which they were
 * entered never settles it, so the disagreement is a finding. States, checks and prices have rules of their own.
 */
public final class RivalEntries {
    private RivalEntries() {}

    /** Takes standing events in the order of {@link History#select}, in which the last of several rivals is the one used. */
    public static List<Finding> among(List<? extends Recorded<?>> events) {
        Map<List<Object>, List<Recorded<?>>> groups = new LinkedHashMap<>();
        events.forEach(recorded -> subjects(recorded.event())
                .forEach(subject -> groups.computeIfAbsent(
                                List.of(recorded.event().getClass(), recorded.at(), subject), any -> new ArrayList<>())
                        .add(recorded)));
        return groups.values().stream()
                .filter(rivals ->
                        rivals.stream().map(Recorded::event).distinct().count() > 1)
                .distinct()
                .map(rivals -> Finding.conflict(
                        "Entries with the same time, "
                                + rivals.get(0).when() + ", disagree: "
                                + Text.list(rivals.stream()
                                        .map(rival -> '"' + rival.event().describe() + '"')
                                        .distinct()
                                        .toList())
                                + ". The last of those is used. Correct or retract the wrong one, or date the right one later.",
                        rivals))
                .toList();
    }

    /** Whether an entry is of a kind that can have a rival. */
    public static boolean canHaveRival(Event event) {
        return !subjects(event).isEmpty();
    }

    /** The things that an entry gives the one value of. */
    private static List<Object> subjects(Event event) {
        if (event instanceof RerunRecorded rerun) {
            return List.of(List.of(rerun.claim(), rerun.interval()));
        }
        if (event instanceof ClaimInputsSet set) {
            return Stream.of(
                            set.lossFactor() == null ? "" : "loss factor",
                            set.heatRate() == null ? "" : "heat rate",
                            set.gasPrice() == null ? "" : "gas price")
                    .filter(input -> !input.isEmpty())
                    .<Object>map(input -> List.of(set.claim(), set.from(), input))
                    .toList();
        }
        if (event instanceof ClaimTotalsAgreed agreed) {
            return List.of(agreed.claim());
        }
        if (event instanceof FundBalanceRecorded fund) {
            return List.of(fund.asAt());
        }
        if (event instanceof ConclusionRecorded conclusion) {
            return List.of(conclusion.incident());
        }
        if (event instanceof FacilityEvent.Reading reading) {
            return List.of(List.of(reading.facility(), reading.interval()));
        }
        if (event instanceof TemperatureRecorded temperature) {
            return List.of(List.of(temperature.facility(), temperature.day()));
        }
        if (event instanceof FacilityRegistered registered) {
            return List.of(List.of(registered.facility(), registered.from()));
        }
        return event instanceof FacilityOutageReported report ? List.of(report.outage()) : List.of();
    }
}
