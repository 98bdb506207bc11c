package org.gridledger.projections.nem.congestion;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.nem.limits.LinkTally;
import org.gridledger.projections.nem.prices.PriceBand;
import org.gridledger.projections.nem.ratings.RatingChange;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * A run of spot prices outside the band, and what is on record just before it. Being listed does not make a thing its cause.
 *
 * @param intervals trading intervals
 * @param leadUpFrom the lead-up runs from here to the end of the event's first trading interval
 * @param bindingKnown whether every interval of the lead-up has its whole table of constraint results
 * @param rebids the last {@value #MAX_REBIDS} of {@code rebidCount}
 * @param causes as authors recorded them
 * @param evidence its first, most extreme and last prices
 * @param limits the interconnectors that were at a limit during it, over its first day at most
 */
@PublicName("PricingEvent")
public record PricingEvent(
        Region region,
        PriceBand.Side side,
        OffsetDateTime from,
        OffsetDateTime to,
        long intervals,
        BigDecimal extremePrice,
        OffsetDateTime leadUpFrom,
        List<Bound> binding,
        boolean bindingKnown,
        List<RatingChange> ratingChanges,
        int rebidCount,
        List<Rebid> rebids,
        List<Cause> causes,
        List<Evidence> evidence,
        List<LinkTally> limits) {
    public static final int MAX_REBIDS = 50;

    /** An equation that bound or was violated in the lead-up, with the last interval in which it did. */
    @PublicName("Bound")
    public record Bound(String equation, long bindingIntervals, long violatedIntervals, List<Evidence> evidence) {}

    /** A rebid in the event's region, or by a unit whose region is not known. */
    @PublicName("Rebid")
    public record Rebid(
            OffsetDateTime at, String unit, @Nullable Region region, List<Evidence> evidence) {}

    /** An author's view. */
    @PublicName("Cause")
    public record Cause(String cause, @Nullable String actor, List<Evidence> evidence) {}
}
