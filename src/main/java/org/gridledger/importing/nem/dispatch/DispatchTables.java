package org.gridledger.importing.nem.dispatch;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.gridledger.importing.io.table.TableReader;

/** The results of dispatch, and the trading prices and flows that follow from them. */
public final class DispatchTables {
    /** AEMO's names for the ten ancillary services, which begin the names of their columns. */
    public static final List<String> SERVICES = List.of(
            "LOWER1SEC",
            "LOWER5MIN",
            "LOWER60SEC",
            "LOWER6SEC",
            "LOWERREG",
            "RAISE1SEC",
            "RAISE5MIN",
            "RAISE60SEC",
            "RAISE6SEC",
            "RAISEREG");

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
