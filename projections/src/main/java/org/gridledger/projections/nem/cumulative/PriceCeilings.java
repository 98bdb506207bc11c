package org.gridledger.projections.nem.cumulative;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.gridledger.events.EventLog;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.History;

/**
 * The {@link DayPriceCeiling} of each day that has been asked about, shared by every query at one position. Nearly all
 * weeks are far below the threshold, and these show that without their prices being read again.
 */
public final class PriceCeilings {
    private final Map<LocalDate, DayPriceCeiling> days = new ConcurrentHashMap<>();
    private final Function<LocalDate, Optional<DayPriceCeiling>> stored;

    public PriceCeilings() {
        this(day -> Optional.empty());
    }

    /** Tries a store of ceilings before reading a day's prices. */
    public PriceCeilings(Function<LocalDate, Optional<DayPriceCeiling>> stored) {
        this.stored = stored;
    }

    public static PriceCeilings of(History history) {
        return history.derived(
                PriceCeilings.class, () -> history.log().derived(PriceCeilings.class, PriceCeilings::new));
    }

    public void remember(LocalDate day, DayPriceCeiling ceiling) {
        days.put(day, ceiling);
    }

    /** The greatest of the regions' sums over some days, both included. */
    long highestSum(EventLog log, LocalDate first, LocalDate last) {
        Map<Region, Long> sums = new EnumMap<>(Region.class);
        for (LocalDate day = first; !day.isAfter(last); day = day.plusDays(1)) {
            ceilingOf(log, day).sums().forEach((region, sum) -> sums.merge(region, sum, Long::sum));
        }
        return sums.values().stream().max(Comparator.naturalOrder()).orElse(0L);
    }

    public DayPriceCeiling ceilingOf(EventLog log, LocalDate day) {
        DayPriceCeiling ceiling = days.get(day);
        if (ceiling == null) {
            ceiling = stored.apply(day).orElseGet(() -> DayPriceCeiling.of(log, day));
            days.put(day, ceiling);
        }
        return ceiling;
    }
}
