package org.gridledger.queries.nem;

import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.document.Block;
import org.gridledger.document.Document;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.nem.cumulative.CumulativePriceView;
import org.gridledger.projections.nem.cumulative.CumulativePriceView.RegionSeries;
import org.gridledger.text.Decimals;

/** The cumulative price against its threshold, in words and as a chart. */
final class CumulativePricePresenter {
    private CumulativePricePresenter() {}

    static Document section(CumulativePriceView view) {
        Document.Builder document = Document.titled("Cumulative price")
                .paragraph(
                        "The cumulative price is the sum of a region's spot prices over seven days. When it passes the"
                                + " threshold, prices are administered from the next interval (NER 3.14.2).");
        view.regions().forEach(region -> document.paragraph(sentences(region), region.evidence()));
        List<Block.Series> series = Stream.concat(
                        view.regions().stream()
                                .map(region -> series(region.region().toString(), region.sums())),
                        Stream.of(series("Threshold", view.thresholds())))
                .toList();
        return document.add(new Block.Chart(
                        "Cumulative price against its threshold"
                                + (view.stepMinutes() == 0
                                        ? ""
                                        : ", at its highest in each " + view.stepMinutes() + " minutes"),
                        "$",
                        series,
                        new Block.Frame(view.from(), view.to(), view.knownTo(), 0)))
                .build();
    }

    private static String sentences(RegionSeries region) {
        String peak = region.peak().text(Decimals::dollars);
        String threshold = "the threshold of " + Decimals.dollars(region.threshold());
        String caveat = region.peak().doubts().stream()
                .map(doubt -> " " + doubt.message())
                .collect(Collectors.joining());
        if (region.firstOver() != null) {
            return region.region() + " was over " + threshold + " at " + MarketTime.plain(region.firstOver())
                    + ", and reached " + peak + " at " + MarketTime.plain(region.peakAt()) + "." + caveat;
        }
        String percent =
                region.peak().text(sum -> sum.movePointRight(2).divide(region.threshold(), 0, RoundingMode.DOWN) + "%");
        return region.region() + " reached " + peak + " at " + MarketTime.plain(region.peakAt()) + ", which is "
                + percent + " of " + threshold + "." + caveat;
    }

    private static Block.Series series(String name, List<CumulativePriceView.Span> spans) {
        return new Block.Series(
                name,
                spans.stream()
                        .map(span -> new Block.Point(span.from(), span.to(), span.dollars()))
                        .toList());
    }
}
