package org.gridledger.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folder that a run works in, and its synthetic data, each piece made when it is first needed. */
record BenchWorkspace(
        Path folder, int runs, boolean small, @Nullable Path releasedJar) {
    static final Path ROOT = Path.of(System.getProperty("bench.root", "."));
    static final int YEARS = 10;

    /** One side of a comparison. */
    interface Side {
        double once() throws Exception;
    }

    /** A side, and what to call it. */
    record NamedSide(String name, Side side) {}

    interface Maker {
        void make(Path file) throws Exception;
    }

    /** Runs the sides in turn, so that a slow period affects them all, and prints and gives their medians. */
    double[] compare(int times, String unit, NamedSide... sides) throws Exception {
        Map<NamedSide, List<Double>> figures = new LinkedHashMap<>();
        for (int run = 0; run < times; run++) {
            for (NamedSide named : sides) {
                figures.computeIfAbsent(named, first -> new ArrayList<>())
                        .add(named.side().once());
            }
        }
        return figures.entrySet().stream()
                .mapToDouble(side -> BenchResults.median(side.getKey().name(), side.getValue(), unit))
                .toArray();
    }

    IntervalDays months(int count) {
        return new IntervalDays(0, count * (small ? 1 : 30));
    }

    IntervalDays year(int index) {
        int days = small ? 12 : 365;
        return new IntervalDays(index * days, days);
    }

    IntervalDays years(int count) {
        return new IntervalDays(0, count * year(0).count());
    }

    Path file(SyntheticTable table, IntervalDays days) throws Exception {
        return kept(table + "-" + days.first() + "-" + days.count() + ".csv", file -> table.write(file, days));
    }

    Path kept(String name, Maker maker) throws Exception {
        Path file = folder.resolve(name);
        if (!Files.exists(file)) {
            Path partial = fresh("partial-" + name);
            maker.make(partial);
            LedgerFiles.move(partial, fresh(name));
        }
        return Files.isDirectory(file) ? file : cached(file);
    }

    /** Reads a file through, so that every side finds it in the system's cache. */
    static Path cached(Path file) throws IOException {
        try (FileChannel in = FileChannel.open(file)) {
            ByteBuffer block = ByteBuffer.allocateDirect(1 << 20);
            while (in.read(block) >= 0) {
                block.clear();
            }
        }
        return file;
    }

    /** A path with nothing at it, and none of an earlier ledger's files beside it. */
    Path fresh(String name) {
        LedgerFiles.of(folder.resolve(name)).forEach(BenchWorkspace::delete);
        return folder.resolve(name);
    }

    static Path resource(String name) {
        return ROOT.resolve("bench/src/main/resources").resolve(name);
    }

    static void delete(Path path) {
        if (Files.exists(path)) {
            try (Stream<Path> files = Files.walk(path)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
