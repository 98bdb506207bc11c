package org.gridledger.projections.nem.ratings;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.text.Decimals;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * A line's rating moving from one reading to the next.
 *
 * @param since when the earlier reading was made
 * @param limitMvaPerMinute null if none had been stated by the earlier reading
 */
@PublicName("RatingChange")
public record RatingChange(
        String line,
        @Nullable Region region,
        OffsetDateTime since,
        OffsetDateTime at,
        BigDecimal fromMva,
        BigDecimal toMva,
        @Nullable BigDecimal limitMvaPerMinute,
        List<Evidence> evidence) {
    private static final BigDecimal SECONDS_IN_A_MINUTE = BigDecimal.valueOf(60);

    /** Whatever happened between the two readings, the rating cannot have kept to its limit. */
    Optional<Finding> tooFast() {
        BigDecimal seconds = BigDecimal.valueOf(Duration.between(since, at).toSeconds());
        BigDecimal movedBySixty = toMva.subtract(fromMva).abs().multiply(SECONDS_IN_A_MINUTE);
        if (limitMvaPerMinute == null || movedBySixty.compareTo(limitMvaPerMinute.multiply(seconds)) <= 0) {
            return Optional.empty();
        }
        // Rounded up, so that a rate just past the limit is never shown as equal to it.
        BigDecimal rate = movedBySixty.divide(seconds, 2, RoundingMode.UP);
        return Optional.of(new Finding(
                "rating-too-fast",
                "The rating of " + line + " went from " + Decimals.plain(fromMva) + " to " + Decimals.plain(toMva)
                        + " MVA ("
                        + MarketTime.span(since, at) + "): " + Decimals.plain(rate)
                        + " MVA a minute, against a limit of "
                        + Decimals.plain(limitMvaPerMinute) + ".",
                evidence));
    }
}
