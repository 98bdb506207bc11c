package org.gridledger.queries.nem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.events.EquationEvent.Particulars;
import org.gridledger.events.EquationTerm;
import org.gridledger.events.RightSide;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.nem.equations.EquationVersion;
import org.gridledger.projections.nem.equations.EquationView;
import org.gridledger.projections.nem.equations.EquationView.Change;
import org.gridledger.projections.nem.equations.EquationsView;
import org.gridledger.projections.nem.equations.EquationsView.Listed;
import org.gridledger.projections.nem.equations.FormulationCheck;
import org.gridledger.projections.nem.equations.TermRank;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/** Constraint equations, in words. */
final class EquationPresenter {
    private EquationPresenter() {}

    static Document equations(EquationsView view) {
        Table table = Table.of("", view.equations())
                .column("Equation", row -> Cell.named("equation", row.equation()))
                .column("Effective", listed -> Cell.dayOrTime(listed.effective()))
                .column("Version", Listed::versionNo)
                .column("Terms", Listed::terms)
                .column("Formulation", listed -> verdict(listed.passesFormulation()))
                .column("Description", Listed::description)
                .column("Evidence", Listed::evidence)
                .build();
        Document.Builder document = Document.titled(
                        "Constraint equations" + (view.incident() == null ? "" : ": " + view.incident()))
                .table(table, "None is on record. Record define-equation, or import GENCONDATA and the factor tables.");
        if (view.more() > 0) {
            document.paragraph(
                    Text.count(view.more(), "more equation") + " matched. Narrow the list with the option containing.");
        }
        return view.incident() == null
                ? document.build()
                : document.evidence(view.equations().stream().flatMap(listed -> listed.evidence().stream()))
                        .build();
    }

    static Document equation(EquationView view) {
        EquationVersion formula = view.formula();
        Document.Builder document = Document.titled(formula.title());
        Particulars particulars = formula.particulars();
        if (particulars != null) {
            Optional.ofNullable(particulars.description()).ifPresent(text -> document.detail("Description", text));
            Optional.ofNullable(particulars.limitType()).ifPresent(text -> document.detail("Limit type", text));
            Optional.ofNullable(particulars.weight()).ifPresent(weight -> document.detail("Weight", weight));
            Optional.ofNullable(particulars.defaultRhs()).ifPresent(mw -> document.detail("Default right side", mw));
        }
        document.detail("Form", form(formula)).detail("Right side", rightSide(formula.rhs()));
        if (formula.predispatchRhs() != null) {
            document.detail("In pre-dispatch", rightSide(formula.predispatchRhs()));
        }
        document.heading("Formulation")
                .paragraph(formulation(view.formulation()), formula.evidence())
                .bullets(gaps(formula));
        document.heading("Left side").sheet(terms(view));
        if (view.ranking().isEmpty()) {
            document.table(terms(view), "No term is on record.");
        } else {
            document.paragraph(
                            "When it binds, dispatch moves these terms in this order, if their offers and ramp rates are alike.")
                    .table(ranking(view));
        }
        return document.heading("History")
                .table(history(view))
                .evidence(view.history().stream().flatMap(change -> change.evidence().stream()))
                .build();
    }

    static String form(EquationVersion formula) {
        return formula.particulars() == null
                ? "unknown"
                : "left side " + formula.particulars().relation().symbol() + " right side";
    }

    /** Warnings, if the left side may have more terms or the figures were later changed. */
    static List<String> gaps(EquationVersion formula) {
        List<String> gaps = new ArrayList<>();
        if (!formula.missingTables().isEmpty()) {
            gaps.add(
                    formula.title() + ", may have more terms: no whole file of "
                            + Text.list(formula.missingTables().stream()
                                    .map(Text::plain)
                                    .toList())
                            + " factors is on record for it. AEMO publishes no file for a month in which such a table did not change.");
        }
        gaps.addAll(revised(formula.equation(), formula.revisedInWords()));
        return gaps;
    }

    static List<String> revised(String equation, List<Evidence> revisions) {
        return revisions.stream()
                .map(revision -> equation + " was revised "
                        + revision.precision().withPreposition(revision.at()).replaceFirst("^at ", "on ") + " (#"
                        + revision.position()
                        + "). These figures are from before that; the new ones are not on record.")
                .toList();
    }

    private static String verdict(YesNoUnknown passes) {
        return switch (passes) {
            case YES -> "passes";
            case NO -> "fails";
            case UNKNOWN -> "unknown";
        };
    }

    private static String formulation(FormulationCheck check) {
        if (check.passes() == YesNoUnknown.NO) {
            return "It fails the formulation check: " + String.join("; ", check.breaches()) + ".";
        }
        if (check.largest() == null || check.smallest() == null) {
            return "The formulation cannot be checked without its terms.";
        }
        return (check.passes() == YesNoUnknown.YES
                        ? "It passes the formulation check. Its factors"
                        : "Whether it passes the formulation check is unknown. The factors on record")
                + " have magnitudes from " + Decimals.plain(check.smallest()) + " to " + Decimals.plain(check.largest())
                + "; the largest must be 1, and none may be under " + FormulationCheck.SMALLEST_ALLOWED + ".";
    }

    private static String rightSide(@Nullable RightSide side) {
        if (side == null) {
            return "not on record";
        }
        StringBuilder sum = new StringBuilder();
        side.factors().entrySet().stream()
                .sorted(Map.Entry.<String, BigDecimal>comparingByValue().reversed())
                .forEach(term -> append(
                        sum,
                        term.getValue(),
                        (term.getValue().abs().compareTo(BigDecimal.ONE) == 0
                                        ? ""
                                        : Decimals.plain(term.getValue().abs()) + " x ")
                                + "[" + term.getKey() + "]"));
        Optional.ofNullable(side.constant())
                .ifPresent(constant -> append(sum, constant, Decimals.plain(constant.abs())));
        Optional.ofNullable(side.margin())
                .ifPresent(margin -> append(sum, margin.negate(), Decimals.plain(margin.abs()) + " margin"));
        return (side.scale() == null ? sum.toString() : Decimals.plain(side.scale()) + " x (" + sum + ")")
                + (side.feedback() ? " + the left side as measured" : "");
    }

    private static void append(StringBuilder sum, BigDecimal signed, String size) {
        if (signed.signum() < 0) {
            sum.append(sum.isEmpty() ? "-" : " - ");
        } else if (!sum.isEmpty()) {
            sum.append(" + ");
        }
        sum.append(size);
    }

    private static Table terms(EquationView view) {
        return Table.of("", view.formula().lhs())
                .column("Term", term -> named(view, term.label()))
                .column("Kind", EquationTerm::kind)
                .column("Factor", EquationTerm::factor)
                .build();
    }

    private static Table ranking(EquationView view) {
        return Table.of("", view.ranking())
                .column("Rank", TermRank::rank)
                .column(
                        "Effect",
                        rank -> rank.towards() == null ? Text.plain(rank.effect()) : "pushed towards " + rank.towards())
                .column("Factor", TermRank::factor)
                .column("MW per MW", TermRank::mwPerMw)
                .column(
                        "Terms",
                        rank -> rank.terms().stream()
                                .map(term -> named(view, term))
                                .toList())
                .build();
    }

    private static String named(EquationView view, String term) {
        List<String> units = view.unitsAt().get(term);
        return units == null ? term : term + " (" + Text.list(units) + ")";
    }

    private static Table history(EquationView view) {
        return Table.of("", view.history())
                .column("Effective", change -> Cell.dayOrTime(change.effective()))
                .column("Version", Change::versionNo)
                .column("Change", Change::change)
                .column("Figures changed", Change::differences)
                .column("Evidence", Change::evidence)
                .build();
    }
}
