package org.gridledger.projections.nem.explain;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.projections.Evidence;
import org.gridledger.text.PublicName;

/** A sentence or two of an explanation, with what it rests on. */
@PublicName("Statement")
public record Statement(Subject about, String message, List<Evidence> evidence) {
    /** In the order that they are told. */
    public enum Subject {
        PRICE,
        FCAS,
        FORECAST,
        DEMAND,
        TRIP,
        FACTOR,
        PRICE_SETTER,
        NETWORK,
        OFFERS
    }

    /** Some statements with the main factors among them, in the order that they are told. */
    public static List<Statement> with(List<Statement> summary, List<PriceFactor> factors, int most) {
        return Stream.concat(
                        summary.stream(),
                        PriceFactor.main(factors, most).stream()
                                .map(factor -> new Statement(Subject.FACTOR, factor.message(), factor.evidence())))
                .sorted(Comparator.comparing(Statement::about))
                .toList();
    }
}
