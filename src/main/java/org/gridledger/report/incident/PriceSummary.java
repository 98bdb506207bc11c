package org.gridledger.report.incident;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.document.TextRun;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.episodes.SignalWording;
import org.gridledger.projections.nem.explain.PriceFactor;
import org.gridledger.projections.nem.explain.PriceSpell;
import org.gridledger.projections.nem.explain.RegionExplanation;
import org.gridledger.projections.nem.explain.Statement;
import org.gridledger.text.Text;

/** The summary's account of prices: how far they went, for how long and at what cost, and then the largest factors. */
final class PriceSummary {
    private static final int MAX_FACTORS = 5;

    /** Of the factors that worked against the move in the price. */
    private static final int MAX_CONTRARY = 2;

    private PriceSummary() {}

    static void write(ReportData data, SectionText text) {
        List<RegionExplanation> regions = data.pricedRegions();
        regions.forEach(region -> say(region, text, Statement.Subject.PRICE));
        totalCost(regions, text);
        regions.stream()
                .flatMap(region -> region.said(Statement.Subject.FCAS).stream())
                .limit(1)
                .forEach(text::statement);
        factors(regions, text.endParagraph());
        RegionExplanation first = regions.get(0);
        regions.stream()
                .flatMap(region -> region.said(Statement.Subject.DEMAND).stream())
                .limit(1)
                .forEach(text::statement);
        if (regions.size() > 1
                && Stream.of(Statement.Subject.NETWORK, Statement.Subject.OFFERS, Statement.Subject.FORECAST)
                        .anyMatch(about -> !first.said(about).isEmpty())) {
            text.sentence("What follows is of " + first.region().place() + ".");
        }
        if (!Qualified.items(first.priceSetters()).isEmpty()) {
            say(first, text, Statement.Subject.PRICE_SETTER);
        }
        say(first, text, Statement.Subject.NETWORK, Statement.Subject.OFFERS, Statement.Subject.FORECAST);
        List<String> lacking = PriceSections.lacking(first);
        text.endParagraph()
                .sentence("These are measured changes, and not findings of cause."
                        + (lacking.isEmpty()
                                ? ""
                                : " The record has nothing on " + Text.list(lacking) + " in "
                                        + first.region().place() + " at the peak."))
                .endParagraph();
    }

    private static void say(RegionExplanation region, SectionText text, Statement.Subject... subjects) {
        Stream.of(subjects).flatMap(about -> region.said(about).stream()).forEach(text::statement);
    }

    private static void totalCost(List<RegionExplanation> regions, SectionText text) {
        List<RegionExplanation> costed =
                regions.stream().filter(region -> region.costToLoad().isKnown()).toList();
        if (costed.size() > 1) {
            text.sentence("Across "
                    + ReportData.place(
                            costed.stream().map(RegionExplanation::region).toList()) + ", the cost to load was "
                    + Qualified.sum(costed.stream().map(RegionExplanation::costToLoad))
                            .text(SignalWording::roundDollars)
                    + ".");
        }
    }

    private static void factors(List<RegionExplanation> regions, SectionText text) {
        Map<PriceFactor, Region> all = new LinkedHashMap<>();
        regions.forEach(region -> region.factors().forEach(factor -> all.putIfAbsent(factor, region.region())));
        // A unit that set several regions' prices is a factor in each, and is told once, for its own.
        Set<String> told = new HashSet<>();
        List<PriceFactor> ranked = all.keySet().stream()
                .sorted(Comparator.comparing(
                                PriceFactor::mw, Qualified.<BigDecimal>byValue().reversed())
                        .thenComparing(factor -> factor.message().length()))
                .filter(factor ->
                        factor.kind() != PriceFactor.Kind.REBID || told.add(factor.subject() + factor.effect()))
                .toList();
        PriceFactor.Effect contrary = regions.get(0).spells().stream().allMatch(PriceSpell::low)
                ? PriceFactor.Effect.TIGHTENED
                : PriceFactor.Effect.EASED;
        List<PriceFactor> passedOver = ranked.stream()
                .filter(factor -> factor.effect() == contrary)
                .skip(MAX_CONTRARY)
                .toList();
        List<PriceFactor> main = PriceFactor.main(
                ranked.stream().filter(factor -> !passedOver.contains(factor)).toList(), MAX_FACTORS);
        if (!main.isEmpty()) {
            text.paragraph(main.size() == 1 ? "One change is on record:" : "The main changes were:")
                    .add(new Block.ItemList(main.stream()
                            .map(factor -> new Block.Item(
                                    0,
                                    null,
                                    Cell.styled(List.of(
                                            TextRun.plain((regions.size() > 1
                                                            ? Objects.requireNonNull(all.get(factor))
                                                                            .place() + ": "
                                                            : "")
                                                    + factor.message()),
                                            TextRun.citing(factor.evidence())))))
                            .toList()));
        }
    }
}
