package org.gridledger.projections.nem.constraints;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.events.ConstraintEvent.ConstraintSetDefined;
import org.gridledger.events.Recorded;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;

/** The versions of one set's list of equations. AEMO changes that list while the set is invoked. */
record SetMembers(List<Recorded<ConstraintSetDefined>> versions) {

    /** Takes the publications in time order. */
    SetMembers {
        versions = versions.stream()
                .sorted(Comparator.comparing((Recorded<ConstraintSetDefined> version) ->
                                version.event().effective())
                        .thenComparingInt(version -> version.event().version()))
                .toList();
    }

    /** The versions that held in any interval from the first to the last. */
    List<Recorded<ConstraintSetDefined>> from(DispatchInterval first, DispatchInterval last) {
        Stream<DispatchInterval> changes = versions.stream()
                .map(SetMembers::firstIntervalOf)
                .filter(change -> change.isAfter(first) && !change.isAfter(last));
        return Stream.concat(Stream.of(first), changes)
                .flatMap(interval -> at(interval).stream())
                .distinct()
                .toList();
    }

    /** An invoked set has members, so if every effective version was changed later, the earliest of them is taken. */
    private Optional<Recorded<ConstraintSetDefined>> at(DispatchInterval interval) {
        return versions.stream()
                .filter(version -> !firstIntervalOf(version).isAfter(interval))
                .reduce((earlier, later) -> later)
                .or(() -> versions.stream()
                        .findFirst()
                        .filter(version -> !version.event().effective().isAfter(interval.end())));
    }

    /** A version is dated from midnight but entered during the day, and dispatch takes it up as the next interval starts. */
    private static DispatchInterval firstIntervalOf(Recorded<ConstraintSetDefined> version) {
        return DispatchInterval.containing(MarketTime.later(version.event().effective(), version.at())
                        .minusSeconds(1))
                .plus(1);
    }
}
