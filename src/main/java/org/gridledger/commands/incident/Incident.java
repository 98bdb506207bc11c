package org.gridledger.commands.incident;

import java.util.List;
import org.gridledger.commands.Aggregate;
import org.gridledger.commands.Decides;
import org.gridledger.commands.incident.IncidentCommand.AddNote;
import org.gridledger.commands.incident.IncidentCommand.DeclareSchedulingError;
import org.gridledger.commands.incident.IncidentCommand.OpenIncident;
import org.gridledger.commands.incident.IncidentCommand.RecordCheck;
import org.gridledger.commands.incident.IncidentCommand.RecordConclusion;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.IncidentEvent.CheckRecorded;
import org.gridledger.events.IncidentEvent.ConclusionRecorded;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.IncidentEvent.NoteAdded;
import org.gridledger.events.IncidentEvent.SchedulingErrorDeclared;
import org.gridledger.text.BadInput;

/** An incident is opened once. Entries may be dated before its opening, since it is usually opened afterwards. */
public final class Incident extends Aggregate {

    @Decides
    void decide(OpenIncident c) {
        if (isOpen()) {
            throw BadInput.conflict("the incident " + c.incident()
                    + " is already open. To change its title, window or scope, use amend-incident.");
        }
        accept(
                c,
                new IncidentOpened(
                        c.at(),
                        c.incident(),
                        c.title(),
                        c.from(),
                        c.to(),
                        orNone(c.regions()),
                        orNone(c.constraints()),
                        c.clock()));
    }

    @Decides
    void decide(AddNote c) {
        acceptIfOpen(c, new NoteAdded(c.at(), c.incident(), c.text(), c.section()));
    }

    @Decides
    void decide(IncidentCommand.RecordNarrative c) {
        acceptIfOpen(c, new IncidentEvent.NarrativeRecorded(c.at(), c.incident(), c.text()));
    }

    @Decides
    void decide(RecordCheck c) {
        acceptIfOpen(c, new CheckRecorded(c.at(), c.incident(), c.check(), c.result()));
    }

    @Decides
    void decide(DeclareSchedulingError c) {
        acceptIfOpen(
                c,
                new SchedulingErrorDeclared(
                        c.at(), c.incident(), c.by(), c.firstInterval(), c.lastInterval(), c.whenBinding()));
    }

    @Decides
    void decide(RecordConclusion c) {
        acceptIfOpen(c, new ConclusionRecorded(c.at(), c.incident(), c.verdict()));
    }

    private void acceptIfOpen(IncidentCommand command, Event event) {
        if (!isOpen()) {
            throw IncidentEvent.unknown(command.incident(), List.of());
        }
        accept(command, event);
    }

    private boolean isOpen() {
        return !all(IncidentOpened.class).isEmpty();
    }
}
