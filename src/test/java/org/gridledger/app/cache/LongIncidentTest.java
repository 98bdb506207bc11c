package org.gridledger.app.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.Histories.time;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.DispatchEvent.SpotPricePublished;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.InterconnectorFlow;
import org.gridledger.events.NewEvent;
import org.gridledger.events.Origin;
import org.gridledger.events.Provenance;
import org.gridledger.events.RegionPrice;
import org.gridledger.events.ReviewEvent;
import org.gridledger.ledger.EncodedFact;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.log.EventLog;
import org.gridledger.log.ListedEvents;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.Finding;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.incident.findings.FindingsQuery;
import org.gridledger.projections.incident.lanes.LanesQuery;
import org.gridledger.projections.nem.assessment.AssessmentQuery;
import org.gridledger.projections.nem.interval.ReviewsQuery;
import org.gridledger.projections.nem.screen.ScreenQuery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A long incident is told the same whether or not its days are read from stored tables. All values are synthetic. */
class LongIncidentTest {
    private static final OffsetDateTime START = time("2023-11-29 00:00");
    private static final int DAYS = 10;

    @TempDir
    Path folder;

    @Test
    void everyPanelIsTheSameWithTheCacheAndWithout() {
        try (StoredLedger ledger = Ledgers.open(folder.resolve("long.db").toString(), OpenMode.WRITE)) {
            Random random = new Random(3);
            ledger.publish(
                    new IntervalRange(START, START.plusDays(DAYS))
                            .intervals().stream()
                                    .flatMap(interval -> facts(interval, random))
                                    .toList(),
                    false);
            ledger.write(commit -> {
                Stream.of(
                                new IncidentOpened(
                                        START,
                                        "long",
                                        "Synthetic",
                                        START.plusMinutes(17),
                                        START.plusDays(DAYS + 1),
                                        List.of(),
                                        List.of(),
                                        null),
                                new ReviewEvent.ReviewTriggered(
                                        START.plusDays(6),
                                        DispatchInterval.ending(START.plusDays(6)),
                                        List.of(),
                                        false,
                                        null))
                        .forEach(event -> commit.append(new NewEvent(event, Provenance.NONE)));
                return true;
            });
            SyntheticMarket.update(ledger);
            LedgerEngine engine = new LedgerEngine(ledger);
            EventLog bare = new ListedEvents(ledger.at(ledger.size()).read(1, ledger.size()), ledger.size());

            for (OffsetDateTime asOf : Arrays.asList(null, START.plusDays(4).plusHours(7))) {
                for (Query<?> query : List.of(
                        new FindingsQuery("long"),
                        new AssessmentQuery("long"),
                        new LanesQuery("long", null, null),
                        new ReviewsQuery("long", null, null),
                        new ScreenQuery("long", null, null, false))) {
                    assertThat((Object) engine.ask(query, new Lookback(asOf, null)))
                            .as("%s as of %s", query, asOf)
                            .isEqualTo(query.answer(new History(bare, asOf)));
                }
            }
            assertThat(engine.ask(new FindingsQuery("long"), Lookback.LATEST).findings())
                    .extracting(Finding::code)
                    .contains("trigger-without-review", "price-outside-limits", "conflicting-evidence");
            assertThat(CacheIndex.usableIn(ledger).files()).containsKeys("prices-2023-12", "flows-2023-12");
        }
    }

    /** Day 1 has no review status, day 2 a price past the cap, day 3 a spot price that disagrees, and day 4 a second file. */
    private static Stream<EncodedFact> facts(DispatchInterval interval, Random random) {
        long day = Duration.between(START, interval.start()).toDays();
        boolean isNoon = interval.end().toLocalTime().equals(LocalTime.NOON);
        Map<Region, RegionPrice> prices = new EnumMap<>(Region.class);
        for (Region region : Thresholds.REGIONS) {
            int price = day == 2 && isNoon ? 99_999 : random.nextInt(300) == 0 ? 901 : 51;
            prices.put(
                    region,
                    new RegionPrice(
                            BigDecimal.valueOf(price),
                            null,
                            null,
                            null,
                            null,
                            day == 1 ? null : RegionPrice.NOT_MII,
                            Map.of()));
        }
        List<Event> events = new ArrayList<>(List.of(new DispatchPublished(
                interval.start(),
                interval,
                false,
                prices,
                Map.of("V-SA", InterconnectorFlow.of(BigDecimal.valueOf(random.nextBoolean() ? 401 : 1))),
                List.of(),
                false,
                Map.of(),
                false,
                false)));
        if (day == 3 && isNoon) {
            events.add(new SpotPricePublished(
                    interval.end(),
                    TradingInterval.holding(interval),
                    Map.of(Region.SA1, BigDecimal.valueOf(52)),
                    Map.of(),
                    true));
        }
        Provenance file = Provenance.published(
                new Origin("synthetic.csv", null, (day == 4 && isNoon ? "1" : "0").repeat(64), 1, null),
                null,
                List.of());
        return events.stream().map(event -> new EncodedFact(new NewEvent(event, file)));
    }
}
