package org.gridledger.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark's command line. */
@Command(name = "bench/run", description = "Measure gridledger beside its peers, on synthetic data.")
public final class Bench implements Callable<Integer> {
    /** Some rows of the results. */
    interface Rows {
        void measure(BenchWorkspace workspace) throws Exception;
    }

    enum Group {
        constraints(ImportRows::constraints),
        prices(ImportRows::prices),
        memory(ImportRows::memory),
        commands(CommandRows::measure),
        growth(YearRows::growth),
        scaling(ScalingRows::measure),
        lookups(HttpRows::warm),
        history(HttpRows::history),
        verify(YearRows::verify),
        cold(YearRows::cold),
        episodes(EpisodeRows::episodes),
        summaries(EpisodeRows::summaries),
        notices(NoticeRows::measure),
        incident(IncidentRows::measure),
        offers(UnitRows::offers),
        dispatch(UnitRows::dispatch),
        units(UnitRows::year),
        explain(ExplanationRows::measure),
        mongo(MongoRows::measure);

        @SuppressWarnings("ImmutableEnumChecker")
        private final Rows rows;

        Group(Rows rows) {
            this.rows = rows;
        }
    }

    @Parameters(paramLabel = "ROW", description = "Any of ${COMPLETION-CANDIDATES}. The default is all.")
    private List<Group> groups = List.of(Group.values());

    @Option(
            names = "--runs",
            description = "Runs of each side, of which the median counts (default: ${DEFAULT-VALUE}).")
    private int runs = 3;

    @Option(
            names = "--small",
            description = "Use a thirtieth of the data. This tries the benchmark; its figures mean little.")
    private boolean small;

    @Option(
            names = "--keep",
            paramLabel = "FOLDER",
            description = "Keep the data here for the next run, and use what is there.")
    private @Nullable Path keep;

    @Option(
            names = "--released",
            paramLabel = "JAR",
            description =
                    "The jar of commit " + ReleasedVersion.COMMIT + ", for the incident row. It is built if left out.")
    private @Nullable Path releasedJar;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    private boolean help;

    public static void main(String[] args) {
        System.exit(new CommandLine(new Bench()).execute(args));
    }

    @Override
    public Integer call() throws Exception {
        Path folder = keep != null
                ? Files.createDirectories(keep.resolve(small ? "small" : "full"))
                : Files.createTempDirectory(BenchWorkspace.ROOT.resolve("bench/target"), "data");
        BenchWorkspace workspace = new BenchWorkspace(folder.toAbsolutePath(), runs, small, releasedJar);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
            if (keep == null) {
                BenchWorkspace.delete(folder);
            }
        }));
        BenchResults.machine();
        for (Group group : groups) {
            BenchResults.heading(group.name());
            long start = System.nanoTime();
            try {
                group.rows.measure(workspace);
            } catch (IllegalStateException | IOException failure) {
                BenchResults.failed(failure);
            }
            BenchResults.figure("The row took, with making its data", (System.nanoTime() - start) / 1e9, "s");
        }
        return BenchResults.allReached() ? 0 : 1;
    }
}
