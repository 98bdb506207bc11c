package org.gridledger.importing.nem.dispatch;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.gridledger.importing.io.table.TableReader;

/** The results of dispatch, and the trading prices and flows that follow from them. */
public final class DispatchTables {
    private DispatchTables() {}

    /** New readers, for one file. Constraints whose names pass the test are kept even when they do not bind. */
    public static List<TableReader> readers(Optional<Predicate<String>> keptConstraints) {
        return List.of(
                new DispatchPrices(),
                new DispatchFlows(),
                new ConstraintResults(keptConstraints),
                new RegionSums(),
                new SpotPrices(),
                new TradingFlows(),
                new PriceRevisions(),
                new OriginalPrices(),
                RegionSums.unlabelled(),
                UnlabelledTable.between(new DispatchPrices(), SpotPrices.SHAPE),
                UnlabelledTable.between(new DispatchFlows(), TradingFlows.SHAPE));
    }
}
