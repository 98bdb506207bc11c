package org.gridledger.projections.nem.episodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridledger.testing.Histories.historyOf;
import static org.gridledger.testing.Histories.time;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.gridledger.events.ConditionEvent;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.DispatchEvent.SpotPricePublished;
import org.gridledger.events.Event;
import org.gridledger.events.InterconnectorFlow;
import org.gridledger.events.RegionPrice;
import org.gridledger.events.ReviewEvent;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The rules that make, join and rank episodes. Every value is synthetic. */
class EpisodesQueryTest {
    private final List<Event> events = new ArrayList<>();

    private void prices(Region region, String from, int intervals, int price, @Nullable Integer demand) {
        for (int i = 1; i <= intervals; i++) {
            OffsetDateTime end = time(from).plusMinutes(5L * i);
            events.add(new SpotPricePublished(
                    end,
                    TradingInterval.ending(end),
                    Map.of(region, BigDecimal.valueOf(price)),
                    demand == null ? Map.of() : Map.of(region, BigDecimal.valueOf(demand)),
                    true));
        }
    }

    private void condition(ConditionKind kind, Region region, String from, @Nullable String to) {
        events.add(new ConditionEvent.ConditionRecorded(
                time(from),
                kind,
                List.of(region),
                time(from),
                to == null ? null : time(to),
                kind.hasLevels() ? 2 : null,
                null));
    }

    private EpisodesView view() {
        return new EpisodesQuery(null, null, null, null, 100).answer(historyOf(events));
    }

    private List<String> ids() {
        return view().episodes().get().stream().map(Episode::id).toList();
    }

    private String resolved(String id) {
        return new EpisodeQuery(id).answer(historyOf(events)).episode().id();
    }

    @Test
    void costToLoadIsThePriceAboveThreeHundredTimesDemandAndHours() {
        prices(Region.SA1, "2023-03-01 17:00", 6, 10_300, 2000);

        Episode episode = view().episodes().get().get(0);

        assertThat(episode.costToLoad().value()).isEqualByComparingTo("10000000");
        assertThat(episode.title())
                .isEqualTo(
                        "Price spike in South Australia, peaking at $10,300/MWh (some prices are missing), 1 Mar 2023");
        assertThat(episode.signals().get().get(0).evidence())
                .extracting(Evidence::position)
                .containsExactly(1L, 6L);
    }

    @Test
    void securityComesBeforeMoneyAndMoneyGoesByCost() {
        prices(Region.SA1, "2023-03-01 17:00", 6, 15_000, 1500);
        prices(Region.NSW1, "2023-03-03 17:00", 6, 5_001, 9000);
        prices(Region.VIC1, "2023-03-05 12:00", 6, -1000, 4000);
        condition(ConditionKind.LACK_OF_RESERVE, Region.QLD1, "2023-03-07 17:00", "2023-03-07 18:00");
        condition(ConditionKind.LOAD_SHEDDING, Region.TAS1, "2023-03-09 17:00", "2023-03-09 17:10");

        assertThat(ids())
                .containsExactly(
                        "20230309-1700-tas1-shed",
                        "20230307-1700-qld1-lor",
                        "20230303-1700-nsw1-spike",
                        "20230301-1700-sa1-spike",
                        "20230305-1200-vic1-negative");
    }

    @Test
    void aSpikeWithoutDemandHasNoCostAndIsStillRankedByItsSize() {
        prices(Region.NSW1, "2023-03-01 17:00", 1, 1_100, 9000);
        prices(Region.NSW1, "2023-03-03 17:00", 12, 15_000, null);

        Episode first = view().episodes().get().get(0);

        assertThat(first.id()).startsWith("20230303");
        assertThat(first.costToLoad().value()).isNull();
        assertThat(first.signals().get().get(0).message()).contains("Demand is not held");
    }

    @Test
    void aDearWinterIsNotOneEpisode() {
        for (int day = 1; day <= 4; day++) {
            prices(Region.QLD1, "2023-07-0" + day + " 00:00", 210, 450, 6000);
            prices(Region.QLD1, "2023-07-0" + day + " 17:30", 6, 3000, 6000);
            prices(Region.QLD1, "2023-07-0" + day + " 18:00", 72, 450, 6000);
        }
        assertThat(view().episodes().get())
                .hasSize(4)
                .allMatch(episode -> episode.to().is(episode.from().plusMinutes(30)));
    }

    @Test
    void neighboursThatSpikeTogetherAreOneEpisodeAndDistantRegionsAreNot() {
        Stream.of(Region.NSW1, Region.QLD1, Region.TAS1)
                .forEach(region -> prices(region, "2023-03-01 23:45", 6, 9000, 1000));
        events.add(new ReviewEvent.ReviewTriggered(
                time("2023-03-01 23:45"), DispatchInterval.parse("2023-03-01 23:50"), List.of(), false, null));

        assertThat(view().episodes().get())
                .extracting(Episode::regions)
                .containsExactly(List.of(Region.NSW1, Region.QLD1), List.of(Region.TAS1));
        assertThat(view().episodes().get().get(0).signals().get())
                .extracting(Episode.Signal::kind)
                .contains(SignalKind.REVIEW);
    }

    @Test
    void routineConditionsMakeNoEpisodeAndAnUnclosedOneStretchesNone() {
        condition(ConditionKind.RECLASSIFICATION, Region.VIC1, "2023-03-01 10:00", "2023-03-01 20:00");
        condition(ConditionKind.NON_CONFORMANCE, Region.VIC1, "2023-03-02 10:00", null);
        assertThat(ids()).isEmpty();

        prices(Region.VIC1, "2023-03-01 17:00", 6, 9000, 5000);
        condition(ConditionKind.INTERVENTION, Region.VIC1, "2023-03-01 17:10", null);
        assertThat(view().episodes().get())
                .singleElement()
                .extracting(episode -> episode.to().get())
                .isEqualTo(time("2023-03-01 17:30"));
    }

    @Test
    void aLongConditionIsBackgroundToTheEventsInsideIt() {
        condition(ConditionKind.MARKET_SUSPENSION, Region.SA1, "2023-03-01 10:00", "2023-03-12 04:00");
        prices(Region.SA1, "2023-03-03 17:00", 6, 9000, 1500);
        prices(Region.SA1, "2023-03-08 17:00", 6, 8000, 1500);

        assertThat(ids())
                .containsExactly(
                        "20230301-1000-sa1-suspension-long", "20230303-1700-sa1-spike", "20230308-1700-sa1-spike");
        assertThat(view().episodes().get().get(1).title()).contains("during market suspension");
    }

    @Test
    void anIdOutlivesGrowthAndIgnoresUnrelatedData() {
        prices(Region.SA1, "2023-03-01 17:00", 2, 9000, 1500);
        String id = ids().get(0);

        prices(Region.QLD1, "2023-03-01 16:00", 24, 14_000, 7000);
        prices(Region.SA1, "2023-03-01 17:10", 12, 9000, 1500);
        assertThat(ids()).contains(id);

        prices(Region.VIC1, "2023-03-01 15:00", 26, 9000, 5000);
        assertThat(resolved(id)).isEqualTo("20230301-1500-vic1-spike");
        assertThatThrownBy(() -> resolved("20230302-1700-sa1-spike"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("no episode");
        assertThatThrownBy(() -> resolved("20230231-1700-sa1-spike"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("not an episode's id");
    }

    @Test
    void everyIdEverGivenResolvesAndNoRangeChangesAnEpisode() {
        Random random = new Random(7);
        Set<String> given = new HashSet<>();
        for (int round = 0; round < 30; round++) {
            OffsetDateTime start =
                    time("2023-03-01 00:00").plusHours(3L * round * 7 % 211).plusMinutes(5L * random.nextInt(6));
            Region region = Thresholds.REGIONS.get(random.nextInt(5));
            if (round % 5 == 0) {
                condition(
                        List.of(ConditionKind.INTERVENTION, ConditionKind.ADMINISTERED_PRICING)
                                .get(round % 2),
                        region,
                        MarketTime.iso(start),
                        MarketTime.iso(start.plusHours(1 + random.nextInt(100))));
            } else {
                prices(region, MarketTime.iso(start), 1 + random.nextInt(30), 6000, 1000);
            }
            assertThat(ids()).doesNotHaveDuplicates();
            given.addAll(ids());
        }
        List<Episode> all = view().episodes().get();
        assertThat(given.stream().map(this::resolved).distinct()).containsExactlyInAnyOrderElementsOf(ids());
        for (int day = 0; day < 10; day++) {
            OffsetDateTime from = time("2023-03-01 00:00").plusDays(day);
            assertThat(new EpisodesQuery(from, from.plusDays(1), null, null, 100)
                            .answer(historyOf(events))
                            .episodes()
                            .get())
                    .isEqualTo(all.stream()
                            .filter(episode -> episode.from().isBefore(from.plusDays(1))
                                    && episode.range().to().isAfter(from))
                            .toList());
        }
    }

    @Test
    void aRejectedPriceIsNoSpike() {
        for (int minute : List.of(5, 10)) {
            DispatchInterval interval =
                    DispatchInterval.ending(time("2023-03-01 17:00").plusMinutes(minute));
            events.add(new DispatchPublished(
                    interval.start(),
                    interval,
                    false,
                    Map.of(Region.SA1, RegionPrice.of(BigDecimal.valueOf(minute == 5 ? 80 : 15_000))),
                    Map.of(),
                    List.of(),
                    false,
                    Map.of(),
                    false,
                    false));
        }
        events.add(new PriceRejected(time("2023-03-01 17:25"), DispatchInterval.parse("2023-03-01 17:10"), null, null));

        assertThat(view().episodes().get())
                .extracting(Episode::title)
                .containsExactly("Prices rejected for 1 interval, 1 Mar 2023");
    }

    @Test
    void negativeResidueIsSummedAcrossMidnight() {
        // 600 MW flows from $250 to $50: $10,000 an interval, so six on each day pass the limit only together.
        prices(Region.VIC1, "2023-03-01 23:30", 12, 250, null);
        prices(Region.SA1, "2023-03-01 23:30", 12, 50, null);
        for (DispatchInterval interval :
                new IntervalRange(time("2023-03-01 23:30"), time("2023-03-02 00:30")).intervals()) {
            events.add(new DispatchPublished(
                    interval.start(),
                    interval,
                    false,
                    Map.of(),
                    Map.of("V-SA", InterconnectorFlow.of(BigDecimal.valueOf(600))),
                    List.of(),
                    false,
                    Map.of(),
                    false,
                    false));
        }
        assertThat(view().episodes().get())
                .extracting(Episode::title)
                .containsExactly("Negative residue of about $120,000 in South Australia and Victoria, 1 to 2 Mar 2023");
    }

    @Test
    void silenceIsNotReadAsCalm() {
        prices(Region.SA1, "2023-03-01 00:00", 300, 50, null);

        assertThat(view().gaps())
                .extracting(EpisodesView.Gap::message)
                .anyMatch(message -> message.startsWith("No prices for NSW1, QLD1, TAS1 and VIC1 are held"))
                .anyMatch(message -> message.startsWith("Prices for SA1 are complete on 1 of 2 days"))
                .anyMatch(message -> message.startsWith("No market notices are held"));
    }

    @Test
    void everyKindOfConditionIsAKindOfSignal() {
        assertThat(Stream.of(SignalKind.values()).map(Enum::name))
                .containsAll(Stream.of(ConditionKind.values()).map(Enum::name).toList());
    }

    @Test
    void aHalfHourOverTheRegulatorsMarkComesBeforeADearerSpike() {
        prices(Region.NSW1, "2023-03-01 17:00", 24, 5_000, 9000);
        prices(Region.SA1, "2023-03-03 17:00", 6, 5_001, 1500);
        prices(Region.QLD1, "2023-03-05 17:15", 6, 9_000, 7000);

        assertThat(ids())
                .as("Queensland's six prices fill no half hour")
                .containsExactly("20230303-1700-sa1-spike", "20230301-1700-nsw1-spike", "20230305-1715-qld1-spike");
    }

    @Test
    void aTitleNamesEveryRegionThatPassedTheMarkAndAFilterSaysWhyItMatched() {
        prices(Region.NSW1, "2023-03-01 17:00", 6, 15_000, 9000);
        prices(Region.QLD1, "2023-03-01 17:00", 6, 5_200, 7000);
        prices(Region.VIC1, "2023-03-01 17:00", 6, 1_200, 5000);

        Episode whole = view().episodes().get().get(0);
        Episode filtered = new EpisodesQuery(null, null, List.of(Region.VIC1), null, null)
                .answer(historyOf(events))
                .episodes()
                .get()
                .get(0);

        assertThat(whole.title())
                .startsWith("Price spike in New South Wales and Queensland, peaking at $15,000/MWh in New South Wales");
        assertThat(whole.matched()).isEmpty();
        assertThat(filtered.matched()).singleElement().asString().contains("The VIC1 price", "$1,200.00");
    }
}
