package org.gridledger.projections.nem.explain;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One run's forecast of an interval. What it does not give is null.
 *
 * @param to the end of the period that is forecast: the interval, or for pre-dispatch its half hour
 * @param publishedAt by LASTCHANGED; without that, the run's label, which is later
 */
@PublicName("PriceForecast")
public record PriceForecast(
        Kind kind,
        Lead lead,
        Qualified<OffsetDateTime> publishedAt,
        OffsetDateTime to,
        Qualified<@Nullable BigDecimal> price,
        Qualified<@Nullable BigDecimal> demandMw,
        Qualified<@Nullable BigDecimal> availableMw,
        Qualified<@Nullable BigDecimal> windAndSolarMw,
        List<Evidence> evidence) {

    /** Whether it is the five-minute run just before its interval, so that no later one can be missing. */
    boolean isFinal() {
        return kind == Kind.FIVE_MINUTE
                && publishedAt.get().isAfter(to.minusSeconds(2L * DispatchInterval.SECONDS + ForecastRuns.RUN_SECONDS));
    }

    public enum Kind {
        FIVE_MINUTE,
        PRE_DISPATCH
    }

    /** How long before the interval's end it was the latest run. The regulator compares at four and twelve hours. */
    public enum Lead {
        /** The last of its kind before the interval was dispatched. */
        LAST(0),
        ONE_HOUR(1),
        FOUR_HOURS(4),
        TWELVE_HOURS(12);

        private final int hours;

        Lead(int hours) {
            this.hours = hours;
        }

        int hours() {
            return hours;
        }

        /** {@code four hours before}. */
        public String words() {
            return this == LAST ? "last" : Text.plain(this) + " before";
        }
    }
}
