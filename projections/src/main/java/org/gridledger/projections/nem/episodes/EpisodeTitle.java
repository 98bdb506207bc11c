package org.gridledger.projections.nem.episodes;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.StatedAmount;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.conditions.Condition;
import org.gridledger.projections.nem.conditions.PowerSystemEvent;
import org.gridledger.projections.nem.falls.UnitFall;
import org.gridledger.projections.nem.prices.PeriodTallies;
import org.gridledger.projections.nem.summaries.UnusualRun;
import org.gridledger.text.Text;

/** Writes an episode's headline from its weightiest signals. It says what happened, and never why. */
final class EpisodeTitle {
    private static final int MAX_PHRASES = 3;
    private static final int MAX_PLANT = 2;
    private static final int MAINLAND_REGIONS = 4;

    /** The market opened in this month, so anything earlier is invented, as the demo's week is. */
    private static final LocalDate FIRST_MARKET_DATA = LocalDate.of(1998, 12, 1);

    /** One kind of signal in words, without its place. */
    private record Phrase(String words, Set<Region> regions, String afterPlace) {
        Phrase with(List<Doubt> doubts) {
            return new Phrase(words, regions, new Qualified<>(afterPlace, doubts).toString());
        }
    }

    private EpisodeTitle() {}

    static String of(
            SightingGroup group,
            List<Sighting> background,
            Thresholds thresholds,
            Function<List<Sighting>, List<Doubt>> doubtsOf) {
        Map<SignalKind, List<Sighting>> byKind = new LinkedHashMap<>();
        group.members.stream()
                .sorted(Comparator.comparing(Sighting::significance).thenComparing(Sighting::kind))
                .forEach(member -> byKind.computeIfAbsent(member.kind(), any -> new ArrayList<>())
                        .add(member));
        if (byKind.containsKey(SignalKind.LOAD_SHEDDING)) {
            // Shedding load is itself the last level of a lack of reserve.
            byKind.remove(SignalKind.LACK_OF_RESERVE);
        }
        List<Sighting> fcas = byKind.getOrDefault(SignalKind.FCAS_SPIKE, List.of());
        if (byKind.containsKey(SignalKind.PRICE_SPIKE) && fcas.stream().noneMatch(spike -> spike.highHalfHours() > 0)) {
            // Ancillary services follow energy up in most spikes.
            byKind.remove(SignalKind.FCAS_SPIKE);
        }
        // Lesser signals are named only where there is nothing greater, except that a plant which tripped always is.
        Significance least = group.significance.compareTo(Significance.PRICE_SPIKE) <= 0
                ? Significance.PRICE_SPIKE
                : group.significance;
        List<List<Sighting>> named = byKind.values().stream()
                .map(kind -> kind.stream()
                        .filter(member -> member.significance().compareTo(least) <= 0
                                || !fallsOf(member).isEmpty())
                        .toList())
                .filter(kind -> !kind.isEmpty())
                .toList();
        List<Phrase> phrases = IntStream.range(0, named.size())
                .filter(place -> place < MAX_PHRASES || passesMark(named.get(place)))
                .mapToObj(named::get)
                .sorted(Comparator.comparing(
                                (List<Sighting> kind) -> kind.get(0).run() != null)
                        .thenComparing(kind -> kind.get(0), Sighting.IN_TIME_ORDER))
                .flatMap(kind -> byOwnWords(kind).stream())
                .map(alike -> phrase(alike, thresholds).with(doubtsOf.apply(alike)))
                .toList();
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < phrases.size(); i++) {
            if (i + 1 == phrases.size()
                    || !phrases.get(i).afterPlace.isEmpty()
                    || !phrases.get(i + 1).regions.equals(phrases.get(i).regions)) {
                parts.add(Text.list(phrases.subList(start, i + 1).stream()
                                .map(Phrase::words)
                                .toList())
                        + place(phrases.get(i).regions)
                        + phrases.get(i).afterPlace);
                start = i + 1;
            }
        }
        return (group.range().to().toLocalDate().isBefore(FIRST_MARKET_DATA) ? "Synthetic example: " : "")
                + Text.capitalised(String.join("; ", parts)) + setting(group, background) + ", " + dates(group.range())
                + openEnd(group);
    }

    /**
     * Splits the signals of one kind so that a level or an amount is said only of its own regions. Lesser ones are left out
     * where a greater has already named their regions.
     */
    private static Collection<List<Sighting>> byOwnWords(List<Sighting> kind) {
        Map<String, List<Sighting>> groups = new LinkedHashMap<>();
        Set<Region> named = EnumSet.noneOf(Region.class);
        for (Sighting sighting : kind.stream()
                .sorted(Comparator.comparing(Sighting::significance)
                        .thenComparing(each -> -levelOf(each))
                        .thenComparing(each -> each.source() instanceof Sighting.OfCondition of
                                ? of.condition().qualifier()
                                : ""))
                .toList()) {
            String words = ownWords(sighting);
            if (groups.isEmpty() || groups.containsKey(words) || !named.containsAll(sighting.regions())) {
                groups.computeIfAbsent(words, any -> new ArrayList<>()).add(sighting);
                named.addAll(sighting.regions());
            }
        }
        return groups.values();
    }

    private static boolean passesMark(List<Sighting> kind) {
        return kind.stream()
                .anyMatch(each -> each.highHalfHours() > 0
                        || (each.kind() == SignalKind.PRICE_SPIKE
                                && Objects.requireNonNull(each.run()).reachedReportedPrice()));
    }

    private static Condition conditionOf(Sighting sighting) {
        return ((Sighting.OfCondition) sighting.source()).condition();
    }

    private static int levelOf(Sighting sighting) {
        return sighting.source() instanceof Sighting.OfCondition of
                ? Objects.requireNonNullElse(of.condition().level(), 0)
                : 0;
    }

    /** A trip or a condition in words; empty for signals that are told together. */
    private static String ownWords(Sighting sighting) {
        if (sighting.source() instanceof Sighting.OfTrip of) {
            return trip(of.event())
                    + (of.event().falls().isEmpty()
                            ? ""
                            : " (" + plant(of.event().falls()) + ")");
        }
        if (!(sighting.source() instanceof Sighting.OfCondition of)) {
            return "";
        }
        if (sighting.kind() == SignalKind.INTERVENTION) {
            return sighting.significance() == Significance.SECURITY
                    ? "emergency reserves (RERT) called on"
                    : "direction".equals(of.condition().subject()) ? "AEMO direction" : "AEMO intervention";
        }
        String label = of.condition().kind().label(of.condition().level(), null)
                + of.condition().qualifier();
        return Character.toLowerCase(label.charAt(0)) + label.substring(1);
    }

    private static Phrase phrase(List<Sighting> sightings, Thresholds thresholds) {
        Set<Region> regions = EnumSet.noneOf(Region.class);
        sightings.forEach(sighting -> regions.addAll(sighting.regions()));
        Sighting worst = sightings.get(0);
        List<UnusualRun> runs =
                sightings.stream().map(Sighting::run).filter(Objects::nonNull).toList();
        int reviewed = sightings.stream()
                .mapToInt(sighting -> sighting.source() instanceof Sighting.OfReviews of ? of.intervals() : 0)
                .sum();
        String words = switch (worst.kind()) {
            case PRICE_SPIKE -> "price spike";
            case FCAS_SPIKE -> "FCAS price spike";
            case NEGATIVE_PRICE -> "negative prices";
            case UNIT_TRIP -> {
                List<UnitFall> falls = sightings.stream()
                        .flatMap(sighting -> fallsOf(sighting).stream())
                        .sorted(UnitFall.LARGEST_FIRST)
                        .toList();
                yield "probable trip" + (sightings.size() > 1 ? "s" : "") + " of " + plant(falls) + " ("
                        + UnitFall.total(falls).undisputed().text(StatedAmount::wholeMegawatts) + ")";
            }
            case PRICE_REJECTED -> "prices rejected for " + Text.count(reviewed, "interval");
            case REVIEW -> "prices under review for " + Text.count(reviewed, "interval");
            case OVER_CONSTRAINED -> "over-constrained dispatch";
            case NEGATIVE_RESIDUE ->
                "negative residue of about "
                        + SignalWording.roundDollars(PeriodTallies.overAnInterval(runs.stream()
                                        .map(UnusualRun::hourlyDollars)
                                        .reduce(BigDecimal.ZERO, BigDecimal::add))
                                .abs()
                                .round(new MathContext(2)));
            case CONSTRAINT_VIOLATED -> {
                List<String> equations =
                        runs.stream().map(UnusualRun::subject).distinct().toList();
                yield (equations.size() == 1
                                ? "constraint " + equations.get(0)
                                : Text.count(equations.size(), "network constraint"))
                        + " violated";
            }
            default -> ownWords(worst);
        };
        return worst.kind() == SignalKind.PRICE_SPIKE
                        || worst.kind() == SignalKind.FCAS_SPIKE
                        || worst.kind() == SignalKind.NEGATIVE_PRICE
                ? prices(words, runs, regions, thresholds)
                : new Phrase(words, regions, "");
    }

    private static List<UnitFall> fallsOf(Sighting sighting) {
        return sighting.source() instanceof Sighting.OfFalls of
                ? of.falls()
                : sighting.source() instanceof Sighting.OfTrip trip
                        ? trip.event().falls()
                        : List.of();
    }

    private static String plant(List<UnitFall> largestFirst) {
        return Text.firstFew(
                largestFirst.stream().map(UnitFall::plant).distinct().toList(), MAX_PLANT, "other station");
    }

    private static String trip(PowerSystemEvent trip) {
        if (trip.islands() != null) {
            return "system separation";
        }
        BigDecimal load = Objects.requireNonNullElse(trip.loadLostMw().value(), BigDecimal.ZERO);
        // A dispute of the trip is said once, after its place.
        if (trip.generationLostMw().matches(mw -> mw.signum() > 0 && mw.compareTo(load) >= 0)) {
            return trip.generationLostMw().undisputed().text(StatedAmount::wholeMegawatts) + " generation trip";
        }
        return load.signum() > 0
                ? trip.loadLostMw().undisputed().text(StatedAmount::wholeMegawatts) + " load interruption"
                : trip.nonCredible() ? "non-credible contingency" : "power system event";
    }

    /** Leaves out of {@code regions} any whose own extreme is under both the regulator's mark and half of the one that is named.
     * It says which reached that one. */
    private static Phrase prices(String words, List<UnusualRun> runs, Set<Region> regions, Thresholds thresholds) {
        UnusualRun worst =
                Collections.max(runs, Comparator.comparing(run -> run.extreme().abs()));
        regions.removeIf(region -> runs.stream()
                .noneMatch(run -> run.region() == region
                        && (run.reachedReportedPrice()
                                || run.extreme()
                                                .add(run.extreme())
                                                .abs()
                                                .compareTo(worst.extreme().abs())
                                        >= 0)));
        boolean isSpike = worst.kind() != UnusualRun.Kind.NEGATIVE_PRICE;
        DispatchInterval interval = new DispatchInterval(worst.extremeAt());
        boolean atLimit = (isSpike ? thresholds.cap(interval) : thresholds.floor(interval))
                .filter(limit -> limit.compareTo(worst.extreme()) == 0)
                .isPresent();
        String price = SignalWording.wholeDollars(worst.extreme())
                + (worst.kind() == UnusualRun.Kind.FCAS_SPIKE ? "/MW" : "/MWh");
        Set<Region> reached = runs.stream()
                .filter(run -> run.subject().equals(worst.subject()))
                .filter(run ->
                        SignalWording.wholeDollars(run.extreme()).equals(SignalWording.wholeDollars(worst.extreme())))
                .map(UnusualRun::region)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Region.class)));
        return new Phrase(
                words,
                regions,
                (isSpike ? ", peaking at " : ", down to ")
                        + (atLimit ? "the " + price + (isSpike ? " cap" : " floor") : price)
                        + (worst.subject().isEmpty() ? "" : " for " + worst.subject())
                        + (reached.equals(regions) ? "" : place(reached)));
    }

    private static String place(Set<Region> regions) {
        if (regions.containsAll(Thresholds.REGIONS)) {
            return " in all regions";
        }
        if (regions.size() == MAINLAND_REGIONS && !regions.contains(Region.TAS1) && !regions.contains(Region.SNOWY1)) {
            return " across the mainland";
        }
        return regions.isEmpty()
                ? ""
                : " in " + Text.list(regions.stream().map(Region::place).toList());
    }

    /** A suspension or an administered period that began in the episode, or that it fell in. */
    private static String setting(SightingGroup group, List<Sighting> background) {
        return background.stream()
                .filter(other -> !group.founder.isLasting()
                        && (other.kind() == SignalKind.MARKET_SUSPENSION
                                || other.kind() == SignalKind.ADMINISTERED_PRICING))
                .min(Comparator.comparing(Sighting::kind)
                        .thenComparing(other -> conditionOf(other).qualifier()))
                .map(other -> (other.from() > group.from ? ", then " : ", during ")
                        + new Qualified<>(
                                Text.plain(other.kind())
                                        + conditionOf(other).qualifier()
                                        + (other.regions().containsAll(group.regions)
                                                ? ""
                                                : place(new TreeSet<>(other.regions()))),
                                conditionOf(other).from().disputes()))
                .orElse("");
    }

    /** Only an episode that is nothing but conditions says so in its title. */
    private static String openEnd(SightingGroup group) {
        boolean open = group.members.stream().allMatch(member -> member.source() instanceof Sighting.OfCondition)
                && !group.openEnd().isEmpty();
        return open ? " (no end on record)" : "";
    }

    private static String dates(IntervalRange range) {
        LocalDate first = range.from().toLocalDate();
        LocalDate last = range.last().start().toLocalDate();
        String start = MarketTime.day(first);
        if (first.equals(last)) {
            return start;
        }
        if (first.getYear() == last.getYear()) {
            start = start.substring(
                    0, first.getMonth() == last.getMonth() ? start.indexOf(' ') : start.lastIndexOf(' '));
        }
        return start + " to " + MarketTime.day(last);
    }
}
