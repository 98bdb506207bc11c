package org.gridledger.report.incident;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.incident.timeline.TimelineEntry;
import org.gridledger.projections.nem.explain.PriceSpell;
import org.gridledger.projections.nem.reviews.ReviewOutcome;
import org.gridledger.projections.nem.summaries.UnusualRun;
import org.gridledger.text.Decimals;

/** What the sequence of events tells of the market: where prices and demand moved, and the largest rebids. */
final class PriceChanges {
    private static final int MAX_REBIDS = 8;

    /** One change, in a sentence. */
    record Change(OffsetDateTime at, String words, List<Evidence> evidence) {}

    private PriceChanges() {}

    static Stream<Change> of(ReportData data) {
        return !data.isAboutPrices()
                ? Stream.empty()
                : Stream.concat(
                        data.pricedRegions().stream()
                                .flatMap(region -> Stream.concat(
                                        region.spells().stream().flatMap(spell -> of(spell, region.region(), data)),
                                        region.demandSteps().stream()
                                                .map(step -> new Change(
                                                        step.to(),
                                                        "Demand in "
                                                                + region.region()
                                                                        .place() + " " + step.change() + ", from "
                                                                + data.times().of(step.from()) + ".",
                                                        step.evidence())))),
                        PriceSections.significantRebids(data).stream()
                                .limit(MAX_REBIDS)
                                .map(rebid -> new Change(
                                        rebid.at(),
                                        rebid.name() + " " + rebid.change() + rebid.reasonInWords() + ".",
                                        rebid.evidence())));
    }

    private static Stream<Change> of(PriceSpell spell, Region region, ReportData data) {
        String price = "The price in " + region.place() + " ";
        Function<DispatchInterval, OffsetDateTime> end = interval ->
                spell.ofHalfHours() ? TradingInterval.holding(interval).end() : interval.end();
        OffsetDateTime first = end.apply(DispatchInterval.containing(spell.from()));
        OffsetDateTime peak = end.apply(spell.peakInterval());
        Change start = new Change(
                first,
                price
                        + (spell.priceBefore() == null
                                ? "was "
                                : (spell.low() ? "fell" : "rose") + " from " + Decimals.dollars(spell.priceBefore())
                                        + " to ")
                        + (peak.isEqual(first) ? "" : Decimals.dollars(spell.firstPrice()) + ", and reached ")
                        + spell.peakPrice().text(Decimals::dollars)
                        + (peak.isEqual(first) ? "" : " at " + data.times().of(peak)) + ".",
                spell.evidence());
        return Stream.concat(
                Stream.of(start),
                Stream.ofNullable(spell.priceAfter())
                        .map(after -> new Change(
                                end.apply(DispatchInterval.containing(spell.to())),
                                price + (spell.low() ? "rose" : "fell") + " back to " + Decimals.dollars(after) + ".",
                                spell.evidence())));
    }

    /** Whether an entry only publishes extreme prices, of which these changes tell instead. One that an author remarked on or disputed stays, as do all where any price was rejected. */
    static boolean tells(TimelineEntry entry, ReportData data) {
        return entry.extremePrice() != null
                && entry.extremePrice().abs().compareTo(UnusualRun.SPIKE_PRICE) >= 0
                && entry.note() == null
                && entry.disputes().isEmpty()
                && data.isInWindow(entry.at())
                && data.isAboutPrices()
                && data.reviews().reviewed().stream()
                        .noneMatch(review -> review.outcome().is(ReviewOutcome.REJECTED))
                && isWithinAPeak(entry.extremePrice(), data)
                && !entry.summary().matches(".*(over-constrained|violated).*");
    }

    /** A lone dispatch price can be further out than the half hour's price that a spell is told by. Spot prices are rounded to the cent. */
    private static boolean isWithinAPeak(BigDecimal price, ReportData data) {
        return data.pricedRegions().stream()
                .flatMap(region -> region.spells().stream())
                .anyMatch(spell -> spell.peakPrice()
                        .matches(peak -> peak.signum() == price.signum()
                                && peak.abs().add(BigDecimal.ONE).compareTo(price.abs()) > 0));
    }
}
