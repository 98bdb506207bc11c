package org.gridledger.projections.nem.offers;

import static org.gridledger.market.nem.block.BlockColumn.AVAILABLE_MW;
import static org.gridledger.market.nem.block.BlockColumn.NONE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gridledger.market.nem.AemoFile;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingDay;
import org.gridledger.market.nem.block.FixedPoint;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.blocks.BlockRow;
import org.gridledger.projections.nem.blocks.UnitResults;
import org.gridledger.projections.nem.registry.RegisteredUnit;
import org.gridledger.projections.nem.registry.ScheduleType;
import org.gridledger.projections.nem.registry.UnitRegistry;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Adds up a region's offers for one interval, and for those around it. */
public final class OfferStack {
    private static final int MAX_NAMED = 6;

    /** Why some units are not wholly counted. */
    private enum Lack {
        REGISTRATION(
                "%s offered, but the registry does not give a region and type at this time. Import DUDETAILSUMMARY."),
        QUANTITIES("The quantities that %s offered for this interval are not held. Import BIDPEROFFER_D."),
        PRICES("The prices of the bands of %s are not held. Import BIDDAYOFFER_D."),
        OFFER(
                "No offer is held for %s, which the registry has as scheduled. The files may have been cut to some units.");

        private final String message;

        Lack(String message) {
            this.message = message;
        }
    }

    private final History history;
    private final OfferKind kind;
    private final Region region;
    private final DispatchInterval interval;
    private final UnitRegistry registry;
    private final List<OffersView.Band> bands = new ArrayList<>();
    private final PriceRangeTotals overTime = new PriceRangeTotals();
    private final Map<Lack, SortedSet<String>> lacking = new EnumMap<>(Lack.class);
    private final Set<Doubt> quantityDoubts = new LinkedHashSet<>();
    private final Set<String> counted = new HashSet<>();
    private long scheduled;
    private long semiScheduled;

    OfferStack(
            History history,
            OfferKind kind,
            Region region,
            DispatchInterval interval,
            IntervalRange around,
            Function<TradingDay, DayOffers> days) {
        this.history = history;
        this.kind = kind;
        this.region = region;
        this.interval = interval;
        this.registry = UnitRegistry.in(history);
        UnitResults results = kind.isEnergy() ? new UnitResults(history, around) : null;
        for (TradingDay day : TradingDay.in(around)) {
            List<DispatchInterval> intervals = day.range().within(around).intervals();
            boolean isOwnDay = day.range().contains(interval);
            DayOffers offers = days.apply(day);
            for (String unit : offers.unitsWithStandingOffers()) {
                RegisteredUnit registered = registry.find(unit, isOwnDay ? interval : intervals.get(0))
                        .orElse(null);
                if (registered == null
                        || (kind.isEnergy() && registered.region() == region && registered.scheduleType() == null)) {
                    if (isOwnDay
                            && offers.of(unit, false).stream()
                                    .anyMatch(series -> hasCapacity(series.inForce(interval)))) {
                        lacks(Lack.REGISTRATION, unit);
                    }
                } else if (registered.region() == region && !(kind.isEnergy() && registered.isLoad())) {
                    UnitResults.OfUnit own = results == null ? null : results.of(unit);
                    offers.of(unit, registered.isLoad()).forEach(series -> add(registered, series, own, intervals));
                }
            }
        }
        if (kind.isEnergy() && !counted.isEmpty()) {
            registry.scheduledGenerators(interval).stream()
                    .filter(unit -> unit.region() == region
                            && unit.scheduleType() == ScheduleType.SCHEDULED
                            && !counted.contains(unit.unit()))
                    .filter(unit -> !lacking.getOrDefault(Lack.QUANTITIES, Collections.emptySortedSet())
                            .contains(unit.unit()))
                    .forEach(unit -> lacks(Lack.OFFER, unit.unit()));
        }
        bands.sort(Comparator.comparing((OffersView.Band band) -> band.price().get())
                .thenComparing(OffersView.Band::unit)
                .thenComparingInt(OffersView.Band::band));
    }

    private static boolean hasCapacity(@Nullable UnitOffer offer) {
        return offer == null
                || !offer.hasBands()
                || LongStream.of(offer.filled(NONE)).sum() > 0;
    }

    private void lacks(Lack lack, String unit) {
        lacking.computeIfAbsent(lack, any -> new TreeSet<>()).add(unit);
    }

    private void add(
            RegisteredUnit unit,
            OfferSeries series,
            UnitResults.@Nullable OfUnit results,
            List<DispatchInterval> intervals) {
        // Only energy is priced at the regional node.
        Qualified<BigDecimal> lossFactor = kind.isEnergy() ? unit.lossFactor(history) : Qualified.exact(BigDecimal.ONE);
        boolean isScheduled = isScheduled(unit.scheduleType());
        BlockRow pricedBy = null;
        int[] ranges = {};
        for (DispatchInterval each : isScheduled
                ? intervals
                : intervals.stream().filter(interval::equals).toList()) {
            UnitOffer offer = series.inForce(each);
            BlockRow availability = results == null ? null : results.availability(each);
            if (offer == null || !offer.hasBands()) {
                if (each.equals(interval) && isScheduled) {
                    lacks(Lack.QUANTITIES, unit.unit());
                }
                continue;
            }
            long[] filled = offer.filled(availability == null ? NONE : availability.cell(AVAILABLE_MW));
            if (each.equals(interval)) {
                addBands(unit, offer, filled, availability, lossFactor);
            }
            if (isScheduled && offer.day() != null) {
                if (!offer.day().equals(pricedBy)) {
                    pricedBy = offer.day();
                    ranges = IntStream.range(0, filled.length)
                            .mapToObj(offer::price)
                            .mapToInt(price ->
                                    price == null ? -1 : PriceRangeTotals.rangeOf(UnitOffer.atNode(price, lossFactor)))
                            .toArray();
                }
                overTime.add(each, ranges, filled);
            }
        }
    }

    /** An ancillary service is offered up to what the unit can do, whatever its type. */
    private boolean isScheduled(@Nullable ScheduleType type) {
        return !kind.isEnergy() || type == ScheduleType.SCHEDULED;
    }

    private void addBands(
            RegisteredUnit unit,
            UnitOffer offer,
            long[] filled,
            @Nullable BlockRow availability,
            Qualified<BigDecimal> lossFactor) {
        List<Doubt> doubts = new ArrayList<>(offer.allDoubts(history));
        if (availability != null) {
            doubts.addAll(availability.doubts(List.of(AVAILABLE_MW), history));
        } else if (!offer.quantities().has(AVAILABLE_MW)) {
            doubts.add(Doubt.atMost("MAXAVAIL is not held, so bands are counted in full.", List.of()));
        }
        counted.add(unit.unit());
        long total = LongStream.of(filled).sum();
        if (isScheduled(unit.scheduleType())) {
            scheduled += total;
            quantityDoubts.addAll(doubts);
        } else if (unit.scheduleType() == ScheduleType.SEMI_SCHEDULED) {
            semiScheduled += LongStream.of(offer.filled(NONE)).sum();
        }
        if (total == 0) {
            return;
        }
        String station = registry.stationOf(unit);
        List<Evidence> evidence =
                BlockRow.evidenceOf(Stream.of(offer.quantities(), offer.day(), availability, unit.row()));
        List<Doubt> priceDoubts = lossFactor.isKnown()
                ? lossFactor.doubts()
                : List.of(Doubt.about(
                        "Some loss factors are not held, so those prices are at the unit's own connection point. Import DUDETAILSUMMARY.",
                        List.of()));
        for (int band = 0; band < filled.length; band++) {
            BigDecimal price = offer.price(band);
            if (filled[band] > 0 && price == null) {
                lacks(Lack.PRICES, unit.unit());
            } else if (filled[band] > 0 && price != null) {
                bands.add(new OffersView.Band(
                        unit.unit(),
                        station,
                        band + 1,
                        new Qualified<>(UnitOffer.atNode(price, lossFactor), priceDoubts),
                        price,
                        new Qualified<>(FixedPoint.decimal(filled[band]), doubts),
                        unit.scheduleType(),
                        offer.madeAt(),
                        evidence));
            }
        }
    }

    public Qualified<BigDecimal> scheduledMw() {
        return total(scheduled, Lack.REGISTRATION, Lack.QUANTITIES, Lack.OFFER).withIfKnown(quantityDoubts);
    }

    Qualified<BigDecimal> semiScheduledOfferedMw() {
        return kind.isEnergy() ? total(semiScheduled, Lack.REGISTRATION) : Qualified.exact(null);
    }

    public Qualified<BigDecimal> scheduledMwAtOrUnder(BigDecimal limit) {
        List<OffersView.Band> own =
                bands.stream().filter(band -> isScheduled(band.scheduleType())).toList();
        if (own.isEmpty() && scheduled > 0) {
            return Qualified.exact(null);
        }
        long under = own.stream()
                .filter(band -> band.price().get().compareTo(limit) <= 0)
                .mapToLong(band -> FixedPoint.of(band.mw().get()))
                .sum();
        return total(under, Lack.values())
                .withIfKnown(quantityDoubts)
                .withIfKnown(own.stream()
                        .flatMap(band -> band.price().doubts().stream())
                        .toList());
    }

    private Qualified<BigDecimal> total(long megawatts, Lack... lacks) {
        return Qualified.exact(counted.isEmpty() ? null : FixedPoint.decimal(megawatts))
                .withIfKnown(messagesOf(lacks)
                        .map(message -> Doubt.atLeast(message, List.of()))
                        .toList());
    }

    Qualified<List<OffersView.Band>> bands() {
        return new Qualified<>(
                List.copyOf(bands),
                missing().stream()
                        .map(message -> Doubt.partial("some offers are missing", message))
                        .toList());
    }

    /** The offers of scheduled units. */
    public List<Evidence> evidence() {
        return Evidence.merged(bands.stream()
                .filter(band -> isScheduled(band.scheduleType()))
                .map(OffersView.Band::evidence)
                .distinct()
                .flatMap(List::stream));
    }

    List<OffersView.Totals> overTime() {
        return overTime.list();
    }

    public List<String> missing() {
        return counted.isEmpty() && lacking.isEmpty()
                ? List.of("No offer in " + region + " is held for this interval. Import "
                        + AemoFile.OFFER_PRICES.holding(interval) + " and " + AemoFile.OFFERS.holding(interval) + ".")
                : messagesOf(Lack.values()).toList();
    }

    private Stream<String> messagesOf(Lack... lacks) {
        return Stream.of(lacks)
                .filter(lacking::containsKey)
                .map(lack -> lack.message.replace(
                        "%s", Text.firstFew(Objects.requireNonNull(lacking.get(lack)), MAX_NAMED, "other unit")));
    }
}
