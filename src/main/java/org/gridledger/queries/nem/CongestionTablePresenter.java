package org.gridledger.queries.nem;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.document.Cell;
import org.gridledger.document.Table;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.congestion.CongestionQuery.Part;
import org.gridledger.projections.nem.congestion.CongestionView;
import org.gridledger.projections.nem.congestion.EquationTotals;
import org.gridledger.projections.nem.congestion.EquationTotals.Share;
import org.gridledger.projections.nem.congestion.PricingEvent;
import org.gridledger.projections.nem.prices.PriceBand;
import org.gridledger.projections.nem.prices.RegionPrices;
import org.gridledger.projections.nem.residues.NegativeRun;
import org.gridledger.projections.nem.residues.ResidueEstimate;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/** The tables of a congestion review. */
final class CongestionTablePresenter {
    /** A row that belongs to a larger item. */
    private record Of<A, B>(A owner, B item) {
        static <A, B> List<Of<A, B>> each(List<A> owners, Function<A, List<B>> items) {
            return owners.stream()
                    .flatMap(owner -> items.apply(owner).stream().map(item -> new Of<>(owner, item)))
                    .toList();
        }

        static <A, B> Qualified<List<Of<A, B>>> each(Qualified<List<A>> owners, Function<A, List<B>> items) {
            return owners.map(all -> each(all, items));
        }
    }

    private record Circumstance(String kind, String what, List<Evidence> evidence) {}

    private CongestionTablePresenter() {}

    static Table table(CongestionView view, Part part) {
        return switch (part) {
            case CONSTRAINTS -> equations("Equations", view.constraints());
            case PHYSICAL_RUN ->
                equations("Equations in the physical runs of interventions", Qualified.exact(view.physicalRun()));
            case DAYS -> shares("Day", Of.each(view.constraints(), EquationTotals::days));
            case MONTHS -> shares("Month", Of.each(view.constraints(), EquationTotals::months));
            case PRICES -> prices(view);
            case MONTHLY_PRICES ->
                Table.of("Mean prices by month", Of.each(view.regions(), RegionPrices::months))
                        .column("Region", row -> row.owner.region())
                        .column("Month", row -> row.item.month())
                        .column("Mean price", row -> Cell.dollars(row.item.meanPrice()))
                        .column("Hours with data", row -> row.item.hours())
                        .build();
            case EVENTS -> events(view.pricingEvents());
            case LEAD_UP -> leadUps(view.pricingEvents());
            case RESIDUES -> residues(view.residues());
            case CUMULATIVE -> cumulative(view.residues());
            case RUNS -> runs(view.negativeRuns());
        };
    }

    static String direction(ResidueEstimate residue) {
        return direction(residue.interconnector(), residue.exporter(), residue.importer());
    }

    private static String direction(String interconnector, Region exporter, Region importer) {
        return exporter + " to " + importer + " (" + interconnector + ")";
    }

    private static Table equations(String caption, Qualified<List<EquationTotals>> equations) {
        Table.Builder<EquationTotals> table = Table.of(caption, equations)
                .column("Equation", EquationTotals::equation)
                .column("Binding intervals", EquationTotals::bindingIntervals)
                .column("Binding hours", EquationTotals::bindingHours)
                .column("Violated intervals", EquationTotals::violatedIntervals)
                .column("Violated hours", EquationTotals::violatedHours);
        if (Qualified.items(equations).stream().anyMatch(equation -> equation.undecidedIntervals() > 0)) {
            table.column("Binding unknown", EquationTotals::undecidedIntervals);
        }
        return table.column("Evidence", EquationTotals::evidence).build();
    }

    private static Table shares(String period, Qualified<List<Of<EquationTotals, Share>>> shares) {
        return Table.of("Equations by " + period.toLowerCase(Locale.ROOT), shares)
                .column("Equation", row -> row.owner.equation())
                .column(period, row -> row.item.period())
                .column("Binding intervals", row -> row.item.bindingIntervals())
                .column("Binding hours", row -> row.item.bindingHours())
                .column("Violated intervals", row -> row.item.violatedIntervals())
                .column("Violated hours", row -> row.item.violatedHours())
                .build();
    }

    private static Table prices(CongestionView view) {
        PriceBand band = view.assumptions().band();
        return Table.of("Spot prices", view.regions())
                .column("Region", RegionPrices::region)
                .column("Mean price", region -> Cell.dollars(region.meanPrice()))
                .column("Intervals above " + Decimals.dollars(band.above()), RegionPrices::intervalsAbove)
                .column("Intervals below " + Decimals.dollars(band.below()), RegionPrices::intervalsBelow)
                .column("Events", RegionPrices::pricingEvents)
                .column("Evidence", RegionPrices::evidence)
                .build();
    }

    static Table leadUps(List<PricingEvent> events) {
        return Table.of("Just before each pricing event", Of.each(events, CongestionTablePresenter::circumstances))
                .column("Region", row -> row.owner.region())
                .column("Event from", row -> row.owner.from())
                .column("Kind", row -> row.item.kind)
                .column("What", row -> row.item.what)
                .column("Evidence", row -> row.item.evidence)
                .build();
    }

    static Table events(List<PricingEvent> events) {
        return Table.of("Pricing events", events)
                .column("Region", PricingEvent::region)
                .column("From", PricingEvent::from)
                .column("To", PricingEvent::to)
                .column("Extreme", event -> Cell.dollars(event.extremePrice()))
                .column(
                        "Recorded cause",
                        event -> event.causes().isEmpty()
                                ? "none"
                                : event.causes().stream()
                                        .map(PricingEvent.Cause::cause)
                                        .toList())
                .column(
                        "Evidence",
                        event -> Stream.concat(
                                        event.evidence().stream(),
                                        event.causes().stream().flatMap(cause -> cause.evidence().stream()))
                                .toList())
                .build();
    }

    private static List<Circumstance> circumstances(PricingEvent event) {
        List<Circumstance> before = new ArrayList<>();
        if (!event.binding().isEmpty()) {
            before.add(new Circumstance(
                    "equations",
                    Text.list(event.binding().stream()
                                    .map(bound ->
                                            bound.equation() + (bound.violatedIntervals() > 0 ? " (violated)" : ""))
                                    .toList())
                            + (event.bindingKnown() ? "" : "; others may have bound"),
                    Evidence.merged(event.binding().stream().flatMap(bound -> bound.evidence().stream()))));
        }
        event.limits()
                .forEach(link -> before.add(new Circumstance(
                        "interconnector",
                        link.interconnector() + " was at a limit in "
                                + link.intervalsAtLimit().text(String::valueOf) + " of the event's "
                                + Text.count(link.intervals(), "interval") + " with a flow"
                                + (link.equations().isEmpty()
                                        ? ""
                                        : ", by " + Text.firstFew(link.equations(), 2, "other equation")),
                        link.evidence())));
        event.ratingChanges()
                .forEach(change -> before.add(new Circumstance(
                        "rating",
                        MarketTime.clock(change.at()) + " " + change.line() + " from "
                                + Decimals.plain(change.fromMva()) + " to " + Decimals.plain(change.toMva()) + " MVA",
                        change.evidence())));
        if (event.rebidCount() > event.rebids().size()) {
            before.add(new Circumstance(
                    "rebid",
                    Text.count(event.rebidCount() - event.rebids().size(), "earlier rebid") + " not listed",
                    List.of()));
        }
        event.rebids()
                .forEach(rebid -> before.add(new Circumstance(
                        "rebid",
                        MarketTime.clock(rebid.at()) + " "
                                + rebid.evidence().get(0).summary()
                                + (rebid.region() == null ? "; its region is not known" : ""),
                        rebid.evidence())));
        return before;
    }

    private static Table residues(Qualified<List<ResidueEstimate>> residues) {
        return Table.of("Estimated residues", residues)
                .column("Direction", CongestionTablePresenter::direction)
                .column("Positive", residue -> Cell.dollars(residue.positive()))
                .column("Negative", residue -> Cell.dollars(residue.negative()))
                .column("Counter-price hours", ResidueEstimate::counterPriceHours)
                .column("Evidence", ResidueEstimate::evidence)
                .build();
    }

    private static Table cumulative(Qualified<List<ResidueEstimate>> residues) {
        return Table.of("Estimated residues over time", Of.each(residues, ResidueEstimate::steps))
                .column("Direction", row -> direction(row.owner))
                .column("From", row -> row.item.from())
                .column("To", row -> row.item.to())
                .column("Positive", row -> Cell.dollars(row.item.positive()))
                .column("Negative", row -> Cell.dollars(row.item.negative()))
                .column("Cumulative positive", row -> Cell.dollars(row.item.cumulativePositive()))
                .column("Cumulative negative", row -> Cell.dollars(row.item.cumulativeNegative()))
                .build();
    }

    private static Table runs(List<NegativeRun> runs) {
        return Table.of("Runs of negative residue past " + Decimals.dollars(NegativeRun.LIMIT), runs)
                .column("Direction", run -> direction(run.interconnector(), run.exporter(), run.importer()))
                .column("From", NegativeRun::from)
                .column("To", NegativeRun::to)
                .column("Residue", run -> Cell.dollars(run.residue()))
                .column("Passed at", NegativeRun::passedAt)
                .column("AEMO acted", NegativeRun::managed)
                .column(
                        "Evidence",
                        run -> Stream.concat(run.actions().stream(), run.evidence().stream())
                                .toList())
                .build();
    }
}
