package org.gridledger.bench;

import java.util.List;
import java.util.Locale;

/** Prints figures as they are measured. */
final class BenchResults {
    private static boolean allReached = true;

    private BenchResults() {}

    static void machine() {
        System.out.printf(
                Locale.ROOT,
                "%d cores, %s %s, Java %s%n",
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.version());
    }

    static void heading(String name) {
        System.out.printf(
                Locale.ROOT,
                "%n%s (load average before: %.1f)%n",
                name,
                java.lang.management.ManagementFactory.getOperatingSystemMXBean()
                        .getSystemLoadAverage());
    }

    static void figure(String what, double value, String unit) {
        System.out.printf(Locale.ROOT, "  %-64s %,10." + (value < 100 ? 2 : 0) + "f %s%n", what, value, unit);
    }

    /** Prints the median of some runs, with their range, and gives it. */
    static double median(String what, List<Double> runs, String unit) {
        List<Double> sorted = runs.stream().sorted().toList();
        double median = (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
        String number = median < 100 ? "%.2f" : "%,.0f";
        figure(
                what,
                median,
                sorted.size() == 1
                        ? unit
                        : unit
                                + String.format(
                                        Locale.ROOT,
                                        " (" + number + " to " + number + ")",
                                        sorted.get(0),
                                        sorted.get(sorted.size() - 1)));
        return median;
    }

    static void atMost(String what, double ratio, double must, double aim) {
        atMost(what, ratio, "x", must, aim);
    }

    static void atMost(String what, double value, String unit, double must, double aim) {
        judge(what, value, unit, "at most " + must + ", aim " + aim, value <= must, value <= aim);
    }

    static void atLeast(String what, double ratio, double must, double aim) {
        judge(what, ratio, "x", "at least " + must + ", aim " + aim, ratio >= must, ratio >= aim);
    }

    private static void judge(String what, double value, String unit, String target, boolean reached, boolean aimMet) {
        allReached &= reached;
        figure(
                "=> " + what,
                value,
                unit + "  " + (aimMet ? "aim met" : reached ? "reached" : "MISSED") + " (" + target + ")");
    }

    /** A figure is worthless if the two sides did different work, so a difference ends the row. */
    static void requireSame(String what, Object expected, Object found) {
        if (!expected.equals(found)) {
            throw new IllegalStateException(what + " gave " + found + ", not " + expected);
        }
    }

    /** A row that could not be measured fails the run, but the rows after it are still measured. */
    static void failed(Exception failure) {
        allReached = false;
        System.out.println("  FAILED: " + failure);
    }

    static boolean allReached() {
        return allReached;
    }
}
