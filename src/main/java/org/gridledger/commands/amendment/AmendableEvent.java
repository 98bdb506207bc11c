package org.gridledger.commands.amendment;

import org.gridledger.commands.Aggregate;
import org.gridledger.commands.Decides;
import org.gridledger.commands.Shorthand;
import org.gridledger.commands.amendment.AmendmentCommand.Correct;
import org.gridledger.commands.amendment.AmendmentCommand.Dispute;
import org.gridledger.commands.amendment.AmendmentCommand.Retract;
import org.gridledger.commands.incident.AmendIncident;
import org.gridledger.events.Amendment.Corrected;
import org.gridledger.events.Amendment.Disputed;
import org.gridledger.events.Amendment.Retracted;
import org.gridledger.events.BlockEvent.RowCorrected;
import org.gridledger.events.BlockEvent.RowRetracted;
import org.gridledger.events.Event;
import org.gridledger.text.BadInput;

/** One event, and what has been said of it since. Once superseded, it cannot be amended again. */
@Shorthand(AmendIncident.class)
public final class AmendableEvent extends Aggregate {

    @Decides
    void decide(Correct c) {
        acceptIfStanding(c, new Corrected(c.at(), c.position(), c.reason(), Boolean.TRUE.equals(c.carryEntries())));
    }

    @Decides
    void decide(Retract c) {
        acceptIfStanding(c, new Retracted(c.at(), c.position(), c.reason()));
    }

    @Decides
    void decide(Dispute c) {
        acceptIfStanding(c, new Disputed(c.at(), c.position(), c.reason()));
    }

    @Decides
    void decide(AmendmentCommand.CorrectRow c) {
        acceptIfStanding(c, new RowCorrected(c.at(), c.position(), c.row(), c.values(), c.reason()));
    }

    @Decides
    void decide(AmendmentCommand.RetractRow c) {
        acceptIfStanding(c, new RowRetracted(c.at(), c.position(), c.row(), c.reason()));
    }

    private void acceptIfStanding(AmendmentCommand command, Event amendment) {
        if (!all(Corrected.class).isEmpty()) {
            throw BadInput.conflict(
                    "event " + command.target() + " has already been corrected. Target its replacement.");
        }
        if (!all(Retracted.class).isEmpty()) {
            throw BadInput.conflict("event " + command.target()
                    + " has already been retracted. To restore it, retract the retraction.");
        }
        accept(command, amendment);
    }
}
