package org.gridledger.bench;

import java.util.List;
import org.gridledger.bench.BenchWorkspace.Named;
import org.gridledger.text.Text;

/** Commands that are each on disk before they are acknowledged. */
final class CommandRows {
    /** With twice this to warm up, the JVM has finished compiling either side before the clock starts. */
    private static final int SECONDS = 10;

    private CommandRows() {}

    static void measure(BenchWorkspace lab) throws Exception {
        for (int writers : List.of(1, 32)) {
            String with = ", " + Text.count(writers, "writer");
            double[] rates = lab.compare(
                    lab.runs(),
                    "a second",
                    new Named("gridledger" + with, () -> rate(lab, "gridledger", lab.fresh("commands.db"), writers)),
                    new Named("Axon's JDBC engine" + with, () -> rate(lab, "axon", lab.fresh("commands.db"), writers)));
            BenchResults.atLeast(
                    "rate, against Axon's" + with, rates[0] / rates[1], writers == 1 ? 1 : 3, writers == 1 ? 2 : 10);
        }
    }

    static double rate(BenchWorkspace lab, String engine, Object location, int writers) throws Exception {
        return Double.parseDouble(
                TimedProcess.java(CommandLoad.class, engine, location, writers, lab.small() ? 1 : SECONDS)
                        .run()
                        .lastLine());
    }
}
