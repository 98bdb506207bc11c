package org.gridledger.projections.nem.equations;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridledger.events.EquationEvent.Particulars;
import org.gridledger.events.EquationEvent.Relation;
import org.gridledger.events.EquationTerm;
import org.gridledger.market.nem.Interconnector;
import org.gridledger.market.nem.Region;
import org.gridledger.text.Decimals;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * Terms that relieve an equation equally. With like offers and ramp rates, dispatch moves those with the larger factor first.
 *
 * @param towards for an interconnector, the region that its flow is pushed towards
 * @param mwPerMw how far one of them must move to relieve the equation by 1 MW
 */
@PublicName("Rank")
public record TermRank(
        int rank, Effect effect, @Nullable Region towards, BigDecimal factor, BigDecimal mwPerMw, List<String> terms) {
    /** What binding does to a term. A load that is constrained on consumes more. */
    public enum Effect {
        CONSTRAINED_OFF,
        CONSTRAINED_ON,
        FLOW_LOWERED,
        FLOW_RAISED
    }

    private record Peers(
            BigDecimal factor, Effect effect, @Nullable Region towards) {}

    /** None if the relation is not known, or is an equality, which can push either way. */
    static List<TermRank> of(EquationVersion formula) {
        Particulars particulars = formula.particulars();
        if (particulars == null || particulars.relation() == Relation.EQUAL) {
            return List.of();
        }
        Map<Peers, List<String>> groups = new LinkedHashMap<>();
        formula.lhs().stream()
                .filter(term -> term.factor().signum() != 0)
                .forEach(term -> groups.computeIfAbsent(peersOf(term, particulars.relation()), any -> new ArrayList<>())
                        .add(term.label()));
        List<BigDecimal> sizes = groups.keySet().stream()
                .map(peers -> peers.factor.abs())
                .distinct()
                .toList();
        List<TermRank> ranks = new ArrayList<>();
        groups.forEach((peers, terms) -> ranks.add(new TermRank(
                sizes.indexOf(peers.factor.abs()) + 1,
                peers.effect,
                peers.towards,
                peers.factor,
                BigDecimal.ONE.divide(peers.factor.abs(), 2, RoundingMode.HALF_UP),
                List.copyOf(terms))));
        return ranks;
    }

    private static Peers peersOf(EquationTerm term, Relation relation) {
        boolean lowered = (term.factor().signum() > 0) == (relation == Relation.AT_MOST);
        BigDecimal factor = Decimals.canonical(term.factor());
        if (term.kind() != EquationTerm.Kind.INTERCONNECTOR) {
            return new Peers(factor, lowered ? Effect.CONSTRAINED_OFF : Effect.CONSTRAINED_ON, null);
        }
        return new Peers(
                factor,
                lowered ? Effect.FLOW_LOWERED : Effect.FLOW_RAISED,
                Interconnector.find(term.name())
                        .map(link -> lowered ? link.from() : link.to())
                        .orElse(null));
    }
}
