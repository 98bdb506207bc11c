package org.gridledger.queries.nem;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.episodes.SignalWording;
import org.gridledger.projections.nem.highprices.HighPricesView;
import org.gridledger.text.Text;

/** The high half hours of a range, in words. */
final class HighPricesPresenter {
    private HighPricesPresenter() {}

    static Document highPrices(HighPricesView view) {
        String mark = SignalWording.wholeDollars(view.above());
        Document.Builder document = Document.titled("30-minute prices above " + mark);
        if (view.from() != null && view.to() != null) {
            document.detail("Range", MarketTime.span(view.from(), view.to()));
        }
        document.detail("Regions", view.regions().isEmpty() ? "All" : view.regions())
                .detail(
                        "Energy",
                        Qualified.count(view.total(), "price")
                                + (view.periods().isEmpty() ? "" : ": " + byRegion(view.periods())));
        view.total().doubts().stream()
                .filter(doubt -> doubt.kind() == Doubt.Kind.AT_LEAST)
                .forEach(doubt -> document.paragraph(doubt.message()));
        return document.sheet(prices(Table.of(
                        "Energy ($/MWh)",
                        new Qualified<>(
                                view.periods(),
                                view.periods().isEmpty() ? view.total().doubts() : List.of()))))
                .table(prices(Table.of("Energy ($/MWh)", view.periods())))
                .table(
                        prices(Table.of("Ancillary services, in consecutive half hours ($/MW)", view.fcasPeriods())
                                .column("Service", HighPricesView.HighPrice::service)),
                        view.fcasPeriods().text(none -> "No consecutive FCAS prices above " + mark + " are on record")
                                + ".")
                .table(Table.of("Days that the regulator has proposed to report on instead", view.selectedDays())
                        .column("Day", HighPricesView.SelectedDay::day)
                        .column("Why", HighPricesView.SelectedDay::basis)
                        .column("Region", HighPricesView.SelectedDay::region)
                        .column("Half hour ending", day -> MarketTime.clock(day.to()))
                        .column("Price", day -> Cell.dollars(day.price()))
                        .column("Evidence", HighPricesView.SelectedDay::evidence)
                        .build())
                .build();
    }

    private static String byRegion(List<HighPricesView.HighPrice> periods) {
        return Text.list(periods.stream()
                .collect(Collectors.groupingBy(HighPricesView.HighPrice::region, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(region -> region.getValue() + " in " + region.getKey())
                .toList());
    }

    private static Table prices(Table.Builder<HighPricesView.HighPrice> table) {
        return table.column("Half hour ending", HighPricesView.HighPrice::to)
                .column("Region", HighPricesView.HighPrice::region)
                .column("Price", period -> Cell.dollars(period.price()))
                .column("Evidence", HighPricesView.HighPrice::evidence)
                .build();
    }
}
