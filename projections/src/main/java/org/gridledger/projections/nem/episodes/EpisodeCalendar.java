package org.gridledger.projections.nem.episodes;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.projections.nem.summaries.DataKind;
import org.gridledger.projections.nem.summaries.DaySummary;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Says, day by day, what is held and how much happened, and so what a range's silence cannot speak for. */
final class EpisodeCalendar {
    /** What is known of one day so far. */
    private static final class Entry {
        private final Set<DataKind> held = EnumSet.noneOf(DataKind.class);
        private @Nullable BigDecimal highestPrice;
        private int rank;
    }

    private final NavigableMap<Long, Entry> entries = new TreeMap<>();
    private final Map<Region, Integer> wholeDaysOfPrices = new EnumMap<>(Region.class);
    private final List<SightingGroup> ranked;
    private final List<Region> regions;
    private final long firstDay;
    private final long lastDay;

    EpisodeCalendar(Sightings sightings, List<SightingGroup> ranked, IntervalRange asked, List<Region> regions) {
        this.ranked = ranked;
        this.regions = regions;
        this.firstDay = asked.first().epochDay();
        this.lastDay = asked.last().epochDay();
        for (DaySummary summary : sightings.days) {
            if (isAsked(summary.day().toEpochDay())) {
                add(summary);
            }
        }
        sightings.daysHolding.forEach((kind, days) -> days.stream()
                .map(LocalDate::toEpochDay)
                .filter(this::isAsked)
                .forEach(day -> entry(day).held.add(kind)));
        for (int rank = ranked.size(); rank >= 1; rank--) {
            SightingGroup group = ranked.get(rank - 1);
            long last = Math.min(
                    lastDay,
                    DispatchInterval.covering(Math.max(group.to, group.from + 1))
                            .epochDay());
            for (long day = Math.max(
                            firstDay, DispatchInterval.covering(group.from + 1).epochDay());
                    day <= last;
                    day++) {
                entry(day).rank = rank;
            }
        }
    }

    private boolean isAsked(long day) {
        return day >= firstDay && day <= lastDay;
    }

    private Entry entry(long day) {
        return entries.computeIfAbsent(day, any -> new Entry());
    }

    private void add(DaySummary summary) {
        Entry entry = entry(summary.day().toEpochDay());
        entry.held.addAll(summary.held());
        for (DaySummary.RegionDay prices : summary.prices()) {
            if (regions.isEmpty() || regions.contains(prices.region())) {
                entry.highestPrice =
                        entry.highestPrice == null ? prices.highest() : entry.highestPrice.max(prices.highest());
                wholeDaysOfPrices.merge(
                        prices.region(), prices.intervals() == DispatchInterval.PER_DAY ? 1 : 0, Integer::sum);
            }
        }
        if (entry.highestPrice == null) {
            entry.held.removeAll(
                    List.of(DataKind.PRICES, DataKind.DEMAND, DataKind.DISPATCH_PRICES, DataKind.FCAS_PRICES));
        }
    }

    /** The range asked for, with an end that was left out taken from the days on record; null if there are none. */
    @Nullable
    IntervalRange range(@Nullable OffsetDateTime from, @Nullable OffsetDateTime to) {
        if (from != null && to != null) {
            return new IntervalRange(from, to);
        }
        return entries.isEmpty()
                ? null
                : new IntervalRange(
                        from != null ? from : IntervalRange.startOf(LocalDate.ofEpochDay(entries.firstKey())),
                        to != null ? to : IntervalRange.startOf(LocalDate.ofEpochDay(entries.lastKey() + 1)));
    }

    List<EpisodesView.Day> days() {
        List<EpisodesView.Day> days = new ArrayList<>();
        entries.forEach((day, entry) -> {
            SightingGroup top = entry.rank == 0 ? null : ranked.get(entry.rank - 1);
            days.add(new EpisodesView.Day(
                    LocalDate.ofEpochDay(day),
                    List.copyOf(entry.held),
                    top == null ? null : top.significance,
                    top == null ? null : top.id().toString(),
                    top == null ? null : entry.rank,
                    entry.highestPrice));
        });
        return days;
    }

    List<EpisodesView.Gap> gaps(@Nullable IntervalRange range) {
        long days = range == null || range.count() == 0
                ? 0
                : range.last().epochDay() - range.first().epochDay() + 1;
        List<EpisodesView.Gap> gaps = new ArrayList<>();
        // Regions are named together where the same can be said of them. A count of -1 stands for no price at all.
        Map<Integer, List<Region>> byDaysHeld = new TreeMap<>();
        for (Region region : regions.isEmpty() ? Thresholds.REGIONS : regions) {
            byDaysHeld
                    .computeIfAbsent(wholeDaysOfPrices.getOrDefault(region, -1), any -> new ArrayList<>())
                    .add(region);
        }
        byDaysHeld.forEach((held, named) -> {
            if (held < days) {
                String what = "prices for " + Text.list(named);
                gaps.add(new EpisodesView.Gap(
                        DataKind.PRICES,
                        named,
                        Math.max(0, held),
                        days,
                        (held < 0
                                        ? "No " + what + " are held"
                                        : Text.capitalised(what) + " are complete on " + share(held, days))
                                + consequence(DataKind.PRICES, held >= 0)));
            }
        });
        Map<DataKind, Integer> daysHeld = new EnumMap<>(DataKind.class);
        for (Entry entry : entries.values()) {
            for (DataKind kind : entry.held) {
                daysHeld.merge(kind, 1, Integer::sum);
            }
        }
        for (DataKind kind : DataKind.values()) {
            int held = daysHeld.getOrDefault(kind, 0);
            if (kind != DataKind.PRICES && (held == 0 || held < days)) {
                String are = kind == DataKind.DEMAND || kind == DataKind.UNIT_OUTPUT ? " is held" : " are held";
                gaps.add(new EpisodesView.Gap(
                        kind,
                        List.of(),
                        held,
                        days,
                        (held == 0
                                        ? "No " + kind.words() + are
                                        : Text.capitalised(kind.words()) + are + " for " + share(held, days))
                                + consequence(kind, held > 0)));
            }
        }
        return gaps;
    }

    private static String share(long held, long days) {
        return String.format(Locale.ROOT, "%,d of ", held) + Text.count(days, "day");
    }

    private static String consequence(DataKind kind, boolean inPart) {
        return (inPart ? ", so on the others " : ", so ")
                + switch (kind) {
                    case PRICES -> inPart ? "a spike may be missed." : "spikes there are unknown.";
                    case DEMAND -> "cost to load is unknown.";
                    case DISPATCH_PRICES ->
                        "over-constrained dispatch is unknown, and reviews are known only from notices and logs.";
                    case FLOWS -> "negative residue is unknown.";
                    case CONSTRAINTS -> "violated constraints are unknown.";
                    case UNIT_OUTPUT -> "a unit's trip is known only from a notice.";
                    case FCAS_PRICES -> "spikes in ancillary services are unknown.";
                    case NOTICES -> "trips, suspensions, lack of reserve and interventions may be missed.";
                };
    }
}
