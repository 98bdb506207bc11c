package org.gridledger.projections.wem.facility;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.events.Event;
import org.gridledger.events.FacilityEvent.FacilityOutagesPublished;
import org.gridledger.events.FacilityEvent.Stage;
import org.gridledger.events.OutageKind;
import org.gridledger.events.Recorded;
import org.gridledger.market.wem.WemInterval;
import org.gridledger.market.wem.WemRange;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;

/** What AEMO's outage table says of one facility in a range. */
final class PublishedOutages {
    /** One publication's megawatts for the facility, by kind. */
    record Listing(Recorded<FacilityOutagesPublished> source, String facility, Map<OutageKind, BigDecimal> byKind) {
        /** The facility's rows; or, if it has none, the whole publication that leaves it out. */
        Evidence evidence() {
            return Evidence.of(
                    source,
                    byKind.keySet().stream()
                            .map(kind -> FacilityOutagesPublished.row(facility, kind))
                            .toList());
        }
    }

    private final Map<WemInterval, List<Listing>> byInterval = new HashMap<>();
    private final boolean everListed;

    PublishedOutages(History history, String facility, WemRange range) {
        boolean listed = false;
        for (var source :
                history.select(FacilityOutagesPublished.TOPIC.during(range), FacilityOutagesPublished.class)) {
            Map<OutageKind, BigDecimal> byKind = new EnumMap<>(OutageKind.class);
            source.event().outages().stream()
                    .filter(row -> row.facility().equals(facility))
                    .forEach(row -> byKind.put(row.kind(), row.outageMw()));
            byInterval
                    .computeIfAbsent(source.event().interval(), any -> new ArrayList<>())
                    .add(new Listing(source, facility, byKind));
            listed |= !byKind.isEmpty();
        }
        everListed = listed
                || !history.select(FacilityOutagesPublished.listing(facility).all(), Event.class)
                        .isEmpty();
    }

    /** Whether AEMO's table is one of the facility's records, so that an interval without it is unknown. */
    boolean everListed() {
        return everListed;
    }

    List<Listing> in(WemInterval interval) {
        return byInterval.getOrDefault(interval, List.of());
    }

    /** A file may have been filtered, so a later one that leaves the facility out does not unsay an earlier one. */
    Optional<Listing> latest(WemInterval interval, Stage stage) {
        return listings(interval, stage).reduce((earlier, later) -> later);
    }

    /** Listings that differ from the latest, and cannot be told to be older. */
    List<Listing> rivals(WemInterval interval, Stage stage) {
        return latest(interval, stage).stream()
                .flatMap(latest -> listings(interval, stage)
                        .filter(other ->
                                other.source.at().isEqual(latest.source.at()) && !other.byKind.equals(latest.byKind)))
                .toList();
    }

    private Stream<Listing> listings(WemInterval interval, Stage stage) {
        return in(interval).stream()
                .filter(listing -> listing.source.event().stage() == stage && !listing.byKind.isEmpty());
    }
}
