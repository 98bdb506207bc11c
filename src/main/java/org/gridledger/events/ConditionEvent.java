package org.gridledger.events;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.market.nem.notice.TripReport;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Conditions and trips that an author records, and conditions that AEMO's tables give. Those in notices are read from the notices' text. */
@PublicName("ConditionEvent")
public sealed interface ConditionEvent extends Event {
    Topic TOPIC = new Topic("conditions");

    Topic TRIPS = new Topic("trips");

    /** Every version of every row about one administered price event. AEMO edits these rows in place. */
    static Tag administeredEventTag(String id) {
        return Tag.named("administered-event", id);
    }

    /** Every version of every row about one suspension. */
    static Tag suspensionTag(String id) {
        return Tag.named("suspension", id);
    }

    private static Tag span(DispatchInterval first, @Nullable DispatchInterval last) {
        return TOPIC.between(first.start(), (last == null ? first : last).end());
    }

    private static String intervals(DispatchInterval first, @Nullable DispatchInterval last) {
        return last == null
                ? "from interval " + first.plain()
                : "for intervals " + MarketTime.span(first.end(), last.end());
    }

    /** A condition that an author records. */
    @EventType("condition-recorded")
    @PublicName("ConditionRecorded")
    record ConditionRecorded(
            OffsetDateTime at,
            ConditionKind kind,
            List<Region> regions,
            OffsetDateTime from,
            @Nullable OffsetDateTime to,
            @Nullable Integer level,
            @Nullable String subject)
            implements ConditionEvent {
        @Override
        public List<Tag> tags() {
            OffsetDateTime last = to == null ? from : to;
            return List.of(TOPIC.between(from, last), Topic.TIMELINE.between(from, last));
        }

        @Override
        public boolean concerns(Scope scope) {
            return scope.touchesRegions(regions);
        }

        @Override
        public String describe() {
            return kind.label(level, subject) + " in " + Text.list(regions) + " from "
                    + (to == null ? MarketTime.plain(from) : MarketTime.span(from, to));
        }
    }

    /**
     * A trip that an author records. With no plant and losses of zero, it says that nothing was lost.
     *
     * @param occurredAt null if it happened at {@code at}
     */
    @EventType("trip-recorded")
    @PublicName("TripRecorded")
    record TripRecorded(
            OffsetDateTime at,
            List<Region> regions,
            @Nullable OffsetDateTime occurredAt,
            List<String> plant,
            @Nullable BigDecimal generationMw,
            @Nullable BigDecimal loadMw,
            @Nullable OffsetDateTime restoredAt)
            implements ConditionEvent {
        public OffsetDateTime time() {
            return occurredAt == null ? at : occurredAt;
        }

        /** {@code 0 MW of load and 300 MW of generation}; empty if it gives neither. */
        public String losses() {
            return TripReport.losses(
                    loadMw == null ? null : new TripReport.Loss(loadMw, ""),
                    generationMw == null ? null : new TripReport.Loss(generationMw, ""));
        }

        @Override
        public List<Tag> tags() {
            return List.of(TRIPS.at(time()), Topic.TIMELINE.at(time()));
        }

        @Override
        public boolean concerns(Scope scope) {
            return scope.touchesRegions(regions);
        }

        @Override
        public String describe() {
            return (plant.isEmpty()
                            ? losses().isEmpty() ? "Trip" : "Loss of " + losses()
                            : "Trip of " + Text.list(plant))
                    + " in " + Text.list(regions)
                    + (occurredAt == null ? "" : " at " + MarketTime.plain(occurredAt))
                    + (plant.isEmpty() || losses().isEmpty() ? "" : ", with the loss of " + losses())
                    + (restoredAt == null ? "" : ", restored at " + MarketTime.plain(restoredAt));
        }
    }

    /** A row of APEVENT: when an administered price event applied. Its regions are in other rows. */
    @EventType("administered-period-published")
    @PublicName("AdministeredPeriodPublished")
    record AdministeredPeriodPublished(
            OffsetDateTime at,
            String priceEvent,
            DispatchInterval firstInterval,
            @Nullable DispatchInterval lastInterval)
            implements ConditionEvent {
        @Override
        public List<Tag> tags() {
            return List.of(span(firstInterval, lastInterval), administeredEventTag(priceEvent));
        }

        @Override
        public String describe() {
            return "Administered price event " + priceEvent + " " + intervals(firstInterval, lastInterval);
        }
    }

    /**
     * A row of APEVENTREGION.
     *
     * @param energy whether it covers energy prices, and not only those of ancillary services
     */
    @EventType("administered-region-published")
    @PublicName("AdministeredRegionPublished")
    record AdministeredRegionPublished(OffsetDateTime at, String priceEvent, Region region, boolean energy)
            implements ConditionEvent {
        @Override
        public List<Tag> tags() {
            return List.of(administeredEventTag(priceEvent));
        }

        @Override
        public String describe() {
            return "Administered price event " + priceEvent + " covers " + (energy ? "energy" : "FCAS") + " in "
                    + region;
        }
    }

    /** A row of MARKET_SUSPEND_REGION_SUM. */
    @EventType("suspension-published")
    @PublicName("SuspensionPublished")
    record SuspensionPublished(
            OffsetDateTime at,
            String suspension,
            Region region,
            DispatchInterval firstInterval,
            @Nullable DispatchInterval lastInterval)
            implements ConditionEvent {
        @Override
        public List<Tag> tags() {
            return List.of(span(firstInterval, lastInterval), suspensionTag(suspension));
        }

        @Override
        public String describe() {
            return "Spot market suspended in " + region + " " + intervals(firstInterval, lastInterval);
        }
    }

    /**
     * A row of MARKET_SUSPEND_REGIME_SUM: how prices were set during part of a suspension.
     *
     * @param regime AEMO's code for it, such as {@code DISPATCH}
     */
    @EventType("suspension-regime-published")
    @PublicName("SuspensionRegimePublished")
    record SuspensionRegimePublished(
            OffsetDateTime at,
            String suspension,
            Region region,
            DispatchInterval firstInterval,
            @Nullable DispatchInterval lastInterval,
            String regime)
            implements ConditionEvent {
        @Override
        public List<Tag> tags() {
            return List.of(suspensionTag(suspension));
        }

        @Override
        public String describe() {
            return "Pricing regime " + regime + " in " + region + " " + intervals(firstInterval, lastInterval);
        }
    }
}
