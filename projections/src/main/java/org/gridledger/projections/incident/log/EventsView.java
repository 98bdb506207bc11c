package org.gridledger.projections.incident.log;

import java.util.List;
import org.gridledger.projections.View;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * A page of events.
 *
 * @param next the {@code after} that gives the next page; null on the last
 */
@PublicName("EventsView")
public record EventsView(
        long position, List<EventView> events, @Nullable Long next) implements View {}
