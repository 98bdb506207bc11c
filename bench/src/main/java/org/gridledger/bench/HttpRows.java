package org.gridledger.bench;

import org.gridledger.bench.BenchWorkspace.NamedSide;

/** Lookups and assessments over HTTP. */
final class HttpRows {
    private HttpRows() {}

    static void warm(BenchWorkspace workspace) throws Exception {
        try (HttpLoad ten = serve(workspace, BenchWorkspace.YEARS)) {
            double[] rates = workspace.compare(
                    workspace.runs(),
                    "a second",
                    new NamedSide("Warm lookups, ten years, with a memo of 128 MB", ten.warmLookups()),
                    new NamedSide("A constant route", ten.constant()),
                    new NamedSide("Lookups of the last week only", ten.lookupsOfAWeek()));
            BenchResults.atLeast("warm lookups, against the constant route", rates[0] / rates[1], 0.5, 0.8);
        }
    }

    /** Questions that name a position or an as-of time. */
    static void history(BenchWorkspace workspace) throws Exception {
        try (HttpLoad ten = serve(workspace, BenchWorkspace.YEARS);
                HttpLoad one = serve(workspace, 1)) {
            double[] rates = workspace.compare(
                    workspace.runs(),
                    "a second",
                    new NamedSide("Lookups at a position, ten years", ten.lookupsAtPosition()),
                    new NamedSide("Lookups at a position, one year", one.lookupsAtPosition()),
                    new NamedSide("Assessments, ten years", ten.assessments()),
                    new NamedSide("Assessments, one year", one.assessments()),
                    new NamedSide("A constant route", ten.constant()));
            BenchResults.atLeast("lookups at a position, against the constant route", rates[0] / rates[4], 0.5, 0.8);
            BenchResults.atMost("time for a lookup on ten years, against one", rates[1] / rates[0], 1.5, 1);
            BenchResults.atMost("time for an assessment on ten years, against one", rates[3] / rates[2], 1.5, 1);
        }
    }

    private static HttpLoad serve(BenchWorkspace workspace, int years) throws Exception {
        return new HttpLoad(workspace, MarketYears.ledger(workspace, years), years);
    }
}
