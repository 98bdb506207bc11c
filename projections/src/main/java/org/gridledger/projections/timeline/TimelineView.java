package org.gridledger.projections.timeline;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.PublicName;
import org.gridledger.market.Region;
import org.gridledger.projections.View;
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
