package org.gridledger.projections.wem.facility;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gridledger.events.Event;
import org.gridledger.events.FacilityEvent;
import org.gridledger.events.FacilityEvent.FacilityOutagesPublished;
import org.gridledger.events.FacilityEvent.FacilityRegistered;
import org.gridledger.events.FacilityEvent.OfFacility;
import org.gridledger.events.FacilityEvent.Reading;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.events.Topic;
import org.gridledger.market.wem.WemInterval;
import org.gridledger.market.wem.WemRange;
import org.gridledger.projections.History;
import org.gridledger.projections.wem.outages.OutageHistory;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Which facilities the ledger knows, and over what times. */
public final class KnownFacilities {
    private KnownFacilities() {}

    /** Those with standing data or a reported outage, and those that AEMO lists. */
    static SortedSet<String> all(History history, Map<String, WemRange> listed) {
        SortedSet<String> names = under(history, FacilityEvent.REGISTER.all());
        names.addAll(listed.keySet());
        return names;
    }

    /** From each facility's first listing to its last, in the publications under a topic. */
    static Map<String, WemRange> listed(History history, Topic topic) {
        Map<String, WemRange> spans = new HashMap<>();
        for (var published : history.select(topic.all(), FacilityOutagesPublished.class)) {
            WemRange interval = WemRange.of(published.event().interval());
            published.event().facilities().forEach(facility -> spans.merge(facility, interval, WemRange::joined));
        }
        return spans;
    }

    /** The WEM has no regions to scope by, so an incident is about the facilities that its own entries speak of. */
    public static SortedSet<String> of(History history, IncidentOpened incident) {
        Tag tag = Tag.incident(incident.incident());
        SortedSet<String> names = under(history, tag);
        OutageHistory.namesUnder(history, tag).stream()
                .flatMap(name -> OutageHistory.find(history, name).stream())
                .forEach(outage -> names.add(outage.terms().facility()));
        return names;
    }

    /** Other registered or reported names that differ only in case or punctuation, and so may be slips for this one. */
    static List<String> lookalikes(History history, String facility) {
        return under(history, FacilityEvent.REGISTER.all()).stream()
                .filter(name -> !name.equals(facility) && Text.folded(name).equals(Text.folded(facility)))
                .toList();
    }

    /** The intervals that an incident's window touches. */
    public static WemRange window(IncidentOpened incident) {
        return new WemRange(
                WemInterval.containing(incident.from()).start(),
                WemInterval.firstFrom(incident.to()).start());
    }

    private static SortedSet<String> under(History history, Tag tag) {
        SortedSet<String> names = new TreeSet<>();
        for (Recorded<Event> recorded : history.select(tag, Event.class)) {
            if (recorded.event() instanceof OfFacility event) {
                names.add(event.facility());
            }
        }
        return names;
    }

    /**
     * A name is a slip only if the ledger has never held it, so looking back before its first event is not refused. The
     * range asked for is tried before all time, which may hold years of AEMO's table.
     */
    static void requireKnown(History history, String facility, @Nullable WemRange asked) {
        Topic listing = FacilityOutagesPublished.listing(facility);
        boolean known = Stream.of(
                        FacilityEvent.recordOf(facility),
                        FacilityEvent.readingsOf(facility).all(),
                        asked == null ? listing.all() : listing.during(asked),
                        listing.all())
                .anyMatch(tag -> !history.log().select(tag).isEmpty());
        if (!known) {
            History latest = history.asOf(null);
            throw BadInput.notFound("there is no facility " + Text.quoted(facility) + "."
                    + Text.suggestion(facility, all(latest, listed(latest, FacilityOutagesPublished.TOPIC)))
                    + " Record register-facility, or import AEMO's outage table.");
        }
    }

    static Optional<WemRange> span(History history, String facility) {
        return span(history, facility, listed(history, FacilityOutagesPublished.listing(facility)));
    }

    /** From the first outage or reading to the last; failing those, the day from the start of the latest standing data. */
    static Optional<WemRange> span(History history, String facility, Map<String, WemRange> listed) {
        return Stream.of(
                        OutageHistory.ofFacility(history, facility).stream()
                                .map(outage -> outage.terms().period()),
                        Stream.ofNullable(listed.get(facility)),
                        history.select(FacilityEvent.readingsOf(facility).all(), Reading.class).stream()
                                .map(reading -> WemRange.of(reading.event().interval())))
                .flatMap(ranges -> ranges)
                .reduce(WemRange::joined)
                .or(() -> history.select(FacilityEvent.recordOf(facility), FacilityRegistered.class).stream()
                        .map(data -> WemInterval.firstFrom(data.event().from()).start())
                        .max(Comparator.naturalOrder())
                        .map(start -> new WemRange(start, start.plusDays(1))));
    }
}
