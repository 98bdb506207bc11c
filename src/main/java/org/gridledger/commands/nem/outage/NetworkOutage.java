package org.gridledger.commands.nem.outage;

import java.util.Set;
import org.gridledger.commands.Aggregate;
import org.gridledger.commands.Decides;
import org.gridledger.events.OutageEvent.OutageRecorded;
import org.gridledger.events.OutageEvent.OutageStatus;
import org.gridledger.market.MarketTime;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** Sources seldom give every step of an outage, so steps may be skipped. Only a contradiction is refused. */
public final class NetworkOutage extends Aggregate {
    private static final Set<OutageStatus> OUT_OF_SERVICE =
            Set.of(OutageStatus.STARTED, OutageStatus.RECALLED, OutageStatus.PERMISSION_TO_RESTORE);

    @Decides
    void decide(RecordOutage c) {
        OutageRecorded last = backFrom(c.at(), OutageRecorded.class).findFirst().orElse(null);
        if (last != null) {
            if (contradicts(last.status(), c.status())) {
                throw BadInput.conflict(
                        "cannot record outage " + c.outage() + " as " + Text.of(c.status()) + ": it was "
                                + Text.of(last.status()) + " at " + MarketTime.plain(last.at())
                                + ". Record the step between the two, or correct the earlier one.");
            }
        }
        accept(c, new OutageRecorded(c.at(), c.outage(), c.equipment(), c.status()));
    }

    private static boolean contradicts(OutageStatus before, OutageStatus next) {
        boolean over = before == OutageStatus.WITHDRAWN || before == OutageStatus.RETURNED;
        boolean ending = next == OutageStatus.RECALLED
                || next == OutageStatus.PERMISSION_TO_RESTORE
                || next == OutageStatus.RETURNED;
        return (over && ending)
                || (before == OutageStatus.WITHDRAWN && next == OutageStatus.STARTED)
                || (OUT_OF_SERVICE.contains(before) && next == OutageStatus.WITHDRAWN);
    }
}
