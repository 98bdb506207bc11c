package org.gridledger.projections.nem.units;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.View;
import org.gridledger.projections.nem.falls.UnitFall;
import org.gridledger.projections.nem.offers.UnitRebid;
import org.gridledger.projections.nem.registry.ScheduleType;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * What one unit did and offered. What is not held is null.
 *
 * @param service the one that {@code offers} and {@code rebids} are of
 * @param offers each run of intervals through which one offer gave the same quantities
 */
@PublicName("UnitView")
public record UnitView(
        long position,
        String unit,
        @Nullable String station,
        @Nullable Region region,
        @Nullable ScheduleType scheduleType,
        List<String> fuels,
        @Nullable BigDecimal registeredMw,
        Qualified<@Nullable BigDecimal> lossFactor,
        OffsetDateTime from,
        OffsetDateTime to,
        String service,
        List<Reading> intervals,
        List<UnitFall> falls,
        List<Offered> offers,
        List<UnitRebid> rebids,
        List<String> missing,
        List<String> notes,
        List<Evidence> evidence)
        implements View {
    /**
     * One interval.
     *
     * @param outputMw at its start
     * @param targetMw for its end
     * @param availableMw as dispatch had it; or else, unless the unit is a wind or solar farm, as it was offered
     */
    @PublicName("UnitReading")
    public record Reading(
            DispatchInterval interval,
            Qualified<@Nullable BigDecimal> outputMw,
            Qualified<@Nullable BigDecimal> targetMw,
            Qualified<@Nullable BigDecimal> availableMw,
            List<Evidence> evidence) {}

    /** A run of intervals, citing the first. Its bands are those with capacity in them, filled up to {@code availableMw}. */
    @PublicName("UnitOffered")
    public record Offered(
            DispatchInterval firstInterval,
            DispatchInterval lastInterval,
            @Nullable OffsetDateTime offeredAt,
            @Nullable BigDecimal availableMw,
            @Nullable BigDecimal fixedLoadMw,
            Qualified<List<OfferedBand>> bands,
            List<Evidence> evidence) {
        boolean saysTheSameAs(Offered other) {
            return equals(new Offered(
                    firstInterval,
                    lastInterval,
                    other.offeredAt,
                    other.availableMw,
                    other.fixedLoadMw,
                    other.bands,
                    evidence));
        }

        Offered through(DispatchInterval last) {
            return new Offered(firstInterval, last, offeredAt, availableMw, fixedLoadMw, bands, evidence);
        }
    }

    /**
     * One band of an offer.
     *
     * @param price at the unit's own connection point
     */
    @PublicName("UnitOfferedBand")
    public record OfferedBand(int band, @Nullable BigDecimal price, BigDecimal mw) {}
}
