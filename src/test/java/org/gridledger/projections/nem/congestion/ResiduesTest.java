package org.gridledger.projections.nem.congestion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gridledger.projections.nem.congestion.Seasons.ending;
import static org.gridledger.projections.nem.congestion.Seasons.review;
import static org.gridledger.projections.nem.congestion.Seasons.traded;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridledger.events.Event;
import org.gridledger.events.MarketTableEvent.NegativeResiduePublished;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.StudyEvent;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.nem.residues.NegativeRun;
import org.gridledger.projections.nem.residues.ResidueEstimate;
import org.gridledger.text.YesNoUnknown;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Residues on V-SA. Every value is synthetic. */
class ResiduesTest {
    private static final DispatchInterval FIRST = ending("2025-03-04 09:00");

    /** 600 MW for five minutes is 50 MWh, so a gap of $1,000/MWh loses $50,000. */
    private static List<Event> losing(DispatchInterval first, int intervals) {
        return IntStream.range(0, intervals)
                .<Event>mapToObj(i -> traded(first.plus(i), 1050, 50, 600, 0))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static List<NegativeRun> runsOf(List<Event> events) {
        return review("2025-03-04", "2025-03-20", events).negativeRuns();
    }

    @Test
    void aRunIsListedOnlyOnceItIsPastTheLimit() {
        assertThat(runsOf(losing(FIRST, 2))).isEmpty();
        assertThat(runsOf(losing(FIRST, 4))).singleElement().satisfies(run -> {
            assertThat(run.residue()).isEqualByComparingTo("-200000");
            assertThat(run.passedAt()).isEqualTo(FIRST.plus(2).end());
        });
    }

    @Test
    void anIntervalWithoutDataEndsARunButTheEndOfAWeekDoesNot() {
        List<Event> broken = losing(FIRST, 5);
        broken.remove(2);

        assertThat(runsOf(broken)).isEmpty();
        assertThat(runsOf(losing(ending("2025-03-10 23:55"), 4))).hasSize(1);
    }

    @Test
    void aemoDidNotActOnlyIfItsOwnRowsSaySoThroughout() {
        List<Event> events = losing(FIRST, 3);
        events.add(new StudyEvent.ResidueActionRecorded(FIRST.end(), Region.SA1, Region.VIC1, "the other direction"));
        events.addAll(List.of(unmanaged(FIRST), unmanaged(FIRST.plus(1))));
        assertThat(runsOf(events).get(0).managed()).isEqualTo(YesNoUnknown.UNKNOWN);

        events.add(unmanaged(FIRST.plus(2)));
        assertThat(runsOf(events).get(0).managed()).isEqualTo(YesNoUnknown.NO);
    }

    @Test
    void aNoticeARowOrAnAuthorsEntryShowsThatAemoActed() {
        for (Event action : List.of(
                new NoticeEvent.ResidueManagementChanged(FIRST.end(), "VIC1_SA1", true, FIRST.end(), "1"),
                new NegativeResiduePublished(FIRST.start(), FIRST, "VIC1_SA1", true, null),
                new StudyEvent.ResidueActionRecorded(FIRST.end(), Region.VIC1, Region.SA1, "clamped"))) {
            List<Event> events = losing(FIRST, 3);
            events.add(action);

            NegativeRun run = runsOf(events).get(0);

            assertThat(run.managed()).isEqualTo(YesNoUnknown.YES);
            assertThat(run.actions()).extracting(Evidence::type).containsExactly(action.type());
        }
    }

    /** The mean flow is 100 MW and the spot prices are $50 and $150, although the flow reversed in the dear interval. */
    @Test
    void aHalfHourIsSettledOnItsNetFlowAndSpotPrices() {
        List<Event> events = IntStream.range(0, 6)
                .<Event>mapToObj(
                        i -> traded(ending("2014-05-22 08:35").plus(i), 50, i == 5 ? 650 : 50, i == 5 ? -400 : 200, 0))
                .toList();

        assertThat(review("2014-05-22", "2014-05-23", events).residues().get())
                .extracting(residue -> residue.net().toPlainString())
                .containsExactly("5000.00", "0.00");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void randomFlowsInAnyOrderMatchThePlainFormula(long seed) {
        Random random = new Random(seed);
        List<Event> events = new ArrayList<>();
        double[] net = new double[2];
        for (int i = 0; i < 200; i++) {
            int[] prices = {random.nextInt(-40, 310), random.nextInt(-40, 310)};
            int exporter = random.nextInt(2);
            int mw = random.nextInt(1, 600);
            int losses = random.nextInt(30);
            events.add(traded(FIRST.plus(i * 20L), prices[0], prices[1], exporter == 0 ? mw : -mw, losses));
            net[exporter] += ((mw - losses / 2.0) * prices[1 - exporter] - (mw + losses / 2.0) * prices[exporter]) / 12;
        }
        Collections.shuffle(events, random);

        List<ResidueEstimate> residues =
                review("2025-03-04", "2025-03-20", events).residues().get();

        assertThat(residues.get(0).net().doubleValue()).isCloseTo(net[0], within(0.0051));
        assertThat(residues.get(1).net().doubleValue()).isCloseTo(net[1], within(0.0051));
    }

    private static Event unmanaged(DispatchInterval interval) {
        return new NegativeResiduePublished(interval.start(), interval, "VIC1_SA1", false, null);
    }
}
