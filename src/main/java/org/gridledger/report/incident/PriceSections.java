package org.gridledger.report.incident;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.StatedAmount;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.episodes.SignalWording;
import org.gridledger.projections.nem.explain.PriceFactor;
import org.gridledger.projections.nem.explain.PriceSpell;
import org.gridledger.projections.nem.explain.PricedRebid;
import org.gridledger.projections.nem.explain.RegionExplanation;
import org.gridledger.projections.nem.explain.RegionState;
import org.gridledger.projections.nem.explain.Statement;
import org.gridledger.projections.nem.series.SeriesView;
import org.gridledger.queries.nem.explain.ExplanationTables;
import org.gridledger.report.drawing.SeriesCharts;
import org.gridledger.text.Decimals;
import org.jspecify.annotations.Nullable;

/** The sections on prices, under the headings that the regulator's reports have. Each takes the regions in turn. */
record PriceSections(ReportData data) {
    private static final int MAX_ROWS = 15;
    private static final int MAX_FACTORS = 6;

    private static final String DEMAND = "demand";
    private static final String CAPACITY = "available generation";
    private static final String LIMITS = "interconnector limits";
    private static final String OFFERS = "offers";
    private static final String FORECASTS = "forecasts";

    /** What is not held for a region's peak, of the things that its sections are about. */
    static List<String> lacking(RegionExplanation region) {
        RegionState peak = Objects.requireNonNull(region.atPeak());
        Map<String, Boolean> held = new LinkedHashMap<>();
        held.put(DEMAND, peak.demandMw().isKnown());
        held.put(CAPACITY, peak.availableMw().isKnown());
        held.put(
                LIMITS,
                region.limits().stream()
                        .anyMatch(link -> link.intervalsAtLimit().isKnown()));
        held.put(OFFERS, peak.offeredMw().isKnown());
        held.put(FORECASTS, !region.forecasts().isEmpty());
        return held.entrySet().stream()
                .filter(each -> !each.getValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    void demand(SectionText text) {
        if (!data.series().demand().isEmpty()) {
            PriceFigures.priceWithDemand(data, text);
        }
        forEachRegion(text, DEMAND, region -> {
            SeriesView.named(data.series().demand(), region.region().name())
                    .ifPresent(demand -> text.sentence(
                            "Demand in the window ran from "
                                    + Qualified.range(
                                            demand.lowest().value(),
                                            demand.highest().value(),
                                            StatedAmount::wholeMegawatts)
                                    + ", and was highest at "
                                    + data.times().of(demand.highest().interval()) + ".",
                            Stream.concat(demand.lowest().evidence().stream(), demand.highest().evidence().stream())
                                    .toList()));
            region.said(Statement.Subject.DEMAND).forEach(text::statement);
            factors(region, text, PriceFactor.Kind.DEMAND);
        });
    }

    void capacity(SectionText text) {
        forEachRegion(text, CAPACITY, region -> {
            factors(
                    region,
                    text,
                    PriceFactor.Kind.UNIT_FALL,
                    PriceFactor.Kind.WIND_AND_SOLAR,
                    PriceFactor.Kind.AVAILABLE_GENERATION);
            RegionState peak = Objects.requireNonNull(region.atPeak());
            if (peak.availableMw().isKnown() || peak.offeredMw().isKnown()) {
                text.table(ExplanationTables.states(
                        region.region().place() + " before the main spell, and at its peak",
                        Objects.requireNonNull(region.before()),
                        peak));
            }
        });
        PriceFigures.unitOutput(data, text.subheading(null));
    }

    void network(SectionText text) {
        forEachRegion(text, LIMITS, region -> {
            region.said(Statement.Subject.NETWORK).forEach(text::statement);
            factors(region, text, PriceFactor.Kind.IMPORT_LIMIT);
            if (!lacking(region).contains(LIMITS)) {
                text.table(ExplanationTables.links(
                        region.region().place() + ": interconnectors " + inSpells(region), region.limits()));
            }
        });
        PriceFigures.flowWithLimit(data, text.subheading(null));
    }

    void offers(SectionText text) {
        forEachRegion(text, OFFERS, region -> {
            region.said(Statement.Subject.OFFERS).forEach(text::statement);
            factors(region, text.endParagraph(), PriceFactor.Kind.REBID, PriceFactor.Kind.OFFER_PROFILE);
        });
        PriceFigures.capacityByPrice(data, text.subheading(null));
        rebids(text);
    }

    /** The largest, in the order that they were made. */
    void rebids(SectionText text) {
        List<PricedRebid> all = significantRebids(data);
        text.table(ExplanationTables.rebids(
                all.size() > MAX_ROWS ? "The largest " + MAX_ROWS + " significant rebids" : "Significant rebids",
                all.stream()
                        .limit(MAX_ROWS)
                        .sorted(Comparator.comparing(PricedRebid::at))
                        .toList()));
        if (!all.isEmpty()) {
            text.smallPrint(
                    "A rebid is listed if it moved 25 MW or more across the price of a high-priced interval. A negative figure is a move to lower prices. A reason is the participant's own words.");
        }
    }

    /** Each once, largest first. */
    static List<PricedRebid> significantRebids(ReportData data) {
        Set<List<Object>> listed = new HashSet<>();
        return data.pricedRegions().stream()
                .flatMap(region -> region.rebids().stream())
                .sorted(PricedRebid.LARGEST_FIRST)
                .filter(rebid -> listed.add(List.of(rebid.unit(), rebid.at())))
                .toList();
    }

    void setters(SectionText text) {
        forEachRegion(text, null, region -> {
            if (lacking(region).contains(OFFERS)
                    && Qualified.items(region.priceSetters()).isEmpty()) {
                notRecorded("price setters", text);
            } else {
                region.said(Statement.Subject.PRICE_SETTER).forEach(text::statement);
                text.table(ExplanationTables.setters(
                        region.region().place() + ": price setters " + inSpells(region), region.priceSetters(), true));
            }
        });
    }

    void forecasts(SectionText text) {
        forEachRegion(text, FORECASTS, region -> {
            region.said(Statement.Subject.FORECAST).forEach(text::statement);
            text.table(ExplanationTables.forecasts(
                    region.region().place() + ": forecast against actual, at the peak",
                    region.forecasts(),
                    Objects.requireNonNull(region.atPeak())));
        });
    }

    void fcas(SectionText text) {
        if (data.series().fcasPrices().isEmpty()) {
            notRecorded("FCAS prices", text);
            return;
        }
        FittedCharts.of(SeriesCharts.fcasPrices(data.series())).ifPresent(text::add);
        for (RegionExplanation region : data.pricedRegions()) {
            region.said(Statement.Subject.FCAS).forEach(text::statement);
            if (region.said(Statement.Subject.FCAS).isEmpty()) {
                region.fcasPrices().stream()
                        .limit(1)
                        .forEach(peak -> text.sentence(
                                "The highest FCAS price recorded in "
                                        + region.region().place() + " was "
                                        + peak.price().text(Decimals::dollars) + "/MW, for " + peak.service() + " at "
                                        + data.times().of(peak.interval().end()) + ".",
                                peak.evidence()));
            } else {
                text.table(
                        ExplanationTables.fcas(region.region().place() + ": highest FCAS prices", region.fcasPrices()));
            }
        }
    }

    private static String inSpells(RegionExplanation region) {
        return "while the price was " + SignalWording.wholeDollars(Objects.requireNonNull(region.mark()))
                + (region.spells().stream().allMatch(PriceSpell::low) ? " or less" : " or more");
    }

    /** @param subject what the section is about, which is counted among what is not recorded if a region lacks it */
    private void forEachRegion(SectionText text, @Nullable String subject, Consumer<RegionExplanation> write) {
        List<RegionExplanation> regions = data.pricedRegions();
        for (RegionExplanation region : regions) {
            text.subheading(regions.size() > 1 ? region.region().place() : null);
            write.accept(region);
        }
        List<Region> without = regions.stream()
                .filter(region -> subject != null && lacking(region).contains(subject))
                .map(RegionExplanation::region)
                .toList();
        if (subject != null && !without.isEmpty()) {
            notRecorded(
                    without.size() == regions.size() ? subject : subject + " for " + ReportData.place(without), text);
        }
    }

    /** A report on something else would only be cluttered by what it lacks about prices. */
    private void notRecorded(String subject, SectionText text) {
        if (data.isAboutPrices()) {
            text.notRecorded(subject);
        }
    }

    private static void factors(RegionExplanation region, SectionText text, PriceFactor.Kind... kinds) {
        PriceFactor.main(
                        region.factors().stream()
                                .filter(factor -> List.of(kinds).contains(factor.kind()))
                                .toList(),
                        MAX_FACTORS)
                .forEach(factor -> text.sentence(factor.message(), factor.evidence()));
    }
}
