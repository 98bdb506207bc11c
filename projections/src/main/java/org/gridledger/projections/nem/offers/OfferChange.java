package org.gridledger.projections.nem.offers;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.jspecify.annotations.Nullable;

/**
 * A unit's offer for one interval, before a rebid and after it.
 *
 * @param exact false if only the offers that dispatch used are held, so that {@code before} is the offer for the interval before
 */
public record OfferChange(UnitOffer before, UnitOffer after, boolean exact) {

    /** What was offered below a regional price before, less what was after; unknown if a price or the loss factor is not held. */
    public Qualified<BigDecimal> moved(@Nullable BigDecimal price, Qualified<BigDecimal> lossFactor, History history) {
        if (price == null || !lossFactor.isKnown()) {
            return Qualified.exact(null);
        }
        return Qualified.minus(
                        Qualified.exact(before.below(price, lossFactor.get())),
                        Qualified.exact(after.below(price, lossFactor.get())))
                .withIfKnown(Stream.of(lossFactor.doubts(), before.allDoubts(history), after.allDoubts(history))
                        .flatMap(List::stream)
                        .toList())
                .withIfKnown(
                        exact
                                ? List.of()
                                : List.of(Doubt.about(
                                        "Only the offers that dispatch used are held, so a rebid is compared with the offer for the interval before.",
                                        List.of())));
    }

    /** How much less was offered after it at any price. */
    public BigDecimal withdrawnMw() {
        return before.totalMw().subtract(after.totalMw());
    }

    public boolean changesBands() {
        return !Arrays.equals(before.filled(BlockColumn.NONE), after.filled(BlockColumn.NONE));
    }

    /** The prices at the node of the bands that lost capacity, or that gained it, on one side of a regional price. Cheapest first. */
    public List<BigDecimal> pricesThat(
            boolean lost, boolean below, BigDecimal price, Qualified<BigDecimal> lossFactor) {
        long[] was = before.filled(BlockColumn.NONE);
        long[] now = after.filled(BlockColumn.NONE);
        return IntStream.range(0, was.length)
                .filter(band -> lost ? now[band] < was[band] : now[band] > was[band])
                .mapToObj(after::price)
                .filter(Objects::nonNull)
                .filter(offered -> UnitOffer.isBelow(offered, price, lossFactor.get()) == below)
                .map(offered -> UnitOffer.atNode(offered, lossFactor))
                .toList();
    }

    public List<Evidence> evidence() {
        return Evidence.merged(before.evidence(), after.evidence());
    }
}
