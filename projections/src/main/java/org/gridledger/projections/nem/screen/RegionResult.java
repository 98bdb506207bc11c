package org.gridledger.projections.nem.screen;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.gridledger.market.nem.Region;
import org.gridledger.text.Decimals;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/**
 * The automated test for one region, with the numbers behind it. A null number is one that the ledger lacks.
 *
 * @param fcas null before that test was introduced
 * @param indicative whether a threshold from another date stood in, since that day's is not known
 */
@PublicName("RegionResult")
public record RegionResult(
        Region region,
        YesNoUnknown fires,
        boolean indicative,
        Move price,
        YesNoUnknown flow,
        List<Move> flows,
        @Nullable Fcas fcas) {
    /** A price or a flow, in the interval before and in this one. */
    @PublicName("Move")
    public record Move(
            String name,
            @Nullable BigDecimal before,
            @Nullable BigDecimal now,
            @Nullable BigDecimal change,
            @Nullable BigDecimal threshold,
            YesNoUnknown exceeded) {
        static Move of(
                String name, @Nullable BigDecimal before, @Nullable BigDecimal now, @Nullable BigDecimal threshold) {
            if (before == null || now == null) {
                return new Move(name, before, now, null, threshold, YesNoUnknown.UNKNOWN);
            }
            BigDecimal change = Decimals.canonical(now.subtract(before).abs());
            // No threshold is negative, so a value that stood still passes none.
            YesNoUnknown exceeded = threshold == null
                    ? change.signum() == 0 ? YesNoUnknown.NO : YesNoUnknown.UNKNOWN
                    : change.compareTo(threshold) > 0 ? YesNoUnknown.YES : YesNoUnknown.NO;
            return new Move(name, before, now, change, threshold, exceeded);
        }
    }

    /** The ancillary service with the most dispatched in the region, of those on record. */
    @PublicName("Fcas")
    public record Fcas(
            @Nullable String service, @Nullable BigDecimal mw, BigDecimal threshold, YesNoUnknown exceeded) {}

    /** The price and flow tests together, which can be decided where the ancillary services are not on record. */
    public YesNoUnknown priceAndFlow() {
        return ThreeValuedLogic.and(price.exceeded(), flow);
    }

    /** Why it fired, in a few words. */
    public String reason() {
        List<String> reasons = new ArrayList<>();
        if (priceAndFlow() == YesNoUnknown.YES) {
            List<String> moved = flows.stream()
                    .filter(link -> link.exceeded() == YesNoUnknown.YES)
                    .map(link -> link.name() + " went " + fromTo(link, Decimals::plain) + " MW")
                    .toList();
            reasons.add("its price went " + fromTo(price, Decimals::dollars) + ", and "
                    + (moved.isEmpty() ? "no interconnector carried any flow" : Text.list(moved)));
        }
        if (fcas != null && fcas.mw() != null && fcas.exceeded() == YesNoUnknown.YES) {
            reasons.add(Decimals.plain(fcas.mw()) + " MW of " + fcas.service() + " was dispatched");
        }
        return String.join("; ", reasons);
    }

    private static String fromTo(Move move, Function<BigDecimal, String> spelling) {
        return "from " + spelling.apply(Objects.requireNonNull(move.before())) + " to "
                + spelling.apply(Objects.requireNonNull(move.now()));
    }
}
