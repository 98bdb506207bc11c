package org.gridledger.queries.nem.explain;

import java.util.List;
import java.util.stream.Stream;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.nem.explain.ExplanationView;
import org.gridledger.projections.nem.explain.IntervalExplanation;
import org.gridledger.projections.nem.explain.PeriodExplanation;
import org.gridledger.projections.nem.explain.PriceFactor;
import org.gridledger.projections.nem.explain.PriceSpell;
import org.gridledger.projections.nem.explain.RegionExplanation;
import org.gridledger.projections.nem.explain.Statement;
import org.gridledger.queries.nem.UnitsPresenter;
import org.gridledger.text.Text;

/** Explanations, in words. */
public final class ExplanationPresenter {
    /** What every explanation says of itself. */
    public static final String CAUTION =
            "These are measured changes, and not findings of cause. A rebid's reason is the participant's own words.";

    private static final int FACTORS_TOLD = 4;
    private static final int MAX_ROWS = 12;

    private ExplanationPresenter() {}

    static Document explanation(ExplanationView view) {
        return view instanceof IntervalExplanation interval ? interval(interval) : period((PeriodExplanation) view);
    }

    /** The opening paragraphs alone, for a page that links to the rest. */
    public static Document brief(List<Statement> summary, List<PriceFactor> factors, List<String> notes) {
        Document.Builder document = Document.titled("");
        tell(summary, factors, document);
        notes.forEach(note -> document.add(new Block.Prose(Cell.of(note), Block.Prose.Role.SMALL_PRINT)));
        return document.build();
    }

    private static void tell(List<Statement> summary, List<PriceFactor> factors, Document.Builder document) {
        Statement.with(summary, factors, FACTORS_TOLD)
                .forEach(statement -> document.paragraph(statement.message(), statement.evidence()));
    }

    private static Document interval(IntervalExplanation view) {
        Document.Builder document = Document.titled("The price in " + view.region() + ", interval "
                        + view.interval().plain())
                .sheet(ExplanationTables.factors("", view.factors()))
                .detail("Price ($/MWh)", Cell.dollars(view.price()));
        tell(view.summary(), view.factors(), document);
        show(ExplanationTables.factors("What changed, largest first", view.factors()), document);
        document.table(ExplanationTables.states("Before and after", view.before(), view.during()))
                .table(ExplanationTables.setters("Price setters", view.priceSetters(), false))
                .table(ExplanationTables.forecasts("Forecast against actual", view.forecasts(), view.during()))
                .table(ExplanationTables.limits(view.limits()))
                .table(UnitsPresenter.table("Units that fell", view.falls()));
        show(ExplanationTables.rebids("Rebids that moved capacity across the price", view.rebids()), document);
        return ending(
                document.bullets("What this cannot show", view.missing()),
                view.notes(),
                Stream.concat(
                        Statement.with(view.summary(), view.factors(), FACTORS_TOLD).stream()
                                .filter(statement -> statement.about() != Statement.Subject.OFFERS)
                                .flatMap(statement -> statement.evidence().stream()),
                        view.evidence().stream()));
    }

    private static Document period(PeriodExplanation view) {
        record Row(Region region, PriceFactor factor) {}
        Document.Builder document = Document.titled("Prices: " + view.title())
                .detail("Window", MarketTime.span(view.from(), view.to()))
                .sheet(Table.of(
                                "",
                                view.regions().stream()
                                        .flatMap(region -> region.factors().stream()
                                                .map(factor -> new Row(region.region(), factor)))
                                        .toList())
                        .column("Region", Row::region)
                        .column("Interval", row -> row.factor.interval())
                        .column("MW", row -> row.factor.mw())
                        .column("Supply", row -> row.factor.effect())
                        .column("Kind", row -> row.factor.kind())
                        .column("What changed", row -> row.factor.message())
                        .column("Evidence", row -> row.factor.evidence())
                        .build());
        for (RegionExplanation region : view.regions()) {
            document.heading(region.region().place()).detail("Intervals explained", region.intervals());
            if (region.costToLoad().isKnown()) {
                document.detail("Cost to load", Cell.dollars(region.costToLoad()));
            }
            tell(region.summary(), region.factors(), document);
            show(ExplanationTables.factors("What changed, largest first", region.factors()), document);
            document.table(Table.of("Spells", region.spells())
                    .column("From", PriceSpell::from)
                    .column("To", PriceSpell::to)
                    .column("Intervals", PriceSpell::intervals)
                    .column("Peak", spell -> Cell.dollars(spell.peakPrice()))
                    .column("Evidence", PriceSpell::evidence)
                    .build());
            if (region.before() != null && region.atPeak() != null) {
                document.table(ExplanationTables.states(
                                "Before the main spell, and at its peak", region.before(), region.atPeak()))
                        .table(ExplanationTables.forecasts(
                                "Forecasts of the peak", region.forecasts(), region.atPeak()));
            }
            show(ExplanationTables.setters("Price setters", region.priceSetters(), true), document);
            document.table(ExplanationTables.links("Interconnectors in those intervals", region.limits()));
            show(UnitsPresenter.table("Units that fell", region.falls()), document);
            show(ExplanationTables.rebids("Significant rebids", region.rebids()), document);
            document.table(ExplanationTables.fcas("Highest FCAS prices", region.fcasPrices()));
        }
        return ending(
                document.bullets(
                        "What this cannot show",
                        view.regions().stream()
                                .flatMap(region -> region.missing().stream())
                                .distinct()
                                .toList()),
                view.notes(),
                Stream.empty());
    }

    private static void show(Table table, Document.Builder document) {
        document.table(table.first(MAX_ROWS));
        if (table.rows().size() > MAX_ROWS) {
            document.paragraph("These are the first " + MAX_ROWS + " of "
                    + Text.count(table.rows().size(), "row") + "; JSON gives them all.");
        }
    }

    private static Document ending(Document.Builder document, List<String> notes, Stream<Evidence> evidence) {
        notes.forEach(document::paragraph);
        return document.paragraph(CAUTION).evidence(evidence).build();
    }
}
