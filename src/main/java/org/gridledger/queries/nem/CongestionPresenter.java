package org.gridledger.queries.nem;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Link;
import org.gridledger.document.Table;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.congestion.CongestionQuery.Part;
import org.gridledger.projections.nem.congestion.CongestionTotals;
import org.gridledger.projections.nem.congestion.CongestionView;
import org.gridledger.projections.nem.congestion.DataCoverage;
import org.gridledger.projections.nem.congestion.EquationTotals;
import org.gridledger.projections.nem.congestion.PricingEvent;
import org.gridledger.projections.nem.limits.LinkTally;
import org.gridledger.projections.nem.prices.RegionPrices;
import org.gridledger.projections.nem.ratings.RatingChange;
import org.gridledger.projections.nem.residues.NegativeRun;
import org.gridledger.projections.nem.residues.ResidueEstimate;
import org.gridledger.queries.FindingsPresenter;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** A review of congestion, in words. */
final class CongestionPresenter {
    private static final int MAX_SHOWN_ROWS = 20;

    private final CongestionView view;
    private final Document.Builder document;
    private final Set<Long> cited = new HashSet<>();

    private CongestionPresenter(CongestionView view) {
        this.view = view;
        this.document = Document.titled(
                "Congestion: " + Objects.requireNonNullElse(view.incident(), MarketTime.span(view.from(), view.to())));
    }

    static Document congestion(CongestionView view) {
        CongestionPresenter words = new CongestionPresenter(view);
        words.addScope();
        words.addCoverage(view.totals());
        if (view.table() == null) {
            words.addComparison();
            words.addConstraints();
            words.addPrices();
            words.addResidues();
            words.addRecord();
        } else {
            words.document.table(CongestionTablePresenter.table(view, view.table()), "The table has no rows.");
        }
        return words.document
                .evidence(words.evidence().filter(evidence -> words.cited.contains(evidence.position())))
                .build();
    }

    private void addScope() {
        if (!view.scope().regions().isEmpty()) {
            document.detail("Only regions", view.scope().regions());
        }
        if (!view.scope().constraints().isEmpty()) {
            document.detail("Only equations", view.scope().constraints());
        }
    }

    private void addCoverage(CongestionTotals totals) {
        document.paragraph(MarketTime.span(totals.from(), totals.to()) + " holds "
                        + Text.count(totals.coverage().intervals(), "five-minute interval")
                        + ". The figures are for those with data:")
                .bullets(CongestionCoveragePresenter.coverage(totals));
    }

    private void addComparison() {
        CongestionTotals other = view.comparedWith();
        if (other == null) {
            document.sheet(CongestionTablePresenter.table(
                    view,
                    Qualified.items(view.constraints()).isEmpty()
                                    && !Qualified.items(view.regions()).isEmpty()
                            ? Part.PRICES
                            : Part.CONSTRAINTS));
        } else {
            addCoverage(other);
            Table all = CongestionCoveragePresenter.comparison(view.totals(), other, Integer.MAX_VALUE);
            Table shown = CongestionCoveragePresenter.comparison(view.totals(), other, MAX_SHOWN_ROWS);
            document.sheet(all).table(shown);
            if (shown.rows().size() < all.rows().size()) {
                document.paragraph("These are the " + MAX_SHOWN_ROWS
                        + " equations of each period that bound longest; CSV and JSON give them all.");
            }
            document.heading("The first period");
        }
    }

    private void addConstraints() {
        DataCoverage coverage = view.coverage();
        if (!show(Part.CONSTRAINTS)
                && coverage.wholeConstraintIntervals() + coverage.partialConstraintIntervals() > 0) {
            document.paragraph("The results on record show no equation"
                    + (view.scope().constraints().isEmpty() ? "" : " with such a name") + " as binding or violated.");
        }
        if (spansMonths()) {
            show(Part.MONTHS);
        } else if (view.to().isAfter(view.from().plusDays(1))) {
            show(Part.DAYS);
        }
        show(Part.PHYSICAL_RUN);
    }

    private void addPrices() {
        if (Qualified.items(view.regions()).isEmpty()) {
            return;
        }
        show(Part.PRICES);
        document.paragraph(
                "Means are weighted by time. The intervals counted are half hours before 1 October 2021, and five minutes since.");
        if (spansMonths()) {
            show(Part.MONTHLY_PRICES);
        }
        if (view.pricingEvents().isEmpty()) {
            return;
        }
        showLargest(Part.EVENTS, CongestionTablePresenter::events);
        String leadUp = "the " + Text.count(view.assumptions().leadUpMinutes(), "minute")
                + " before an event, or its first trading interval";
        document.paragraph(
                showLargest(Part.LEAD_UP, CongestionTablePresenter::leadUps)
                        ? "These are on record for " + leadUp + ". Being listed does not make one a cause."
                        : (view.pricingEvents().stream().allMatch(PricingEvent::bindingKnown)
                                        ? "No equation bound in " + leadUp + "."
                                        : "Which equations bound in " + leadUp
                                                + ", is not known, since constraint results are not held for all of it.")
                                + " No rating change, interconnector at its limit, or rebid with a reason is on record for that time.");
    }

    private void addResidues() {
        if (!show(Part.RESIDUES)) {
            return;
        }
        long withoutLosses = Qualified.items(view.residues()).stream()
                .mapToLong(ResidueEstimate::intervalsWithoutLosses)
                .sum();
        document.paragraph("Residues are estimated from cleared flows and spot prices, with a share of "
                + Decimals.plain(view.assumptions().lossShare())
                + " of each interconnector's losses in the region that it is named from."
                + (withoutLosses == 0
                        ? ""
                        : " Losses are not on record, and are left out, for " + Text.count(withoutLosses, "interval")
                                + "."));
        Qualified.items(view.residues()).stream()
                .filter(residue -> residue.intervals() > 0)
                .forEach(residue -> document.add(new Block.Chart(
                        "Cumulative estimated residue, " + CongestionTablePresenter.direction(residue),
                        "$",
                        List.of(
                                series(residue, "positive", ResidueEstimate.Step::cumulativePositive),
                                series(residue, "negative", ResidueEstimate.Step::cumulativeNegative)))));
        if (!show(Part.RUNS)) {
            document.paragraph("No run of negative residue passed " + Decimals.dollars(NegativeRun.LIMIT)
                    + " in the intervals with data.");
        }
    }

    private void addRecord() {
        show(FindingsPresenter.findings(view.findings()).captioned("Findings"), null);
        show(
                Table.of("Also on record", view.alsoRecorded())
                        .column("When", cited -> Cell.time(cited.at(), cited.precision()))
                        .column("What", Evidence::summary)
                        .column("Evidence", Cell::event)
                        .build(),
                null);
    }

    private static Block.Series series(
            ResidueEstimate residue, String sign, Function<ResidueEstimate.Step, BigDecimal> total) {
        return new Block.Series(
                sign,
                residue.steps().stream()
                        .map(step -> new Block.Point(step.from(), step.to(), total.apply(step)))
                        .toList());
    }

    private boolean spansMonths() {
        return !YearMonth.from(view.from()).equals(YearMonth.from(view.to().minusSeconds(1)));
    }

    private boolean show(Part part) {
        return show(CongestionTablePresenter.table(view, part), part);
    }

    /** A table of pricing events is in time order if it fits. If it must be cut, the most extreme prices come first. */
    private boolean showLargest(Part part, Function<List<PricingEvent>, Table> tabulate) {
        Table inTimeOrder = tabulate.apply(view.pricingEvents());
        if (inTimeOrder.rows().size() <= MAX_SHOWN_ROWS) {
            return show(part);
        }
        List<PricingEvent> ranked = view.pricingEvents().stream()
                .sorted(Comparator.comparing(
                                (PricingEvent event) -> event.extremePrice().abs())
                        .thenComparingLong(PricingEvent::intervals)
                        .reversed())
                .toList();
        return show(tabulate.apply(ranked).captioned(inTimeOrder.caption() + ", most extreme price first"), part);
    }

    /** Adds a table's first rows, and tells whether it had any. */
    private boolean show(Table table, @Nullable Part whole) {
        List<List<Cell>> shown = table.rows().stream().limit(MAX_SHOWN_ROWS).toList();
        shown.forEach(row -> row.forEach(cell -> cited.addAll(cell.positions())));
        document.table(new Table(table.caption(), table.columns(), shown));
        if (shown.size() < table.rows().size()) {
            document.paragraph("These are the first " + shown.size() + " of "
                    + Text.count(table.rows().size(), "row") + (whole == null ? "; JSON gives them all." : "."));
            if (whole != null) {
                Map<String, String> asked = new HashMap<>(Map.of("table", Text.of(whole)));
                Optional.ofNullable(view.incident()).ifPresent(incident -> asked.put("incident", incident));
                document.hint(
                        "--table " + Text.of(whole) + " gives them all.",
                        "Get them all.",
                        new Link("congestion", asked));
            }
        }
        return !shown.isEmpty();
    }

    private Stream<Evidence> evidence() {
        Stream<List<Evidence>> events = view.pricingEvents().stream()
                .flatMap(event -> Stream.of(
                                Stream.of(event.evidence()),
                                event.binding().stream().map(PricingEvent.Bound::evidence),
                                event.ratingChanges().stream().map(RatingChange::evidence),
                                event.limits().stream().map(LinkTally::evidence),
                                event.rebids().stream().map(PricingEvent.Rebid::evidence),
                                event.causes().stream().map(PricingEvent.Cause::evidence))
                        .flatMap(lists -> lists));
        return Stream.of(
                        Qualified.items(view.constraints()).stream().map(EquationTotals::evidence),
                        view.physicalRun().stream().map(EquationTotals::evidence),
                        Qualified.items(view.regions()).stream().map(RegionPrices::evidence),
                        events,
                        Qualified.items(view.residues()).stream().map(ResidueEstimate::evidence),
                        view.negativeRuns().stream().map(NegativeRun::evidence),
                        view.negativeRuns().stream().map(NegativeRun::actions),
                        view.findings().stream().map(Finding::evidence),
                        Stream.of(view.alsoRecorded()))
                .flatMap(lists -> lists)
                .flatMap(List::stream);
    }
}
