package org.gridledger.projections.nem.explain;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.StatedAmount;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.episodes.SignalWording;
import org.gridledger.projections.nem.limits.LinkTally;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/**
 * The sentences about one region through a window.
 *
 * @param low whether its prices were deeply negative, and not high
 */
record PeriodSentences(ExplanationWords words, Region region, boolean low) {
    private static final int MAX_NAMED = 2;

    /** How far the price went, for how long, and what that cost. */
    Statement prices(
            PriceSpell main,
            PriceSpell furthest,
            List<RegionCourse.Run> runs,
            Qualified<Long> intervals,
            Qualified<BigDecimal> cost,
            boolean lacksDemand) {
        OffsetDateTime from = runs.stream()
                .map(run -> run.first().start())
                .min(Comparator.naturalOrder())
                .orElseThrow();
        OffsetDateTime to = runs.stream()
                .map(run -> run.last().end())
                .max(Comparator.naturalOrder())
                .orElseThrow();
        boolean unbroken = new IntervalRange(from, to).count() == intervals.get();
        boolean open = runs.size() == 1 && (main.priceBefore() == null || main.priceAfter() == null);
        String length = intervals
                .with(
                        open
                                ? List.of(Doubt.atLeast(
                                        "The price is not known to have been under the mark on both sides.", List.of()))
                                : List.of())
                .text(SignalWording::duration);
        return new Statement(
                Statement.Subject.PRICE,
                ExplanationWords.possessive(region) + " price was " + Decimals.shortDollars(main.mark()) + "/MWh or "
                        + (low ? "less" : "more") + " for " + length
                        + (unbroken ? ", from " : " in all, between ") + words.time(from)
                        + (unbroken ? " to " : " and ") + words.time(to) + ". "
                        + (runs.size() == 1 ? "It " : "In the main one of " + runs.size() + " spells, it ")
                        + (main.priceBefore() == null
                                ? "reached "
                                : (low ? "fell" : "rose") + " from " + Decimals.dollars(main.priceBefore()) + " to ")
                        + main.peakPrice().text(Decimals::dollars)
                        + (main.ofHalfHours() ? " in the half hour to " : " at ")
                        + words.time(main.peakInterval(), main.ofHalfHours()) + "."
                        + (furthest.peakPrice().equals(main.peakPrice())
                                ? ""
                                : " Its " + (low ? "lowest" : "highest") + " was "
                                        + furthest.peakPrice().text(Decimals::dollars) + ", at "
                                        + words.time(furthest.peakInterval(), furthest.ofHalfHours()) + ".")
                        + (cost.isKnown()
                                ? " The cost to load was " + cost.text(SignalWording::roundDollars) + "."
                                : lacksDemand
                                        ? " Demand is missing for some or all of it, so the cost to load is unknown."
                                        : ""),
                Evidence.merged(main.evidence(), furthest.evidence()));
    }

    Statement demandStep(DemandStep step) {
        return new Statement(
                Statement.Subject.DEMAND,
                "From " + words.time(step.from()) + " to " + words.time(step.to()) + ", demand in " + region.place()
                        + " " + step.change() + ".",
                step.evidence());
    }

    Statement setters(Collection<PriceSetterSearch.Found> each, Qualified<List<PriceSetter>> tallied) {
        List<PriceSetter> all =
                tallied.get().stream().filter(PriceSetter::isOfEnergy).toList();
        List<String> sentences = new ArrayList<>();
        for (PriceSetter.Basis basis : PriceSetter.Basis.values()) {
            List<String> named = all.stream()
                    .filter(setter -> setter.basis() == basis)
                    .map(setter -> new SummarySentences(words, region).band(setter) + " ("
                            + Text.count(setter.intervals(), "interval") + ")")
                    .toList();
            if (!named.isEmpty()) {
                sentences.add((basis == PriceSetter.Basis.AEMO
                                ? "By AEMO's file, the price was set by "
                                : "By inference from offers, the price appears to have been set by ")
                        + tallied.text(any -> Text.firstFew(named, MAX_NAMED, "other band")) + ".");
            }
        }
        List<PriceSetterSearch.Outcome> outcomes =
                each.stream().map(PriceSetterSearch.Found::outcome).toList();
        // With no offers at all, it does not matter that some prices were at the cap.
        boolean noOffers = all.isEmpty()
                && outcomes.contains(PriceSetterSearch.Outcome.NO_OFFERS)
                && !outcomes.contains(PriceSetterSearch.Outcome.NO_MATCH);
        outcomes.stream()
                .map(outcome -> noOffers ? PriceSetterSearch.Outcome.NO_OFFERS : outcome)
                .filter(outcome -> !outcome.reason().isEmpty())
                .collect(Collectors.groupingBy(outcome -> outcome, TreeMap::new, Collectors.counting()))
                .forEach((outcome, count) -> sentences.add("No price setter is named"
                        + (count == each.size() ? "" : " for " + Text.count(count, "interval")) + ", since "
                        + outcome.reason() + "."));
        return new Statement(
                Statement.Subject.PRICE_SETTER,
                String.join(" ", sentences),
                Evidence.merged(all.stream().limit(2 * MAX_NAMED).flatMap(setter -> setter.evidence().stream())));
    }

    /** Empty for a link that is not known to have been at a limit.
     *
     * @param intervals how many reached the mark
     */
    Optional<Statement> link(LinkTally link, long intervals) {
        if (!link.intervalsAtLimit().matches(count -> count > 0)) {
            return Optional.empty();
        }
        long atLimit = link.intervalsAtLimit().get();
        String share = link.intervalsAtLimit()
                .text(count -> count == link.intervals()
                        ? count == 1 ? "the one" : "all " + count
                        : count + " of the " + link.intervals());
        String which = link.intervalsLimitingImports() == atLimit
                ? "its limit on imports"
                : link.intervalsLimitingImports() == 0 ? "its limit on exports" : "one of its limits";
        return Optional.of(new Statement(
                Statement.Subject.NETWORK,
                "The link with " + link.neighbour().place() + " (" + link.interconnector() + ") was at " + which
                        + " in " + share + (low ? " low" : " high") + "-priced interval"
                        + (link.intervals() == 1 ? "" : "s")
                        + (link.intervals() < intervals ? " for which its flow was read, of " + intervals : "")
                        + (link.equations().isEmpty()
                                ? ""
                                : ", by " + Text.firstFew(link.equations(), MAX_NAMED, "other equation"))
                        + ". It carried " + flows(link) + ".",
                link.evidence()));
    }

    private String flows(LinkTally link) {
        Function<BigDecimal, String> size = mw -> StatedAmount.wholeMegawatts(mw.abs());
        BigDecimal least = link.lowestImportMw();
        BigDecimal most = link.highestImportMw();
        if (least.signum() < 0 && most.signum() > 0) {
            return "from " + size.apply(least) + " out of " + region.place() + " to " + size.apply(most) + " into it";
        }
        boolean in = least.signum() >= 0;
        return Stream.of(in ? least : most, in ? most : least)
                        .map(size)
                        .distinct()
                        .collect(Collectors.joining(" to "))
                + (in ? " into " : " out of ")
                + region.place();
    }
}
