package org.gridledger.projections.nem.equations;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridledger.events.EquationEvent.Particulars;
import org.gridledger.events.RightSide;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** A figure that two formulas do not share. A null is a figure that one of them lacks, on the record. */
@PublicName("Difference")
public record FormulaDifference(
        Part part,
        String term,
        @Nullable BigDecimal first,
        @Nullable BigDecimal second) {
    /** Where in an equation a figure stands. */
    public enum Part {
        RHS,
        LHS,
        PREDISPATCH_RHS,
        PARTICULARS
    }

    private record Key(Part part, String folded) {}

    private record Figure(String term, BigDecimal value) {}

    /** Terms match by name, whatever its case and spacing. */
    static List<FormulaDifference> between(EquationVersion first, EquationVersion second) {
        Map<Key, Figure> ones = figuresOf(first);
        Map<Key, Figure> others = figuresOf(second);
        Map<Key, Figure> all = new LinkedHashMap<>(ones);
        others.forEach(all::putIfAbsent);
        List<FormulaDifference> differences = new ArrayList<>();
        all.forEach((key, named) -> {
            BigDecimal one = valueOf(ones.get(key));
            BigDecimal other = valueOf(others.get(key));
            if (one == null || other == null || one.compareTo(other) != 0) {
                differences.add(new FormulaDifference(key.part, named.term, one, other));
            }
        });
        differences.sort(Comparator.comparing(FormulaDifference::part)
                .thenComparing(difference -> difference.first != null && difference.second != null));
        return differences;
    }

    private static @Nullable BigDecimal valueOf(@Nullable Figure figure) {
        return figure == null ? null : figure.value;
    }

    private static Map<Key, Figure> figuresOf(EquationVersion formula) {
        Map<Key, Figure> figures = new LinkedHashMap<>();
        formula.lhs().forEach(term -> put(figures, Part.LHS, term.label(), term.factor()));
        put(figures, Part.RHS, formula.rhs());
        put(figures, Part.PREDISPATCH_RHS, formula.predispatchRhs());
        Particulars particulars = formula.particulars();
        if (particulars != null) {
            put(figures, Part.PARTICULARS, "weight", particulars.weight());
            put(figures, Part.PARTICULARS, "default right side", particulars.defaultRhs());
        }
        return figures;
    }

    private static void put(Map<Key, Figure> figures, Part part, @Nullable RightSide side) {
        if (side != null) {
            put(figures, part, "(scale)", side.multiplier());
            side.factors().forEach((term, factor) -> put(figures, part, term, factor));
            put(figures, part, "(constant)", side.constant());
            put(figures, part, "(margin)", side.margin());
            put(figures, part, "(left side, as measured)", side.feedback() ? BigDecimal.ONE : null);
        }
    }

    private static void put(Map<Key, Figure> figures, Part part, String term, @Nullable BigDecimal value) {
        if (value != null) {
            figures.put(new Key(part, Text.folded(term)), new Figure(term, value));
        }
    }
}
