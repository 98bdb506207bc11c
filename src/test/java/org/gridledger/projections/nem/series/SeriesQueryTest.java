package org.gridledger.projections.nem.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.Histories.historyOf;
import static org.gridledger.testing.Mornings.*;

import java.time.Duration;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.series.SeriesView.Sample;
import org.junit.jupiter.api.Test;

class SeriesQueryTest {
    private static final SeriesQuery WHOLE = new SeriesQuery(INCIDENT, null, null);

    @Test
    void aRejectedPriceIsChartedAsItsReplacementOnlyOnceItIsRejected() {
        History history = historyOf(
                opened("08:00", "08:10"),
                priced("08:05", "50", null),
                priced("08:10", "9000", null),
                triggered("08:10"),
                rejected("08:10", "08:20"));

        assertThat(WHOLE.answer(history).dispatchPrices().get(0).points())
                .extracting(sample -> sample.value().intValue())
                .containsExactly(50, 50);
        assertThat(WHOLE.answer(history.asOf(at("08:19")))
                        .dispatchPrices()
                        .get(0)
                        .points())
                .extracting(sample -> sample.value().intValue())
                .containsExactly(50, 9000);
    }

    @Test
    void aSummaryKeepsEveryStepsExtremesAndLeavesAGapUncovered() {
        Random random = new Random(6);
        DispatchInterval first = interval("00:05");
        List<Event> events = new ArrayList<>(List.of(new IncidentOpened(
                at("00:00"),
                INCIDENT,
                "Synthetic",
                at("00:00"),
                at("00:00").plusDays(10),
                List.of(),
                List.of(),
                null)));
        Map<Long, IntSummaryStatistics> byHour = new TreeMap<>();
        for (long n = 0; n < 2880; n++) {
            if (n < 1000 || n >= 1030) {
                int price = random.nextInt(14_000) - 1000;
                byHour.computeIfAbsent(n / 12, hour -> new IntSummaryStatistics())
                        .accept(price);
                events.add(priced(
                        first.plus(n),
                        String.valueOf(price),
                        null,
                        first.plus(n).start()));
            }
        }

        SeriesView view = WHOLE.answer(historyOf(events));

        List<Sample> points = view.dispatchPrices().get(0).points();
        assertThat(view.stepMinutes()).isEqualTo(60);
        assertThat(view.dispatchPrices().get(0).intervals()).isEqualTo(2850);
        byHour.forEach((hour, prices) -> assertThat(points.stream()
                        .filter(point ->
                                Duration.between(at("00:00"), point.from()).toHours() == hour)
                        .map(point -> point.value().intValue()))
                .containsOnly(prices.getMin(), prices.getMax()));
        assertThat(points)
                .noneMatch(point -> point.to().isAfter(first.plus(1000).start())
                        && point.from().isBefore(first.plus(1030).start()));
    }
}
