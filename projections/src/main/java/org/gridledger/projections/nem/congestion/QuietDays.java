package org.gridledger.projections.nem.congestion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.History;
import org.gridledger.projections.QueryWindow;
import org.gridledger.projections.nem.summaries.CheckedStretch;
import org.gridledger.projections.nem.summaries.DayFigures;
import org.jspecify.annotations.Nullable;

/** Finds the days of a window that add only to its sums, so that their stored figures can stand for their intervals. */
final class QuietDays {
    /** A quiet day with its figures, or with none, intervals that must be read. */
    record Stretch(IntervalRange range, @Nullable DayFigures figures) {}

    private QuietDays() {}

    /** The whole window, in order. A stretch that must be read is short enough to hold in memory. */
    static List<Stretch> split(History history, QueryWindow window, CongestionAssumptions assumptions) {
        boolean usable = assumptions.lossShare().compareTo(DayFigures.LOSS_SHARE) == 0;
        List<Stretch> all = CheckedStretch.split(history, window.range(), (day, checks) -> usable).stream()
                .map(stretch -> new Stretch(stretch.range(), stretch.figures()))
                .toList();
        List<Integer> quiet = new ArrayList<>();
        for (int index = 1; index + 1 < all.size(); index++) {
            // A run of negative residue can cross midnight, so it is small only if the days on both sides say so too.
            if (all.subList(index - 1, index + 2).stream().allMatch(QuietDays::hasOnlySmallRuns)
                    && staysInBand(figuresOf(all.get(index)), window, assumptions)) {
                quiet.add(index);
            }
        }
        Set<Integer> unread = new HashSet<>(quiet);
        unread.removeAll(cited(all, quiet));

        List<Stretch> stretches = new ArrayList<>();
        for (int index = 0; index < all.size(); index++) {
            if (unread.contains(index)) {
                stretches.add(all.get(index));
            } else {
                all.get(index).range().parts().forEach(part -> stretches.add(new Stretch(part, null)));
            }
        }
        return stretches;
    }

    private static DayFigures figuresOf(Stretch day) {
        return Objects.requireNonNull(day.figures());
    }

    private static boolean hasOnlySmallRuns(Stretch stretch) {
        return stretch.figures() != null && stretch.figures().links() != null;
    }

    private static boolean staysInBand(DayFigures figures, QueryWindow window, CongestionAssumptions assumptions) {
        return figures.regions().stream()
                .filter(prices -> window.scope().touchesRegions(List.of(prices.region())))
                .allMatch(prices -> assumptions.band().sideOf(prices.lowest()) == null
                        && assumptions.band().sideOf(prices.highest()) == null);
    }

    /** Each region's and direction's total cites its first and last events, so the days that may hold those are read. */
    private static Set<Integer> cited(List<Stretch> all, List<Integer> quiet) {
        Map<Object, Integer> first = new HashMap<>();
        Map<Object, Integer> last = new HashMap<>();
        for (int index : quiet) {
            DayFigures figures = figuresOf(all.get(index));
            List<Object> totals = new ArrayList<>();
            figures.regions().forEach(prices -> totals.add(prices.region()));
            Objects.requireNonNull(figures.links()).forEach(way -> totals.add(List.of(way.link(), way.reversed())));
            for (Object total : totals) {
                first.putIfAbsent(total, index);
                last.put(total, index);
            }
        }
        Set<Integer> cited = new HashSet<>(first.values());
        cited.addAll(last.values());
        return cited;
    }
}
