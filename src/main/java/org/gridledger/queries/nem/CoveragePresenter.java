package org.gridledger.queries.nem;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.nem.coverage.CoverageView;
import org.gridledger.projections.nem.coverage.CoverageView.Kind;
import org.gridledger.text.Text;

/** What the ledger holds, in words. */
public final class CoveragePresenter {
    private static final int MAX_LISTED = 12;

    /** A span or a gap. */
    private record Stretch(String kind, IntervalRun run, String state, List<String> holds) {}

    private CoveragePresenter() {}

    static Document coverage(CoverageView view) {
        if (view.from().isEqual(view.to())) {
            return Document.titled("Market data held")
                    .paragraph("There is no market data to cover. Import AEMO's files, or give a longer range.")
                    .build();
        }
        List<Stretch> shown = view.kinds().stream()
                .filter(kind -> kind.heldIntervals() > 0)
                .flatMap(kind -> stretchesOf(kind).limit(MAX_LISTED))
                .toList();
        Document.Builder document = Document.titled("Market data held, " + MarketTime.span(view.from(), view.to()))
                .table(totals(view))
                .paragraph(notices(view.notices())
                        + (view.registeredUnits() == 0
                                ? " No registry of units is held, so no table of units counts as complete."
                                : " The registry has " + Text.count(view.registeredUnits(), "unit") + "."))
                .table(table(shown))
                .sheet(table(view.kinds().stream()
                        .flatMap(CoveragePresenter::stretchesOf)
                        .toList()));
        if (view.kinds().stream()
                .anyMatch(kind -> kind.spans().size() + kind.gaps().size() > MAX_LISTED)) {
            document.paragraph(
                    "Only the first " + MAX_LISTED + " stretches of each kind are shown. CSV and JSON have them all.");
        }
        List<String> files = view.kinds().stream()
                .flatMap(kind -> firstFew(kind.settledBy()).stream()
                        .map(file -> kind.kind().replace('-', ' ') + ": " + file))
                .toList();
        return document.bullets("What would fill the gaps", files).build();
    }

    public static Table totals(CoverageView view) {
        return Table.of("Of " + Text.count(view.intervals(), "interval"), view.kinds())
                .column("Kind", kind -> kind.kind().replace('-', ' '))
                .column("Complete", Kind::completeIntervals)
                .column("In part", kind -> kind.heldIntervals() - kind.completeIntervals())
                .column("Missing", kind -> view.intervals() - kind.heldIntervals())
                .build();
    }

    static List<String> firstFew(List<String> files) {
        return files.size() <= MAX_LISTED
                ? files
                : Stream.concat(
                                files.stream().limit(MAX_LISTED),
                                Stream.of("and " + (files.size() - MAX_LISTED) + " more"))
                        .toList();
    }

    private static Stream<Stretch> stretchesOf(Kind kind) {
        String name = kind.kind().replace('-', ' ');
        return Stream.concat(
                        kind.spans().stream()
                                .map(span -> new Stretch(
                                        name,
                                        new IntervalRun(span.firstInterval(), span.lastInterval(), span.intervals()),
                                        span.complete() ? "complete" : "in part",
                                        span.holds())),
                        kind.gaps().stream().map(gap -> new Stretch(name, gap, "missing", List.of())))
                .sorted(Comparator.comparing(stretch -> stretch.run().firstInterval()));
    }

    private static Table table(List<Stretch> stretches) {
        return Table.of("Spans and gaps", stretches)
                .column("Kind", Stretch::kind)
                .column("First interval", stretch -> stretch.run().firstInterval())
                .column("Last interval", stretch -> stretch.run().lastInterval())
                .column("Intervals", stretch -> stretch.run().intervals())
                .column("State", Stretch::state)
                .column("Holds", Stretch::holds)
                .build();
    }

    private static String notices(CoverageView.Notices notices) {
        return Text.capitalised(Text.count(notices.held(), "market notice")) + " of this range "
                + (notices.held() == 1 ? "is" : "are") + " held."
                + (notices.numbersSkipped() == 0
                        ? ""
                        : " They are numbered from " + notices.lowestNumber() + " to " + notices.highestNumber()
                                + ", and skip " + Text.count(notices.numbersSkipped(), "number")
                                + ", so others are likely to be missing.");
    }
}
