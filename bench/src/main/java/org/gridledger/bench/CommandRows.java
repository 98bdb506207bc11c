package org.gridledger.bench;

import java.util.List;
import org.gridledger.bench.BenchWorkspace.NamedSide;
import org.gridledger.text.Text;

/** Commands that are each on disk before they are acknowledged. */
final class CommandRows {
    /** With twice this to warm up, the JVM has finished compiling either side before the clock starts. */
    private static final int SECONDS = 10;

    private CommandRows() {}

    static void measure(BenchWorkspace workspace) throws Exception {
        for (int writers : List.of(1, 32)) {
            String with = ", " + Text.count(writers, "writer");
            double[] rates = workspace.compare(
                    workspace.runs(),
                    "a second",
                    new NamedSide(
                            "gridledger" + with,
                            () -> rate(workspace, "gridledger", workspace.fresh("commands.db"), writers)),
                    new NamedSide(
                            "Axon's JDBC engine" + with,
                            () -> rate(workspace, "axon", workspace.fresh("commands.db"), writers)));
            if (writers == 1) {
                BenchResults.figure("=> rate, against Axon's" + with, rates[0] / rates[1], "x");
            } else {
                BenchResults.atLeast("rate, against Axon's" + with, rates[0] / rates[1], 3, 10);
            }
        }
    }

    static double rate(BenchWorkspace workspace, String engine, Object location, int writers) throws Exception {
        return Double.parseDouble(
                TimedProcess.java(CommandLoad.class, engine, location, writers, workspace.small() ? 1 : SECONDS)
                        .run()
                        .lastLine());
    }
}
