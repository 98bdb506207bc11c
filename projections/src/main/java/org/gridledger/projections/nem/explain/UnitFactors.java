package org.gridledger.projections.nem.explain;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.blocks.BlockRow;
import org.gridledger.projections.nem.conditions.PowerSystemEvent;
import org.gridledger.projections.nem.conditions.TripsAndFalls;
import org.gridledger.projections.nem.falls.UnitFall;
import org.gridledger.projections.nem.offers.GeneratorOffers;
import org.gridledger.projections.nem.offers.OfferChange;
import org.gridledger.projections.nem.offers.UnitOffer;
import org.gridledger.projections.nem.registry.ScheduleType;
import org.gridledger.projections.nem.registry.UnitRegistry;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The factors that are about units: trips, falls, rebids and the day's planned offers. A unit is in only one of them. Each notes the
 * availability that it accounts for, so that the region's total does not count it again.
 */
final class UnitFactors {
    /** Batteries rebid a few megawatts in most intervals. */
    private static final BigDecimal LEAST_MW = BigDecimal.TEN;

    private static final int MAX_NAMED = 3;

    /**
     * Availability that a factor accounts for.
     *
     * @param measured false if the unit's own availability is not held, so that this is only the most that it can have lost
     */
    record Counted(boolean againstForecast, boolean ofWindOrSolar, boolean measured, BigDecimal mw) {}

    final List<PriceFactor> factors = new ArrayList<>();
    final List<Counted> counted = new ArrayList<>();

    private final Comparison comparison;
    private final MarketData data;
    private final DispatchInterval interval;
    private final ExplanationWords words;
    private final RebidSearch rebids;
    private final List<GeneratorOffers.Generator> generators;
    private final Set<String> fallen = new HashSet<>();
    private final Map<DispatchInterval, Map<String, UnitOffer>> offers = new HashMap<>();

    UnitFactors(Comparison comparison, TripsAndFalls falls, List<GeneratorOffers.Generator> generators) {
        this.comparison = comparison;
        this.data = comparison.data();
        this.interval = comparison.interval();
        this.words = comparison.words();
        this.rebids = new RebidSearch(data, interval);
        this.generators = generators;
        List<UnitFall> own = new ArrayList<>(falls.notable());
        for (PowerSystemEvent trip : falls.reported()) {
            if (hasOwnFigure(trip, comparison.region())) {
                addTrip(trip);
            } else {
                own.addAll(trip.falls());
            }
        }
        own.stream()
                .filter(fall -> fall.region() == comparison.region()
                        && !fall.load()
                        && !hasRecovered(fall)
                        && !isPartOfRebids(fall))
                .sorted(UnitFall.OUTPUT_FIRST)
                .filter(fall -> fallen.add(fall.unit()))
                .forEachOrdered(this::addFall);
        List<GeneratorOffers.Generator> others = generators.stream()
                .filter(generator -> !fallen.contains(generator.unit()))
                .toList();
        Map<String, OfferProfile> profiles = new TreeMap<>();
        for (GeneratorOffers.Generator generator : others) {
            List<PricedRebid> since = addRebids(generator);
            profileOf(generator, since).ifPresent(profile -> profiles.put(generator.unit(), profile));
        }
        addProfiles(List.copyOf(profiles.values()));
    }

    /** Whether a source gave the generation that a trip lost in one region. */
    static boolean hasOwnFigure(PowerSystemEvent trip, Region region) {
        return trip.regions().equals(List.of(region)) && trip.generationLostMw().matches(mw -> mw.signum() > 0);
    }

    /** The reported figure stands for the units that fell with it. */
    private void addTrip(PowerSystemEvent trip) {
        trip.falls().forEach(fall -> fallen.add(fall.unit()));
        addLoss(
                null,
                trip.time(),
                trip.generationLostMw(),
                new Statement(
                        Statement.Subject.FACTOR,
                        trip.reporter() + " that " + ExplanationWords.size(trip.generationLostMw())
                                + " of generation was lost in a trip at "
                                + trip.at().undisputed().text(words::time) + "."
                                + (trip.falls().isEmpty() ? "" : " " + Text.sentence(trip.fallsInWords())),
                        trip.evidence()));
    }

    private void addFall(UnitFall fall) {
        addLoss(
                fall.unit(),
                fall.time(),
                fall.size().with(fall.kind().disputes()),
                new Statement(
                        Statement.Subject.FACTOR,
                        "At " + words.time(fall.time()) + " " + fall.words() + "." + fall.rebidInWords(),
                        fall.evidence()));
    }

    /** One from a little before the earlier interval is still a factor, since the unit is still down. */
    private void addLoss(@Nullable String unit, OffsetDateTime at, Qualified<BigDecimal> mw, Statement statement) {
        boolean byInterval = !at.isAfter(interval.start());
        boolean sinceBefore = byInterval && at.isAfter(comparison.earlier().start());
        boolean sinceForecast =
                byInterval && comparison.forecastAt().filter(at::isAfter).isPresent();

        factors.add(new PriceFactor(
                PriceFactor.Kind.UNIT_FALL,
                unit,
                mw,
                PriceFactor.Effect.TIGHTENED,
                sinceBefore ? mw.get() : null,
                sinceForecast ? mw.get() : null,
                byInterval ? interval : DispatchInterval.containing(at),
                statement.message(),
                statement.evidence()));
        if (byInterval) {
            count(unit, mw.get(), comparison.earlier(), false);
            comparison
                    .forecastAt()
                    .ifPresent(published -> count(unit, mw.get(), DispatchInterval.containing(published), true));
        }
    }

    private void count(@Nullable String unit, BigDecimal mw, DispatchInterval since, boolean againstForecast) {
        BigDecimal was = unit == null ? null : offeredMw(unit, since);
        BigDecimal now = unit == null ? null : offeredMw(unit, interval);
        boolean farm = unit != null
                && UnitRegistry.in(data.history)
                        .find(unit, interval)
                        .filter(registered -> registered.scheduleType() == ScheduleType.SEMI_SCHEDULED)
                        .isPresent();
        counted.add(
                was == null || now == null
                        ? new Counted(againstForecast, farm, false, mw)
                        : new Counted(againstForecast, false, true, RebidSearch.overlap(mw, was.subtract(now))));
    }

    private @Nullable BigDecimal offeredMw(String unit, DispatchInterval in) {
        UnitOffer offer = offersIn(in).get(unit);
        return offer == null ? null : offer.quantities().number(BlockColumn.AVAILABLE_MW);
    }

    /** Those of the region's scheduled generators, by unit. An earlier interval may be of another trading day. */
    private Map<String, UnitOffer> offersIn(DispatchInterval in) {
        return offers.computeIfAbsent(in, any -> {
            Map<String, UnitOffer> own = new HashMap<>();
            new RebidSearch(data, in)
                    .generators(comparison.region(), List.of())
                    .forEach(generator -> Optional.ofNullable(generator.offers().inForce(in))
                            .ifPresent(offer -> own.put(generator.unit(), offer)));
            return own;
        });
    }

    /** A withdrawal is itself a rebid. If the unit's rebids moved more than that in all, they are the factor. */
    private boolean isPartOfRebids(UnitFall fall) {
        return !fall.isOfOutput()
                && generators.stream()
                        .filter(generator -> generator.unit().equals(fall.unit()))
                        .map(generator -> sum(
                                measuredRebids(generator, (at, first, exact) -> first.isAfter(comparison.earlier()))))
                        .anyMatch(
                                moved -> moved.get().subtract(fall.size().get()).compareTo(LEAST_MW) >= 0);
    }

    private List<PricedRebid> measuredRebids(GeneratorOffers.Generator generator, RebidSearch.Wanted wanted) {
        return rebids.of(generator, wanted).stream()
                .filter(rebid -> rebid.movedMw().isKnown())
                .toList();
    }

    /** Whether it had made up half of its fall by the interval. */
    private boolean hasRecovered(UnitFall fall) {
        BlockRow output = fall.isOfOutput() ? data.unitResults().of(fall.unit()).output(interval) : null;
        BigDecimal now = !fall.isOfOutput()
                ? offeredMw(fall.unit(), interval)
                : output == null ? null : output.number(BlockColumn.OUTPUT_MW);
        return fall.interval().isBefore(interval)
                && now != null
                && now.add(now).compareTo(fall.fromMw().get().add(fall.toMw().get())) > 0;
    }

    /** Adds the net effect of a unit's rebids, and gives those since the earlier interval. */
    private List<PricedRebid> addRebids(GeneratorOffers.Generator generator) {
        Predicate<PricedRebid> afterForecast =
                rebid -> comparison.forecastAt().filter(rebid.at()::isAfter).isPresent();
        long forecastSecond =
                comparison.forecastAt().map(OffsetDateTime::toEpochSecond).orElse(Long.MAX_VALUE);
        List<PricedRebid> all = measuredRebids(
                generator, (at, first, exact) -> first.isAfter(comparison.earlier()) || at > forecastSecond);
        List<PricedRebid> sinceBefore = all.stream()
                .filter(rebid -> rebid.firstInterval().isAfter(comparison.earlier()))
                .toList();
        List<PricedRebid> sinceForecast = all.stream().filter(afterForecast).toList();
        Qualified<BigDecimal> before = sum(sinceBefore);
        Qualified<BigDecimal> forecast = comparison.forecastAt().isEmpty() ? Qualified.exact(null) : sum(sinceForecast);
        boolean byForecast =
                forecast.matches(mw -> mw.abs().compareTo(before.get().abs()) > 0);
        PriceFactor.of(
                        PriceFactor.Kind.REBID,
                        generator.unit(),
                        before,
                        forecast,
                        LEAST_MW,
                        interval,
                        () -> rebidWords(generator, byForecast ? sinceForecast : sinceBefore))
                .ifPresent(factor -> {
                    factors.add(factor);
                    if (generator.registered().region() == comparison.region()) {
                        counted.add(new Counted(
                                false, false, true, RebidSearch.overlap(before.get(), withdrawn(sinceBefore))));
                        counted.add(new Counted(
                                true,
                                false,
                                true,
                                RebidSearch.overlap(sum(sinceForecast).get(), withdrawn(sinceForecast))));
                    }
                });
        return sinceBefore;
    }

    private static Qualified<BigDecimal> sum(List<PricedRebid> rebids) {
        return Qualified.sum(rebids.stream().map(PricedRebid::movedMw));
    }

    private static BigDecimal withdrawn(List<PricedRebid> rebids) {
        return rebids.stream().map(PricedRebid::withdrawnMw).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private Statement rebidWords(GeneratorOffers.Generator generator, List<PricedRebid> own) {
        Qualified<BigDecimal> net = sum(own);
        PricedRebid largest = own.stream()
                .filter(rebid -> rebid.movedMw().get().signum() == net.get().signum())
                .min(PricedRebid.LARGEST_FIRST)
                .orElseThrow();
        String who = largest.name()
                + (largest.region() == comparison.region()
                        ? ""
                        : ", in " + largest.region().place() + ",");
        String message = own.size() == 1
                ? "At " + words.time(largest.at()) + " " + who + " " + largest.change() + largest.reasonInWords() + "."
                : who + " made " + own.size() + " rebids from "
                        + words.time(own.get(0).at()) + " to "
                        + words.time(own.get(own.size() - 1).at()) + " that left " + ExplanationWords.size(net)
                        + (net.get().signum() > 0 ? " less" : " more") + " on offer below "
                        + Decimals.shortDollars(Objects.requireNonNull(rebids.priceFor(generator)))
                        + ". In the largest, at "
                        + words.time(largest.at()) + ", it " + largest.change() + largest.reasonInWords() + ".";
        return new Statement(
                Statement.Subject.FACTOR,
                message,
                Evidence.merged(own.stream().flatMap(rebid -> rebid.evidence().stream())));
    }

    /** How much less a unit offered below the price than in the earlier interval, apart from its rebids and its availability. */
    private record OfferProfile(String name, Qualified<BigDecimal> mw, OfferChange change) {}

    private Optional<OfferProfile> profileOf(GeneratorOffers.Generator generator, List<PricedRebid> rebidsSince) {
        UnitOffer was = offersIn(comparison.earlier()).get(generator.unit());
        UnitOffer now = generator.offers().inForce(interval);
        if (was == null || now == null) {
            return Optional.empty();
        }
        OfferChange change = new OfferChange(was, now, true);
        Qualified<BigDecimal> moved = Qualified.minus(
                change.moved(rebids.priceFor(generator), generator.lossFactor(), data.history), sum(rebidsSince));
        return Optional.of(moved.map(mw ->
                        mw.subtract(RebidSearch.overlap(mw, change.withdrawnMw().subtract(withdrawn(rebidsSince))))))
                .filter(mw -> mw.matches(value -> value.signum() != 0))
                .map(mw -> new OfferProfile(
                        UnitRegistry.nameOf(
                                UnitRegistry.in(data.history).stationOf(generator.registered()), generator.unit()),
                        mw,
                        change));
    }

    /** A forecast already had these offers, so they count only against the earlier interval. */
    private void addProfiles(List<OfferProfile> profiles) {
        Qualified<BigDecimal> net = Qualified.sum(profiles.stream().map(OfferProfile::mw));
        PriceFactor.of(
                        PriceFactor.Kind.OFFER_PROFILE,
                        null,
                        net,
                        Qualified.exact(null),
                        LEAST_MW,
                        interval,
                        () -> new Statement(
                                Statement.Subject.FACTOR,
                                "Under offers that had already been made, " + ExplanationWords.size(net)
                                        + (net.get().signum() > 0 ? " less" : " more") + " was priced below "
                                        + Decimals.shortDollars(
                                                Objects.requireNonNull(data.price(comparison.region(), interval))
                                                        .price())
                                        + " at " + words.time(interval.end()) + " than at "
                                        + words.time(comparison.earlier().end()) + ", at "
                                        + Text.firstFew(
                                                profiles.stream()
                                                        .filter(profile ->
                                                                profile.mw.get().signum()
                                                                        == net.get()
                                                                                .signum())
                                                        .sorted(Comparator.comparing(profile -> profile.mw
                                                                .get()
                                                                .abs()
                                                                .negate()))
                                                        .map(OfferProfile::name)
                                                        .toList(),
                                                MAX_NAMED,
                                                "other unit")
                                        + ".",
                                Evidence.merged(
                                        profiles.stream().flatMap(profile -> profile.change.evidence().stream()))))
                .ifPresent(factors::add);
    }
}
