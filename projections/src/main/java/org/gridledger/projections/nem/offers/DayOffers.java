package org.gridledger.projections.nem.offers;

import static org.gridledger.market.nem.block.BlockColumn.DIRECTION;
import static org.gridledger.market.nem.block.BlockColumn.MADE_FOR;
import static org.gridledger.market.nem.block.BlockColumn.SERVICE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.BlockEvent;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.TradingDay;
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.market.nem.block.RowValues;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.History;
import org.gridledger.projections.HistoryFunction;
import org.gridledger.projections.nem.blocks.BlockSelection;
import org.jspecify.annotations.Nullable;

/** The offers of one service for one trading day. */
public final class DayOffers {
    /** The series, such as a unit's energy, for which a table of day offers has a row on a trading day. */
    public record OfferedOn(BlockTable table, TradingDay day) implements HistoryFunction<Set<String>> {
        @Override
        public Set<String> apply(History history) {
            BlockSelection rows = BlockSelection.of(history, table, day.range());
            return rows.subjects().stream()
                    .flatMap(unit -> rows.rowsOf(unit).stream())
                    .map(table::seriesOf)
                    .collect(Collectors.toCollection(TreeSet::new));
        }
    }

    /**
     * The last earlier day on which a series was offered.
     *
     * @param unbroken whether offers are held for every day since
     */
    private record Standing(TradingDay day, boolean unbroken) {}

    private final History history;
    private final TradingDay day;
    private final OfferKind kind;
    private final BlockSelection used;
    private final BlockSelection made;
    private final BlockSelection daily;
    private @Nullable Map<String, Standing> standing;
    private @Nullable DayOffers lastEarlier;

    public DayOffers(History history, TradingDay day, OfferKind kind) {
        this.history = history;
        this.day = day;
        this.kind = kind;
        this.used = BlockSelection.of(history, kind.used(), day.range());
        this.made = BlockSelection.of(history, kind.made(), day.range());
        this.daily = BlockSelection.of(history, kind.daily(), day.range());
    }

    /** Those with a row of their own on the day. */
    public SortedSet<String> units() {
        return Stream.of(used, made, daily)
                .flatMap(rows -> rows.subjects().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The same, with those whose offer stands from an earlier day. */
    public SortedSet<String> unitsWithStandingOffers() {
        SortedSet<String> units = units();
        standing().keySet().forEach(series -> units.add(series.substring(0, series.indexOf('\0'))));
        return units;
    }

    /**
     * A unit's offers to generate or to supply the service; or, for a load, to consume. Newer files mark a load's rows as such, and
     * older ones do not. A bidirectional unit's bids to consume energy are left out.
     */
    public List<OfferSeries> of(String unit, boolean isLoad) {
        List<@Nullable String> directions = Arrays.asList(null, "BIDIRECTIONAL", "LOAD");
        List<OfferSeries> found = directions.stream()
                .limit(kind.isEnergy() && !isLoad ? 2 : 3)
                .map(direction -> seriesOf(unit, direction, true))
                .filter(series -> !series.isEmpty())
                .toList();
        return isLoad && found.size() > 1 ? found.subList(found.size() - 1, found.size()) : found;
    }

    private OfferSeries seriesOf(String unit, @Nullable String direction, boolean carried) {
        Predicate<RowValues> own =
                row -> kind.service().equals(row.text(SERVICE)) && Objects.equals(direction, row.text(DIRECTION));
        OfferSeries series =
                new OfferSeries(day, used.rowsOf(unit, own), made.rowsOf(unit, own), daily.rowsOf(unit, own));
        Standing earlier = carried && series.hasGap()
                ? standing().get(String.join("\0", unit, kind.service(), Objects.requireNonNullElse(direction, "")))
                : null;
        if (earlier != null) {
            DayOffers other = lastEarlier != null && lastEarlier.day.equals(earlier.day)
                    ? lastEarlier
                    : new DayOffers(history, earlier.day, kind);
            lastEarlier = other;
            series.fillFrom(
                    other.seriesOf(unit, direction, false),
                    earlier.unbroken
                            ? List.of()
                            : List.of(Doubt.partial(
                                    "a later offer may be missing",
                                    unit + "'s offer is carried forward from " + MarketTime.day(earlier.day.date())
                                            + ", and offers are not held for every day since.")));
        }
        return series;
    }

    /**
     * An offer stands until the next. BIDDAYOFFER has it only on the day that it was made for, while the {@code _D} tables and
     * YESTBID repeat it on each day, and so need nothing carried.
     */
    private Map<String, Standing> standing() {
        if (standing == null) {
            boolean repeated = made.subjects().isEmpty()
                    || !used.subjects().isEmpty()
                    || daily.subjects().stream()
                            .flatMap(unit -> daily.rowsOf(unit).stream())
                            .anyMatch(row -> row.has(MADE_FOR));
            standing = repeated ? Map.of() : lastOffered();
        }
        return standing;
    }

    private Map<String, Standing> lastOffered() {
        Map<String, Standing> found = new HashMap<>();
        TradingDay unbrokenFrom = day;
        for (TradingDay earlier :
                daysOf(history, kind.daily()).headSet(day, false).descendingSet()) {
            Set<String> offered = history.resultOf(new OfferedOn(kind.daily(), earlier));
            if (!offered.isEmpty() && earlier.date().plusDays(1).equals(unbrokenFrom.date())) {
                unbrokenFrom = earlier;
            }
            Standing since = new Standing(earlier, unbrokenFrom.equals(earlier));
            offered.forEach(series -> found.putIfAbsent(series, since));
        }
        return found;
    }

    /** The trading days of the months in which a table has rows. */
    public static NavigableSet<TradingDay> daysOf(History history, BlockTable table) {
        return history.monthsWith(BlockEvent.topicOf(table)).stream()
                .flatMap(month -> IntervalRange.ofMonth(month).days().stream())
                .map(TradingDay::new)
                .collect(Collectors.toCollection(() -> new TreeSet<>(Comparator.comparing(TradingDay::date))));
    }
}
