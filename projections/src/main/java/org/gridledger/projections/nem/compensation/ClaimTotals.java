package org.gridledger.projections.nem.compensation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridledger.events.CompensationEvent.ClaimTotalsAgreed;
import org.gridledger.events.CompensationEvent.ClaimTotalsRevised;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.compensation.CompensationView.Basis;
import org.gridledger.text.Decimals;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/** One statement of a claim's totals, each to the cent. */
@PublicName("Totals")
public record ClaimTotals(
        Basis basis,
        Qualified<@Nullable BigDecimal> lostRevenue,
        Qualified<@Nullable BigDecimal> avoidedFuel,
        Qualified<@Nullable BigDecimal> loss,
        List<Evidence> evidence) {
    /** A revision cites this many of the latest statements, and any earlier one whose total it keeps. */
    private static final int MAX_CITED_STATEMENTS = 24;

    static final ClaimTotals NONE = of(Basis.NONE, null, null, List.of());

    static ClaimTotals of(
            Basis basis, @Nullable BigDecimal revenue, @Nullable BigDecimal fuel, List<Evidence> evidence) {
        return new ClaimTotals(
                basis,
                Qualified.exact(cents(revenue)),
                Qualified.exact(cents(fuel)),
                Qualified.exact(cents(difference(revenue, fuel))),
                evidence);
    }

    /** The same, with more doubts about each total that is known. */
    ClaimTotals with(List<Doubt> doubts) {
        return new ClaimTotals(
                basis,
                lostRevenue.withIfKnown(doubts),
                avoidedFuel.withIfKnown(doubts),
                loss.withIfKnown(doubts),
                evidence);
    }

    /** What the parties stated, oldest first. A revision keeps whichever total it does not give. */
    static List<ClaimTotals> stated(List<Recorded<Event>> events) {
        List<ClaimTotals> stated = new ArrayList<>();
        ClaimTotals last = NONE;
        Evidence ofRevenue = null;
        Evidence ofFuel = null;
        for (Recorded<Event> recorded : events) {
            Evidence evidence = Evidence.of(recorded);
            if (recorded.event() instanceof ClaimTotalsAgreed agreed) {
                last = of(Basis.AGREED_TOTALS, agreed.lostRevenue(), agreed.avoidedFuel(), List.of(evidence));
                stated.add(last);
                ofRevenue = evidence;
                ofFuel = evidence;
            } else if (recorded.event() instanceof ClaimTotalsRevised revised) {
                ofRevenue = revised.lostRevenue() != null ? evidence : ofRevenue;
                ofFuel = revised.avoidedFuel() != null ? evidence : ofFuel;
                List<Evidence> cited = new ArrayList<>(last.evidence);
                cited.add(evidence);

                cited.subList(0, Math.max(0, cited.size() - MAX_CITED_STATEMENTS))
                        .retainAll(Arrays.asList(ofRevenue, ofFuel));
                last = of(
                        Basis.REVISED_TOTALS,
                        revised.lostRevenue() != null ? revised.lostRevenue() : last.lostRevenue.value(),
                        revised.avoidedFuel() != null ? revised.avoidedFuel() : last.avoidedFuel.value(),
                        cited);
                stated.add(last);
            }
        }
        return stated;
    }

    /** Unknown if either part is. */
    public static @Nullable BigDecimal difference(@Nullable BigDecimal amount, @Nullable BigDecimal less) {
        return amount == null || less == null ? null : amount.subtract(less);
    }

    static @Nullable BigDecimal cents(@Nullable BigDecimal amount) {
        return amount == null ? null : Decimals.cents(amount);
    }
}
