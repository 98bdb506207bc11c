package org.gridledger.projections.nem.outages;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.Evidence;
import org.jspecify.annotations.Nullable;

/**
 * One period of an outage of one piece of equipment.
 *
 * @param to null if no end is on record
 * @param lastExpected the latest time at which the record shows or plans it as under way
 */
public record OutagePeriod(
        String equipment,
        State state,
        String label,
        OffsetDateTime from,
        @Nullable OffsetDateTime to,
        OffsetDateTime lastExpected,
        List<Evidence> evidence) {
    /** How long after it was last expected an outage with no end on record is still shown as under way. */
    public static final Duration PRESUMED_FOR = Duration.ofDays(30);

    /** What the period meant for the equipment. */
    public enum State {
        PLANNED,
        SECONDARY_WORK,
        OUT_OF_SERVICE
    }

    /** Whether it has no end on record, and was last expected too long before a range to be shown in it. */
    public boolean isUnclosedBefore(IntervalRange range) {
        return to == null && lastExpected.plus(PRESUMED_FOR).isBefore(range.from());
    }
}
