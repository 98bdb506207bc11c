package org.gridledger.commands.nem.congestion;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridledger.commands.Aggregate;
import org.gridledger.commands.Decides;
import org.gridledger.events.EquationEvent.EquationDefined;
import org.gridledger.events.EquationEvent.Particulars;
import org.gridledger.events.EquationTerm;
import org.gridledger.events.EquationTerm.Kind;
import org.gridledger.events.Event;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

/** A version has one definition. One that breaks the formulation rules is recorded, and fails the check. */
public final class ConstraintEquation extends Aggregate {
    @Decides
    void decide(DefineEquation c) {
        EquationDefined defined = new EquationDefined(
                c.at(),
                c.equation(),
                Objects.requireNonNullElse(c.effective(), c.at()),
                Objects.requireNonNullElse(c.versionNo(), 1),
                new Particulars(c.relation(), c.description(), c.limitType(), c.weight(), c.defaultRhs(), c.change()),
                Stream.of(
                                terms(Kind.UNIT, c.units()),
                                terms(Kind.INTERCONNECTOR, c.interconnectors()),
                                terms(Kind.REGION, c.regions()))
                        .flatMap(List::stream)
                        .toList(),
                c.rhs(),
                c.predispatchRhs());
        // AEMO's own rows do not count: they lack the right side, which an author may add.
        if (about(versionOf(defined), OffsetDateTime.MAX).findAny().isPresent()) {
            throw BadInput.conflict("cannot define " + c.equation() + ": " + defined.versionName()
                    + " is already defined. Give another versionNo or effective time, or correct the earlier entry.");
        }
        accept(c, defined);
    }

    @Override
    protected List<Object> subjectsOf(Event event) {
        return event instanceof EquationDefined defined ? List.of(versionOf(defined)) : List.of();
    }

    private static Object versionOf(EquationDefined defined) {
        return List.of(defined.effective().toInstant(), defined.versionNo());
    }

    private static List<EquationTerm> terms(Kind kind, @Nullable Map<String, BigDecimal> factors) {
        return factors == null
                ? List.of()
                : factors.entrySet().stream()
                        .map(factor -> new EquationTerm(kind, factor.getKey(), null, factor.getValue()))
                        .toList();
    }
}
