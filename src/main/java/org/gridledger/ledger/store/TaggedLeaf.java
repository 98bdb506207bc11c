package org.gridledger.ledger.store;

import java.util.List;
import org.gridledger.events.Tag;

/** A leaf on its way into a store, with the distinct tags to index it under. */
public record TaggedLeaf(StoredRow leaf, List<Tag> tags) {}
