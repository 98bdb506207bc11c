package org.gridledger.projections.nem.compensation;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.events.CompensationEvent.ClaimInputsSet;
import org.gridledger.events.Recorded;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.projections.Evidence;
import org.jspecify.annotations.Nullable;

/** A claim's loss factors, heat rates and gas prices. Each holds from its time until one with a later time begins. */
final class ClaimInputs {
    /** One kind of input. */
    enum Kind {
        LOSS_FACTOR,
        HEAT_RATE,
        GAS_PRICE;

        @Nullable
        BigDecimal in(ClaimInputsSet set) {
            return switch (this) {
                case LOSS_FACTOR -> set.lossFactor();
                case HEAT_RATE -> set.heatRate();
                case GAS_PRICE -> set.gasPrice();
            };
        }
    }

    private final List<Recorded<ClaimInputsSet>> entries;

    /** Takes entries in time order, so that of two from one time the later stands. */
    ClaimInputs(List<Recorded<ClaimInputsSet>> entries) {
        this.entries = entries.stream()
                .sorted(Comparator.comparing(entry -> entry.event().from().toInstant()))
                .toList();
    }

    Optional<Recorded<ClaimInputsSet>> entry(Kind kind, DispatchInterval interval) {
        return giving(kind)
                .filter(entry -> !entry.event().from().isAfter(interval.start()))
                .reduce((earlier, later) -> later);
    }

    @Nullable
    BigDecimal value(Kind kind, DispatchInterval interval) {
        return entry(kind, interval).map(entry -> kind.in(entry.event())).orElse(null);
    }

    List<Recorded<ClaimInputsSet>> sources(DispatchInterval interval) {
        return Stream.of(Kind.values())
                .flatMap(kind -> entry(kind, interval).stream())
                .toList();
    }

    List<Kind> neverSet() {
        return Stream.of(Kind.values())
                .filter(kind -> giving(kind).findAny().isEmpty())
                .toList();
    }

    /** Loss factors are published for a financial year, so one that runs on past 30 June may be out of date. */
    boolean lossFactorIsFromAnEarlierYear(DispatchInterval interval) {
        return entry(Kind.LOSS_FACTOR, interval)
                .filter(entry -> financialYear(entry.event().from()) < financialYear(interval.start()))
                .isPresent();
    }

    List<CompensationView.Input> listed() {
        return entries.stream()
                .map(entry -> new CompensationView.Input(
                        entry.event().from(),
                        entry.event().lossFactor(),
                        entry.event().heatRate(),
                        entry.event().gasPrice(),
                        List.of(Evidence.of(entry))))
                .toList();
    }

    private Stream<Recorded<ClaimInputsSet>> giving(Kind kind) {
        return entries.stream().filter(entry -> kind.in(entry.event()) != null);
    }

    private static int financialYear(OffsetDateTime time) {
        return time.minusMonths(6).getYear();
    }
}
