package org.gridledger.projections.nem.compensation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.gridledger.events.CompensationEvent;
import org.gridledger.events.CompensationEvent.CompensationAwarded;
import org.gridledger.events.CompensationEvent.FundBalanceRecorded;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.text.Decimals;
import org.jspecify.annotations.Nullable;

/** What the participant compensation fund held: its last recorded balance, less the awards since. */
record FundBalance(@Nullable BigDecimal balance, List<Evidence> evidence) {

    /** The fund just before an award, or with none, at the latest. A balance at an award's own time is taken as before it. */
    static FundBalance before(History history, @Nullable Recorded<CompensationAwarded> award) {
        List<Recorded<Event>> events = history.select(CompensationEvent.FUND.all(), Event.class);
        Recorded<FundBalanceRecorded> last = Recorded.only(FundBalanceRecorded.class, events).stream()
                .filter(stated -> award == null || !stated.event().asAt().isAfter(award.at()))
                .reduce((earlier, later) ->
                        later.event().asAt().isBefore(earlier.event().asAt()) ? earlier : later)
                .orElse(null);
        if (last == null) {
            return new FundBalance(null, List.of());
        }
        BigDecimal balance = last.event().balance();
        List<Recorded<?>> sources = new ArrayList<>(List.of(last));
        for (Recorded<CompensationAwarded> paid : Recorded.only(CompensationAwarded.class, events)) {
            if (!paid.at().isBefore(last.event().asAt())
                    && (award == null || Recorded.IN_TIME_ORDER.compare(paid, award) < 0)) {
                balance = balance.subtract(paid.event().amount());
                sources.add(paid);
            }
        }
        return new FundBalance(Decimals.cents(balance), Evidence.of(sources));
    }
}
