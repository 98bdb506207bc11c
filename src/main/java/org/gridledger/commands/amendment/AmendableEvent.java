package org.gridledger.commands.amendment;

import org.gridledger.commands.Aggregate;
import org.gridledger.commands.Decides;
import org.gridledger.commands.Shorthand;
import org.gridledger.commands.amendment.AmendmentCommand.Correct;
import org.gridledger.commands.amendment.AmendmentCommand.Dispute;
import org.gridledger.commands.amendment.AmendmentCommand.Retract;
import org.gridledger.commands.incident.AmendIncident;
import org.gridledger.events.Amendment;
import org.gridledger.events.Amendment.Corrected;
import org.gridledger.events.Amendment.Disputed;
import org.gridledger.events.Amendment.Retracted;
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

    private void acceptIfStanding(AmendmentCommand command, Amendment amendment) {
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
