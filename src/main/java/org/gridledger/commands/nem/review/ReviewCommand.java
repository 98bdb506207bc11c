package org.gridledger.commands.nem.review;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.binding.Doc;
import org.gridledger.commands.Command;
import org.gridledger.events.ReviewEvent;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.text.BadInput;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/** Commands about the review of prices for a manifestly incorrect input (NER 3.9.2B). */
public sealed interface ReviewCommand extends Command {

    /** A command about one interval. */
    sealed interface OfInterval extends ReviewCommand {
        DispatchInterval interval();

        @Override
        default String stream() {
            return ReviewEvent.streamOf(interval());
        }
    }

    @Doc("Record that an interval's prices were flagged as subject to review.")
    @PublicName("trigger-mii-review")
    record TriggerMiiReview(
            OffsetDateTime at,
            @Doc("The end of the five-minute interval.") DispatchInterval interval) implements OfInterval {}

    @Doc("Record that a reviewed interval's prices were accepted.")
    @PublicName("confirm-price")
    record ConfirmPrice(
            OffsetDateTime at,
            @Doc("The end of the five-minute interval.") DispatchInterval interval) implements OfInterval {}

    @Doc("Record that a reviewed interval's prices were rejected.")
    @PublicName("reject-price")
    record RejectPrice(
            OffsetDateTime at,
            @Doc("The end of the five-minute interval.") DispatchInterval interval,
            @Doc("What was manifestly incorrect.") String input)
            implements OfInterval {}

    @Doc("Vouch for which intervals of a range were subject to review.")
    @PublicName("attest-reviews")
    record AttestReviews(
            OffsetDateTime at,

            @Doc("The end of the first interval that is vouched for.")
            DispatchInterval firstInterval,

            @Doc("The end of the last.") DispatchInterval lastInterval,

            @Doc(
                    "These were reviewed and no others; [] for none. If left out, the ledger's reviews in the range are complete.")
            @Nullable
            List<DispatchInterval> reviewed)
            implements ReviewCommand {
        public AttestReviews {
            IntervalRange range = IntervalRange.of(firstInterval, lastInterval);
            if (reviewed != null) {
                reviewed.forEach(interval -> BadInput.unless(
                        range.contains(interval),
                        "reviewed: " + interval.plain()
                                + " is outside the attested range. Widen the range, or leave it out."));
            }
        }

        @Override
        public String stream() {
            return "attestation/" + firstInterval;
        }
    }
}
