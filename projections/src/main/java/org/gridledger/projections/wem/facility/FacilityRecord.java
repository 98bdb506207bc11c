package org.gridledger.projections.wem.facility;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridledger.events.FacilityEvent;
import org.gridledger.events.FacilityEvent.FacilityRegistered;
import org.gridledger.events.FacilityEvent.Reading;
import org.gridledger.events.FacilityEvent.Stage;
import org.gridledger.events.FacilityEvent.TemperatureRecorded;
import org.gridledger.events.OutageKind;
import org.gridledger.events.Recorded;
import org.gridledger.log.SpanIndex;
import org.gridledger.market.MarketTime;
import org.gridledger.market.wem.WemInterval;
import org.gridledger.market.wem.WemRange;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.wem.outages.OutageHistory;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

/** A facility's standing data, and its outages and readings in a range. */
public final class FacilityRecord {
    private final String facility;
    private final WemRange range;
    private final NavigableMap<WemInterval, Recorded<FacilityRegistered>> standing = new TreeMap<>();
    private final Map<LocalDate, Recorded<TemperatureRecorded>> temperatures = new HashMap<>();
    private final Map<WemInterval, List<Recorded<Reading>>> readings = new HashMap<>();
    private final List<OutageHistory> outages;
    private final SpanIndex<OutageHistory> outagesByTime = new SpanIndex<>();
    private final PublishedOutages publications;

    public FacilityRecord(History history, String facility, WemRange range) {
        this.facility = facility;
        this.range = range;
        this.publications = new PublishedOutages(history, facility, range);
        history.select(FacilityEvent.recordOf(facility), FacilityRegistered.class)
                .forEach(data -> standing.put(WemInterval.firstFrom(data.event().from()), data));
        List<Recorded<FacilityEvent>> read =
                history.select(FacilityEvent.readingsOf(facility).during(range), FacilityEvent.class);
        Recorded.only(TemperatureRecorded.class, read)
                .forEach(day -> temperatures.put(day.event().day(), day));
        Recorded.only(Reading.class, read)
                .forEach(reading -> readings.computeIfAbsent(reading.event().interval(), any -> new ArrayList<>())
                        .add(reading));
        outages = OutageHistory.ofFacility(history, facility).stream()
                .filter(outage -> outage.terms().period().overlaps(range))
                .toList();
        for (OutageHistory outage : outages) {
            WemRange period = outage.terms().period();
            outagesByTime.add(period.from().toEpochSecond(), period.to().toEpochSecond(), outage);
        }
    }

    /** Takes a question's facility and range. An end that is left out is that of the facility's record. */
    public static FacilityRecord asked(
            History history, String facility, @Nullable OffsetDateTime from, @Nullable OffsetDateTime to) {
        if (from != null && to != null) {
            WemRange range = WemRange.checked(from, to);
            KnownFacilities.requireKnown(history, facility, range);
            return new FacilityRecord(history, facility, range);
        }
        WemRange span = KnownFacilities.span(history, facility).orElseThrow(() -> {
            KnownFacilities.requireKnown(history, facility, null);
            return new BadInput("no outage, energy or standing data of " + facility
                    + " is on record to take a range from. Give from and to.");
        });
        BadInput.unless(
                from == null || from.isBefore(span.to()),
                "the record of " + facility + " ends at " + MarketTime.plain(span.to())
                        + ". Give both from and to, or an earlier from.");
        BadInput.unless(
                to == null || to.isAfter(span.from()),
                "the record of " + facility + " starts at " + MarketTime.plain(span.from())
                        + ". Give both from and to, or a later to.");
        return new FacilityRecord(
                history, facility, WemRange.checked(from == null ? span.from() : from, to == null ? span.to() : to));
    }

    public String facility() {
        return facility;
    }

    public WemRange range() {
        return range;
    }

    /** Those that touch the range, called off or not. */
    public List<OutageHistory> outages() {
        return outages;
    }

    public List<OutageHistory> outagesIn(WemInterval interval) {
        long start = interval.start().toEpochSecond();
        return outagesByTime.overlapping(start, interval.end().toEpochSecond()).stream()
                .filter(outage -> outage.covers(interval))
                .toList();
    }

    public Optional<Recorded<FacilityRegistered>> standingIn(WemInterval interval) {
        return Optional.ofNullable(standing.floorEntry(interval)).map(Map.Entry::getValue);
    }

    Optional<Recorded<TemperatureRecorded>> temperatureIn(WemInterval interval) {
        return Optional.ofNullable(temperatures.get(interval.tradingDay()));
    }

    PublishedOutages publications() {
        return publications;
    }

    /** AEMO's listing of a consequential outage in an interval, if the figure that counts is above zero. */
    public Optional<Evidence> listedAsConsequential(WemInterval interval) {
        return Stream.of(Stage.EX_POST, Stage.EX_ANTE)
                .flatMap(stage -> publications.latest(interval, stage).stream())
                .filter(listing -> listing.byKind().containsKey(OutageKind.CONSEQUENTIAL))
                .findFirst()
                .filter(listing -> listing.byKind()
                                .getOrDefault(OutageKind.CONSEQUENTIAL, BigDecimal.ZERO)
                                .signum()
                        > 0)
                .map(PublishedOutages.Listing::evidence);
    }

    /** The latest reading of a kind. */
    public <R extends Reading> Optional<Recorded<R>> reading(WemInterval interval, Class<R> kind) {
        return Recorded.only(kind, readings.getOrDefault(interval, List.of())).stream()
                .reduce((earlier, later) -> later);
    }
}
