package org.gridledger.projections.nem.highprices;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.View;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * The 30-minute prices above a mark.
 *
 * @param from null if none was asked for and the ledger holds no price; {@code to} is alike
 * @param regions empty for all
 * @param periods those of energy, in time order. Each region's half hour counts once.
 * @param total how many of those there are
 * @param fcasPeriods those of ancillary services that are next to another of the same region and service
 * @param selectedDays the days that the regulator has proposed to report on instead, whatever their price
 */
@PublicName("HighPricesView")
public record HighPricesView(
        long position,
        @Nullable OffsetDateTime from,
        @Nullable OffsetDateTime to,
        List<Region> regions,
        BigDecimal above,
        List<HighPrice> periods,
        Qualified<Integer> total,
        Qualified<List<HighPrice>> fcasPeriods,
        Qualified<List<SelectedDay>> selectedDays)
        implements View {

    /**
     * One region's half hour.
     *
     * @param service null for energy
     */
    @PublicName("HighPrice")
    public record HighPrice(
            Region region,
            @Nullable String service,
            OffsetDateTime from,
            OffsetDateTime to,
            Qualified<BigDecimal> price,
            List<Evidence> evidence) {}

    public enum Selection {
        HIGHEST_IN_MONTH,

        /** The highest of its quarter's other days. */
        NEXT_IN_QUARTER
    }

    /** A day, with its highest 30-minute price and the end of that half hour. */
    @PublicName("SelectedDay")
    public record SelectedDay(
            LocalDate day,
            Selection basis,
            Region region,
            OffsetDateTime to,
            Qualified<BigDecimal> price,
            List<Evidence> evidence) {}
}
