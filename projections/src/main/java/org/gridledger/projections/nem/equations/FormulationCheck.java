package org.gridledger.projections.nem.equations;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.gridledger.events.EquationTerm;
import org.gridledger.text.Decimals;
import org.gridledger.text.PublicName;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/**
 * An equation against AEMO's constraint formulation guidelines: its largest left-hand factor has magnitude 1, and none
 * is below 0.07. More terms could change some results, so those are unknown while a factor table is missing.
 *
 * @param largest the greatest magnitude on record; null if no term is
 */
@PublicName("Formulation")
public record FormulationCheck(
        YesNoUnknown passes,
        YesNoUnknown normalised,
        YesNoUnknown noSmallFactors,
        @Nullable BigDecimal largest,
        @Nullable BigDecimal smallest,
        List<EquationTerm> tooSmall) {
    public static final BigDecimal SMALLEST_ALLOWED = new BigDecimal("0.07");

    public static FormulationCheck of(EquationVersion formula) {
        List<BigDecimal> sizes =
                formula.lhs().stream().map(term -> term.factor().abs()).sorted().toList();
        if (sizes.isEmpty()) {
            return new FormulationCheck(
                    YesNoUnknown.UNKNOWN, YesNoUnknown.UNKNOWN, YesNoUnknown.UNKNOWN, null, null, List.of());
        }
        boolean whole = formula.missingTables().isEmpty();
        BigDecimal largest = sizes.get(sizes.size() - 1);
        int againstOne = largest.compareTo(BigDecimal.ONE);
        List<EquationTerm> tooSmall = formula.lhs().stream()
                .filter(term -> term.factor().abs().compareTo(SMALLEST_ALLOWED) < 0)
                .toList();
        boolean notNormalised = againstOne > 0 || (whole && againstOne < 0);
        return new FormulationCheck(
                holds(notNormalised || !tooSmall.isEmpty(), whole),
                holds(notNormalised, whole),
                holds(!tooSmall.isEmpty(), whole),
                largest,
                sizes.get(0),
                tooSmall);
    }

    /** Each rule that is broken, as part of a sentence. */
    public List<String> breaches() {
        List<String> breaches = new ArrayList<>();
        if (normalised == YesNoUnknown.NO && largest != null) {
            breaches.add("its largest factor has magnitude " + Decimals.plain(largest) + ", not 1");
        }
        tooSmall.forEach(term -> breaches.add(term.label() + " has " + Decimals.plain(term.factor()) + ", under "
                + SMALLEST_ALLOWED + " in magnitude"));
        return breaches;
    }

    private static YesNoUnknown holds(boolean broken, boolean whole) {
        if (broken) {
            return YesNoUnknown.NO;
        }
        return whole ? YesNoUnknown.YES : YesNoUnknown.UNKNOWN;
    }
}
