package org.gridledger.projections.nem.summaries;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.DispatchEvent.SpotPricePublished;
import org.gridledger.events.Event;
import org.gridledger.events.MarketTableEvent.PricesRevised;
import org.gridledger.events.Origin;
import org.gridledger.events.Recorded;
import org.gridledger.events.RegionPrice;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Threshold;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.market.nem.TradingInterval;
import org.jspecify.annotations.Nullable;

/** Works out a day's {@link DayChecks}. Where it is in doubt it says that the day must be read. */
final class DayChecker {
    /** Less than any difference that is reported, so that rounding a mean cannot hide one. */
    private static final BigDecimal PRICE_TOLERANCE = new BigDecimal("0.004");

    private final long startSecond;
    private final int period;
    private final Map<Region, DayValues> dispatch = new EnumMap<>(Region.class);
    private final Map<Region, DayValues> tested = new EnumMap<>(Region.class);
    private final Map<Region, DayValues> spot = new EnumMap<>(Region.class);
    private final BitSet notReviewed = new BitSet();
    private final Set<String> sources = new HashSet<>();
    private boolean repeated;
    private boolean otherStatus;
    private boolean totals;
    private BigDecimal lowest = BigDecimal.ZERO;
    private BigDecimal highest = BigDecimal.ZERO;

    private DayChecker(LocalDate day) {
        this.startSecond = DaySummary.startOf(day).toEpochSecond();
        this.period = TradingInterval.holding(firstInterval()).minutes() / 5;
    }

    /** Takes a day of imported facts, none of them amended or rejected. */
    static DayChecks check(LocalDate day, List<Recorded<Event>> events) {
        DayChecker checker = new DayChecker(day);
        events.forEach(checker::take);
        DayFigures figures = DayFigureTables.figuresOf(day, events);
        boolean oneStatus = !checker.otherStatus
                && (checker.notReviewed.isEmpty()
                        || (checker.notReviewed.cardinality() == DispatchInterval.PER_DAY
                                && checker.sources.size() == 1));
        return new DayChecks(
                !checker.repeated && checker.spotMatchesDispatch(),
                checker.lowest,
                checker.highest,
                oneStatus,
                checker.priceMoves(),
                () -> figures);
    }

    private DispatchInterval firstInterval() {
        return new DispatchInterval(startSecond + DispatchInterval.SECONDS);
    }

    private int slotEnding(long second) {
        return (int) ((second - startSecond) / DispatchInterval.SECONDS) - 1;
    }

    private void take(Recorded<Event> recorded) {
        if (recorded.event() instanceof DispatchPublished run) {
            int slot = slotEnding(run.interval().endSecond());
            totals |= !run.totals().isEmpty();
            run.prices().forEach((region, price) -> {
                put(dispatch, region, slot, price.rrp());
                row(tested, region).set(slot, Objects.requireNonNullElse(price.rop(), price.rrp()), null);
                if (RegionPrice.NOT_MII.equals(price.miiStatus())) {
                    notReviewed.set(slot);
                    Origin origin = recorded.provenance().origin();
                    sources.add(origin != null ? origin.sha256() : "#" + recorded.position());
                } else {
                    otherStatus |= price.miiStatus() != null;
                }
            });
        } else if (recorded.event() instanceof SpotPricePublished published) {
            int slot = slotEnding(published.interval().endSecond());
            published.prices().forEach((region, price) -> put(spot, region, slot, price));
        } else {
            repeated |= recorded.event() instanceof PricesRevised;
        }
    }

    private void put(Map<Region, DayValues> table, Region region, int slot, BigDecimal price) {
        DayValues row = row(table, region);
        repeated |= row.at(slot) != null;
        row.set(slot, price, null);
        lowest = lowest.min(price);
        highest = highest.max(price);
    }

    private static DayValues row(Map<Region, DayValues> table, Region region) {
        return table.computeIfAbsent(region, any -> new DayValues());
    }

    private boolean spotMatchesDispatch() {
        for (Region region : spot.keySet()) {
            DayValues parts = dispatch.get(region);
            for (int start = 0; parts != null && start < DispatchInterval.PER_DAY; start += period) {
                BigDecimal mean = parts.mean(start, period);
                BigDecimal published = row(spot, region).at(start + period - 1);
                if (mean != null
                        && published != null
                        && mean.subtract(published).abs().compareTo(PRICE_TOLERANCE) > 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The first interval follows another day's, and the last may be in another month's file, so both are always marked. */
    private @Nullable BitSet priceMoves() {
        if (repeated || totals || !tested.keySet().containsAll(Thresholds.REGIONS)) {
            return null;
        }
        BitSet moves = new BitSet();
        moves.set(0);
        moves.set(DispatchInterval.PER_DAY - 1);
        for (Region region : Thresholds.REGIONS) {
            DayValues prices = row(tested, region);
            BigDecimal ratio = threshold(Threshold.Rule.PRICE_RATIO, region);
            BigDecimal minimum = threshold(Threshold.Rule.PRICE_MINIMUM, region);
            for (int slot = 1; slot < DispatchInterval.PER_DAY; slot++) {
                BigDecimal was = prices.at(slot - 1);
                BigDecimal is = prices.at(slot);
                if (was == null || is == null) {
                    return null;
                }
                if (!moves.get(slot)
                        && is.subtract(was)
                                        .abs()
                                        .compareTo(ratio.multiply(
                                                minimum.max(was.abs().min(is.abs()))))
                                >= 0) {
                    moves.set(slot);
                }
            }
        }
        return moves;
    }

    private BigDecimal threshold(Threshold.Rule rule, Region region) {
        return Thresholds.BUILT_IN
                .nearest(rule, region, null, firstInterval())
                .orElseThrow()
                .value();
    }
}
