package org.gridledger.bench;

import java.nio.file.Path;
import java.util.Map;

/**
 * One version of gridledger, started as an installed one is.
 *
 * @param startCache where the launcher keeps its archive of loaded classes
 */
record Installation(Path launcher, Path jar, Path startCache) {
    static final Installation CHECKOUT = in(BenchWorkspace.ROOT);

    static Installation in(Path checkout) {
        return new Installation(
                checkout.resolve("src/main/dist/bin/gridledger"),
                checkout.resolve("target/gridledger-all.jar"),
                checkout.resolve("target/start"));
    }

    TimedProcess on(Object ledger, Object... words) {
        Map<String, String> environment = Map.of(
                "GRIDLEDGER_JAR",
                jar.toString(),
                "GRIDLEDGER_CACHE",
                startCache.toString(),
                // A server makes a signing key, which must not land among the user's own.
                "XDG_CONFIG_HOME",
                BenchWorkspace.ROOT.resolve("bench/target/config").toString());
        return new TimedProcess(TimedProcess.of(launcher, "--ledger", ledger).words(), environment, "").and(words);
    }
}
