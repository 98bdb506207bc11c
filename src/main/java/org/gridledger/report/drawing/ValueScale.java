package org.gridledger.report.drawing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A chart's vertical axis, which always includes zero. A compressed one is linear near zero and logarithmic beyond. */
record ValueScale(double low, double high, boolean compressed, double top, double bottom) {
    /** Prices within about this of zero are spaced evenly. */
    private static final double KNEE = 25;

    private static final int TICK_ROOM = 15;
    /** The ticks, most important first. A later one is left out if it would crowd an earlier one. */
    private static final List<Integer> PRICE_TICKS = List.of(100, 1000, 10_000, 100_000, 1_000_000, 300, 3000, 50, 20);

    double y(double value) {
        double least = stretched(Math.min(0, low));
        double most = stretched(Math.max(high, low < 0 ? 0 : 1));
        return bottom - (stretched(value) - least) / (most - least) * (bottom - top);
    }

    List<BigDecimal> ticks() {
        List<BigDecimal> ticks = new ArrayList<>(List.of(BigDecimal.ZERO));
        for (BigDecimal size :
                compressed ? PRICE_TICKS.stream().map(BigDecimal::valueOf).toList() : evenSteps()) {
            for (BigDecimal tick : List.of(size, size.negate())) {
                double y = y(tick.doubleValue());
                if (y > top - TICK_ROOM
                        && y < bottom + TICK_ROOM
                        && ticks.stream().allMatch(other -> Math.abs(y(other.doubleValue()) - y) >= TICK_ROOM)) {
                    ticks.add(tick);
                }
            }
        }
        return ticks;
    }

    private List<BigDecimal> evenSteps() {
        double rough = (Math.max(high, low < 0 ? 0 : 1) - Math.min(0, low)) / 6;
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(rough)));
        BigDecimal step = Stream.of(1, 2, 5)
                .map(times -> power.multiply(BigDecimal.valueOf(times)))
                .filter(size -> size.doubleValue() >= rough)
                .findFirst()
                .orElse(power.scaleByPowerOfTen(1));
        return IntStream.rangeClosed(1, 7)
                .mapToObj(times -> step.multiply(BigDecimal.valueOf(times)))
                .toList();
    }

    private double stretched(double value) {
        return compressed ? Math.signum(value) * StrictMath.log1p(Math.abs(value) / KNEE) : value;
    }
}
