package org.gridledger.report.drawing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A chart's vertical axis, which always includes zero.  It is even, so that a price of $2,500 does not look like one of $15,000. */
record ValueScale(double low, double high, double top, double bottom) {

    private static final int TICK_ROOM = 15;

    double y(double value) {
        double least = Math.min(0, low);
        double most = Math.max(high, low < 0 ? 0 : 1);
        return bottom - (value - least) / (most - least) * (bottom - top);
    }

    List<BigDecimal> ticks() {
        List<BigDecimal> ticks = new ArrayList<>(List.of(BigDecimal.ZERO));
        for (BigDecimal size : evenSteps()) {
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
}
