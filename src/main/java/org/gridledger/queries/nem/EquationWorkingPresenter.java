package org.gridledger.queries.nem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.projections.nem.equations.ComparisonView;
import org.gridledger.projections.nem.equations.EquationVersion;
import org.gridledger.projections.nem.equations.EvaluationView;
import org.gridledger.projections.nem.equations.EvaluationView.Product;
import org.gridledger.projections.nem.equations.FormulaDifference;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Comparisons and evaluations of constraint equations, in words. */
final class EquationWorkingPresenter {
    private static final int MAX_MISSING_SHOWN = 12;

    private EquationWorkingPresenter() {}

    static Document comparison(ComparisonView view) {
        EquationVersion first = view.first();
        EquationVersion second = view.second();
        boolean oneEquation = first.equation().equals(second.equation());
        Table table = Table.of("", view.differences())
                .column("Part", difference -> part(difference.part()))
                .column("Term", FormulaDifference::term)
                .column(
                        oneEquation ? first.versionName() : first.equation(),
                        difference -> figure(first, difference.part(), difference.first()))
                .column(
                        oneEquation ? second.versionName() : second.equation(),
                        difference -> figure(second, difference.part(), difference.second()))
                .build();
        List<String> cautions = new ArrayList<>(EquationPresenter.gaps(first));
        cautions.addAll(EquationPresenter.gaps(second));
        if (!EquationPresenter.form(first).equals(EquationPresenter.form(second))) {
            cautions.add("The form of the first is " + EquationPresenter.form(first) + ", and of the second "
                    + EquationPresenter.form(second) + ".");
        }
        return Document.titled("Equations compared")
                .detail("First", first.title())
                .detail("Second", second.title())
                .bullets(cautions)
                .table(table, "No figure on record differs.")
                .evidence(Stream.concat(first.evidence().stream(), second.evidence().stream()))
                .build();
    }

    static Document evaluation(EvaluationView view) {
        Document.Builder document = Document.titled("Evaluation of " + view.equation() + ", " + view.versionName())
                .detail("Left side (MW)", Cell.orUnknown(view.lhs()))
                .detail("Right side (MW)", Cell.orUnknown(view.rhs()))
                .detail("Headroom (MW)", Cell.orUnknown(view.headroom()))
                .detail("Satisfied", view.satisfied())
                .bullets(EquationPresenter.revised(view.equation(), view.revisedInWords()))
                .table(working(view.working().stream()
                        .filter(product -> product.value() != null && !product.assumed())
                        .toList()))
                .sheet(working(view.working()));
        List<Product> assumed = view.working().stream()
                .filter(product -> product.assumed() && product.sum() == EvaluationView.Sum.LHS)
                .toList();
        if (!assumed.isEmpty()) {
            document.paragraph("As asked, " + Cell.of(assumed.get(0).value()).text() + " MW stands for "
                    + Text.count(assumed.size(), "other left-side term") + ".");
        }
        document.bullets(
                "Missing", view.missing().stream().limit(MAX_MISSING_SHOWN).toList());
        if (view.missing().size() > MAX_MISSING_SHOWN) {
            document.paragraph("And " + (view.missing().size() - MAX_MISSING_SHOWN)
                    + " more. The option others gives one value to every left-side term not named.");
        }
        return document.evidence(view.evidence().stream()).build();
    }

    /** A term is absent only where its part of the equation is known to be whole. */
    private static Object figure(EquationVersion formula, FormulaDifference.Part part, @Nullable BigDecimal value) {
        if (value != null) {
            return value;
        }
        boolean whole = switch (part) {
            case LHS -> formula.missingTables().isEmpty();
            case RHS -> formula.rhs() != null;
            case PREDISPATCH_RHS -> formula.predispatchRhs() != null;
            case PARTICULARS -> false;
        };
        return whole ? "absent" : Cell.UNKNOWN;
    }

    private static String part(FormulaDifference.Part part) {
        return switch (part) {
            case LHS -> "left";
            case RHS -> "right";
            case PREDISPATCH_RHS -> "pre-dispatch";
            case PARTICULARS -> "other";
        };
    }

    private static Table working(List<Product> products) {
        return Table.of("", products)
                .column("Side", product -> switch (product.sum()) {
                    case LHS -> "left";
                    case RHS -> "right";
                    case FEEDBACK -> "right, feedback";
                })
                .column("Term", Product::term)
                .column("Factor", Product::factor)
                .column("Value", product -> Cell.orUnknown(product.value()))
                .column("Product", product -> Cell.orUnknown(product.product()))
                .build();
    }
}
