package org.gridledger.market.nem;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import org.gridledger.text.BadInput;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One row of a dated rule table. It holds for intervals that start on or after its day, until a later row replaces it.
 *
 * @param region the region tested; null for all that the rule can apply to
 * @param interconnector AEMO's name for the link, for a flow threshold only
 */
@PublicName("Threshold")
public record Threshold(
        LocalDate from,
        Rule rule,
        @Nullable Region region,
        @Nullable String interconnector,
        BigDecimal value) {
    /** What a row sets. */
    public enum Rule {
        /** A price must move by more than this many times the smaller of the two prices. */
        PRICE_RATIO,
        /** That smaller price counts as at least this, in $/MWh. */
        PRICE_MINIMUM,
        /** An interconnector's cleared flow must move by more than this, in MW. */
        FLOW_CHANGE,
        /** More than this must be dispatched in one ancillary service, in MW. */
        FCAS_VOLUME,
        PRICE_CAP,
        PRICE_FLOOR,
        /** Prices are administered once a week of a region's spot prices sums to more than this, in dollars. */
        CUMULATIVE_PRICE
    }

    public Threshold {
        BadInput.unless(
                (rule == Rule.FLOW_CHANGE) == (interconnector != null),
                "a flow-change row must name an interconnector, and no other row may.");
        BadInput.unless(rule == Rule.PRICE_FLOOR || value.signum() >= 0, "a " + Text.of(rule) + " cannot be negative.");
        BadInput.unless(
                region == null || (rule != Rule.PRICE_CAP && rule != Rule.PRICE_FLOOR),
                "the cap and the floor are the same in every region. Leave the region out.");
        BadInput.unless(
                rule != Rule.CUMULATIVE_PRICE || (region == null && value.signum() > 0),
                "the cumulative price threshold is above zero, and the same in every region. Check the value, and leave the region out.");
        if (interconnector != null) {
            interconnector = interconnector.toUpperCase(Locale.ROOT);
            Optional<Interconnector> link = Interconnector.find(interconnector);
            BadInput.unless(
                    link.isPresent() || region != null,
                    Text.quoted(interconnector)
                            + " is not a known interconnector. If it is a new one, give a row for the region at each end.");
            BadInput.unless(
                    link.isEmpty() || region == null || link.get().connects(region),
                    interconnector + " does not connect " + region + ".");
        }
    }

    boolean covers(Region tested) {
        if (region != null || interconnector == null) {
            return region == null || region == tested;
        }
        return Interconnector.find(interconnector)
                .filter(link -> link.connects(tested))
                .isPresent();
    }

    public boolean hasBegunBy(DispatchInterval interval) {
        return interval.epochDay() >= from.toEpochDay();
    }
}
