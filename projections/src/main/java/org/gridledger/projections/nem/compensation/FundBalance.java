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

/**
 * What the participant compensation fund held: its last recorded balance, less the awards since.
 *
 * @param determined the sum of the awards that were made at one time, as one determination; null if no award is in question
 */
record FundBalance(@Nullable BigDecimal balance, @Nullable BigDecimal determined, List<Evidence> evidence) {

    /** The fund just before an award's determination, or with none, at the latest. A balance at an award's own time is taken as before it. */
    static FundBalance before(History history, @Nullable Recorded<? extends Award> award) {
        List<Recorded<Event>> events = history.select(CompensationEvent.FUND.all(), Event.class);
        Recorded<FundBalanceRecorded> last = Recorded.only(FundBalanceRecorded.class, events).stream()
                .filter(stated -> award == null || !stated.event().asAt().isAfter(award.at()))
                .reduce((earlier, later) ->
                        later.event().asAt().isBefore(earlier.event().asAt()) ? earlier : later)
                .orElse(null);
        if (last == null) {
            return new FundBalance(null, null, List.of());
        }
        BigDecimal balance = last.event().balance();
        List<Recorded<?>> sources = new ArrayList<>(List.of(last));
        BigDecimal determined = BigDecimal.ZERO;
        for (Recorded<Award> paid : Recorded.only(Award.class, events)) {
            if (award != null && paid.at().isEqual(award.at())) {
                determined = determined.add(paid.event().amount());
                sources.add(paid);
            } else if (!paid.at().isBefore(last.event().asAt())
                    && (award == null || paid.at().isBefore(award.at()))) {
                balance = balance.subtract(paid.event().amount());
                sources.add(paid);
            }
        }
        return new FundBalance(
                Decimals.cents(balance), award == null ? null : Decimals.cents(determined), Evidence.of(sources));
    }

    /** What the determination left; null if there is none, or the balance is not known. */
    @Nullable
    BigDecimal after() {
        return ClaimTotals.difference(balance, determined);
    }

    /** @param which words that follow the award's amount and tell it from others */
    Optional<Finding> exceededBy(Recorded<? extends Award> award, String which) {
        BigDecimal amount = award.event().amount();
        if (balance == null || determined == null || determined.compareTo(balance.max(BigDecimal.ZERO)) <= 0) {
            return Optional.empty();
        }
        return Optional.of(new Finding(
                "award-exceeds-fund",
                (determined.compareTo(Decimals.cents(amount)) == 0
                                ? "The award of " + Decimals.dollars(amount) + which + " is "
                                : "The awards of " + award.when() + " come to " + Decimals.dollars(determined)
                                        + ", which is ")
                        + Decimals.dollars(determined.subtract(balance))
                        + " above the fund's balance of " + Decimals.dollars(balance) + ".",
                Evidence.merged(Stream.concat(Stream.of(Evidence.of(award)), evidence.stream()))));
    }
}
