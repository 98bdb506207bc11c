package org.gridledger.projections.nem.equations;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gridledger.binding.Doc;
import org.gridledger.events.EquationEvent.Particulars;
import org.gridledger.events.EquationTerm;
import org.gridledger.events.RightSide;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.nem.equations.EvaluationView.Product;
import org.gridledger.projections.nem.equations.EvaluationView.Sum;
import org.gridledger.text.BadInput;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

@Doc("Work out both sides of a constraint equation from given values.")
public record EvaluationQuery(
        String equation,

        @Doc("Take the version in force at this time; by default, the latest.") @Nullable
        OffsetDateTime effective,

        @Doc("Take this one of the versions that share an effective time.") @Nullable
        Integer versionNo,

        @Doc("Dispatch targets in MW, by left-side term.") @Nullable
        Map<String, BigDecimal> targets,

        @Doc("Values as the interval starts: the right side's terms and, for feedback, the left side's.") @Nullable
        Map<String, BigDecimal> measured,

        @Doc("The target and measured value of each left-side term that neither list names, such as 0.") @Nullable
        BigDecimal others)
        implements Query<EvaluationView> {
    @Override
    public EvaluationView answer(History history) {
        EquationVersion formula = new EquationVersions(history).version(equation, effective, versionNo);
        List<Product> working = working(formula);
        List<String> missing = new ArrayList<>();
        formula.missingTables().forEach(table -> missing.add("a whole file of " + Text.plain(table) + " factors"));
        boolean wholeLeft = missing.isEmpty();
        RightSide side = formula.rhs();
        if (side == null) {
            missing.add("the equation's right side");
        }
        working.stream()
                .filter(product -> product.value() == null)
                .forEach(product ->
                        missing.add((product.sum() == Sum.LHS ? "target: " : "measured: ") + product.term()));
        BigDecimal lhs = wholeLeft ? total(working.stream().filter(product -> product.sum() == Sum.LHS)) : null;
        BigDecimal rhs = side == null ? null : total(working.stream().filter(product -> product.sum() != Sum.LHS));
        BigDecimal headroom = headroom(formula.particulars(), lhs, rhs);
        YesNoUnknown satisfied =
                headroom == null ? YesNoUnknown.UNKNOWN : headroom.signum() < 0 ? YesNoUnknown.NO : YesNoUnknown.YES;
        return new EvaluationView(
                history.position(),
                equation,
                formula.versionName(),
                lhs,
                rhs,
                headroom,
                satisfied,
                missing,
                working,
                formula.revisedInWords(),
                formula.evidence());
    }

    private List<Product> working(EquationVersion formula) {
        RightSide side = formula.rhs();
        List<String> left = formula.lhs().stream().map(EquationTerm::label).toList();
        Map<String, BigDecimal> wanted = byTerm("targets", targets, left);
        Map<String, BigDecimal> seen = byTerm(
                "measured",
                measured,
                Stream.concat(left.stream(), side == null ? Stream.empty() : side.factors().keySet().stream())
                        .toList());
        Predicate<EquationTerm> unlisted =
                term -> others != null && !wanted.containsKey(term.label()) && !seen.containsKey(term.label());
        List<Product> working = new ArrayList<>();
        formula.lhs().forEach(term -> working.add(leftTerm(Sum.LHS, term, wanted, unlisted.test(term))));
        if (side != null) {
            BigDecimal scale = side.multiplier();
            side.factors()
                    .forEach((term, factor) ->
                            working.add(product(Sum.RHS, term, scale.multiply(factor), seen.get(term), false)));
            Optional.ofNullable(side.constant())
                    .ifPresent(constant -> working.add(product(Sum.RHS, "(constant)", scale, constant, false)));
            Optional.ofNullable(side.margin())
                    .ifPresent(margin -> working.add(product(Sum.RHS, "(margin)", scale.negate(), margin, false)));
            if (side.feedback()) {
                formula.lhs().forEach(term -> working.add(leftTerm(Sum.FEEDBACK, term, seen, unlisted.test(term))));
            }
        }
        return working;
    }

    private Product leftTerm(Sum sum, EquationTerm term, Map<String, BigDecimal> values, boolean unlisted) {
        return product(sum, term.label(), term.factor(), unlisted ? others : values.get(term.label()), unlisted);
    }

    private static Product product(
            Sum sum, String term, BigDecimal factor, @Nullable BigDecimal value, boolean assumed) {
        return new Product(
                sum,
                term,
                Decimals.canonical(factor),
                value,
                assumed,
                value == null ? null : Decimals.canonical(factor.multiply(value)));
    }

    private static @Nullable BigDecimal total(Stream<Product> products) {
        BigDecimal total = BigDecimal.ZERO;
        for (Product each : products.toList()) {
            if (each.product() == null) {
                return null;
            }
            total = total.add(each.product());
        }
        return Decimals.canonical(total);
    }

    private static @Nullable BigDecimal headroom(
            @Nullable Particulars particulars, @Nullable BigDecimal lhs, @Nullable BigDecimal rhs) {
        if (particulars == null || lhs == null || rhs == null) {
            return null;
        }
        return Decimals.canonical(
                switch (particulars.relation()) {
                    case AT_MOST -> rhs.subtract(lhs);
                    case AT_LEAST -> lhs.subtract(rhs);
                    case EQUAL -> lhs.subtract(rhs).abs().negate();
                });
    }

    /** A mistyped name would leave its term to {@code others} in silence, so it is refused. */
    private Map<String, BigDecimal> byTerm(String field, @Nullable Map<String, BigDecimal> given, List<String> terms) {
        Map<String, BigDecimal> values = new HashMap<>();
        Objects.requireNonNullElse(given, Map.<String, BigDecimal>of()).forEach((name, value) -> {
            String term = terms.stream()
                    .filter(known -> Text.folded(known).equals(Text.folded(name)))
                    .findFirst()
                    .orElseThrow(() -> new BadInput(field + ": " + equation + " has no such term as "
                            + Text.quoted(name) + "." + Text.suggestion(name, terms)));
            BadInput.unless(values.put(term, value) == null, field + ": " + term + " is given twice. Keep one.");
        });
        return values;
    }
}
