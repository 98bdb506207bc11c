package org.gridledger.market.nem.notice;

import java.util.List;
import org.gridledger.market.nem.DispatchInterval;

/**
 * What a notice says was done with an interval's prices.
 *
 * @param grounds for a review, the clauses that the notice lists
 */
public record PriceStatement(Step step, DispatchInterval interval, List<String> grounds) {
    public enum Step {
        /** Under review for a manifestly incorrect input. */
        REVIEW,
        OTHER_REVIEW,
        CONFIRMED,
        REJECTED,
        /** Changed for another reason, or for none that is surely stated. The new prices are not read. */
        REVISED
    }
}
