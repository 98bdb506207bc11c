package org.gridledger.projections;

import java.util.List;
import java.util.Optional;
import org.gridledger.events.Recorded;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.text.Text;

/** An attestation or a declaration that names intervals which had not begun when it was made. */
public final class PrematureStatement {
    private PrematureStatement() {}

    /** Empty if every interval had begun. */
    public static Optional<Finding> of(Recorded<?> statement, IntervalRange named, IntervalRange counted, String what) {
        long future = named.count() - counted.count();
        return future == 0
                ? Optional.empty()
                : Optional.of(new Finding(
                        "dated-before-its-intervals",
                        "The " + what + " is dated " + statement.when() + ", before "
                                + (future == named.count()
                                        ? "any of its intervals"
                                        : Text.count(future, "interval") + " that it names")
                                + " had begun ("
                                + MarketTime.span(
                                        named.last().plus(1 - future).end(),
                                        named.last().end())
                                + "). It does not count for those. Check its dates.",
                        List.of(Evidence.of(statement))));
    }
}
