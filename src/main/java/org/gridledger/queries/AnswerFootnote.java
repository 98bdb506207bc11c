package org.gridledger.queries;

import java.time.OffsetDateTime;
import org.gridledger.app.Lookback;
import org.gridledger.market.MarketTime;

/** The line under an answer that says where and when it was read. */
public final class AnswerFootnote {
    private AnswerFootnote() {}

    public static String of(long position, Lookback back) {
        OffsetDateTime asOf = back.asOf();
        return "Read at ledger position " + position + (asOf == null ? "" : ", as known at " + MarketTime.plain(asOf))
                + ". " + MarketTime.LEGEND;
    }
}
