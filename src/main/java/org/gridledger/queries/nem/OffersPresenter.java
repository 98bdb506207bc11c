package org.gridledger.queries.nem;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.offers.OffersView;
import org.gridledger.projections.nem.offers.PriceRangeTotals;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** A region's offers, in words and as a chart. */
public final class OffersPresenter {
    private OffersPresenter() {}

    static Document offers(OffersView view) {
        boolean energy = view.service().equals(BlockColumn.ENERGY);
        Document.Builder document = Document.titled("Offers of " + UnitPresenter.serviceOf(view.service()) + " in "
                        + view.region() + ", interval " + view.interval().plain())
                .detail(
                        energy ? "Offered by scheduled units (MW)" : "Offered (MW)",
                        UnitsPresenter.tenths(view.scheduledMw()))
                .detail(
                        "Of that, at " + Decimals.dollars(view.price()) + " or less",
                        UnitsPresenter.tenths(view.scheduledMwAtOrUnder()));
        if (energy) {
            document.detail("Offered by wind and solar (MW)", UnitsPresenter.tenths(view.semiScheduledOfferedMw()))
                    .detail("Available from them (MW)", UnitsPresenter.tenths(view.semiScheduledMw()));
        }
        if (!view.overTime().isEmpty()) {
            document.add(chart(
                    (energy ? "Scheduled units' capacity" : "Capacity") + " by price, in the three hours on each side",
                    view.overTime(),
                    null));
        }
        view.notes().forEach(document::paragraph);
        return document.bullets("Not held", view.missing())
                .table(Table.of("Bands, cheapest first", view.bands())
                        .column("Price", band -> Cell.dollars(band.price()))
                        .column("MW", band -> UnitsPresenter.tenths(band.mw()))
                        .column("Unit", band -> UnitPresenter.linked(band.unit(), band.unit(), view.interval()))
                        .column("Station", OffersView.Band::station)
                        .column("Band", OffersView.Band::band)
                        .column("Type", band -> band.scheduleType() == null ? null : Text.of(band.scheduleType()))
                        .column("Offered", OffersView.Band::offeredAt)
                        .column("Evidence", OffersView.Band::evidence)
                        .build())
                .evidence(Stream.concat(
                        view.evidence().stream(),
                        Qualified.items(view.bands()).stream()
                                .map(OffersView.Band::evidence)
                                .distinct()
                                .flatMap(List::stream)))
                .build();
    }

    public static Block.Chart chart(String caption, List<OffersView.Totals> overTime, Block.@Nullable Frame frame) {
        return new Block.Chart(
                caption,
                "MW",
                IntStream.range(0, PriceRangeTotals.NAMES.size())
                        .mapToObj(range -> series(overTime, range))
                        .toList(),
                frame,
                true,
                null);
    }

    /** The legend has room only for a range's top, which is what the area's upper edge shows. */
    private static Block.Series series(List<OffersView.Totals> overTime, int range) {
        return new Block.Series(
                PriceRangeTotals.NAMES.get(range).replaceFirst(".* to ", "Up to "),
                overTime.stream()
                        .map(totals -> new Block.Point(
                                totals.interval().start(),
                                totals.interval().end(),
                                totals.mw().get(range)))
                        .toList());
    }
}
