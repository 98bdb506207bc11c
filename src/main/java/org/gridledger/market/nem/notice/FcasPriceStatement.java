package org.gridledger.market.nem.notice;

import java.time.OffsetDateTime;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.jspecify.annotations.Nullable;

/**
 * What AEMO said of the ancillary service prices of some intervals.
 *
 * @param to null if it is until further notice
 * @param incorrectInputs whether the notice finds manifestly incorrect inputs
 */
public record FcasPriceStatement(
        OffsetDateTime from, @Nullable OffsetDateTime to, FcasPriceOutcome outcome, boolean incorrectInputs) {
    public String describe() {
        OffsetDateTime first = DispatchInterval.containing(from).end();
        boolean replaced = outcome == FcasPriceOutcome.REPLACED || outcome == FcasPriceOutcome.TO_BE_REPLACED;
        String finding = "AEMO found manifestly incorrect inputs in FCAS prices"
                + (replaced ? ". " : " of neighbouring intervals. ");
        return (incorrectInputs ? finding : "")
                + "The FCAS prices of intervals "
                + (to == null ? "from " + MarketTime.plain(first) : MarketTime.span(first, to))
                + " " + outcome.words() + ".";
    }
}
