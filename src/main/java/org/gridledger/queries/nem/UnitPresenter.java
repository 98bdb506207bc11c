package org.gridledger.queries.nem;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Link;
import org.gridledger.document.Table;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.falls.UnitFall;
import org.gridledger.projections.nem.offers.OffersView;
import org.gridledger.projections.nem.offers.PriceRangeTotals;
import org.gridledger.projections.nem.offers.UnitRebid;
import org.gridledger.projections.nem.units.UnitView;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/** What one unit did and offered, in words and as a chart. */
public final class UnitPresenter {
    /** A day of intervals. CSV and JSON have them all. */
    private static final int MAX_ROWS = DispatchInterval.PER_DAY;

    private UnitPresenter() {}

    static Document unit(UnitView view) {
        List<UnitView.Reading> held = view.intervals().stream()
                .filter(reading -> !reading.evidence().isEmpty())
                .toList();
        List<Table> tables = List.of(
                UnitsPresenter.table("Falls", Qualified.exact(view.falls())),
                rebids(view),
                offers(view),
                readings("Output at the start of each interval, and the target for its end", held));
        Document.Builder document = Document.titled(
                        view.station() == null ? view.unit() : view.station() + " (" + view.unit() + ")")
                .detail("Window", MarketTime.span(view.from(), view.to()))
                .detail("Region", Cell.orUnknown(view.region()))
                .detail("Type", Cell.orUnknown(view.scheduleType() == null ? null : Text.of(view.scheduleType())))
                .detail("Fuel", view.fuels().isEmpty() ? Cell.UNKNOWN : view.fuels())
                .detail("Registered (MW)", Cell.orUnknown(view.registeredMw()))
                .detail("Loss factor", Cell.orUnknown(view.lossFactor()))
                .sheet(readings("", view.intervals()));
        Block.Frame frame = new Block.Frame(view.from(), view.to(), view.to(), 0);
        document.add(readingsChart(view, frame));
        List<OffersView.Totals> offered = offeredByPrice(view);
        if (!offered.isEmpty()) {
            document.add(OffersPresenter.chart("Its offers in force, by its own prices", offered, frame));
        }
        tables.forEach(table -> document.table(table.first(MAX_ROWS)));
        if (tables.stream().anyMatch(table -> table.rows().size() > MAX_ROWS)) {
            document.paragraph("Each table shows at most its first " + MAX_ROWS + " rows. JSON has them all.");
        }
        view.notes().forEach(document::paragraph);
        return document.bullets("Not held", view.missing())
                .evidence(Stream.of(
                                Stream.of(view.evidence()),
                                view.falls().stream().limit(MAX_ROWS).map(UnitFall::evidence),
                                view.rebids().stream().limit(MAX_ROWS).map(UnitRebid::evidence),
                                view.offers().stream().limit(MAX_ROWS).map(UnitView.Offered::evidence),
                                held.stream().limit(MAX_ROWS).map(UnitView.Reading::evidence))
                        .flatMap(lists -> lists.flatMap(List::stream)))
                .build();
    }

    private static Block.Chart readingsChart(UnitView view, Block.Frame frame) {
        List<Block.Series> series = List.of(
                series("Output", view, UnitView.Reading::outputMw),
                series("Target", view, UnitView.Reading::targetMw),
                series("Availability", view, UnitView.Reading::availableMw));
        List<String> absent = series.stream()
                .filter(line -> line.points().isEmpty())
                .map(line -> line.name().toLowerCase(Locale.ROOT))
                .toList();
        return new Block.Chart(
                "Output, target and availability" + (absent.isEmpty() ? "" : " (" + Text.list(absent) + " not held)"),
                "MW",
                series,
                frame);
    }

    private static List<OffersView.Totals> offeredByPrice(UnitView view) {
        PriceRangeTotals totals = new PriceRangeTotals();
        for (UnitView.Offered offer : view.offers()) {
            List<UnitView.OfferedBand> bands = Qualified.items(offer.bands());
            boolean priced = offer.bands().isKnown() && bands.stream().allMatch(band -> band.price() != null);
            for (DispatchInterval interval : priced
                    ? IntervalRange.of(offer.firstInterval(), offer.lastInterval())
                            .intervals()
                    : List.<DispatchInterval>of()) {
                // An offer of nothing is drawn as nothing, and not as a gap.
                totals.add(interval, BigDecimal.ZERO, BigDecimal.ZERO);
                bands.forEach(band -> totals.add(interval, Objects.requireNonNull(band.price()), band.mw()));
            }
        }
        return totals.list();
    }

    /** The table under the chart gives each figure's doubts. */
    public static Block.Series series(
            String name, UnitView view, Function<UnitView.Reading, Qualified<BigDecimal>> figure) {
        return new Block.Series(
                name,
                view.intervals().stream()
                        .filter(reading -> figure.apply(reading).isKnown())
                        .map(reading -> new Block.Point(
                                reading.interval().start(),
                                reading.interval().end(),
                                new BigDecimal(Cell.of(figure.apply(reading)).exact())))
                        .toList());
    }

    private static Table readings(String caption, List<UnitView.Reading> readings) {
        return Table.of(caption, readings)
                .column("Interval", UnitView.Reading::interval)
                .column("Output (MW)", reading -> UnitsPresenter.tenths(reading.outputMw()))
                .column("Target (MW)", reading -> UnitsPresenter.tenths(reading.targetMw()))
                .column("Available (MW)", reading -> UnitsPresenter.tenths(reading.availableMw()))
                .column("Evidence", UnitView.Reading::evidence)
                .build();
    }

    private static Table rebids(UnitView view) {
        return Table.of("Rebids of " + serviceOf(view.service()), view.rebids())
                .column("Made", UnitRebid::at)
                .column(
                        "First interval",
                        rebid -> MarketTime.endOfSpan(
                                rebid.at(), rebid.firstInterval().end()))
                .column("Moved up past the price (MW)", rebid -> UnitsPresenter.tenths(rebid.movedMw()))
                .column(
                        "Available (MW)",
                        rebid -> rebid.availableAfterMw() == null
                                        || rebid.availableBeforeMw() == null
                                        || rebid.availableAfterMw().compareTo(rebid.availableBeforeMw()) == 0
                                ? Cell.orUnknown(rebid.availableAfterMw()).text()
                                : Decimals.plain(rebid.availableBeforeMw()) + " to "
                                        + Decimals.plain(rebid.availableAfterMw()))
                .column(
                        "Reason, in the participant's words",
                        rebid -> rebid.reason() == null ? "not held" : rebid.reason())
                .column("Evidence", UnitRebid::evidence)
                .build();
    }

    private static Table offers(UnitView view) {
        return Table.of("Offers of " + serviceOf(view.service()) + " in force, at the unit's own prices", view.offers())
                .column(
                        "Intervals",
                        offer -> IntervalRun.of(offer.firstInterval(), offer.lastInterval())
                                .plain())
                .column("Made", offer -> Cell.orUnknown(offer.offeredAt()))
                .column("Available (MW)", offer -> Cell.orUnknown(offer.availableMw()))
                .column(
                        "Bands",
                        offer -> offer.bands()
                                .map(bands -> Stream.concat(
                                                Stream.ofNullable(offer.fixedLoadMw())
                                                        .map(mw -> "fixed at " + UnitFall.megawatts(mw)),
                                                bands.stream()
                                                        .map(band -> UnitFall.megawatts(band.mw())
                                                                + (band.price() == null
                                                                        ? " in band " + band.band()
                                                                        : " at " + Decimals.dollars(band.price()))))
                                        .collect(Collectors.joining("; "))))
                .column("Evidence", UnitView.Offered::evidence)
                .build();
    }

    static String serviceOf(String service) {
        return service.equals(BlockColumn.ENERGY) ? "energy" : service;
    }

    /** A unit's name, which leads to the hours around an interval. */
    static Cell linked(String name, String unit, DispatchInterval interval) {
        return Cell.of(name)
                .linkedTo(new Link(
                        "unit",
                        Map.of(
                                "unit",
                                unit,
                                "from",
                                MarketTime.iso(interval.end().minusHours(2)),
                                "to",
                                MarketTime.iso(interval.end().plusHours(2)))));
    }
}
