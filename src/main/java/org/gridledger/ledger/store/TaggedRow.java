package org.gridledger.ledger.store;

import java.util.List;
import org.gridledger.events.Tag;

/** An event to be stored, with the distinct tags to index it under. */
public record TaggedRow(StoredRow row, List<Tag> tags) {}
