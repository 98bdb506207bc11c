package org.gridledger.queries.nem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gridledger.document.Cell;
import org.gridledger.document.Table;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.congestion.CongestionTotals;
import org.gridledger.projections.nem.congestion.DataCoverage;
import org.gridledger.projections.nem.congestion.EquationTotals;
import org.gridledger.projections.nem.prices.RegionPrices;
import org.gridledger.projections.nem.residues.ResidueEstimate;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/** How much of a range has data, and two periods side by side, in words. */
final class CongestionCoveragePresenter {

    private record Line(String figure, Function<CongestionTotals, Cell> reading) {}

    private CongestionCoveragePresenter() {}

    static List<String> coverage(CongestionTotals totals) {
        DataCoverage coverage = totals.coverage();
        long all = coverage.intervals();
        List<String> lines = new ArrayList<>();
        lines.add("Constraint results: " + constraintResults(coverage) + ".");
        Qualified.items(totals.regions())
                .forEach(region -> lines.add(region.region() + " spot prices: " + share(region.coveredIntervals(), all)
                        + (region.derivedIntervals() == 0
                                ? "."
                                : "; " + Cell.of(region.derivedIntervals()).text()
                                        + " of them from dispatch prices.")));
        if (Qualified.items(totals.regions()).isEmpty()) {
            lines.add("Spot prices: none on record.");
        }
        coverage.interconnectors()
                .forEach(link -> lines.add(link.interconnector() + " flows: " + share(link.flowIntervals(), all)
                        + (link.coveredIntervals() == link.flowIntervals()
                                ? "."
                                : "; with both regions' prices, " + share(link.coveredIntervals(), all) + ".")));
        if (coverage.interconnectors().isEmpty()) {
            lines.add("Flows: none on record for a whole trading interval.");
        }
        return lines;
    }

    /** Of the equations, it takes those of each period that bound longest, up to a number. */
    static Table comparison(CongestionTotals first, CongestionTotals second, int equations) {
        Map<String, Line> lines = new LinkedHashMap<>();
        Stream.of(first, second)
                .flatMap(totals -> linesOf(totals, equations))
                .forEach(line -> lines.putIfAbsent(line.figure, line));
        return Table.of("The two periods, each over its intervals with data", lines.values())
                .column("Figure", Line::figure)
                .column(MarketTime.span(first.from(), first.to()), line -> line.reading.apply(first))
                .column(MarketTime.span(second.from(), second.to()), line -> line.reading.apply(second))
                .build();
    }

    private static String constraintResults(DataCoverage coverage) {
        List<String> parts = new ArrayList<>();
        if (coverage.wholeConstraintIntervals() > 0) {
            parts.add("whole for " + share(coverage.wholeConstraintIntervals(), coverage.intervals()));
        }
        if (coverage.partialConstraintIntervals() > 0) {
            parts.add("in part for " + share(coverage.partialConstraintIntervals(), coverage.intervals())
                    + ", where other equations may have bound");
        }
        return parts.isEmpty() ? "none on record" : String.join(", and ", parts);
    }

    private static Stream<Line> linesOf(CongestionTotals totals, int mostEquations) {
        Stream<Line> prices = Qualified.items(totals.regions()).stream()
                .map(RegionPrices::region)
                .flatMap(region -> Stream.of(
                        priced(region, "mean price", found -> Cell.dollars(found.meanPrice())),
                        priced(region, "pricing events", found -> Cell.of(found.pricingEvents())),
                        priced(region, "hours above the band", found -> Cell.of(found.hoursAbove())),
                        priced(region, "hours below the band", found -> Cell.of(found.hoursBelow()))));
        Stream<Line> residues = Qualified.items(totals.residues()).stream()
                .map(CongestionTablePresenter::direction)
                .flatMap(direction -> Stream.of(
                        residue(direction, "positive residue", found -> Cell.dollars(found.positive())),
                        residue(direction, "negative residue", found -> Cell.dollars(found.negative())),
                        residue(direction, "counter-price hours", found -> Cell.of(found.counterPriceHours()))));
        Stream<Line> equations = Qualified.items(totals.constraints()).stream()
                .limit(mostEquations)
                .map(EquationTotals::equation)
                .map(equation -> new Line(equation + " binding hours", period -> bindingHours(period, equation)));
        return Stream.of(prices, residues, equations).flatMap(lines -> lines);
    }

    private static Line priced(Region region, String figure, Function<RegionPrices, Cell> reading) {
        return new Line(
                region + " " + figure,
                period -> cell(period.regions(), found -> found.region() == region, reading)
                        .orElse(Cell.UNKNOWN));
    }

    private static Line residue(String direction, String figure, Function<ResidueEstimate, Cell> reading) {
        return new Line(
                direction + " " + figure,
                period -> cell(
                                period.residues(),
                                found -> CongestionTablePresenter.direction(found)
                                        .equals(direction),
                                reading)
                        .orElse(Cell.UNKNOWN));
    }

    /** One row's figure, with the doubts of its table. */
    private static <T> Optional<Cell> cell(Qualified<List<T>> rows, Predicate<T> wanted, Function<T, Cell> reading) {
        return Qualified.items(rows).stream()
                .filter(wanted)
                .findFirst()
                .map(row -> Cell.of(rows.map(any -> row), reading));
    }

    /** An equation that is not listed did not bind only if every interval's whole table was seen. */
    private static Cell bindingHours(CongestionTotals period, String equation) {
        boolean whole = period.coverage().wholeConstraintIntervals()
                == period.coverage().intervals();
        return cell(
                        period.constraints(),
                        found -> found.equation().equals(equation),
                        found -> Cell.of(found.bindingHours()))
                .orElse(whole ? Cell.of(0) : Cell.UNKNOWN);
    }

    /** Rounded down, so that 100% is never said of a range with a gap. */
    private static String share(long part, long all) {
        BigDecimal percent = BigDecimal.valueOf(part * 100).divide(BigDecimal.valueOf(all), 1, RoundingMode.DOWN);
        return Text.count(part, "interval") + " ("
                + (part > 0 && percent.signum() == 0 ? "under 0.1" : Decimals.plain(percent)) + "%)";
    }
}
