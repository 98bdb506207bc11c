package org.gridledger.importing.nem.dispatch;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gridledger.events.Event;
import org.gridledger.events.MarketTableEvent;
import org.gridledger.events.MarketTableEvent.PriceStage;
import org.gridledger.events.MarketTableEvent.UnsettledPricesPublished;
import org.gridledger.events.RegionPrice;
import org.gridledger.events.ReviewEvent;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.table.RowVersion;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.importing.io.table.TableSignature;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** DISPATCHPRICE and the daily report's DREGION: prices, and what their status shows of a review. */
final class DispatchPrices implements RunReader {
    private static final TableSignature SHAPE = TableSignature.of(
                    "dispatch prices", DispatchRun.INTERVAL, DispatchRun.REGION, "RRP")
            .inMms("DISPATCH,PRICE", "DREGION,")
            .without("PERIODID", "PERIODTYPE")
            .toldBy(DispatchRun.INTERVENTION, "DISPATCHINTERVAL", "APCFLAG", "MII_STATUS", "OCD_STATUS")
            .unlike(LookalikeTables.OF_RESULTS);

    private static final Map<String, String> FCAS_PRICES = DispatchRun.serviceColumns("RRP");
    private static final Map<String, String> ORIGINAL_FCAS_PRICES = DispatchRun.serviceColumns("ROP");

    private static final String UNDER_REVIEW = "MII_SUBJECT_TO_REVIEW";
    private static final String ACCEPTED = "MII_PRICE_ACCEPTED";
    private static final String REJECTED = RegionPrice.REJECTED;
    /** The time that AEMO has to decide (NER 3.9.2B). */
    private static final Duration REVIEW_LIMIT = Duration.ofMinutes(30);

    /** Every row has a cumulative price. One below this is far from any threshold, and is not worth an event. */
    private static final BigDecimal LEAST_SUM_KEPT = BigDecimal.valueOf(1_000_000);

    /**
     * A region's row.
     *
     * @param rejected its original price, before any capping, if it was rejected and the row says
     * @param beforeAdministered its price before administered capping or scaling, if that differs
     * @param cumulative AEMO's sum of such prices over the week, if that is high
     */
    private record Prices(
            RegionPrice standing,
            @Nullable RegionPrice rejected,
            @Nullable BigDecimal beforeAdministered,
            @Nullable BigDecimal cumulative) {}

    @Override
    public TableSignature shape() {
        return SHAPE;
    }

    @Override
    public void read(DispatchRun run, List<TableRow> rows, ImportSink sink) {
        Set<Event> given = new HashSet<>();
        for (var publication : RowVersion.in(rows, row -> row.region(DispatchRun.REGION), DispatchPrices::pricesIn)) {
            for (Event event : eventsOf(run, publication, sink)) {
                if (rows.size() == publication.values().size() || given.add(event)) {
                    sink.publish(
                            event,
                            event instanceof ReviewEvent step
                                    ? lineShowing(step, publication)
                                    : publication.row().line(),
                            publication.lines());
                }
            }
            OffsetDateTime at = publication.atOr(run.interval().start());
            Map<Region, BigDecimal> before = given(publication, Prices::beforeAdministered);
            if (!before.isEmpty() && !run.physical()) {
                publication.publish(
                        new UnsettledPricesPublished(
                                at, run.interval(), PriceStage.BEFORE_ADMINISTERED_PRICING, before),
                        sink);
            }
            Map<Region, BigDecimal> sums = given(publication, Prices::cumulative);
            if (!sums.isEmpty() && !run.physical()) {
                publication.publish(new MarketTableEvent.CumulativePricesPublished(at, run.interval(), sums), sink);
            }
        }
    }

    private static Map<Region, BigDecimal> given(
            RowVersion<Region, Prices> publication, Function<Prices, @Nullable BigDecimal> amount) {
        Map<Region, BigDecimal> amounts = new TreeMap<>();
        publication
                .values()
                .forEach((region, row) ->
                        Optional.ofNullable(amount.apply(row)).ifPresent(known -> amounts.put(region, known)));
        return amounts;
    }

    /** The first row whose status shows a step of a review. The regions' statuses need not all be the same. */
    private static long lineShowing(ReviewEvent step, RowVersion<Region, Prices> publication) {
        Predicate<String> shows = step instanceof ReviewEvent.PriceRejected
                ? REJECTED::equals
                : step instanceof ReviewEvent.PriceConfirmed
                        ? ACCEPTED::equals
                        : status -> !status.equals(RegionPrice.NOT_MII);
        return publication.values().entrySet().stream()
                .filter(row -> Optional.ofNullable(row.getValue().standing().miiStatus())
                        .filter(shows)
                        .isPresent())
                .map(row -> publication.lines().get(row.getKey().name()))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    private static List<Event> eventsOf(DispatchRun run, RowVersion<Region, Prices> publication, ImportSink sink) {
        Map<Region, RegionPrice> prices = new TreeMap<>();
        Map<Region, RegionPrice> rejected = new TreeMap<>();
        Set<String> statuses = new TreeSet<>();
        publication.values().forEach((region, price) -> {
            prices.put(region, price.standing());
            Optional.ofNullable(price.rejected()).ifPresent(first -> rejected.put(region, first));
            Optional.ofNullable(price.standing().miiStatus()).ifPresent(statuses::add);
        });
        statuses.remove(RegionPrice.NOT_MII);
        OffsetDateTime changed = publication.at();
        if (statuses.isEmpty()) {
            return List.of(run.prices(changed, prices));
        }
        DispatchInterval interval = run.interval();
        List<Event> events = new ArrayList<>();
        if (statuses.contains(REJECTED)) {
            OffsetDateTime decided = decidedAt(run, changed, sink);
            if (!rejected.isEmpty()) {
                events.add(run.prices(null, rejected));
            }
            events.add(inferredTrigger(interval, decided));
            events.add(new ReviewEvent.PriceRejected(decided, interval, null, null));
            events.add(run.prices(decided, prices));
        } else if (statuses.contains(ACCEPTED)) {
            // The row's LASTCHANGED is the acceptance. The prices themselves were out from the start.
            OffsetDateTime decided = decidedAt(run, changed, sink);
            events.add(run.prices(null, prices));
            events.add(inferredTrigger(interval, decided));
            events.add(new ReviewEvent.PriceConfirmed(decided, interval, null));
        } else {
            statuses.stream()
                    .filter(status -> !status.equals(UNDER_REVIEW))
                    .forEach(status -> sink.warn("MII_STATUS " + Text.quoted(status)
                            + " is not one that AEMO documents, and was taken to mean subject to review."));
            events.add(run.prices(changed, prices));
            events.add(new ReviewEvent.ReviewTriggered(
                    publication.atOr(interval.start()), interval, List.of(), changed == null, null));
        }
        events.removeIf(event -> run.physical() && event instanceof ReviewEvent);
        return events;
    }

    private static Event inferredTrigger(DispatchInterval interval, OffsetDateTime decided) {
        return new ReviewEvent.ReviewTriggered(
                MarketTime.earlier(interval.start(), decided), interval, List.of(), true, null);
    }

    private static OffsetDateTime decidedAt(DispatchRun run, @Nullable OffsetDateTime changed, ImportSink sink) {
        if (changed != null) {
            return changed;
        }
        sink.warn("without LASTCHANGED, the end of each review is dated at its 30-minute limit.");
        return run.interval().start().plus(REVIEW_LIMIT);
    }

    private static Prices pricesIn(TableRow row) {
        RegionPrice price = new RegionPrice(
                row.decimal("RRP"),
                row.optionalDecimal("ROP"),
                row.optionalInteger("APCFLAG"),
                status(row, "PRICE_STATUS"),
                status(row, "OCD_STATUS"),
                status(row, "MII_STATUS"),
                DispatchRun.byService(row, FCAS_PRICES));
        BigDecimal given = row.optionalDecimal("PRE_AP_ENERGY_PRICE");
        BigDecimal beforeAdministered = given == null || given.compareTo(price.rrp()) == 0 ? null : given;
        BigDecimal sum = row.optionalDecimal("CUMUL_PRE_AP_ENERGY_PRICE");
        BigDecimal cumulative = sum == null || sum.compareTo(LEAST_SUM_KEPT) < 0 ? null : sum;
        BigDecimal original = price.rop();
        if (original == null || !REJECTED.equals(price.miiStatus())) {
            return new Prices(price, null, beforeAdministered, cumulative);
        }
        Map<String, BigDecimal> fcas = DispatchRun.byService(row, ORIGINAL_FCAS_PRICES);
        return new Prices(
                price,
                new RegionPrice(original, original, null, null, price.ocdStatus(), REJECTED, fcas),
                beforeAdministered,
                cumulative);
    }

    private static @Nullable String status(TableRow row, String column) {
        return row.optional(column, text -> text.toUpperCase(Locale.ROOT));
    }
}
