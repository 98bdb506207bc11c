package org.gridledger.projections.nem.prices;

import org.gridledger.events.Recorded;

/** One published value, and the event that published it, which cites the value's own row. */
public record PublishedValue<V>(V value, Recorded<?> source) {}
