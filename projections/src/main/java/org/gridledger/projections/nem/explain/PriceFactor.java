package org.gridledger.projections.nem.explain;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.text.Decimals;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * A measured change. It is not a finding of cause.
 *
 * @param subject the unit or interconnector, if it is about one
 * @param mw its size: the larger of the next two, without its sign
 * @param sinceBeforeMw against the earlier interval. It is positive if it tightened supply, and null if it is not known.
 * @param againstForecastMw the same, against the forecast
 * @param interval the one in which it is measured
 */
@PublicName("PriceFactor")
public record PriceFactor(
        Kind kind,
        @Nullable String subject,
        Qualified<BigDecimal> mw,
        Effect effect,
        @Nullable BigDecimal sinceBeforeMw,
        @Nullable BigDecimal againstForecastMw,
        DispatchInterval interval,
        String message,
        List<Evidence> evidence) {
    static final Comparator<PriceFactor> LARGEST_FIRST = Comparator.comparing((PriceFactor factor) -> factor.mw.get())
            .reversed()
            .thenComparing(PriceFactor::kind)
            .thenComparing(PriceFactor::message);

    public enum Kind {
        DEMAND,

        /** What is left of the change in available generation, once the other kinds have their parts. */
        AVAILABLE_GENERATION,
        WIND_AND_SOLAR,
        UNIT_FALL,
        REBID,
        IMPORT_LIMIT,

        /** Capacity that changed price between two intervals under offers that had already been made. */
        OFFER_PROFILE
    }

    /** Its direction, for the balance of supply and demand. */
    public enum Effect {
        TIGHTENED,
        EASED
    }

    /** The first few of some that are in order of size, leaving out any under a tenth of the first. */
    public static List<PriceFactor> main(List<PriceFactor> largestFirst, int most) {
        return largestFirst.stream()
                .limit(most)
                .filter(factor -> factor.mw
                                .get()
                                .multiply(BigDecimal.TEN)
                                .compareTo(largestFirst.get(0).mw.get())
                        >= 0)
                .toList();
    }

    /** Empty if neither change is known, or both are under a least size. */
    static Optional<PriceFactor> of(
            Kind kind,
            @Nullable String subject,
            Qualified<BigDecimal> sinceBefore,
            Qualified<BigDecimal> againstForecast,
            BigDecimal least,
            DispatchInterval interval,
            Supplier<Statement> words) {
        return Stream.of(sinceBefore, againstForecast)
                .filter(mw -> mw.matches(value -> value.abs().compareTo(least) >= 0))
                .max(Comparator.comparing(mw -> mw.get().abs()))
                .map(mw -> {
                    Statement said = words.get();
                    return new PriceFactor(
                            kind,
                            subject,
                            mw.map(value -> Decimals.canonical(value.abs())),
                            mw.get().signum() > 0 ? Effect.TIGHTENED : Effect.EASED,
                            sinceBefore.value(),
                            againstForecast.value(),
                            interval,
                            said.message(),
                            said.evidence());
                });
    }
}
