package org.gridledger.app.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.DispatchEvent.SpotPricePublished;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.InterconnectorFlow;
import org.gridledger.events.NewEvent;
import org.gridledger.events.Origin;
import org.gridledger.events.Provenance;
import org.gridledger.events.RegionPrice;
import org.gridledger.events.Tag;
import org.gridledger.ledger.EncodedFact;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.Store;
import org.gridledger.ledger.store.StoredRow;
import org.gridledger.log.EventLog;
import org.gridledger.log.ListedEvents;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.nem.congestion.CongestionQuery;
import org.gridledger.projections.nem.series.SeriesQuery;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Charts and reviews of congestion are the same whether they are read from stored tables or from events. All values are synthetic. */
class LongChartsTest {
    /** Trading intervals go from half an hour to five minutes on the fifteenth day. */
    private static final OffsetDateTime START = MarketTime.NEM.parse("2021-09-17 00:00");

    private static final int DAYS = 28;
    private static final Provenance IMPORTED =
            Provenance.published(new Origin("synthetic.csv", null, "0".repeat(64), 1, null), null, List.of());

    /** What sets a day apart. */
    private enum Trait {
        SPIKE,
        GAP,
        REPUBLISHED,
        SPOT_PRICES,
        NO_LOSSES,
        REVERSED,
        RUN_AT_END,
        RUN_AT_START,
        NONE
    }

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void answersAreTheSameFromTablesAndFromEvents(int seed) {
        Random random = new Random(seed);
        List<Trait> traits = new ArrayList<>();
        for (int day = 0; day < DAYS; day++) {
            traits.add(random.nextInt(3) == 0 ? Trait.values()[random.nextInt(Trait.values().length)] : Trait.NONE);
        }
        // One run of negative residue passes the limit only with its small part after midnight.
        traits.set(4 * seed, Trait.RUN_AT_END);
        traits.set(4 * seed + 1, Trait.RUN_AT_START);
        traits.set(4 * seed + 2, Trait.NONE);

        try (StoredLedger ledger = Ledgers.open(folder.resolve("figures.db").toString(), OpenMode.WRITE)) {
            List<EncodedFact> facts = new ArrayList<>();
            for (DispatchInterval interval : new IntervalRange(START, START.plusDays(DAYS)).intervals()) {
                Trait trait = traits.get(
                        (int) Duration.between(START, interval.start()).toDays());
                events(interval, trait, random)
                        .forEach(event -> facts.add(new EncodedFact(new NewEvent(event, IMPORTED))));
            }
            ledger.publish(facts, false);
            open(ledger, "daily", START.minusDays(100), START.plusDays(100), List.of());
            open(ledger, "uneven", START.plusMinutes(20), START.plusDays(700), List.of(Region.SA1));
            SyntheticMarket.update(ledger);

            LedgerEngine engine = new LedgerEngine(ledger);
            EventLog bare = new ListedEvents(ledger.at(ledger.size()).read(1, ledger.size()), ledger.size());
            for (OffsetDateTime asOf : Arrays.asList(null, START.plusDays(21).plusHours(7))) {
                for (Query<?> query : List.of(
                        new SeriesQuery("daily", null, null),
                        new SeriesQuery("uneven", null, null),
                        CongestionQuery.of("daily"),
                        CongestionQuery.of("uneven"))) {
                    assertThat((Object) engine.ask(query, new Lookback(asOf, null)))
                            .as("%s as of %s", query, asOf)
                            .isEqualTo(query.answer(new History(bare, asOf)));
                }
            }
            assertThat(engine.ask(CongestionQuery.of("daily"), Lookback.LATEST).negativeRuns())
                    .anyMatch(run -> run.from().isBefore(START.plusDays(4L * seed + 1))
                            && run.to().isAfter(START.plusDays(4L * seed + 1)));

            assertThat(intervalsRead(ledger, new SeriesQuery("daily", null, null)))
                    .isZero();
            assertThat(intervalsRead(ledger, CongestionQuery.of("daily"))).isZero();
        }
    }

    /** How many events of dispatch prices a question selects. */
    private static long intervalsRead(StoredLedger ledger, Query<?> query) {
        Set<Long> read = new HashSet<>();
        Store counting = (Store) Proxy.newProxyInstance(
                Store.class.getClassLoader(), new Class<?>[] {Store.class}, (proxy, method, arguments) -> {
                    try {
                        Object result = method.invoke(ledger.store(), arguments);
                        if (method.getName().equals("select")
                                && ((Tag) arguments[0]).topic().equals(DispatchEvent.PRICES.name())) {
                            ((List<?>) result).forEach(row -> read.add(((StoredRow) row).position()));
                        }
                        return result;
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
        new LedgerEngine(new StoredLedger(counting, Clock.systemUTC())).ask(query, Lookback.LATEST);
        return read.size();
    }

    private static void open(
            StoredLedger ledger, String name, OffsetDateTime from, OffsetDateTime to, List<Region> regions) {
        ledger.write(commit -> commit.append(new NewEvent(
                new IncidentOpened(START, name, "Synthetic", from, to, regions, List.of(), null), Provenance.NONE)));
    }

    private static List<Event> events(DispatchInterval interval, Trait trait, Random random) {
        int slot = interval.start().toLocalTime().toSecondOfDay() / DispatchInterval.SECONDS;
        if (trait == Trait.GAP && slot == 100) {
            return List.of();
        }
        // 1,000 MW towards a price that is $60 lower loses $5,000 in five minutes.
        boolean inRun = (trait == Trait.RUN_AT_END && slot >= 270) || (trait == Trait.RUN_AT_START && slot < 6);
        Map<Region, RegionPrice> prices = new EnumMap<>(Region.class);
        Map<Region, BigDecimal> spots = new EnumMap<>(Region.class);
        for (Region region : List.of(Region.NSW1, Region.SA1, Region.VIC1)) {
            // Few values, so that a day's lowest and highest are met more than once.
            long cents = 5001
                    + 107L * random.nextInt(9)
                    + (inRun && region == Region.VIC1 ? 6000 : 0)
                    + (trait == Trait.SPIKE && slot == 287 && region == Region.NSW1 ? 900_000 : 0);
            prices.put(region, RegionPrice.of(BigDecimal.valueOf(cents, 2)));
            spots.put(region, BigDecimal.valueOf(cents + 1, 2));
        }
        Map<String, InterconnectorFlow> flows = new TreeMap<>();
        BigDecimal losses = trait == Trait.NO_LOSSES ? null : BigDecimal.valueOf(random.nextInt(4));
        flows.put(
                "V-SA",
                new InterconnectorFlow(
                        BigDecimal.valueOf(inRun ? 1000 : random.nextInt(5) * 10 - 20), null, losses, null, null));
        flows.put(
                "VIC1-NSW1",
                new InterconnectorFlow(
                        BigDecimal.valueOf((trait == Trait.REVERSED ? -10L : 10L) * random.nextInt(3)),
                        null,
                        losses,
                        null,
                        null));
        flows.put("UNKNOWN-LINK", InterconnectorFlow.of(BigDecimal.valueOf(random.nextInt(9))));

        List<Event> events = new ArrayList<>(List.of(run(interval.start(), interval, prices, flows)));
        if (trait == Trait.REPUBLISHED && slot == 50) {
            events.add(run(interval.end(), interval, Map.of(Region.SA1, RegionPrice.of(BigDecimal.ONE)), Map.of()));
        }
        TradingInterval trading = TradingInterval.holding(interval);
        if (trait == Trait.SPOT_PRICES && trading.endSecond() == interval.endSecond()) {
            spots.remove(Region.NSW1);
            events.add(new SpotPricePublished(interval.end(), trading, spots, Map.of(), true));
        }
        return events;
    }

    private static Event run(
            OffsetDateTime at,
            DispatchInterval interval,
            Map<Region, RegionPrice> prices,
            Map<String, InterconnectorFlow> flows) {
        return new DispatchPublished(at, interval, false, prices, flows, List.of(), false, Map.of(), false, false);
    }
}
