package org.gridledger.projections.nem.explain;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.blocks.BlockRow;
import org.gridledger.projections.nem.offers.GeneratorOffers;
import org.gridledger.projections.nem.offers.OfferChange;
import org.gridledger.projections.nem.offers.RebidFinder;
import org.gridledger.projections.nem.prices.SpotPrice;
import org.gridledger.projections.nem.registry.ScheduleType;
import org.gridledger.projections.nem.registry.UnitRegistry;
import org.jspecify.annotations.Nullable;

/** Finds what scheduled generators' rebids did to one interval. A wind or solar farm offers its nameplate, so its rebids cannot be measured. */
record RebidSearch(MarketData data, DispatchInterval interval) {
    /** Where every offer is held, a rebid made this long before an interval is still listed for it. */
    private static final long LISTED_SECONDS = 4 * 3600;

    /** The scheduled generators of a region, and those elsewhere that are named as its price setters. */
    List<GeneratorOffers.Generator> generators(Region region, List<PriceSetter> setters) {
        Stream<GeneratorOffers.Generator> elsewhere = setters.stream()
                .filter(PriceSetter::isOfEnergy)
                .map(PriceSetter::region)
                .filter(own -> own != null && own != region)
                .distinct()
                .flatMap(other -> data.offers.in(other, interval).stream())
                .filter(generator -> setters.stream()
                        .anyMatch(setter -> setter.isOfEnergy() && setter.unit().equals(generator.unit())));
        return Stream.concat(data.offers.in(region, interval).stream(), elsewhere)
                .filter(generator -> generator.registered().scheduleType() == ScheduleType.SCHEDULED)
                .toList();
    }

    /** Those that an answer lists. With only the offers that dispatch used, that is those which first counted after an earlier interval. */
    List<PricedRebid> listed(List<GeneratorOffers.Generator> generators, DispatchInterval earlier) {
        return generators.stream()
                .flatMap(generator -> of(
                        generator,
                        (at, first, exact) ->
                                first.isAfter(earlier) || (exact && at >= interval.endSecond() - LISTED_SECONDS))
                        .stream())
                .sorted(PricedRebid.LARGEST_FIRST)
                .toList();
    }

    /** Chooses rebids by when they were made, the first interval in which they counted, and whether every offer is held. */
    interface Wanted {
        boolean test(long at, DispatchInterval first, boolean exact);
    }

    /** Those of one generator that moved any capacity across the price, or with no price that changed its bands. In time order. */
    List<PricedRebid> of(GeneratorOffers.Generator generator, Wanted wanted) {
        RebidFinder finder =
                new RebidFinder(data.history, generator.unit(), generator.offers(), generator.registered());
        List<PricedRebid> found = new ArrayList<>();
        generator.rebids().get().forEach((at, first) -> {
            if (first.isAfter(interval) || !wanted.test(at, first, true)) {
                return;
            }
            OfferChange own = finder.changeBy(at, first);
            OfferChange change = own != null && !own.exact() ? own : finder.changeBy(at, interval);
            if (change != null
                    && (change.exact() || change.equals(own))
                    && wanted.test(at, first, change.exact())
                    && change.changesBands()) {
                measured(generator, at, first, change).ifPresent(found::add);
            }
        });
        return found;
    }

    /** A unit's own region's five-minute price. */
    @Nullable
    BigDecimal priceFor(GeneratorOffers.Generator generator) {
        SpotPrice price = data.fiveMinutePrice(generator.registered().region(), interval);
        return price == null ? null : price.price();
    }

    private Optional<PricedRebid> measured(
            GeneratorOffers.Generator generator, long at, DispatchInterval first, OfferChange change) {
        BigDecimal price = priceFor(generator);
        Qualified<BigDecimal> moved = change.moved(price, generator.lossFactor(), data.history);
        if (moved.matches(mw -> mw.signum() == 0)) {
            return Optional.empty();
        }
        Region region = generator.registered().region();
        BlockRow own = generator.offers().dayOfferOf(at);
        MarketData.Cited cited = data.citedPrice(region, interval);
        boolean out = moved.matches(mw -> mw.signum() > 0);
        return Optional.of(new PricedRebid(
                generator.unit(),
                UnitRegistry.in(data.history).stationOf(generator.registered()),
                region,
                MarketTime.NEM.ofEpochSecond(at),
                first,
                interval,
                moved.withIfKnown(cited.figure().disputes()),
                moved.isKnown() ? overlap(moved.get(), change.withdrawnMw()) : BigDecimal.ZERO,
                price == null || !moved.isKnown()
                        ? List.of()
                        : change.pricesThat(true, out, price, generator.lossFactor()),
                price == null || !moved.isKnown()
                        ? List.of()
                        : change.pricesThat(false, !out, price, generator.lossFactor()),
                own == null ? null : own.text(BlockColumn.REASON),
                Evidence.merged(
                        change.evidence(),
                        BlockRow.evidenceOf(
                                Stream.of(own, generator.registered().row())),
                        cited.evidence())));
    }

    /** The part that two changes share: the smaller, if they are in one direction. */
    static BigDecimal overlap(BigDecimal one, BigDecimal other) {
        return one.signum() != other.signum() ? BigDecimal.ZERO : one.abs().compareTo(other.abs()) <= 0 ? one : other;
    }
}
