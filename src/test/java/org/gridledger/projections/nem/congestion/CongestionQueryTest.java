package org.gridledger.projections.nem.congestion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.gridledger.projections.nem.congestion.Seasons.bound;
import static org.gridledger.projections.nem.congestion.Seasons.ending;
import static org.gridledger.projections.nem.congestion.Seasons.review;
import static org.gridledger.projections.nem.congestion.Seasons.spot;
import static org.gridledger.projections.nem.congestion.Seasons.traded;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gridledger.events.Event;
import org.gridledger.market.nem.Region;
import org.gridledger.testing.Mornings;
import org.junit.jupiter.api.Test;

/** Equations and prices over a range. Every value is synthetic. */
class CongestionQueryTest {
    @Test
    void theIntervalThatEndsAtMidnightBelongsToTheDayBefore() {
        CongestionView view = review(
                "2025-01-31",
                "2025-02-02",
                List.of(
                        bound("2025-01-31 23:55", "2025-02-01 00:00", false, "A"),
                        bound("2025-02-01 00:00", "2025-02-01 00:05", false, "A")));

        assertThat(view.constraints().get().get(0).days())
                .extracting(EquationTotals.Share::period)
                .containsExactly("2025-01-31", "2025-02-01");
        assertThat(view.constraints().get().get(0).months())
                .extracting(EquationTotals.Share::period)
                .containsExactly("2025-01", "2025-02");
    }

    @Test
    void thePhysicalRunIsKeptApartAndALaterTableReplacesAnEarlierOne() {
        CongestionView view = review(
                "2025-03-04",
                "2025-03-05",
                List.of(
                        bound("2025-03-04 09:10", "2025-03-04 09:00", false, "LATER"),
                        bound("2025-03-04 08:55", "2025-03-04 09:00", false, "EARLIER"),
                        bound("2025-03-04 08:55", "2025-03-04 09:00", true, "PHYSICAL")));

        assertThat(view.constraints().get())
                .extracting(EquationTotals::equation)
                .containsExactly("LATER");
        assertThat(view.physicalRun()).extracting(EquationTotals::equation).containsExactly("PHYSICAL");
        assertThat(view.coverage().wholeConstraintIntervals()).isEqualTo(1);
    }

    @Test
    void aHalfHourWeighsSixTimesAsMuchAsFiveMinutes() {
        CongestionView view = review(
                "2021-09-30", "2021-10-02", List.of(spot("2021-10-01 00:00", "10"), spot("2021-10-01 00:05", "80")));

        assertThat(view.regions().get().get(0).meanPrice()).isEqualByComparingTo("20");
    }

    @Test
    void aPricingEventEndsAtTheEdgeOfTheBandAtAGapAndAtAChangeOfSide() {
        CongestionView view = review(
                "2025-03-04",
                "2025-03-05",
                List.of(
                        spot("2025-03-04 09:00", "300.01"),
                        spot("2025-03-04 09:05", "900"),
                        spot("2025-03-04 09:10", "300"),
                        spot("2025-03-04 09:15", "400"),
                        spot("2025-03-04 09:25", "500"),
                        spot("2025-03-04 09:30", "-30.01"),
                        spot("2025-03-04 09:35", "-30")));

        assertThat(view.pricingEvents())
                .extracting(
                        PricingEvent::intervals, event -> event.extremePrice().toPlainString())
                .containsExactly(tuple(2L, "900.00"), tuple(1L, "400.00"), tuple(1L, "500.00"), tuple(1L, "-30.01"));
    }

    @Test
    void aHalfHoursSpotPriceNeedsAllSixDispatchPrices() {
        List<Event> six = IntStream.range(0, 6)
                .<Event>mapToObj(i -> traded(ending("2014-05-22 08:35").plus(i), 50, i == 5 ? 1250 : 50, 0, 0))
                .toList();

        CongestionView whole = review("2014-05-22", "2014-05-23", six);

        assertThat(whole.regions().get())
                .filteredOn(prices -> prices.region() == Region.SA1)
                .singleElement()
                .satisfies(prices -> assertThat(prices.meanPrice()).isEqualByComparingTo("250"));
        assertThat(whole.pricingEvents()).isEmpty();
        assertThat(review("2014-05-22", "2014-05-23", six.subList(1, 6))
                        .regions()
                        .get())
                .isEmpty();
    }

    @Test
    void aRejectedPriceIsNoPricingEvent() {
        List<Event> events = new ArrayList<>(List.of(
                Mornings.priced("09:00", "60", "NOT_MII"), Mornings.priced("09:05", "9000", "MII_SUBJECT_TO_REVIEW")));
        assertThat(review("2025-03-04", "2025-03-05", events).pricingEvents()).hasSize(1);

        events.addAll(List.of(Mornings.triggered("09:05"), Mornings.rejected("09:05", "09:20")));

        assertThat(review("2025-03-04", "2025-03-05", events).regions().get())
                .singleElement()
                .satisfies(prices -> assertThat(prices.meanPrice()).isEqualByComparingTo("60"));
    }

    @Test
    void aRangeThatHoldsNoIntervalHasNothingToShow() {
        assertThat(review("2025-03-04 09:01", "2025-03-04 09:03", List.of(spot("2025-03-04 09:05", "900")))
                        .hasNothingToShow())
                .isTrue();
    }
}
