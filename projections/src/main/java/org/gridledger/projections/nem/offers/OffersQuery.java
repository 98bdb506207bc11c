package org.gridledger.projections.nem.offers;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridledger.binding.Doc;
import org.gridledger.market.nem.AemoFile;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.Query;
import org.gridledger.projections.nem.blocks.BlockRow;
import org.gridledger.projections.nem.blocks.BlockSelection;
import org.gridledger.projections.nem.blocks.WindAndSolar;
import org.jspecify.annotations.Nullable;

@Doc("Show a region's offers for an interval, cheapest first, and how they changed around it.")
public record OffersQuery(
        @Doc("The end of the five-minute interval.") DispatchInterval interval,
        Region region,

        @Doc("Also total what was offered at or under this price; 5000, if left out.") @Nullable
        BigDecimal price,

        @Doc("An ancillary service, such as RAISE6SEC; energy, if left out.") @Nullable
        String service)
        implements Query<OffersView> {
    private static final BigDecimal DEFAULT_PRICE = BigDecimal.valueOf(5000);
    private static final int INTERVALS_EACH_SIDE = 36;

    public OffersQuery {
        OfferKind.named(service);
    }

    /** What an answer about offers says when it is asked as of a time. */
    public static List<String> notesFor(History history) {
        return history.asOf() == null
                ? List.of()
                : List.of(
                        "Offers become public the next day. This answer follows when each was made, so it shows more than the market could see at the time.");
    }

    @Override
    public OffersView answer(History history) {
        OfferKind kind = OfferKind.named(service);
        BigDecimal limit = Objects.requireNonNullElse(price, DEFAULT_PRICE);
        OfferStack stack = new OfferStack(
                history,
                kind,
                region,
                interval,
                IntervalRange.of(interval.plus(-INTERVALS_EACH_SIDE), interval.plus(INTERVALS_EACH_SIDE)),
                day -> new DayOffers(history, day, kind));
        BlockRow supply = !kind.isEnergy()
                ? null
                : BlockSelection.of(history, BlockTable.REGION_SUPPLY, IntervalRange.of(interval))
                        .pricingRunOf(region.name())
                        .stream()
                        .findFirst()
                        .orElse(null);
        Qualified<BigDecimal> semiScheduled = supply == null ? Qualified.exact(null) : WindAndSolar.in(supply, history);
        List<String> missing = new ArrayList<>(stack.missing());
        if (kind.isEnergy() && !semiScheduled.isKnown()) {
            missing.add("What wind and solar farms had available. Import " + AemoFile.REGION_TOTALS.holding(interval)
                    + ".");
        }
        return new OffersView(
                history.position(),
                interval,
                region,
                kind.service(),
                limit,
                stack.scheduledMw(),
                stack.scheduledMwAtOrUnder(limit),
                stack.semiScheduledOfferedMw(),
                semiScheduled,
                stack.bands(),
                PriceRangeTotals.NAMES,
                stack.overTime(),
                missing,
                notesFor(history),
                BlockRow.evidenceOf(Stream.of(supply)));
    }
}
