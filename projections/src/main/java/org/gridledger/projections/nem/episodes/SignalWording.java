package org.gridledger.projections.nem.episodes;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridledger.events.Event;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.conditions.Condition;
import org.gridledger.projections.nem.falls.UnitFall;
import org.gridledger.projections.nem.prices.HalfHourPrice;
import org.gridledger.projections.nem.prices.PeriodTallies;
import org.gridledger.projections.nem.summaries.UnusualRun;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/** Puts an episode's signals into sentences, and cites their events. */
public final class SignalWording {
    private static final BigDecimal MILLION = BigDecimal.valueOf(1_000_000);

    private final History history;

    SignalWording(History history) {
        this.history = history;
    }

    /** The runs of one thing, such as a region's spikes, are told as one signal. */
    List<Episode.Signal> signals(List<Sighting> members, List<Sighting> background) {
        Map<Object, Sighting> told = new LinkedHashMap<>();
        for (Sighting member : members) {
            UnusualRun run = member.run();
            told.merge(
                    run == null ? member : List.of(run.kind(), String.valueOf(run.region()), run.subject()),
                    member,
                    (a, b) -> a.run() == null || run == null
                            ? a
                            : new Sighting(
                                    a.kind(),
                                    a.significance(),
                                    a.regions(),
                                    a.from(),
                                    b.to(),
                                    new Sighting.OfRun(
                                            Objects.requireNonNull(a.run()).plus(run),
                                            a.highHalfHours() + b.highHalfHours())));
        }
        return Stream.concat(
                        told.values().stream()
                                .sorted(Comparator.comparing(Sighting::significance)
                                        .thenComparing(Sighting.IN_TIME_ORDER))
                                .map(own -> signal(own, false)),
                        background.stream().map(other -> signal(other, true)))
                .toList();
    }

    private Episode.Signal signal(Sighting sighting, boolean background) {
        OffsetDateTime from = MarketTime.NEM.ofEpochSecond(sighting.from());
        OffsetDateTime to = MarketTime.NEM.ofEpochSecond(sighting.to());
        String span = MarketTime.span(from, to);
        String message;
        List<Evidence> evidence;
        if (sighting.source() instanceof Sighting.OfRun of) {
            message = describe(of.run(), sighting.regions(), span)
                    + (of.highHalfHours() == 0
                            ? ""
                            : " The 30-minute price passed " + wholeDollars(HalfHourPrice.REPORTED_ABOVE) + " in "
                                    + Text.count(of.highHalfHours(), "half hour") + ".");
            evidence = cite(
                    List.of(of.run().first(), of.run().peak(), of.run().last()),
                    of.run().row());
        } else if (sighting.source() instanceof Sighting.OfCondition of) {
            message = describe(of.condition(), sighting.regions());
            evidence = of.condition().evidence();
        } else if (sighting.source() instanceof Sighting.OfTrip of) {
            message = of.event().describe();
            evidence = of.event().evidence();
        } else if (sighting.source() instanceof Sighting.OfFalls of) {
            message = Text.sentence(
                    UnitFall.wordsOf(of.falls()) + " by " + MarketTime.plain(to) + ", in a probable trip");
            evidence = Evidence.merged(of.falls().stream().flatMap(fall -> fall.evidence().stream()));
        } else {
            Sighting.OfReviews reviews = (Sighting.OfReviews) sighting.source();
            message = "The prices of " + Text.count(reviews.intervals(), "interval") + " were "
                    + (sighting.kind() == SignalKind.REVIEW ? "subject to review" : "rejected") + ", from " + span
                    + ".";
            evidence = cite(reviews.positions(), "");
        }
        return new Episode.Signal(sighting.kind(), sighting.regions(), from, to, background, message, evidence);
    }

    private static String describe(Condition condition, List<Region> regions) {
        List<String> sentences = new ArrayList<>(
                List.of(condition.label() + " in " + Text.list(regions) + " " + condition.period() + "."));
        sentences.addAll(condition.details());
        condition.amounts().forEach(amount -> sentences.add(Text.sentence(amount.describe())));
        condition.conflicts().forEach(conflict -> sentences.add("Sources disagree. " + conflict));
        return String.join(" ", sentences);
    }

    private static String describe(UnusualRun run, List<Region> regions, String span) {
        String during = " for " + duration(run.intervals())
                + (run.to() - run.from() > (long) run.intervals() * DispatchInterval.SECONDS ? " in all" : "")
                + ", from " + span;
        DispatchInterval extremeAt = new DispatchInterval(run.extremeAt());
        String reached = ", and reached " + Decimals.dollars(run.extreme()) + " for the interval ending "
                + MarketTime.clock(
                        run.kind() == UnusualRun.Kind.FCAS_SPIKE
                                ? extremeAt.end()
                                : TradingInterval.holding(extremeAt).end())
                + ".";
        return switch (run.kind()) {
            case PRICE_SPIKE ->
                "The " + run.region() + " price was " + wholeDollars(UnusualRun.SPIKE_PRICE) + "/MWh or more" + during
                        + reached + " " + cost(run);
            case FCAS_SPIKE ->
                "The " + run.region() + " price of " + run.subject() + " was " + wholeDollars(UnusualRun.SPIKE_PRICE)
                        + "/MW or more" + during + reached;
            case NEGATIVE_PRICE ->
                "The " + run.region() + " price was " + wholeDollars(UnusualRun.DEEP_NEGATIVE_PRICE) + "/MWh or less"
                        + during + reached;
            case OVER_CONSTRAINED -> "Dispatch was over-constrained" + during + ".";
            case CONSTRAINT_VIOLATED ->
                "The network constraint " + run.subject() + " was violated" + during + ", by up to "
                        + Decimals.plain(run.extreme().abs()) + " MW.";
            case NEGATIVE_RESIDUE ->
                "Flow on " + run.subject() + " from " + run.region() + " to "
                        + regions.get(regions.get(0) == run.region() ? 1 : 0)
                        + " ran up an estimated negative residue of "
                        + roundDollars(PeriodTallies.overAnInterval(run.hourlyDollars())
                                .abs()) + during + ".";
        };
    }

    private static String cost(UnusualRun run) {
        String cost = roundDollars(PeriodTallies.overAnInterval(run.hourlyDollars()));
        if (run.excessWithoutDemand().signum() == 0) {
            return "Cost to load: " + cost + ".";
        }
        return (run.hourlyDollars().signum() == 0
                        ? "Demand is not held, so cost to load is unknown"
                        : "Demand is held for only some of these intervals, whose cost to load is " + cost)
                + "; the rank assumes a typical demand.";
    }

    private List<Evidence> cite(List<Long> positions, String row) {
        return Evidence.of(history.at(positions, Event.class).stream()
                .map(recorded -> recorded.about(row))
                .toList());
    }

    /** {@code 35 minutes} or {@code 2 h 5 min}. */
    public static String duration(long intervals) {
        long minutes = intervals * 5;
        return minutes < 60
                ? minutes + " minutes"
                : minutes % 60 == 0 ? Text.count(minutes / 60, "hour") : minutes / 60 + " h " + minutes % 60 + " min";
    }

    /** {@code $17,499}. Cents are dropped, so that a price just short of a limit does not read as the limit. */
    public static String wholeDollars(BigDecimal amount) {
        return Decimals.shortDollars(Decimals.cents(amount).setScale(0, RoundingMode.DOWN));
    }

    /** {@code $612.4 million} or {@code $84,210}. */
    public static String roundDollars(BigDecimal amount) {
        if (amount.abs().compareTo(MILLION) < 0) {
            return wholeDollars(amount.setScale(0, RoundingMode.HALF_UP));
        }
        String millions = Decimals.dollars(amount.divide(MILLION, 1, RoundingMode.HALF_UP));
        return millions.substring(0, millions.length() - 1) + " million";
    }
}
