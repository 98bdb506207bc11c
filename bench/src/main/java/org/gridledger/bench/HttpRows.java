package org.gridledger.bench;

import java.nio.file.Path;
import org.gridledger.bench.BenchWorkspace.Named;

/** Lookups and assessments over HTTP. */
final class HttpRows {
    private HttpRows() {}

    static void measure(BenchWorkspace lab) throws Exception {
        Path oneYear = MarketYears.ledger(lab, 1);
        try (BenchServer ten =
                        new BenchServer(lab, MarketYears.ledger(lab, BenchWorkspace.YEARS), BenchWorkspace.YEARS);
                BenchServer one = new BenchServer(lab, oneYear, 1)) {
            double[] rates = lab.compare(
                    lab.runs(),
                    "a second",
                    new Named("Lookups in the store, ten years", ten.lookupsInStore()),
                    new Named("Lookups in the store, one year", one.lookupsInStore()),
                    new Named("Assessments, ten years", ten.assessments()),
                    new Named("Assessments, one year", one.assessments()),
                    new Named("Lookups in the read model, ten years", ten.lookupsInMemory()),
                    new Named("A constant route", ten.constant()));
            BenchResults.atLeast(
                    "lookups in the read model, against the constant route", rates[4] / rates[5], 0.5, 0.8);
            BenchResults.atLeast("lookups in the store, against the constant route", rates[0] / rates[5], 0.5, 0.8);
            BenchResults.atMost("time for a lookup on ten years, against one", rates[1] / rates[0], 1.5, 1);
            BenchResults.atMost("time for an assessment on ten years, against one", rates[3] / rates[2], 1.5, 1);
        }
    }
}
