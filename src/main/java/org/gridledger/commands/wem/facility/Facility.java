package org.gridledger.commands.wem.facility;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import org.gridledger.commands.Aggregate;
import org.gridledger.commands.Decides;
import org.gridledger.commands.NameRules;
import org.gridledger.commands.wem.facility.FacilityCommand.RecordDispatchInstruction;
import org.gridledger.commands.wem.facility.FacilityCommand.RecordMeteredEnergy;
import org.gridledger.commands.wem.facility.FacilityCommand.RecordResourcePlan;
import org.gridledger.commands.wem.facility.FacilityCommand.RecordTemperature;
import org.gridledger.commands.wem.facility.FacilityCommand.RegisterFacility;
import org.gridledger.events.Event;
import org.gridledger.events.FacilityEvent.DispatchInstructionRecorded;
import org.gridledger.events.FacilityEvent.EnergyMetered;
import org.gridledger.events.FacilityEvent.FacilityExempted;
import org.gridledger.events.FacilityEvent.FacilityRegistered;
import org.gridledger.events.FacilityEvent.ResourcePlanRecorded;
import org.gridledger.events.FacilityEvent.TemperatureRecorded;

/** Readings may come before any standing data, so nothing here depends on the facility's history. */
public final class Facility extends Aggregate {
    @Decides
    void decide(RegisterFacility c) {
        acceptIfNamed(
                c,
                new FacilityRegistered(
                        c.at(),
                        c.facility(),
                        requireNonNullElse(c.from(), c.at()),
                        c.type(),
                        c.maxSentOutMw(),
                        c.capacityCredits(),
                        c.capacityAt41Mw(),
                        c.capacityAt45Mw(),
                        c.lossFactor(),
                        c.toleranceMwh()));
    }

    @Decides
    void decide(FacilityCommand.ExemptFacility c) {
        acceptIfNamed(
                c,
                new FacilityExempted(c.at(), c.facility(), c.ground(), requireNonNullElse(c.from(), c.at()), c.to()));
    }

    @Decides
    void decide(RecordTemperature c) {
        acceptIfNamed(c, new TemperatureRecorded(c.at(), c.facility(), c.day(), c.maxCelsius()));
    }

    @Decides
    void decide(RecordMeteredEnergy c) {
        acceptIfNamed(c, new EnergyMetered(c.at(), c.facility(), c.interval(), c.sentOutMwh(), c.meteredScheduleMwh()));
    }

    @Decides
    void decide(RecordResourcePlan c) {
        acceptIfNamed(c, new ResourcePlanRecorded(c.at(), c.facility(), c.interval(), c.plannedMwh()));
    }

    @Decides
    void decide(RecordDispatchInstruction c) {
        acceptIfNamed(
                c,
                new DispatchInstructionRecorded(
                        c.at(),
                        c.facility(),
                        c.interval(),
                        c.instructedMwh(),
                        requireNonNullElse(c.networkControlMwh(), BigDecimal.ZERO),
                        requireNonNullElse(c.balancingSupportMwh(), BigDecimal.ZERO)));
    }

    private void acceptIfNamed(FacilityCommand command, Event event) {
        NameRules.checkAddressable("facility", command.facility());
        accept(command, event);
    }
}
