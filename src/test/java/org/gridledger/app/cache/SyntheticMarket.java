package org.gridledger.app.cache;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.gridledger.events.Amendment;
import org.gridledger.events.BlockEvent;
import org.gridledger.events.BlockEvent.BlockPublished;
import org.gridledger.events.ConstraintResult;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.DispatchEvent.SpotPricePublished;
import org.gridledger.events.Event;
import org.gridledger.events.InterconnectorFlow;
import org.gridledger.events.MarketTableEvent;
import org.gridledger.events.MarketTableEvent.PricesRevised;
import org.gridledger.events.NewEvent;
import org.gridledger.events.Origin;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.events.RegionPrice;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.importing.Imports;
import org.gridledger.ledger.EncodedFact;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.market.nem.block.RowColumns;
import org.gridledger.testing.SyntheticFleet;

/** Ten days of invented market data, and random changes to it. */
final class SyntheticMarket {
    static final OffsetDateTime START = MarketTime.NEM.parse("2021-09-26 00:00");
    static final int DAYS = 10;
    static final Provenance IMPORTED =
            Provenance.published(new Origin("synthetic.csv", null, "0".repeat(64), 1, null), null, List.of());

    private SyntheticMarket() {}

    static void publish(Ledger ledger, List<Event> events) {
        ledger.publish(
                events.stream()
                        .map(event -> new EncodedFact(new NewEvent(event, IMPORTED)))
                        .toList(),
                false);
    }

    /** Two regions' prices for every trading interval, which go from half an hour to five minutes on the sixth day. */
    static List<Event> week(int eveningPrice) {
        return new IntervalRange(START, START.plusDays(DAYS))
                .intervals().stream()
                        .map(TradingInterval::holding)
                        .distinct()
                        .flatMap(interval -> Stream.of(Region.NSW1, Region.VIC1)
                                .map(region -> spot(
                                        interval.end(), region, interval.end().getHour() == 18 ? eveningPrice : 50)))
                        .toList();
    }

    static Event spot(OffsetDateTime end, Region region, int price) {
        return new SpotPricePublished(
                end,
                TradingInterval.ending(end),
                Map.of(region, BigDecimal.valueOf(price)),
                Map.of(region, BigDecimal.valueOf(1001)),
                true);
    }

    /** Facts cluster around midnight, so that they repeat one another and their runs cross days. */
    static Event randomFact(Random random) {
        OffsetDateTime end = START.plusDays(1 + random.nextInt(DAYS - 1)).plusMinutes(5L * (random.nextInt(14) - 6));
        DispatchInterval interval = DispatchInterval.ending(end);
        OffsetDateTime at = end.plusMinutes(random.nextInt(10) == 0 ? random.nextInt(3000) : -5);
        BigDecimal price = BigDecimal.valueOf(List.of(-1000, 41, 1000, 14001).get(random.nextInt(4)));
        Region region = random.nextBoolean() ? Region.VIC1 : Region.SA1;
        return switch (random.nextInt(40) / 8) {
            case 0 ->
                new SpotPricePublished(
                        at,
                        TradingInterval.holding(interval),
                        Map.of(region, price),
                        random.nextBoolean() ? Map.of() : Map.of(region, BigDecimal.valueOf(1501)),
                        false);
            case 1 ->
                random.nextInt(12) == 0
                        ? new PriceRejected(at, interval, null, null)
                        : new PricesRevised(
                                at,
                                interval,
                                List.of(new MarketTableEvent.Revision(region, "ENERGY", null, price)),
                                null);
            case 2 ->
                new DispatchPublished(
                        at,
                        interval,
                        false,
                        Map.of(),
                        Map.of("V-SA", InterconnectorFlow.of(BigDecimal.valueOf(random.nextBoolean() ? 601 : -601))),
                        List.of(new ConstraintResult(
                                "V>>SYNTHETIC", BigDecimal.ONE, BigDecimal.valueOf(random.nextInt(3)), null, null)),
                        true,
                        Map.of(),
                        false,
                        false);
            default ->
                new DispatchPublished(
                        at,
                        interval,
                        false,
                        Map.of(Region.VIC1, RegionPrice.of(price), Region.SA1, RegionPrice.of(BigDecimal.valueOf(41))),
                        Map.of(),
                        List.of(),
                        false,
                        Map.of(),
                        random.nextInt(9) == 0,
                        false);
        };
    }

    /** An hour of a unit's output, targets or offers, with a fall in it. They cluster around two midnights, so that they repeat and contradict one another. */
    static void publishUnitRows(Ledger ledger, Random random) {
        OffsetDateTime midnight = START.plusDays(random.nextBoolean() ? 3 : 6);
        String unit = "COAL" + (1 + random.nextInt(2));
        String first = MarketTime.iso(midnight.minusMinutes(30 + 5L * random.nextInt(3)));
        String late = MarketTime.iso(midnight.minusMinutes(12));
        List<String> files = List.of(
                SyntheticFleet.OUTPUT + SyntheticFleet.series(unit, first, "500*7 0*7"),
                SyntheticFleet.TARGETS + SyntheticFleet.series(unit, first, (random.nextBoolean() ? 500 : 450) + "*14"),
                SyntheticFleet.OFFERS_USED
                        + SyntheticFleet.series(
                                unit,
                                first,
                                SyntheticFleet.offer(MarketTime.iso(START), 500, 300, 100, 100) + "*7 "
                                        + SyntheticFleet.offer(late, 0, 300, 100, 100) + "*7"),
                SyntheticFleet.OFFER_PRICES + unit + "," + MarketTime.iso(midnight.minusDays(1)) + ",ENERGY," + late
                        + ",-800,40,12000,Synthetic trip\n");
        for (String file : files) {
            if (random.nextInt(3) > 0) {
                Origin origin = new Origin(
                        "synthetic-" + ledger.size() + ".csv", null, "%064x".formatted(ledger.size()), 1, null);
                ledger.publish(
                        Imports.eventsOf(file).stream()
                                .map(event -> new EncodedFact(
                                        new NewEvent(event, Provenance.published(origin, null, List.of()))))
                                .toList(),
                        false);
            }
        }
    }

    /** Corrects one row and retracts one, in some block of output, if there is one. */
    static void amendRow(Ledger ledger, Random random) {
        List<Recorded<BlockPublished>> blocks = Recorded.only(
                BlockPublished.class,
                ledger.at(ledger.size())
                        .select(BlockEvent.topicOf(BlockTable.UNIT_OUTPUT).all()));
        if (!blocks.isEmpty()) {
            Recorded<BlockPublished> block = blocks.get(random.nextInt(blocks.size()));
            RowColumns rows = block.event().decoded();
            OffsetDateTime at = START.plusDays(random.nextInt(DAYS + 2));
            List<Event> events = List.of(
                    new BlockEvent.RowCorrected(
                            at,
                            block.position(),
                            rows.nameOf(random.nextInt(rows.size())),
                            Map.of("output-mw", random.nextBoolean() ? "1" : "499"),
                            "Synthetic"),
                    new BlockEvent.RowRetracted(
                            at, block.position(), rows.nameOf(random.nextInt(rows.size())), "Synthetic"));
            ledger.write(commit -> {
                events.forEach(event -> commit.append(new NewEvent(event, Provenance.NONE)));
                return true;
            });
        }
    }

    /** Retracts or corrects an event, and sometimes retracts that in turn. */
    static void amend(Ledger ledger, long target, Random random) {

        List<Event> events = new ArrayList<>(
                random.nextBoolean()
                                || ledger.at(target).get(target).orElseThrow().event() instanceof Amendment
                        ? List.of(
                                new Amendment.Retracted(START.plusDays(random.nextInt(DAYS + 2)), target, "Synthetic"))
                        : List.of(
                                new Amendment.Corrected(START.plusDays(random.nextInt(DAYS + 2)), target, "Synthetic"),
                                randomFact(random)));
        if (random.nextInt(3) == 0) {
            events.add(new Amendment.Retracted(START.plusDays(DAYS + 1), ledger.size() + 1, "Synthetic"));
        }
        ledger.write(commit -> {
            events.forEach(event -> commit.append(new NewEvent(event, Provenance.NONE)));
            return true;
        });
    }

    /** Brings a ledger's cache up to date, however small the ledger is. */
    static void update(StoredLedger ledger) {
        CacheUpdater.update(new StoredCache(ledger), CacheIndex.usableIn(ledger), ledger.size());
    }
}
