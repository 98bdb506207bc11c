package org.gridledger.projections.nem.compensation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.events.CompensationEvent;
import org.gridledger.events.CompensationEvent.Award;
import org.gridledger.events.CompensationEvent.FundBalanceRecorded;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.History;
import org.gridledger.text.Decimals;
import org.jspecify.annotations.Nullable;

/** What the participant compensation fund held: its last recorded balance, less the awards since. */
record FundBalance(@Nullable BigDecimal balance, List<Evidence> evidence) {

    /** The fund just before an award, or with none, at the latest. A balance at an award's own time is taken as before it. */
    static FundBalance before(History history, @Nullable Recorded<? extends Award> award) {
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
        for (Recorded<Award> paid : Recorded.only(Award.class, events)) {
            if (!paid.at().isBefore(last.event().asAt())
                    && (award == null || Recorded.IN_TIME_ORDER.compare(paid, award) < 0)) {
                balance = balance.subtract(paid.event().amount());
                sources.add(paid);
            }
        }
        return new FundBalance(Decimals.cents(balance), Evidence.of(sources));
    }

    /** @param which words that follow the award's amount and tell it from others */
    Optional<Finding> exceededBy(Recorded<? extends Award> award, String which) {
        BigDecimal amount = award.event().amount();
        if (balance == null || amount.compareTo(balance.max(BigDecimal.ZERO)) <= 0) {
            return Optional.empty();
        }
        return Optional.of(new Finding(
                "award-exceeds-fund",
                "The award of " + Decimals.dollars(amount) + which + " is " + Decimals.dollars(amount.subtract(balance))
                        + " above the fund's balance of " + Decimals.dollars(balance) + ".",
                Evidence.merged(Stream.concat(Stream.of(Evidence.of(award)), evidence.stream()))));
    }
}
