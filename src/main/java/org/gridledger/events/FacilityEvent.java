package org.gridledger.events;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.market.wem.WemInterval;
import org.gridledger.market.wem.WemRange;
import org.gridledger.text.Decimals;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Facilities in Western Australia's Wholesale Electricity Market: their standing data, weather and energy. */
@PublicName("FacilityEvent")
public sealed interface FacilityEvent extends Event {
    /** Every facility's standing data and outage reports. */
    Topic REGISTER = new Topic("facilities");

    /** One facility's standing data and outage reports. */
    static Tag recordOf(String facility) {
        return Tag.named("facility", facility);
    }

    /** One facility's temperatures and energy, by interval. */
    static Topic readingsOf(String facility) {
        return new Topic("facility-readings/" + facility);
    }

    /** An event that names one facility. */
    interface OfFacility {
        String facility();
    }

    /** A figure for one facility in one interval. The latest of its kind counts. */
    @PublicName("Reading")
    sealed interface Reading extends FacilityEvent, OfFacility {
        WemInterval interval();

        @Override
        default List<Tag> tags() {
            return List.of(readingsOf(facility()).at(interval().start()));
        }
    }

    enum FacilityType {
        SCHEDULED,
        NON_SCHEDULED,
        DISPATCHABLE_LOAD
    }

    /** The schedule drawn up before the trading day, or the one after it. */
    enum Stage {
        EX_ANTE,
        EX_POST
    }

    /** The whole standing data, for the intervals that start at or after {@code from}. */
    @EventType("facility-registered")
    @PublicName("FacilityRegistered")
    record FacilityRegistered(
            OffsetDateTime at,
            String facility,
            OffsetDateTime from,
            FacilityType facilityType,
            BigDecimal maxSentOutMw,
            @Nullable BigDecimal capacityCredits,
            @Nullable BigDecimal capacityAt41Mw,
            @Nullable BigDecimal capacityAt45Mw,
            @Nullable BigDecimal lossFactor,
            @Nullable BigDecimal toleranceMwh)
            implements FacilityEvent, OfFacility {
        @Override
        public List<Tag> tags() {
            return List.of(recordOf(facility), REGISTER.at(at));
        }

        @Override
        public String describe() {
            return "Standing data of " + facility + " from " + MarketTime.dayOrTime(from) + ": " + Text.of(facilityType)
                    + ", at most " + Decimals.plain(maxSentOutMw) + " MW sent out"
                    + (capacityCredits == null ? "" : ", " + Decimals.plain(capacityCredits) + " capacity credits");
        }
    }

    /** Why clause 6.15.1, which gives the dispatch schedule, does not apply to a facility. */
    enum Exemption {
        /** It belongs to the Electricity Generation Corporation. */
        GENERATION_CORPORATION,
        CLAUSE_3_21A_14,
        CLAUSE_4_25_10;

        public String plain() {
            return switch (this) {
                case GENERATION_CORPORATION -> "it is the Electricity Generation Corporation's";
                case CLAUSE_3_21A_14 -> "clause 3.21A.14 applies to it";
                case CLAUSE_4_25_10 -> "clause 4.25.10 applies to it";
            };
        }
    }

    /** Clause 6.15.1 does not apply to a facility from one time until another, or with no end if that is null. */
    @EventType("facility-exempted")
    @PublicName("FacilityExempted")
    record FacilityExempted(
            OffsetDateTime at,
            String facility,
            Exemption ground,
            OffsetDateTime from,
            @Nullable OffsetDateTime to) implements FacilityEvent, OfFacility {
        public boolean covers(WemInterval interval) {
            return !interval.start().isBefore(from)
                    && (to == null || interval.start().isBefore(to));
        }

        @Override
        public List<Tag> tags() {
            return List.of(recordOf(facility));
        }

        @Override
        public String describe() {
            return facility + " is exempt from clause 6.15.1 from "
                    + (to == null ? MarketTime.plain(from) : MarketTime.span(from, to)) + ", as " + ground.plain();
        }
    }

    @EventType("temperature-recorded")
    @PublicName("TemperatureRecorded")
    record TemperatureRecorded(OffsetDateTime at, String facility, LocalDate day, BigDecimal maxCelsius)
            implements FacilityEvent, OfFacility {
        @Override
        public List<Tag> tags() {
            return List.of(readingsOf(facility).during(WemRange.ofTradingDay(day)));
        }

        @Override
        public String describe() {
            return facility + " reached " + Decimals.plain(maxCelsius) + " °C on trading day " + MarketTime.day(day);
        }
    }

    /** Consumption is negative. The metered schedule is the same energy, measured at the reference node. */
    @EventType("energy-metered")
    @PublicName("EnergyMetered")
    record EnergyMetered(
            OffsetDateTime at,
            String facility,
            WemInterval interval,
            BigDecimal sentOutMwh,
            @Nullable BigDecimal meteredScheduleMwh)
            implements Reading {
        @Override
        public String describe() {
            return facility + " sent out " + energyIn(sentOutMwh, interval);
        }
    }

    @EventType("resource-plan-recorded")
    @PublicName("ResourcePlanRecorded")
    record ResourcePlanRecorded(OffsetDateTime at, String facility, WemInterval interval, BigDecimal plannedMwh)
            implements Reading {
        @Override
        public String describe() {
            return "Resource plan of " + facility + ": " + energyIn(plannedMwh, interval);
        }
    }

    @EventType("dispatch-instruction-recorded")
    @PublicName("DispatchInstructionRecorded")
    record DispatchInstructionRecorded(
            OffsetDateTime at,
            String facility,
            WemInterval interval,
            BigDecimal instructedMwh,
            BigDecimal networkControlMwh,
            BigDecimal balancingSupportMwh)
            implements Reading {
        public BigDecimal totalMwh() {
            return instructedMwh.add(networkControlMwh).add(balancingSupportMwh);
        }

        @Override
        public String describe() {
            return "Dispatch instructions to " + facility + ": " + energyIn(totalMwh(), interval);
        }
    }

    /** One facility's outages of one kind, as AEMO's table totals them. */
    @PublicName("PublishedOutage")
    record PublishedOutage(String facility, @Nullable String participant, OutageKind kind, BigDecimal outageMw) {}

    /**
     * One stage of AEMO's outage table for an interval.
     *
     * @param atInferred whether the file gave no time of extraction
     */
    @EventType("facility-outages-published")
    @PublicName("FacilityOutagesPublished")
    record FacilityOutagesPublished(
            OffsetDateTime at, WemInterval interval, Stage stage, List<PublishedOutage> outages, boolean atInferred)
            implements FacilityEvent, TableRows {
        public static final Topic TOPIC = new Topic("facility-outages-published");

        /** The publications that list a facility. */
        public static Topic listing(String facility) {
            return new Topic(TOPIC.name() + "/" + facility);
        }

        /** The name of a facility's row for one kind of outage. */
        public static String row(String facility, OutageKind kind) {
            return facility + " " + Text.of(kind);
        }

        @Override
        public List<String> rows() {
            return outages.stream()
                    .map(outage -> row(outage.facility(), outage.kind()))
                    .toList();
        }

        /** It holds only the rows that give a quantity for its stage. */
        @Override
        public boolean isSelection() {
            return true;
        }

        public List<String> facilities() {
            return outages.stream().map(PublishedOutage::facility).distinct().toList();
        }

        @Override
        public List<Tag> tags() {
            return Stream.concat(Stream.of(TOPIC), facilities().stream().map(FacilityOutagesPublished::listing))
                    .map(topic -> topic.at(interval.start()))
                    .toList();
        }

        @Override
        public String describe() {
            return Text.capitalised(Text.of(stage)) + " outages published for the interval from " + interval.plain()
                    + ": " + Text.count(outages.size(), "row");
        }
    }

    private static String energyIn(BigDecimal mwh, WemInterval interval) {
        return Decimals.plain(mwh) + " MWh in the interval from " + interval.plain();
    }
}
