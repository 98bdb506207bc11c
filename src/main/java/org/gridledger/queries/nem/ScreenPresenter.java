package org.gridledger.queries.nem;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Threshold;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.screen.RegionResult;
import org.gridledger.projections.nem.screen.RegionResult.Move;
import org.gridledger.projections.nem.screen.ScreenView;
import org.gridledger.projections.nem.screen.ScreenView.RegionCount;
import org.gridledger.projections.nem.screen.ScreenView.Tested;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;

/** The automated test's results, in words. */
final class ScreenPresenter {
    /** One comparison that the test made. */
    private record Line(
            Tested tested,
            RegionResult result,
            String test,
            Cell before,
            Cell now,
            Cell change,
            Cell threshold,
            YesNoUnknown exceeded) {}

    private ScreenPresenter() {}

    static Document screen(ScreenView view) {
        List<Tested> fired = Qualified.items(view.fired());
        Document.Builder document = Document.titled("Automated review test, " + MarketTime.span(view.from(), view.to()))
                .detail("Fires", Qualified.count(view.fired().map(List::size), "interval"))
                .detail("Does not fire", Qualified.count(view.quietIntervals(), "interval"))
                .detail("Unknown", Text.count(view.unknownIntervals(), "interval"))
                .table(Table.of("Where it fires", view.fired())
                        .column("Interval", Tested::interval)
                        .column("Regions", Tested::regions)
                        .column("Thresholds", tested -> tested.indicative() ? "indicative" : "in force")
                        .column("AEMO flagged it", Tested::subjectToReview)
                        .column("Evidence", Tested::evidence)
                        .build())
                .table(numbers("The numbers", fired, result -> result.fires() == YesNoUnknown.YES));
        if (Stream.concat(fired.stream(), view.intervals().stream()).anyMatch(Tested::indicative)) {
            document.paragraph(
                    "Indicative: the thresholds of that day are not known, so the nearest known ones stand in.");
        }
        document.table(Table.of("Reviews that began where the test was not seen to fire", view.unexplainedReviews())
                .column("Interval", Tested::interval)
                .column("Test fires", Tested::fires)
                .column("Undecided regions", ScreenPresenter::undecided)
                .column("Evidence", Tested::evidence)
                .build());
        if (view.continuedReviews() > 0) {
            document.paragraph(
                    "AEMO also flagged " + Text.count(view.continuedReviews(), "interval")
                            + " straight after another. Those stay flagged until the first is settled, so they need no trigger.");
        }
        document.table(Table.of("Intervals by region", view.regions())
                .column("Region", RegionCount::region)
                .column("Fires", RegionCount::fired)
                .column("Does not fire", RegionCount::quiet)
                .column("Unknown", RegionCount::unknown)
                .column("Of which only FCAS is unknown", RegionCount::onlyFcasUnknown)
                .build());
        if (!view.intervals().isEmpty()) {
            Table every = numbers(
                    "Every interval with results",
                    view.intervals(),
                    result -> result.price().now() != null || result.fires() != YesNoUnknown.UNKNOWN);
            document.table(every).sheet(every);
        }
        if (!view.settledBy().isEmpty()) {
            document.paragraph("What the test lacks is in these of AEMO's archives, uncut:")
                    .bullets(CoveragePresenter.firstFew(view.settledBy()));
        }
        if (!view.linksWithoutThreshold().isEmpty()) {
            document.paragraph("No flow threshold is known for " + Text.list(view.linksWithoutThreshold())
                    + ". Whoever keeps the ledger can add one, in a file of thresholds.");
        }
        return document.table(Table.of("Thresholds that you added", view.addedThresholds())
                        .column("From", Threshold::from)
                        .column("Rule", Threshold::rule)
                        .column("Region", Threshold::region)
                        .column("Interconnector", Threshold::interconnector)
                        .column("Value", Threshold::value)
                        .build())
                .build();
    }

    private static Object undecided(Tested tested) {
        return tested.tests().isEmpty()
                ? "all"
                : tested.tests().stream()
                        .filter(result -> result.fires() == YesNoUnknown.UNKNOWN)
                        .map(RegionResult::region)
                        .toList();
    }

    private static Table numbers(String caption, List<Tested> intervals, Predicate<RegionResult> shown) {
        List<Line> lines = intervals.stream()
                .flatMap(tested ->
                        tested.tests().stream().filter(shown).flatMap(result -> linesOf(tested, result).stream()))
                .toList();
        return Table.of(caption, lines)
                .column("Interval", line -> line.tested().interval())
                .column("Region", line -> line.result().region())
                .column("Test", Line::test)
                .column("Before", Line::before)
                .column("Now", Line::now)
                .column("Change", Line::change)
                .column("Threshold", Line::threshold)
                .column("Over", Line::exceeded)
                .column("Fires", line -> line.result().fires())
                .build();
    }

    private static List<Line> linesOf(Tested tested, RegionResult result) {
        Move price = result.price();
        List<Line> lines = new ArrayList<>(List.of(new Line(
                tested,
                result,
                "price",
                Cell.dollars(price.before()),
                Cell.dollars(price.now()),
                Cell.dollars(price.change()),
                Cell.dollars(price.threshold()),
                price.exceeded())));
        result.flows()
                .forEach(link -> lines.add(new Line(
                        tested,
                        result,
                        link.name() + " MW",
                        Cell.orUnknown(link.before()),
                        Cell.orUnknown(link.now()),
                        Cell.orUnknown(link.change()),
                        Cell.orUnknown(link.threshold()),
                        link.exceeded())));
        RegionResult.Fcas fcas = result.fcas();
        if (fcas != null) {
            lines.add(new Line(
                    tested,
                    result,
                    Objects.requireNonNullElse(fcas.service(), "FCAS") + " MW",
                    Cell.EMPTY,
                    Cell.orUnknown(fcas.mw()),
                    Cell.EMPTY,
                    Cell.of(fcas.threshold()),
                    fcas.exceeded()));
        }
        return lines;
    }
}
