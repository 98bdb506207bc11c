package org.gridledger.commands.nem.congestion;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.gridledger.binding.Doc;
import org.gridledger.commands.Command;
import org.gridledger.commands.NameRules;
import org.gridledger.events.EquationEvent;
import org.gridledger.events.EquationEvent.Relation;
import org.gridledger.events.RightSide;
import org.gridledger.text.BadInput;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

@Doc("Record a version of a constraint equation, with all its terms.")
@PublicName("define-equation")
public record DefineEquation(
        OffsetDateTime at,
        String equation,

        @Doc("When this version takes effect; by default, at.") @Nullable
        OffsetDateTime effective,

        @Doc("Its number among the versions with that effective time; by default, 1.") @Nullable
        Integer versionNo,

        @Doc("How the left side must stand to the right.") Relation relation,

        @Doc("Left-side factors, by generating unit or scheduled load.") @Nullable
        Map<String, BigDecimal> units,

        @Doc("Left-side factors, by interconnector, such as NSW1-QLD1.") @Nullable
        Map<String, BigDecimal> interconnectors,

        @Doc("Left-side factors, by region and service, such as NSW1 RAISE6SEC.") @Nullable
        Map<String, BigDecimal> regions,

        @Doc(
                "The right side in dispatch: scale, terms (factors by name), constant, margin and feedback (true or false).")
        @Nullable
        RightSide rhs,

        @Doc("The right side in pre-dispatch, in the same form.") @Nullable
        RightSide predispatchRhs,

        @Nullable String description,
        @Doc("Such as thermal.") @Nullable String limitType,
        @Doc("Its violation penalty factor.") @Nullable BigDecimal weight,
        @Doc("The default right side, in MW.") @Nullable BigDecimal defaultRhs,

        @Doc("What changed from the version before.") @Nullable
        String change)
        implements Command {
    public DefineEquation {
        NameRules.checkAddressable("equation", equation);
        BadInput.unless(versionNo == null || versionNo > 0, "versionNo: versions are numbered from 1.");
        List<String> left = Stream.of(units, interconnectors, regions)
                .filter(Objects::nonNull)
                .flatMap(factors -> factors.keySet().stream())
                .toList();
        BadInput.unless(!left.isEmpty(), "the left side has no term. Give units, interconnectors or regions.");
        Set<String> seen = new HashSet<>();
        Stream.concat(left.stream(), rhs == null ? Stream.empty() : rhs.factors().keySet().stream())
                .forEach(name -> BadInput.unless(
                        seen.add(Text.folded(name)),
                        Text.quoted(name)
                                + " names two terms. Keep one; feedback: true repeats the left side on the right."));
    }

    @Override
    public String stream() {
        return EquationEvent.streamOf(equation);
    }
}
