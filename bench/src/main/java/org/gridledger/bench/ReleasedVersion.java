package org.gridledger.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The released commit of gridledger, which the checkout is compared with. */
final class ReleasedVersion {
    static final String COMMIT = "4af6ea2";

    private ReleasedVersion() {}

    /** Unpacks the commit for its launcher, and builds its jar unless one is given. Both stay for the next run. */
    static Installation install(@Nullable Path jar) throws Exception {
        Path root = BenchWorkspace.ROOT.resolve("bench/target/released-" + COMMIT);
        if (!Files.exists(root)) {
            Path archive = root.resolveSibling("released.tar");
            TimedProcess.of("git", "-C", BenchWorkspace.ROOT, "archive", "--output", archive, COMMIT)
                    .run();
            TimedProcess.of("tar", "-xf", archive, "-C", Files.createDirectory(root))
                    .run();
            Files.delete(archive);
        }
        Installation built = Installation.in(root);
        if (jar != null) {
            return new Installation(built.launcher(), jar.toRealPath(), root.resolve("target/start-given"));
        }
        // The checkout's own script builds the jar if it is missing.
        TimedProcess.of(root.resolve("gridledger"), "--version").run();
        return built;
    }
}
