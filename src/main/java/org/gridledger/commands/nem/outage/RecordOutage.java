package org.gridledger.commands.nem.outage;

import java.time.OffsetDateTime;
import org.gridledger.binding.Doc;
import org.gridledger.commands.Command;
import org.gridledger.events.OutageEvent;
import org.gridledger.text.PublicName;

@Doc("Record a step in a network outage.")
@PublicName("record-outage")
public record RecordOutage(
        OffsetDateTime at,

        @Doc("The outage's name, the same in each of its steps.")
        String outage,

        @Doc("The line or other equipment, the same in each step.")
        String equipment,

        @Doc("The step that the outage reached. Steps may be skipped.")
        OutageEvent.OutageStatus status)
        implements Command {
    @Override
    public String stream() {
        return OutageEvent.streamOf(outage);
    }
}
