package org.gridledger.ledger;

import java.util.function.Supplier;
import org.gridledger.events.Event;
import org.gridledger.events.NewEvent;
import org.gridledger.events.Recorded;
import org.gridledger.log.EventLog;

/** A commit being built. Reading it gives the ledger followed by what has been appended so far. */
public interface PendingCommit extends EventLog {
    Recorded<Event> append(NewEvent fact);

    /** Something that is kept until this commit ends or loses an event. Whoever keeps it brings it up to date. */
    <T> T kept(Class<T> kind, Supplier<T> first);
}
