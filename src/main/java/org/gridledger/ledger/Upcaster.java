package org.gridledger.ledger;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.UnaryOperator;

/** Turns the data of one revision of an event into that of the next. The stored bytes stay as they are. */
public record Upcaster(String type, int fromRevision, UnaryOperator<ObjectNode> toNextRevision) {
    /** One for each earlier revision of each event type. */
    public static final List<Upcaster> ALL = List.of(
            // Revision 2 allows four more sections.
            new Upcaster("note-added", 1, data -> data),
            // Revision 2 adds the flag carryEntries.
            new Upcaster("event-corrected", 1, data -> data),
            // Revision 2 adds the optional field clock.
            new Upcaster("incident-opened", 1, data -> data),
            // Revision 2 allows two more tables.
            new Upcaster("block-published", 1, data -> data),
            // Revision 2 adds the optional fields from and to.
            new Upcaster("state-declared", 1, data -> data),
            // Revision 2 may leave out actualMw.
            new Upcaster("rerun-recorded", 1, data -> data),
            // Revision 2 adds the optional fields costs and assessedLoss.
            new Upcaster("compensation-awarded", 1, data -> data));
}
