package org.gridledger.commands.nem.review;

import java.util.List;
import org.gridledger.commands.Aggregate;
import org.gridledger.commands.Decides;
import org.gridledger.commands.nem.review.ReviewCommand.AttestReviews;
import org.gridledger.commands.nem.review.ReviewCommand.ConfirmPrice;
import org.gridledger.commands.nem.review.ReviewCommand.RejectPrice;
import org.gridledger.commands.nem.review.ReviewCommand.TriggerMiiReview;
import org.gridledger.events.ReviewEvent;
import org.gridledger.events.ReviewEvent.PriceConfirmed;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.events.ReviewEvent.ReviewTriggered;
import org.gridledger.events.ReviewEvent.ReviewsAttested;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.text.BadInput;

/**
 * Only a flagged interval's prices can be confirmed or rejected. A late decision, or one that contradicts another, is
 * improper rather than impossible: it is recorded, and becomes a finding.
 */
public final class IntervalReview extends Aggregate {

    @Decides
    void decide(TriggerMiiReview c) {
        accept(c, new ReviewTriggered(c.at(), c.interval(), List.of(), false, null));
    }

    @Decides
    void decide(ConfirmPrice c) {
        requireUnderReview(c, "confirm");
        accept(c, new PriceConfirmed(c.at(), c.interval(), null));
    }

    @Decides
    void decide(RejectPrice c) {
        requireUnderReview(c, "reject");
        accept(c, new PriceRejected(c.at(), c.interval(), c.input(), null));
    }

    @Decides
    void decide(AttestReviews c) {
        List<DispatchInterval> reviewed =
                orNone(c.reviewed()).stream().distinct().sorted().toList();
        accept(c, new ReviewsAttested(c.at(), c.firstInterval(), c.lastInterval(), c.reviewed() != null, reviewed));
    }

    private void requireUnderReview(ReviewCommand.OfInterval c, String decision) {
        String cannot = "cannot " + decision + " the price for " + c.interval().plain();
        if (all(ReviewEvent.class).isEmpty()) {
            throw BadInput.conflict(cannot + ": the ledger does not show that interval as subject to review."
                    + " Record trigger-mii-review first, even if an attestation lists it, or import AEMO's notice.");
        }
        if (c.at().isBefore(c.interval().start())) {
            throw BadInput.conflict(
                    cannot + " at " + MarketTime.plain(c.at()) + ": its prices had not been published yet. Check at.");
        }
    }
}
