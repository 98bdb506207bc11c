package org.gridledger.projections.nem.units;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.View;
import org.gridledger.projections.nem.conditions.PowerSystemEvent;
import org.gridledger.projections.nem.falls.UnitFall;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * The falls in units' output and availability over a range.
 *
 * @param regions empty for all
 * @param falls trips, probable trips and late withdrawals of availability, largest first
 * @param otherFalls the largest of the falls that show no sign of a trip, of which there are {@code otherFallsTotal}
 * @param powerSystemEvents the trips that AEMO reported, each with the falls at its time
 * @param unitsRead how many units of these regions have a reading
 * @param unregisteredUnits how many others have one and are not in the registry, and so are never a probable trip
 */
@PublicName("UnitsView")
public record UnitsView(
        long position,
        @Nullable String incident,
        OffsetDateTime from,
        OffsetDateTime to,
        List<Region> regions,
        Qualified<List<UnitFall>> falls,
        List<UnitFall> otherFalls,
        int otherFallsTotal,
        List<PowerSystemEvent> powerSystemEvents,
        int unitsRead,
        int unregisteredUnits,
        List<String> notes)
        implements View {}
