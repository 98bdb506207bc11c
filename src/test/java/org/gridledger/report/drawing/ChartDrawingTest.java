package org.gridledger.report.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.Mornings.at;

import java.math.BigDecimal;
import java.util.List;
import org.assertj.core.data.Offset;
import org.gridledger.document.Block;
import org.gridledger.report.drawing.Drawing.Group;
import org.gridledger.report.drawing.Drawing.Shape;
import org.junit.jupiter.api.Test;

class ChartDrawingTest {
    private static Block.Point point(String from, String to, int price) {
        return new Block.Point(at(from), at(to), BigDecimal.valueOf(price));
    }

    private static Drawing chart(long stepMinutes, Block.Point... points) {
        return ChartDrawing.of(
                new Block.Chart(
                        "Prices",
                        "$/MWh",
                        List.of(new Block.Series("NSW1", List.of(points))),
                        new Block.Frame(at("08:00"), at("10:00"), at("10:00"), stepMinutes)),
                960);
    }

    private static List<Shape> series(Drawing drawing) {
        return drawing.shapes().stream()
                .filter(Group.class::isInstance)
                .map(Group.class::cast)
                .findFirst()
                .orElseThrow()
                .shapes();
    }

    private static List<List<Drawing.Xy>> lines(Drawing drawing) {
        return ((Drawing.Strokes) series(drawing).get(0)).lines();
    }

    @Test
    void heightsAreInProportionToPrices() {
        List<Drawing.Xy> line = lines(chart(
                        0,
                        point("08:00", "08:05", 15_000),
                        point("08:05", "08:10", 2573),
                        point("08:10", "08:15", 0),
                        point("08:15", "08:20", -1000)))
                .get(0);
        double zero = line.get(4).y();

        assertThat((zero - line.get(2).y()) / (zero - line.get(0).y()))
                .isCloseTo(2573 / 15_000.0, Offset.offset(0.001));
        assertThat((zero - line.get(6).y()) / (zero - line.get(0).y()))
                .isCloseTo(-1000 / 15_000.0, Offset.offset(0.001));
    }

    @Test
    void aGapBreaksTheLineAndIsNamed() {
        Drawing drawing =
                chart(0, point("08:00", "08:05", 50), point("08:05", "08:10", 60), point("09:55", "10:00", 70));

        assertThat(lines(drawing)).extracting(List::size).containsExactly(4, 2);
        assertThat(drawing.shapes())
                .filteredOn(shape ->
                        shape instanceof Drawing.Label label && label.text().equals("not recorded"))
                .hasSize(1);
    }

    @Test
    void aSummaryIsABandForEachStepThatStopsAtAGap() {
        Drawing drawing = chart(
                60,
                point("08:00", "08:30", 50),
                point("08:30", "09:00", 300),
                point("09:00", "09:10", 50),
                point("09:50", "10:00", 50));

        List<Double> heights = series(drawing).stream()
                .filter(Drawing.Patch.class::isInstance)
                .map(Drawing.Patch.class::cast)
                .map(band -> band.corners().get(2).y() - band.corners().get(0).y())
                .toList();
        assertThat(heights).extracting(height -> height > 10).containsExactly(true, false, false);
    }

    @Test
    void aLargeAmountKeepsItsSignInsideTheMargin() {
        Block.Series residue = new Block.Series("Residue", List.of(point("08:00", "09:00", -14_000_000)));

        Drawing drawing = ChartDrawing.of(new Block.Chart("Residue", "$", List.of(residue)), 960);

        assertThat(drawing.shapes().stream()
                        .filter(Drawing.Label.class::isInstance)
                        .map(Drawing.Label.class::cast)
                        .filter(label -> label.anchor() == Drawing.Anchor.END))
                .allMatch(label -> TextWidth.of(label.text()) <= label.x())
                .extracting(Drawing.Label::text)
                .contains("-$5M", "-$10M");
    }
}
