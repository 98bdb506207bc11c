package org.gridledger.web.pages.incident;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.junit.jupiter.api.Test;

/** Seeded windows from a minute to three years. */
class TimeSliderTest {
    private static final OffsetDateTime START = MarketTime.NEM.parse("2012-01-01");

    private static Stream<IntervalRange> windows() {
        Random random = new Random(6);
        return Stream.generate(() -> {
                    OffsetDateTime from = START.plusMinutes(random.nextInt(600_000));
                    return new IntervalRange(from, from.plusSeconds((long)
                            Math.pow(10, 1.8 + 6.2 * random.nextDouble())));
                })
                .limit(500);
    }

    @Test
    void theSliderReachesTheEndInFewEnoughStops() {
        assertThat(windows()).allSatisfy(window -> {
            TimeSlider scrubber = new TimeSlider(window, window.to().minusSeconds(1), new TreeSet<>());
            assertThat(scrubber.stops()).isBetween(1L, 400L);
            assertThat(scrubber.stop()).isEqualTo(scrubber.stops() - 1);
            assertThat(window.from().plusSeconds(scrubber.stops() * scrubber.stepSeconds()))
                    .isAfterOrEqualTo(window.to());
        });
    }

    @Test
    void theZoomsTileTheWindow() {
        assertThat(windows().filter(window -> window.count() > 40)).isNotEmpty().allSatisfy(window -> {
            List<ZoomLevels.Part> parts = ZoomLevels.of(window);
            OffsetDateTime reached = window.from();
            for (ZoomLevels.Part part : parts) {
                assertThat(part.from()).isEqualTo(reached).isBefore(part.to());
                reached = part.to();
            }
            assertThat(reached).isEqualTo(window.to());
            assertThat(parts).hasSizeBetween(2, 20);
        });
    }
}
