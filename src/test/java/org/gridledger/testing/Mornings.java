package org.gridledger.testing;

import static org.gridledger.testing.Histories.time;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gridledger.events.ConstraintResult;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.RegionPrice;
import org.gridledger.events.ReviewEvent.PriceConfirmed;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.events.ReviewEvent.ReviewTriggered;
import org.gridledger.events.ReviewEvent.ReviewsAttested;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;

/** Synthetic events on one morning, named by their time of day. */
public final class Mornings {
    public static final String INCIDENT = "morning";
    public static final String DAY = "2025-03-04 ";

    private Mornings() {}

    public static OffsetDateTime at(String clock) {
        return time(DAY + clock);
    }

    public static DispatchInterval interval(String clock) {
        return DispatchInterval.ending(at(clock));
    }

    public static IncidentOpened opened(String from, String to) {
        return new IncidentOpened(at("23:00"), INCIDENT, "Synthetic", at(from), at(to), List.of(), List.of(), null);
    }

    public static ReviewTriggered triggered(String clock) {
        return new ReviewTriggered(interval(clock).start(), interval(clock), List.of(), false, null);
    }

    public static PriceConfirmed confirmed(String clock, String when) {
        return new PriceConfirmed(at(when), interval(clock), null);
    }

    public static PriceRejected rejected(String clock, String when) {
        return new PriceRejected(at(when), interval(clock), "a meter", null);
    }

    public static ReviewsAttested attestedComplete(String first, String last) {
        return new ReviewsAttested(at("12:00"), interval(first), interval(last), false, List.of());
    }

    public static ReviewsAttested attestedOnly(String first, String last, String... reviewed) {
        return new ReviewsAttested(
                at("12:00"),
                interval(first),
                interval(last),
                true,
                Arrays.stream(reviewed).map(Mornings::interval).toList());
    }

    /** NSW1's price, published as its interval starts. */
    public static DispatchPublished priced(String clock, String price, String miiStatus) {
        return priced(clock, price, miiStatus, interval(clock).start());
    }

    public static DispatchPublished priced(String clock, String price, String miiStatus, OffsetDateTime when) {
        return priced(interval(clock), price, miiStatus, when);
    }

    public static DispatchPublished priced(
            DispatchInterval interval, String price, String miiStatus, OffsetDateTime when) {
        RegionPrice row = new RegionPrice(new BigDecimal(price), null, null, "FIRM", null, miiStatus, Map.of());
        return new DispatchPublished(
                when, interval, false, Map.of(Region.NSW1, row), Map.of(), List.of(), false, Map.of(), false, false);
    }

    public static DispatchPublished constrained(String clock, boolean wholeTable, String equation, int marginalValue) {
        List<ConstraintResult> results =
                List.of(new ConstraintResult(equation, BigDecimal.valueOf(marginalValue), null, null, null));
        return new DispatchPublished(
                interval(clock).start(),
                interval(clock),
                false,
                Map.of(),
                Map.of(),
                results,
                wholeTable,
                Map.of(),
                false,
                false);
    }
}
