package org.gridledger.commands.wem.facility;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import org.gridledger.binding.Doc;
import org.gridledger.binding.InMarket;
import org.gridledger.commands.Command;
import org.gridledger.commands.NumberBounds;
import org.gridledger.events.FacilityEvent;
import org.gridledger.events.FacilityEvent.FacilityType;
import org.gridledger.market.MarketTime;
import org.gridledger.market.wem.WemInterval;
import org.gridledger.text.BadInput;
import org.gridledger.text.Decimals;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/** Commands about a WEM facility's standing data, weather and energy. */
public sealed interface FacilityCommand extends Command {
    String INTERVAL = "The start of the trading interval.";

    String facility();

    @Override
    default String stream() {
        return "facility/" + facility();
    }

    @Doc("Record a WEM facility's standing data. Record all of it again whenever any of it changes.")
    @InMarket(MarketTime.WEM)
    @PublicName("register-facility")
    record RegisterFacility(
            OffsetDateTime at,
            @Doc("Its code, such as MUJA_G7.") String facility,
            FacilityType type,

            @Doc("Its maximum sent out capacity, whatever the temperature.")
            BigDecimal maxSentOutMw,

            @Doc("The capacity credits that it holds, in MW.") @Nullable
            BigDecimal capacityCredits,

            @Doc("Its sent out capacity at 41 °C.") @Nullable
            BigDecimal capacityAt41Mw,

            @Doc("Its sent out capacity at 45 °C.") @Nullable
            BigDecimal capacityAt45Mw,

            @Doc("To the reference node. The dispatch schedule needs it.") @Nullable
            BigDecimal lossFactor,

            @Doc("Its facility dispatch tolerance. The dispatch schedule needs it.") @Nullable
            BigDecimal toleranceMwh,

            @Doc("It holds for intervals that start at or after this; by default, at.") @Nullable
            OffsetDateTime from)
            implements FacilityCommand {
        public RegisterFacility {
            NumberBounds.notNegative("maxSentOutMw", maxSentOutMw);
            NumberBounds.notNegative("capacityCredits", capacityCredits);
            NumberBounds.positive("capacityAt41Mw", capacityAt41Mw);
            NumberBounds.notNegative("capacityAt45Mw", capacityAt45Mw);
            NumberBounds.lossFactor(lossFactor);
            NumberBounds.notNegative("toleranceMwh", toleranceMwh);
            OutageFields.onTheHalfHour("from", from);
        }
    }

    @Doc("Record that clause 6.15.1 does not apply to a WEM facility, so that it has no dispatch schedule under it.")
    @InMarket(MarketTime.WEM)
    @PublicName("exempt-facility")
    record ExemptFacility(
            OffsetDateTime at,
            String facility,
            @Doc("Why the clause does not apply.") FacilityEvent.Exemption ground,

            @Doc("It holds for intervals that start at or after this; by default, at.") @Nullable
            OffsetDateTime from,

            @Doc("And before this; with no end, if left out.") @Nullable
            OffsetDateTime to)
            implements FacilityCommand {
        public ExemptFacility {
            OutageFields.onTheHalfHour("from", from);
            OutageFields.onTheHalfHour("to", to);
            BadInput.unless(
                    to == null || to.isAfter(from == null ? at : from), "to: the exemption must end after it starts.");
        }
    }

    @Doc("Record the highest temperature at a WEM facility's site in a trading day.")
    @InMarket(MarketTime.WEM)
    @PublicName("record-temperature")
    record RecordTemperature(
            OffsetDateTime at,
            String facility,

            @Doc("The trading day, which starts at 08:00 on this date.")
            LocalDate day,

            BigDecimal maxCelsius)
            implements FacilityCommand {
        public RecordTemperature {
            BadInput.unless(
                    maxCelsius.abs().compareTo(BigDecimal.valueOf(60)) <= 0,
                    "maxCelsius: " + Decimals.plain(maxCelsius) + " is not between -60 and 60. Give it in °C.");
        }
    }

    @Doc("Record the energy that a WEM facility sent out in a trading interval.")
    @InMarket(MarketTime.WEM)
    @PublicName("record-metered-energy")
    record RecordMeteredEnergy(
            OffsetDateTime at,
            String facility,
            @Doc(INTERVAL) WemInterval interval,
            @Doc("Negative for consumption.") BigDecimal sentOutMwh,

            @Doc("MSQ, at the reference node; by default, sentOutMwh times the loss factor.") @Nullable
            BigDecimal meteredScheduleMwh)
            implements FacilityCommand {}

    @Doc("Record the energy in a WEM facility's resource plan for a trading interval.")
    @InMarket(MarketTime.WEM)
    @PublicName("record-resource-plan")
    record RecordResourcePlan(
            OffsetDateTime at,
            String facility,
            @Doc(INTERVAL) WemInterval interval,

            @Doc("Before loss factor adjustment; negative for consumption.")
            BigDecimal plannedMwh)
            implements FacilityCommand {}

    @Doc(
            "Record what a trading interval's dispatch instructions to a WEM facility came to, before loss factor adjustment.")
    @InMarket(MarketTime.WEM)
    @PublicName("record-dispatch-instruction")
    record RecordDispatchInstruction(
            OffsetDateTime at,
            String facility,
            @Doc(INTERVAL) WemInterval interval,

            @Doc("The amount under Appendix 7 of the market rules; negative for consumption.")
            BigDecimal instructedMwh,

            @Doc("The quantity under network control service contracts.") @Nullable
            BigDecimal networkControlMwh,

            @Doc("The energy dispatched under balancing support contracts.") @Nullable
            BigDecimal balancingSupportMwh)
            implements FacilityCommand {}
}
