package org.gridledger.bench;

import java.nio.file.Path;
import org.gridledger.bench.BenchWorkspace.NamedSide;

/** Lookups and assessments over HTTP. */
final class HttpRows {
    private HttpRows() {}

    static void measure(BenchWorkspace workspace) throws Exception {
        Path oneYear = MarketYears.ledger(workspace, 1);
        try (BenchServer ten = new BenchServer(
                        workspace, MarketYears.ledger(workspace, BenchWorkspace.YEARS), BenchWorkspace.YEARS);
                BenchServer one = new BenchServer(workspace, oneYear, 1)) {
            double[] rates = workspace.compare(
                    workspace.runs(),
                    "a second",
                    new NamedSide("Lookups in the store, ten years", ten.lookupsInStore()),
                    new NamedSide("Lookups in the store, one year", one.lookupsInStore()),
                    new NamedSide("Assessments, ten years", ten.assessments()),
                    new NamedSide("Assessments, one year", one.assessments()),
                    new NamedSide("Lookups in the read model, ten years", ten.lookupsInMemory()),
                    new NamedSide("A constant route", ten.constant()));
            BenchResults.atLeast(
                    "lookups in the read model, against the constant route", rates[4] / rates[5], 0.5, 0.8);
            BenchResults.atLeast("lookups in the store, against the constant route", rates[0] / rates[5], 0.5, 0.8);
            BenchResults.atMost("time for a lookup on ten years, against one", rates[1] / rates[0], 1.5, 1);
            BenchResults.atMost("time for an assessment on ten years, against one", rates[3] / rates[2], 1.5, 1);
        }
    }
}
