package org.gridledger.queries.nem;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.StatedAmount;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.falls.UnitFall;
import org.gridledger.projections.nem.units.UnitsView;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/** The falls of a range, in words. */
public final class UnitsPresenter {
    private static final int MAX_OTHERS_SHOWN = 15;
    private static final int MAX_IN_A_SECTION = 25;

    private UnitsPresenter() {}

    static Document units(UnitsView view) {
        Document.Builder document = Document.titled(
                        "Units that fell" + (view.incident() == null ? "" : ": " + view.incident()))
                .detail("Window", MarketTime.span(view.from(), view.to()))
                .detail("Regions", view.regions().isEmpty() ? "All" : view.regions())
                .sheet(Table.of("", view.falls())
                        .column("Unit", UnitFall::unit)
                        .column("Station", UnitFall::station)
                        .column("Region", UnitFall::region)
                        .column("Interval", UnitFall::interval)
                        .column("From (MW)", UnitFall::fromMw)
                        .column("To (MW)", UnitFall::toMw)
                        .column("Target (MW)", UnitFall::targetMw)
                        .column("Kind", UnitFall::kind)
                        .column("Basis", UnitFall::basis)
                        .column("Reason given", UnitFall::reason)
                        .column("Evidence", UnitFall::evidence)
                        .build());
        view.powerSystemEvents().forEach(event -> document.paragraph(event.describe(), event.evidence()));
        add(view, Integer.MAX_VALUE, document);
        List<UnitFall> others =
                view.otherFalls().stream().limit(MAX_OTHERS_SHOWN).toList();
        if (!others.isEmpty()) {
            document.table(table(
                    view.otherFallsTotal() > others.size() ? "The largest of the other falls" : "Other falls",
                    Qualified.exact(others)));
        }
        view.notes().forEach(document::paragraph);
        return document.evidence(Stream.concat(Qualified.items(view.falls()).stream(), others.stream())
                        .flatMap(fall -> fall.evidence().stream()))
                .build();
    }

    /** For an incident's page and report. */
    static Document section(UnitsView view) {
        Document.Builder document = Document.titled("Units that fell");
        add(view, MAX_IN_A_SECTION, document);
        return document.build();
    }

    private static void add(UnitsView view, int most, Document.Builder document) {
        int all = Qualified.items(view.falls()).size();
        document.table(
                table(
                                all > most
                                        ? "The largest " + most + " of " + Text.count(all, "fall")
                                        : "Trips and late withdrawals",
                                view.falls())
                        .first(most),
                view.falls().text(none -> "No trip, probable trip or late withdrawal of availability is on record")
                        + ".");
        if (view.unitsRead() + view.unregisteredUnits() > 0) {
            document.paragraph("Output is held for " + Text.count(view.unitsRead(), "registered unit")
                    + (view.unregisteredUnits() == 0
                            ? ""
                            : ", and for " + Text.count(view.unregisteredUnits(), "unit")
                                    + " that the registry lacks, which cannot be judged")
                    + "."
                    + (view.otherFallsTotal() == 0
                            ? ""
                            : " Their output had " + Text.count(view.otherFallsTotal(), "other fall")
                                    + " of 100 MW or more."));
        }
    }

    public static Table table(String caption, Qualified<List<UnitFall>> falls) {
        return Table.of(caption, falls)
                .column("Unit", fall -> UnitPresenter.linked(fall.name(), fall.unit(), fall.interval()))
                .column("Region", fall -> Cell.orUnknown(fall.region()))
                .column("Interval", UnitFall::interval)
                .column("From (MW)", fall -> tenths(fall.fromMw()))
                .column("To (MW)", fall -> tenths(fall.toMw()))
                .column("Kind", UnitFall::kind)
                .column("Basis", fall -> fall.basis() + fall.rebidInWords())
                .column("Evidence", UnitFall::evidence)
                .build();
    }

    /** Megawatts as people read them. Programs get every digit. */
    public static Cell tenths(Qualified<BigDecimal> mw) {
        return megawatts(mw, UnitFall::megawatts);
    }

    /** The same, to the nearest megawatt. */
    public static Cell whole(Qualified<BigDecimal> mw) {
        return megawatts(mw, StatedAmount::wholeMegawatts);
    }

    private static Cell megawatts(Qualified<BigDecimal> mw, Function<BigDecimal, String> rounded) {
        return mw.isKnown()
                ? Cell.of(
                        mw,
                        value -> new Cell(
                                rounded.apply(value).replace(" MW", ""), Decimals.plain(value), true, List.of()))
                : Cell.UNKNOWN;
    }
}
