package org.gridledger.projections.nem.explain;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.limits.LinkLimit;
import org.gridledger.projections.nem.offers.GeneratorOffers;
import org.gridledger.projections.nem.offers.OffersQuery;
import org.gridledger.projections.nem.prices.FcasPrice;
import org.gridledger.projections.nem.reviews.ReviewHistories;
import org.gridledger.projections.nem.reviews.ReviewHistory;
import org.gridledger.projections.nem.reviews.SettledPrices;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/** Explains one region's price in one interval. */
final class IntervalExplainer {
    private IntervalExplainer() {}

    static IntervalExplanation explain(History history, Region region, DispatchInterval interval) {
        MarketData data =
                new MarketData(history, IntervalRange.of(interval.plus(-RecentFalls.LEAD_INTERVALS), interval));
        ExplanationWords words = new ExplanationWords(interval.end().toLocalDate());
        // Whatever happened in its half hour bears on a half hour's price.
        IntervalRange priced = data.isOfHalfHour(region, interval)
                ? TradingInterval.holding(interval).dispatchIntervals()
                : IntervalRange.of(interval);
        DispatchInterval earlier = priced.first().plus(-1);
        RegionState before = data.state(region, earlier);
        RegionState during = data.state(region, interval);
        PriceSetterSearch search = new PriceSetterSearch(data);
        PriceSetterSearch.Found setters = search.of(region, interval);
        ForecastRuns runs = new ForecastRuns(history, region, interval);
        List<PriceForecast> forecasts = runs.atEachLead();
        RecentFalls falls = RecentFalls.of(history, region, priced.first(), priced.last());
        RebidSearch rebids = new RebidSearch(data, interval);
        List<GeneratorOffers.Generator> generators = rebids.generators(region, Qualified.items(setters.setters()));
        List<LinkLimit> limits = data.links.of(region, interval);
        MarketData.Cited price = priceOf(data, search, region, interval);
        ReviewHistory review = ReviewHistories.of(history, interval);
        List<FcasPeak> fcas = FcasPeak.of(
                history,
                new TreeMap<>(Map.of(
                        interval,
                        FcasPrice.of(history, review).stream()
                                .filter(each -> each.region() == region)
                                .toList())));
        SummarySentences sentences = new SummarySentences(words, region);
        List<Statement> summary = Stream.of(
                        Stream.of(new Statement(
                                Statement.Subject.PRICE,
                                priceInWords(words, region, before, during, price.figure()),
                                Evidence.merged(data.citedPrice(region, earlier).evidence(), price.evidence()))),
                        rejection(history, review, region).stream(),
                        sentences.fcas(fcas).stream(),
                        sentences.forecast(forecasts, "").stream(),
                        sentences.trips(falls.found()),
                        Stream.of(sentences.setters(setters)),
                        limits.stream()
                                .filter(limit -> Boolean.TRUE.equals(limit.atLimit()))
                                .map(IntervalExplainer::limitInWords),
                        sentences.equations(history, earlier, interval).stream(),
                        sentences.offers(before, during).stream(),
                        sentences.surplus(during).stream())
                .flatMap(some -> some)
                .toList();
        return new IntervalExplanation(
                history.position(),
                interval,
                region,
                price.figure(),
                summary,
                before,
                during,
                setters.setters(),
                rebids.listed(generators, earlier),
                forecasts,
                limits,
                falls.falls(),
                Comparison.of(data, words, region, earlier, interval, runs, interval.start())
                        .factors(falls.found(), generators),
                MissingData.of(data, region, during, forecasts, setters.outcome(), falls.falls(), fcas),
                notes(history, during),
                price.evidence());
    }

    /** With no price at all, AEMO's price setters give the one that they set. */
    private static MarketData.Cited priceOf(
            MarketData data, PriceSetterSearch search, Region region, DispatchInterval interval) {
        MarketData.Cited own = data.citedPrice(region, interval);
        return search.publishedRows(region, interval).stream()
                .filter(row -> row.has(BlockColumn.PRICE)
                        && !own.figure().isKnown()
                        && own.figure().doubts().isEmpty())
                .findFirst()
                .map(row -> new MarketData.Cited(
                        row.figure(BlockColumn.PRICE, data.history)
                                .with(List.of(new Doubt(
                                        Doubt.Kind.PARTIAL,
                                        "before any cap or revision",
                                        "The price is that of AEMO's price setters, which is before any cap or revision.",
                                        row.evidence()))),
                        row.evidence()))
                .orElse(own);
    }

    private static String priceInWords(
            ExplanationWords words,
            Region region,
            RegionState before,
            RegionState during,
            Qualified<BigDecimal> price) {
        String subject = ExplanationWords.possessive(region) + " price ";
        String when = (during.ofHalfHour() ? " in the half hour to " : " at ")
                + words.time(during.interval(), during.ofHalfHour()) + ".";
        if (!price.isKnown()) {
            return subject + (price.doubts().isEmpty() ? "is not held" : "is " + price.text(Decimals::dollars)) + when;
        }
        int order = before.price().isKnown() && before.ofHalfHour() == during.ofHalfHour()
                ? Decimals.cents(price.get())
                        .compareTo(Decimals.cents(before.price().get()))
                : 0;
        return subject
                + (order == 0
                        ? "was "
                        : (order > 0 ? "rose" : "fell") + " from "
                                + before.price().text(Decimals::dollars) + " to ")
                + price.text(Decimals::dollars)
                + when;
    }

    private static Optional<Statement> rejection(History history, ReviewHistory review, Region region) {
        BigDecimal published = SettledPrices.firstPublished(review.prices()).get(region);
        return review.rejections().isEmpty()
                ? Optional.empty()
                : Optional.of(new Statement(
                        Statement.Subject.PRICE,
                        "AEMO rejected the price that dispatch gave"
                                + (published == null ? "" : ", " + Decimals.dollars(published) + ",")
                                + " for a manifestly incorrect input, and replaced it with an earlier interval's.",
                        Evidence.of(SettledPrices.of(history, review).sourcesOf(region))));
    }

    private static List<String> notes(History history, RegionState during) {
        OffsetDateTime asOf = history.asOf();
        return Stream.concat(
                        asOf != null
                                        && !during.price().isKnown()
                                        && asOf.isBefore(TradingInterval.holding(during.interval())
                                                .end())
                                ? Stream.of(
                                        "The as-of time is before this interval's end, so what is not held may only not have been published yet.")
                                : Stream.empty(),
                        during.offeredMw().isKnown() ? OffersQuery.notesFor(history).stream() : Stream.empty())
                .toList();
    }

    private static Statement limitInWords(LinkLimit limit) {
        return new Statement(
                Statement.Subject.NETWORK,
                "The link with " + limit.neighbour().place() + " (" + limit.interconnector() + ") was at its "
                        + Text.plain(limit.side()) + " limit, which " + limit.effect()
                        + (limit.equation() == null ? "" : ", by the equation " + limit.equation()) + ".",
                limit.evidence());
    }
}
