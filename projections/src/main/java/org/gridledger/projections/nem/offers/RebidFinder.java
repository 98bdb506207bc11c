package org.gridledger.projections.nem.offers;

import static org.gridledger.market.nem.block.BlockColumn.AT;
import static org.gridledger.market.nem.block.BlockColumn.AVAILABLE_MW;
import static org.gridledger.market.nem.block.BlockColumn.ENTRY_TYPE;
import static org.gridledger.market.nem.block.BlockColumn.REASON;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.blocks.BlockRow;
import org.gridledger.projections.nem.registry.RegisteredUnit;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.PublishedRows;
import org.gridledger.projections.nem.tables.PublishedValue;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rebids in one series of offers, and what each moved.
 *
 * @param registered null if the unit is not in the registry, or the offers are not of energy
 */
public record RebidFinder(
        History history,
        String unit,
        OfferSeries offers,
        @Nullable RegisteredUnit registered) {
    /** Offers for a trading day close at 12:30 on the day before, and any later one is a rebid. */
    private static final Duration CLOSE_BEFORE_DAY = Duration.ofHours(15).plusMinutes(30);

    /** Those that were made in a range, or first counted in it, in time order. */
    public List<UnitRebid> during(IntervalRange range) {
        return firstIntervals().entrySet().stream()
                .filter(each -> range.contains(DispatchInterval.covering(each.getKey()))
                        || (range.contains(each.getValue())
                                && each.getKey() >= each.getValue().plus(-3).endSecond()))
                .map(each -> rebid(each.getKey(), each.getValue()))
                .toList();
    }

    /** The first interval in which each of the day's rebids could count, by the epoch second at which it was made. */
    public NavigableMap<Long, DispatchInterval> firstIntervals() {
        NavigableMap<Long, DispatchInterval> firstIntervals = new TreeMap<>();
        IntervalRange day = offers.day().range();
        // The tables of offers used show a rebid only by its time. Any other change is the day's planned profile.
        for (DispatchInterval interval : day.intervals()) {
            UnitOffer offer = offers.inForce(interval);
            UnitOffer previous = offers.inForce(interval.plus(-1));
            if (offer != null && offer.quantities().has(AT)) {
                long at = offer.quantities().cell(AT);
                if (previous == null
                        ? at >= interval.plus(-3).endSecond()
                        : previous.quantities().has(AT)
                                && at > previous.quantities().cell(AT)) {
                    firstIntervals.putIfAbsent(at, interval);
                }
            }
        }
        Set<BlockRow> shown = firstIntervals.keySet().stream()
                .map(offers::dayOfferOf)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        LongStream.concat(
                        offers.timesMade(),
                        offers.dayOffers().stream()
                                .filter(row -> row.has(AT) && !shown.contains(row))
                                .mapToLong(row -> row.cell(AT)))
                .forEach(at ->
                        firstIntervals.putIfAbsent(at, Collections.max(List.of(day.first(), offers.firstInForce(at)))));
        firstIntervals.keySet().removeIf(at -> !isRebid(at));
        return firstIntervals;
    }

    private boolean isRebid(long at) {
        BlockRow own = offers.dayOfferOf(at);
        return (own != null && own.has(ENTRY_TYPE))
                ? own.plain(ENTRY_TYPE).equalsIgnoreCase("REBID")
                : at > offers.day().start().minus(CLOSE_BEFORE_DAY).toEpochSecond();
    }

    /** What a rebid did to the offer for an interval; null unless both offers are held. */
    public @Nullable OfferChange changeBy(long at, DispatchInterval interval) {
        UnitOffer after = offerMade(at, interval);
        UnitOffer replaced = offers.before(at, interval);
        UnitOffer before = replaced != null ? replaced : offers.inForce(interval.plus(-1));
        return before == null || after == null ? null : new OfferChange(before, after, replaced != null);
    }

    private @Nullable UnitOffer offerMade(long at, DispatchInterval interval) {
        return Stream.of(offers.before(at + 1, interval), offers.inForce(interval))
                .filter(offer -> offer != null && offer.quantities().cell(AT) == at)
                .findFirst()
                .orElse(null);
    }

    private UnitRebid rebid(long at, DispatchInterval interval) {
        OfferChange change = changeBy(at, interval);
        UnitOffer before = change != null ? change.before() : offers.before(at, interval);
        UnitOffer after = change != null ? change.after() : offerMade(at, interval);
        BlockRow own = offers.dayOfferOf(at);
        List<Evidence> evidence = new ArrayList<>(BlockRow.evidenceOf(Stream.of(own)));
        Stream.of(before, after).filter(Objects::nonNull).forEach(offer -> evidence.addAll(offer.evidence()));
        Qualified<BigDecimal> moved = change == null ? Qualified.exact(null) : moved(change, interval, evidence);
        return new UnitRebid(
                unit,
                MarketTime.NEM.ofEpochSecond(at),
                interval,
                moved,
                before == null ? null : before.quantities().number(AVAILABLE_MW),
                after == null ? null : after.quantities().number(AVAILABLE_MW),
                own == null ? null : own.text(REASON),
                Evidence.merged(evidence.stream()));
    }

    /** Adds the price and the loss factor to the evidence. */
    private Qualified<BigDecimal> moved(OfferChange change, DispatchInterval interval, List<Evidence> evidence) {
        if (registered == null) {
            return Qualified.exact(null);
        }
        Qualified<BigDecimal> lossFactor = registered.lossFactor(history);
        PublishedValue<BigDecimal> price =
                priceOf(registered.region(), interval).orElse(null);
        if (price == null || !lossFactor.isKnown()) {
            return Qualified.exact(null);
        }
        evidence.add(Evidence.of(price.source()));
        evidence.addAll(registered.row().evidence());
        return change.moved(price.value(), lossFactor, history);
    }

    /** The interval's dispatch price. Since five-minute settlement, its spot price is the same. */
    private Optional<PublishedValue<BigDecimal>> priceOf(Region region, DispatchInterval interval) {
        IntervalRange only = IntervalRange.of(interval);
        TradingInterval settled = TradingInterval.holding(interval);
        return MarketResults.prices(history, only)
                .getOrDefault(interval, PublishedRows.none())
                .latest(region)
                .map(row -> row.with(row.value().rrp()))
                .or(() -> settled.minutes() != 5
                        ? Optional.empty()
                        : MarketResults.spotPrices(history, only)
                                .getOrDefault(settled, PublishedRows.none())
                                .latest(region));
    }
}
