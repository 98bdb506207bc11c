package org.gridledger.ledger;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.NewEvent;
import org.gridledger.events.Origin;
import org.gridledger.events.Provenance;
import org.gridledger.events.RegionPrice;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;

/** Synthetic facts for testing a ledger. */
public final class Facts {
    public static final DispatchInterval START = DispatchInterval.parse("2025-01-01 00:00");
    public static final Clock NOON = Clock.fixed(Instant.parse("2026-03-01T02:00:00.750Z"), ZoneOffset.UTC);

    private Facts() {}

    /** Publishes facts as an importer does, encoding each in its turn. */
    public static CommitResult publish(Ledger ledger, Iterable<NewEvent> facts, boolean dryRun) {
        return ledger.publish(
                () -> StreamSupport.stream(facts.spliterator(), false)
                        .map(EncodedFact::new)
                        .iterator(),
                dryRun);
    }

    /** A price for the nth interval after {@link #START}. */
    public static NewEvent price(long n, long dollars) {
        DispatchInterval interval = START.plus(n);
        Map<Region, RegionPrice> prices = Map.of(Region.NSW1, RegionPrice.of(BigDecimal.valueOf(dollars)));
        return fromFile(
                new DispatchEvent.DispatchPublished(
                        interval.start(), interval, false, prices, Map.of(), List.of(), false, Map.of(), false, false),
                "synthetic.csv");
    }

    /** Prices for the intervals from one to another, both included, made as they are asked for. */
    public static Iterable<NewEvent> prices(long first, long last) {
        return () -> LongStream.rangeClosed(first, last)
                .mapToObj(n -> price(n, 50 + n % 40))
                .iterator();
    }

    public static NewEvent note(String incident, String text) {
        return new NewEvent(
                new IncidentEvent.NoteAdded(START.end(), incident, text, null),
                new Provenance(null, incident, null, "synthetic", null, null, null, null, null, null));
    }

    public static NewEvent fromFile(Event event, String file) {
        return new NewEvent(
                event, Provenance.published(new Origin(file, null, "0".repeat(64), 1, null), null, List.of()));
    }
}
