package org.gridledger.ledger;

import org.gridledger.events.Event;
import org.gridledger.events.Recorded;

/** Sees published facts as they are appended, so that it need not read them back. It runs inside the commit, and must not throw. */
public interface PublishListener {
    PublishListener NONE = new PublishListener() {};

    /** An attempt at a commit begins. What an earlier one appended is void unless {@link #committed} followed it. */
    default void begun() {}

    /** The next event, and the length of its data as it is stored. */
    default void appended(Recorded<Event> recorded, int bytes) {}

    /** All that was appended since {@link #begun} is in the ledger. */
    default void committed() {}
}
