package org.gridledger.report.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.gridledger.document.Block;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.series.SeriesView;
import org.junit.jupiter.api.Test;

/** Synthetic prices, of which three half hours' spot prices are held, and one five-minute price. */
class SeriesChartsTest {
    private static final OffsetDateTime START = OffsetDateTime.parse("2019-03-04T08:00+10:00");
    private static final SeriesView.Trace SPOT = trace(price(0, 30, 40), price(30, 60, 2200), price(60, 90, 50));

    private static SeriesView.Sample price(int fromMinute, int toMinute, int dollars) {
        return new SeriesView.Sample(
                START.plusMinutes(fromMinute), START.plusMinutes(toMinute), BigDecimal.valueOf(dollars), 1);
    }

    private static SeriesView.Trace trace(SeriesView.Sample... prices) {
        List<SeriesView.Sample> points = List.of(prices);
        Comparator<SeriesView.Sample> byValue = Comparator.comparing(SeriesView.Sample::value);
        return new SeriesView.Trace(
                "NSW1",
                points.size(),
                extreme(Collections.min(points, byValue)),
                extreme(Collections.max(points, byValue)),
                points);
    }

    private static SeriesView.Extreme extreme(SeriesView.Sample price) {
        return new SeriesView.Extreme(Qualified.exact(price.value()), price.to(), List.of());
    }

    private static Block.Chart chartWith(SeriesView.Sample dispatch) {
        OffsetDateTime end = START.plusMinutes(90);
        return SeriesCharts.pricesWithDemand(new SeriesView(
                1,
                "synthetic",
                START,
                end,
                end,
                5,
                List.of(trace(dispatch)),
                List.of(SPOT),
                List.of(),
                List.of(),
                List.of(),
                List.of()));
    }

    private static List<Integer> drawn(Block.Chart chart) {
        return chart.series().stream()
                .flatMap(line -> line.points().stream())
                .map(point -> point.value().intValueExact())
                .toList();
    }

    @Test
    void aDispatchPeakIsDrawnInPlaceOfItsHalfHourAndTheOtherHalfHoursStay() {
        Block.Chart chart = chartWith(price(55, 60, 13_000));

        assertThat(drawn(chart)).containsExactly(40, 13_000, 50);
        assertThat(chart.caption()).contains("dispatch prices", "spot prices before and after");
    }

    @Test
    void aLowDispatchPriceDoesNotHideItsHalfHoursHighSpotPrice() {
        Block.Chart chart = chartWith(price(30, 35, 40));

        assertThat(drawn(chart)).containsExactly(40, 2200, 50);
        assertThat(chart.caption()).isEqualTo("Spot prices");
    }
}
