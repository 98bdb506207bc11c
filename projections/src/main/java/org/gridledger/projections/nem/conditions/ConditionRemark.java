package org.gridledger.projections.nem.conditions;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/** Something on record near a range that is not a condition in force during it. */
@PublicName("ConditionRemark")
public record ConditionRemark(
        Reason reason,
        ConditionKind kind,
        @Nullable Region region,
        OffsetDateTime at,
        String message,
        List<Evidence> evidence) {
    public enum Reason {
        /** It has no end on record, and began too long ago to be presumed still to hold. */
        UNCLOSED,
        /** A notice ends it, but none on record starts it. */
        START_NOT_ON_RECORD,
        /** It was forecast, and the forecast was cancelled or moved before it began. */
        FORECAST_WITHDRAWN,
        /** A table gives its times, but the table of its regions has not been imported. */
        REGION_NOT_ON_RECORD
    }
}
