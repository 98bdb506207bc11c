package org.gridledger.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A process that is timed from its start to its end. */
record TimedProcess(List<String> words, Map<String, String> environment, String javaOptions) {
    /** What it printed, and how long it took. Peak resident memory is known only on Linux. */
    record Result(String output, double seconds, double peakMegabytes) {
        String lastLine() {
            return output.lines().reduce("", (earlier, later) -> later);
        }

        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(output);
        }
    }

    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");
    private static final int WATCH_MILLIS = 100;

    static TimedProcess of(Object... words) {
        return new TimedProcess(Arrays.stream(words).map(String::valueOf).toList(), Map.of(), "");
    }

    /** The launcher that an installation has, on the checkout's jar. */
    static TimedProcess gridledger(Object ledger, Object... words) {
        return Installation.CHECKOUT.on(ledger, words);
    }

    /** A class of the benchmark's, in a JVM of its own with default flags. */
    static TimedProcess java(Class<?> main, Object... words) {
        return java(System.getProperty("java.class.path"), main, words);
    }

    static TimedProcess java(String classPath, Class<?> main, Object... words) {
        return of(Path.of(System.getProperty("java.home"), "bin", "java"), "-cp", classPath, main.getName())
                .and(words);
    }

    TimedProcess and(Object... more) {
        return new TimedProcess(
                Stream.concat(words.stream(), of(more).words.stream()).toList(), environment, javaOptions);
    }

    TimedProcess with(String options) {
        return new TimedProcess(words, environment, options);
    }

    Process start() throws IOException {
        return builder().start();
    }

    private ProcessBuilder builder() {
        ProcessBuilder builder = new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().putAll(environment);
        builder.environment().put("GRIDLEDGER_JAVA_OPTS", javaOptions);
        return builder;
    }

    /** The output goes to a file, since a process that filled a pipe would wait for ever. */
    Result run() throws IOException, InterruptedException {
        Path printed = Files.createTempFile("gridledger-bench", ".out");
        long start = System.nanoTime();
        Process process = builder().redirectOutput(printed.toFile()).start();
        double peak = Double.NaN;
        while (!process.waitFor(WATCH_MILLIS, TimeUnit.MILLISECONDS)) {
            peak = peakMegabytes(process).orElse(peak);
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        String output = new String(Files.readAllBytes(printed), StandardCharsets.UTF_8).strip();
        Files.delete(printed);
        if (process.exitValue() != 0) {
            throw new IllegalStateException(words + " ended with " + process.exitValue() + ": " + output);
        }
        return new Result(output, seconds, peak);
    }

    boolean works() throws InterruptedException {
        try {
            return new ProcessBuilder(words)
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }

    private static OptionalDouble peakMegabytes(Process process) {
        try {
            Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
            return peak.find() ? OptionalDouble.of(Long.parseLong(peak.group(1)) * 1024 / 1e6) : OptionalDouble.empty();
        } catch (IOException endedOrNotLinux) {
            return OptionalDouble.empty();
        }
    }
}
