package org.gridledger.projections.nem.congestion;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridledger.events.ConstraintResult;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Scope;
import org.gridledger.projections.nem.prices.FirstAndLastEvidence;
import org.gridledger.projections.nem.prices.PeriodTallies;
import org.gridledger.projections.nem.tables.BindingResult;
import org.gridledger.projections.nem.tables.PublishedRows;
import org.gridledger.projections.nem.tables.PublishedValue;
import org.gridledger.text.YesNoUnknown;

/** Counts the intervals in which each equation bound or was violated, in one kind of dispatch run. */
final class ConstraintTally {
    private record Counts(long binding, long violated, long undecided) {
        static final Counts NONE = new Counts(0, 0, 0);

        static Counts of(ConstraintResult result) {
            return new Counts(
                    result.bound() == YesNoUnknown.YES ? 1 : 0,
                    result.isViolated() ? 1 : 0,
                    result.bound() == YesNoUnknown.UNKNOWN ? 1 : 0);
        }

        Counts plus(Counts other) {
            return new Counts(binding + other.binding, violated + other.violated, undecided + other.undecided);
        }

        EquationTotals.Share in(Object period) {
            return new EquationTotals.Share(
                    period.toString(), binding, PeriodTallies.hours(binding), violated, PeriodTallies.hours(violated));
        }
    }

    private record Days(SortedMap<LocalDate, Counts> counts, FirstAndLastEvidence ends) {}

    private final Scope scope;
    private final Map<String, Days> equations = new HashMap<>();
    private long whole;
    private long partial;

    ConstraintTally(Scope scope) {
        this.scope = scope;
    }

    void add(DispatchInterval interval, PublishedRows<String, ConstraintResult> results) {
        List<PublishedValue<ConstraintResult>> rows = BindingResult.standing(results);
        boolean isWhole = BindingResult.latestWholeTable(results).isPresent();
        whole += isWhole ? 1 : 0;
        partial += isWhole || rows.isEmpty() ? 0 : 1;
        LocalDate day = interval.start().toLocalDate();
        for (PublishedValue<ConstraintResult> row : rows) {
            Counts counts = Counts.of(row.value());
            if (!counts.equals(Counts.NONE)
                    && scope.touchesConstraints(List.of(row.value().equation()))) {
                Days days = equations.computeIfAbsent(
                        row.value().equation(), any -> new Days(new TreeMap<>(), new FirstAndLastEvidence()));
                days.counts.merge(day, counts, Counts::plus);
                days.ends.add(() -> List.of(row.source()));
            }
        }
    }

    long wholeIntervals() {
        return whole;
    }

    long partialIntervals() {
        return partial;
    }

    /** Those that bound longest come first. */
    List<EquationTotals> totals() {
        return equations.entrySet().stream()
                .map(equation -> totals(equation.getKey(), equation.getValue()))
                .sorted(Comparator.comparingLong(EquationTotals::bindingIntervals)
                        .thenComparingLong(EquationTotals::violatedIntervals)
                        .reversed()
                        .thenComparing(EquationTotals::equation))
                .toList();
    }

    private static EquationTotals totals(String equation, Days days) {
        SortedMap<YearMonth, Counts> months = new TreeMap<>();
        days.counts.forEach((day, counts) -> months.merge(YearMonth.from(day), counts, Counts::plus));
        Counts all = months.values().stream().reduce(Counts.NONE, Counts::plus);
        return new EquationTotals(
                equation,
                all.binding,
                PeriodTallies.hours(all.binding),
                all.violated,
                PeriodTallies.hours(all.violated),
                all.undecided,
                shares(days.counts),
                shares(months),
                days.ends.evidence());
    }

    private static List<EquationTotals.Share> shares(SortedMap<?, Counts> periods) {
        return periods.entrySet().stream()
                .map(period -> period.getValue().in(period.getKey()))
                .toList();
    }
}
