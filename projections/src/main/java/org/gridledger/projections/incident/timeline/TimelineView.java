package org.gridledger.projections.incident.timeline;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.View;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * An incident and its events, in market time.
 *
 * @param localTime the region whose own clock is shown beside market time, if one was asked for
 */
@PublicName("TimelineView")
public record TimelineView(
        long position,
        String incident,
        String title,
        OffsetDateTime from,
        OffsetDateTime to,
        @Nullable Region localTime,
        List<TimelineEntry> entries)
        implements View {}
