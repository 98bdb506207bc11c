package org.gridledger.events;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.text.Decimals;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/** Rebids, and where the units that make them are. */
@PublicName("BiddingEvent")
public sealed interface BiddingEvent extends CongestionEvent {
    Topic REBIDS = new Topic("rebids");

    /**
     * A change to a unit's energy offer.
     *
     * @param reason the participant's own explanation
     * @param change what moved, in an author's words
     */
    @EventType("rebid-submitted")
    @PublicName("RebidSubmitted")
    record RebidSubmitted(
            OffsetDateTime at,
            String unit,
            @Nullable Region region,
            @Nullable String participant,
            @Nullable LocalDate tradingDay,
            @Nullable BigDecimal movedMw,
            @Nullable String change,
            @Nullable String reason)
            implements BiddingEvent {
        @Override
        public List<Tag> tags() {
            return List.of(REBIDS.at(at));
        }

        @Override
        public String describe() {
            return unit + " rebid" + (movedMw == null ? "" : " " + Decimals.plain(movedMw) + " MW")
                    + (tradingDay == null ? "" : " for " + MarketTime.day(tradingDay))
                    + (change == null ? "" : ": " + change) + (reason == null ? "" : " (reason given: " + reason + ")");
        }
    }

    /** A row of DUDETAILSUMMARY. It holds until the unit's next row. */
    @EventType("unit-located")
    @PublicName("UnitLocated")
    record UnitLocated(OffsetDateTime at, String unit, Region region, String connectionPoint) implements BiddingEvent {
        public static Tag tagOf(String unit) {
            return Tag.named("unit", unit);
        }

        /** The one that holds at a time, of a unit's rows in time order. */
        public static Optional<UnitLocated> inForce(List<Recorded<UnitLocated>> rows, OffsetDateTime time) {
            return rows.stream()
                    .map(Recorded::event)
                    .filter(row -> !row.at.isAfter(time))
                    .reduce((earlier, later) -> later);
        }

        public static Tag connectedAt(String connectionPoint) {
            return Tag.named("connection-point", connectionPoint);
        }

        @Override
        public List<Tag> tags() {
            return List.of(tagOf(unit), connectedAt(connectionPoint));
        }

        @Override
        public String describe() {
            return unit + " connected at " + connectionPoint + " in " + region;
        }
    }
}
