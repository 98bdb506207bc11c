package org.gridledger.projections.nem.explain;

import java.util.List;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.conditions.TripsAndFalls;
import org.gridledger.projections.nem.falls.UnitFall;
import org.gridledger.projections.nem.units.UnitsQuery;

/**
 * The trips and falls that bear on some intervals: from half an hour before the first, until the last was dispatched.
 *
 * @param falls with the doubts about whether they are all
 */
record RecentFalls(TripsAndFalls found, Qualified<List<UnitFall>> falls) {
    static final int LEAD_INTERVALS = 6;

    static RecentFalls of(History history, Region region, DispatchInterval first, DispatchInterval last) {
        IntervalRange range = IntervalRange.of(first.plus(-LEAD_INTERVALS), last);
        TripsAndFalls all = TripsAndFalls.during(history, range, List.of(region));
        // A trip during the last interval came after its price was set.
        TripsAndFalls found = new TripsAndFalls(
                all.reported().stream()
                        .filter(trip -> !trip.time().isAfter(last.start()))
                        .toList(),
                all.unreported());
        return new RecentFalls(
                found,
                UnitsQuery.viewOf(history, null, range, List.of(region), found).falls());
    }
}
