package org.gridledger.projections.nem.explain;

import static org.gridledger.market.nem.block.BlockColumn.AVAILABLE_MW;
import static org.gridledger.market.nem.block.BlockColumn.BAND;
import static org.gridledger.market.nem.block.BlockColumn.BAND_COST;
import static org.gridledger.market.nem.block.BlockColumn.BAND_PRICE;
import static org.gridledger.market.nem.block.BlockColumn.ENERGY;
import static org.gridledger.market.nem.block.BlockColumn.FIXED_LOAD_MW;
import static org.gridledger.market.nem.block.BlockColumn.MARKET;
import static org.gridledger.market.nem.block.BlockColumn.NONE;
import static org.gridledger.market.nem.block.BlockColumn.PRICE;
import static org.gridledger.market.nem.block.BlockColumn.SERVICE;
import static org.gridledger.market.nem.block.BlockColumn.TARGET_MW;
import static org.gridledger.market.nem.block.BlockColumn.UNIT;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gridledger.events.RegionPrice;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.market.nem.block.FixedPoint;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.blocks.BlockRow;
import org.gridledger.projections.nem.blocks.UnitResults;
import org.gridledger.projections.nem.interval.IntervalContext;
import org.gridledger.projections.nem.offers.GeneratorOffers;
import org.gridledger.projections.nem.offers.UnitOffer;
import org.gridledger.projections.nem.prices.PriceFindings;
import org.gridledger.projections.nem.prices.PriceLimits;
import org.gridledger.projections.nem.prices.SpotPrice;
import org.gridledger.projections.nem.registry.RegisteredUnit;
import org.gridledger.projections.nem.registry.UnitRegistry;
import org.gridledger.text.Decimals;
import org.jspecify.annotations.Nullable;

/** Finds who set a price: from AEMO's file if that is held, and otherwise by matching the price to an offer. */
public final class PriceSetterSearch {
    /** Losses part the prices at the two ends of a free link by less than this share of the larger. A wider gap shows some other limit. */
    private static final BigDecimal MOST_LOSS = new BigDecimal("0.25");

    /** A target this close to the edge of a band, in millionths of a megawatt, is at that edge. */
    private static final long EDGE = FixedPoint.ONE / 1000;

    /** What a search came to. */
    public enum Outcome {
        AEMO(""),
        MATCHED(""),
        THROUGH_LINK(""),
        NO_MATCH("no single offer matches the price"),
        AT_CAP_OR_FLOOR("the price was at the cap or the floor, where many bands sit"),
        SET_ASIDE("the price was administered, revised or set under a suspension"),
        NO_DISPATCH_PRICE("five-minute prices are missing"),
        NO_OFFERS("the offers and their loss factors are not held");

        private final String reason;

        Outcome(String reason) {
            this.reason = reason;
        }

        /** Why no setter is named; empty if one is. */
        String reason() {
            return reason;
        }
    }

    /** The setters of one price. */
    public record Found(Outcome outcome, Qualified<List<PriceSetter>> setters) {
        static Found none(Outcome why) {
            return new Found(why, new Qualified<>(List.of(), List.of()));
        }
    }

    /** The way to a region over links that were not at their limits. */
    private record Route(Region region, List<String> links, List<Evidence> flows) {}

    private final MarketData data;
    private final History history;
    private final PriceLimits limits;

    PriceSetterSearch(MarketData data) {
        this.data = data;
        this.history = data.history;
        this.limits = new PriceLimits(history);
    }

    /** For the intervals of a range of about a day or less. */
    public PriceSetterSearch(History history, IntervalRange range) {
        this(new MarketData(history, range));
    }

    public Found of(Region region, DispatchInterval interval) {
        List<BlockRow> published = publishedRows(region, interval);
        if (!published.isEmpty()) {
            return fromAemo(published, region, interval);
        }
        Found own = inferred(region, interval);
        return own.outcome == Outcome.NO_MATCH || own.outcome == Outcome.NO_OFFERS
                ? throughLinks(region, interval).orElse(own)
                : own;
    }

    List<BlockRow> publishedRows(Region region, DispatchInterval interval) {
        return data.rows(BlockTable.PRICE_SETTERS, region, interval).stream()
                .filter(row -> ENERGY.equals(row.text(MARKET)))
                .toList();
    }

    /** A row with no band only breaks a tie. */
    private Found fromAemo(List<BlockRow> rows, Region region, DispatchInterval interval) {
        List<Doubt> doubts = new ArrayList<>(rows.stream()
                .flatMap(row -> row.doubts(row.table().valueColumns(), history).stream())
                .toList());
        BigDecimal stated = rows.get(0).number(PRICE);
        BigDecimal sum = FixedPoint.decimal(rows.stream()
                .filter(row -> row.has(BAND_COST))
                .mapToLong(row -> row.cell(BAND_COST))
                .sum());
        SpotPrice standing = data.fiveMinutePrice(region, interval);
        String of = "AEMO's price setters for " + region + " in interval " + interval.plain();
        if (stated != null && rows.stream().allMatch(row -> row.has(BAND_COST)) && PriceFindings.differ(sum, stated)) {
            doubts.add(new Doubt(
                    Doubt.Kind.PARTIAL,
                    "some rows may be missing",
                    of + " add up to " + Decimals.dollars(sum) + ", and not to their price of "
                            + Decimals.dollars(stated) + ".",
                    rows.get(0).evidence()));
        }
        if (stated != null && standing != null && PriceFindings.differ(stated, standing.price())) {
            doubts.add(new Doubt(
                    Doubt.Kind.DISPUTED,
                    "for a price of " + Decimals.dollars(stated),
                    of + " are for a price of " + Decimals.dollars(stated) + ", but the price that stands is "
                            + Decimals.dollars(standing.price()) + ". It may have been capped or revised.",
                    Evidence.merged(rows.get(0).evidence(), Evidence.of(standing.sources()))));
        }
        UnitRegistry registry = UnitRegistry.in(history);
        return new Found(
                Outcome.AEMO,
                new Qualified<>(
                        rows.stream()
                                .filter(row -> row.has(BAND))
                                .sorted(Comparator.comparingLong(
                                        row -> row.has(BAND_COST) ? -Math.abs(row.cell(BAND_COST)) : 0))
                                .map(row -> {
                                    Optional<RegisteredUnit> unit = registry.find(row.plain(UNIT), interval);
                                    return new PriceSetter(
                                            row.plain(UNIT),
                                            unit.map(registry::stationOf).orElse(null),
                                            unit.map(RegisteredUnit::region).orElse(null),
                                            (int) (row.cell(BAND) / FixedPoint.ONE),
                                            PriceSetter.Basis.AEMO,
                                            row.has(SERVICE) ? row.plain(SERVICE) : PriceSetter.GENERATION,
                                            row.number(BAND_PRICE),
                                            row.number(BAND_COST),
                                            List.of(),
                                            1,
                                            interval,
                                            row.evidence());
                                })
                                .toList(),
                        doubts));
    }

    /** Every band of the region's own that matches its price. */
    private Found inferred(Region region, DispatchInterval interval) {
        SpotPrice price = data.fiveMinutePrice(region, interval);
        if (price == null) {
            return Found.none(Outcome.NO_DISPATCH_PRICE);
        }
        Optional<Outcome> barred = whyNotInferred(region, interval, price);
        if (barred.isPresent()) {
            return Found.none(barred.get());
        }
        List<PriceSetter> matches = new ArrayList<>();
        List<Doubt> doubts = new ArrayList<>();
        boolean anyOffer = false;
        for (GeneratorOffers.Generator generator : data.offers.in(region, interval)) {
            UnitOffer offer = generator.offers().inForce(interval);
            if (offer != null
                    && offer.hasBands()
                    && offer.day() != null
                    && generator.lossFactor().isKnown()) {
                anyOffer = true;
                addMatches(generator, offer, price, interval, matches, doubts);
            }
        }
        return matches.isEmpty()
                ? Found.none(anyOffer ? Outcome.NO_MATCH : Outcome.NO_OFFERS)
                : new Found(
                        Outcome.MATCHED,
                        new Qualified<>(matches, doubts)
                                .with(data.citedPrice(region, interval).figure().doubts()));
    }

    private Optional<Outcome> whyNotInferred(Region region, DispatchInterval interval, SpotPrice price) {
        Optional<RegionPrice> published = data.publishedPrice(region, interval);
        Optional<Integer> flags = published.map(RegionPrice::apcFlag);
        if (limits.areReachedBy(interval, price.price())
                || flags.filter(bits -> bits == RegionPrice.AT_CAP_OR_FLOOR).isPresent()) {
            return Optional.of(Outcome.AT_CAP_OR_FLOOR);
        }
        boolean changed = price.replaced()
                || flags.filter(bits -> bits != 0).isPresent()
                || published
                        .map(RegionPrice::rop)
                        .filter(original -> PriceFindings.differ(original, price.price()))
                        .isPresent();
        // AEMO's flag says which prices of an administered period were changed. Without it, any may have been, and a
        // neighbour's may have been scaled.
        boolean inPeriod = IntervalContext.Notified.on(history, interval.day()).conditions().stream()
                .anyMatch(condition -> condition.region() == region
                        && condition.holds(interval)
                        && (condition.kind() == ConditionKind.MARKET_SUSPENSION
                                || (condition.kind() == ConditionKind.ADMINISTERED_PRICING && flags.isEmpty())));
        return changed || inPeriod ? Optional.of(Outcome.SET_ASIDE) : Optional.empty();
    }

    /** A unit with a fixed load follows that, whatever its bands. A marginal unit's target is inside its band: at an edge, it could not move both ways. */
    private void addMatches(
            GeneratorOffers.Generator generator,
            UnitOffer offer,
            SpotPrice price,
            DispatchInterval interval,
            List<PriceSetter> matches,
            List<Doubt> doubts) {
        for (int band = 0; band < BlockColumn.BANDS.size() && offer.quantities().cell(FIXED_LOAD_MW) <= 0; band++) {
            BigDecimal offered = offer.price(band);
            if (offered == null
                    || !UnitOffer.matches(
                            offered, price.price(), generator.lossFactor().get())) {
                continue;
            }
            UnitResults.OfUnit results = data.pricingRunOf(generator.unit());
            BlockRow available = results.availability(interval);
            BlockRow target = results.target(interval);
            long[] filled = offer.filled(available == null ? NONE : available.cell(AVAILABLE_MW));
            long below = LongStream.of(filled).limit(band).sum();
            if (filled[band] > 0
                    && (target == null
                            || (target.cell(TARGET_MW) > below + EDGE
                                    && target.cell(TARGET_MW) < below + filled[band] - EDGE))) {
                doubts.addAll(generator
                        .lossFactor()
                        .with(offer.allDoubts(history))
                        .with(target == null ? List.of() : target.doubts(List.of(TARGET_MW), history))
                        .doubts());
                matches.add(new PriceSetter(
                        generator.unit(),
                        UnitRegistry.in(history).stationOf(generator.registered()),
                        generator.registered().region(),
                        band + 1,
                        PriceSetter.Basis.INFERRED,
                        PriceSetter.GENERATION,
                        UnitOffer.atNode(offered, generator.lossFactor()),
                        null,
                        List.of(),
                        1,
                        interval,
                        Evidence.merged(
                                offer.evidence(),
                                BlockRow.evidenceOf(
                                        Stream.of(generator.registered().row(), target, available)),
                                Evidence.of(price.sources()))));
            }
        }
    }

    /** The matches of the nearest regions that have any, over links that were not at their limits. */
    private Optional<Found> throughLinks(Region region, DispatchInterval interval) {
        Set<Region> reached = EnumSet.of(region);
        List<Route> routes = List.of(new Route(region, List.of(), List.of()));
        while (!routes.isEmpty()) {
            routes = routes.stream()
                    .flatMap(route -> onward(route, interval))
                    .filter(route -> reached.add(route.region))
                    .toList();
            List<PriceSetter> setters = new ArrayList<>();
            List<Doubt> doubts = new ArrayList<>();
            for (Route route : routes) {
                Qualified<List<PriceSetter>> own = inferred(route.region, interval).setters;
                own.get().forEach(setter -> setters.add(setter.reachedThrough(route.links, route.flows)));
                doubts.addAll(own.doubts());
            }
            if (!setters.isEmpty()) {
                return Optional.of(new Found(
                        Outcome.THROUGH_LINK,
                        new Qualified<>(setters, doubts)
                                .with(data.citedPrice(region, interval).figure().doubts())));
            }
        }
        return Optional.empty();
    }

    private Stream<Route> onward(Route route, DispatchInterval interval) {
        return data.links.of(route.region, interval).stream()
                .filter(link -> Boolean.FALSE.equals(link.atLimit())
                        && link.flowMw().doubts().isEmpty()
                        && link.limitMw().doubts().isEmpty()
                        && areAlike(data.price(route.region, interval), data.price(link.neighbour(), interval)))
                .map(link -> new Route(
                        link.neighbour(),
                        Stream.concat(route.links.stream(), Stream.of(link.interconnector()))
                                .toList(),
                        Evidence.merged(route.flows, link.evidence())));
    }

    private static boolean areAlike(@Nullable SpotPrice one, @Nullable SpotPrice other) {
        return one != null
                && other != null
                && one.price()
                                .subtract(other.price())
                                .abs()
                                .compareTo(one.price()
                                        .abs()
                                        .max(other.price().abs())
                                        .multiply(MOST_LOSS))
                        <= 0;
    }
}
