package org.gridledger.projections.nem.offers;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingDay;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.registry.RegisteredUnit;
import org.gridledger.projections.nem.registry.UnitRegistry;

/** Every generator's offers of energy, for a question that asks about many intervals. Only the last two trading days stay in memory. */
public final class GeneratorOffers {
    private static final int DAYS_KEPT = 2;

    private final History history;
    private final Map<TradingDay, OfDay> days = new LinkedHashMap<>();

    /** One generator, as it was registered in an interval, with its offers for that trading day. */
    public record Generator(
            RegisteredUnit registered,
            Qualified<BigDecimal> lossFactor,
            OfferSeries offers,
            Supplier<NavigableMap<Long, DispatchInterval>> rebids) {
        public String unit() {
            return registered.unit();
        }
    }

    private final class OfDay {
        private final DayOffers offers;
        private final SortedSet<String> units;
        private final Map<String, List<OfferSeries>> series = new HashMap<>();
        private final Map<OfferSeries, NavigableMap<Long, DispatchInterval>> rebids = new HashMap<>();

        OfDay(TradingDay day) {
            this.offers = new DayOffers(history, day, OfferKind.OF_ENERGY);
            this.units = offers.unitsWithStandingOffers();
        }

        Stream<Generator> generators(RegisteredUnit unit) {
            return series.computeIfAbsent(unit.unit(), name -> offers.of(name, false)).stream()
                    .map(own -> new Generator(
                            unit,
                            unit.lossFactor(history),
                            own,
                            () -> rebids.computeIfAbsent(
                                    own, any -> new RebidFinder(history, unit.unit(), own, unit).firstIntervals())));
        }
    }

    public GeneratorOffers(History history) {
        this.history = history;
    }

    private OfDay of(TradingDay day) {
        OfDay known = days.remove(day);
        OfDay own = known != null ? known : new OfDay(day);
        days.put(day, own);
        if (days.size() > DAYS_KEPT) {
            days.remove(days.keySet().iterator().next());
        }
        return own;
    }

    /** The registered generators of a region that have an offer on an interval's trading day. */
    public List<Generator> in(Region region, DispatchInterval interval) {
        OfDay day = of(TradingDay.of(interval));
        return day.units.stream()
                .flatMap(unit -> UnitRegistry.in(history).find(unit, interval).stream())
                .filter(unit -> unit.region() == region && !unit.isLoad())
                .flatMap(day::generators)
                .toList();
    }

    public OfferStack stack(Region region, DispatchInterval interval) {
        return new OfferStack(
                history, OfferKind.OF_ENERGY, region, interval, IntervalRange.of(interval), day -> of(day).offers);
    }
}
