package org.gridledger.projections.nem.compensation;

import static org.gridledger.market.nem.block.BlockColumn.OUTPUT_MW;
import static org.gridledger.market.nem.block.BlockColumn.TARGET_MW;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gridledger.events.CompensationEvent.ClaimInputsSet;
import org.gridledger.events.CompensationEvent.ClaimLodged;
import org.gridledger.events.CompensationEvent.RerunRecorded;
import org.gridledger.events.Recorded;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.blocks.BlockRow;
import org.gridledger.projections.nem.blocks.TypedFigure;
import org.gridledger.projections.nem.blocks.UnitResults;
import org.gridledger.projections.nem.registry.RegisteredUnit;
import org.gridledger.projections.nem.registry.UnitRegistry;
import org.gridledger.text.Decimals;
import org.jspecify.annotations.Nullable;

/** A claim's actual dispatch and loss factor, from AEMO's rows. A typed value is used before them, and is checked against them. */
final class PublishedClaimInputs {
    /** A loss factor is published to four places, and is never rounded to fewer than three. */
    private static final int LOSS_FACTOR_PLACES = 3;

    /** A typed value that is not AEMO's. */
    private record Difference(DispatchInterval interval, BigDecimal typed, BigDecimal held, List<Evidence> evidence) {}

    private final History history;
    private final ClaimLodged claim;
    private final Map<LocalDate, UnitResults.OfUnit> days = new HashMap<>();
    private final Map<LocalDate, String> units = new HashMap<>();
    private final Map<String, List<Difference>> differences = new TreeMap<>();
    private final Set<Doubt> doubts = new LinkedHashSet<>();
    private final Set<String> taken = new TreeSet<>();

    PublishedClaimInputs(History history, ClaimLodged claim) {
        this.history = history;
        this.claim = claim;
    }

    /** A claim may name its unit by its station, which will do if that has only one. */
    private String unitIn(DispatchInterval interval) {
        return units.computeIfAbsent(interval.day(), any -> {
            List<String> named = UnitRegistry.in(history).named(claim.unit(), interval);
            return named.size() == 1 ? named.get(0) : claim.unit().strip().toUpperCase(Locale.ROOT);
        });
    }

    /** Adds to the evidence any row that it takes. Without the unit's target, its output at the interval's end stands in. */
    @Nullable
    BigDecimal actualMw(Recorded<RerunRecorded> rerun, List<Evidence> evidence) {
        DispatchInterval interval = rerun.event().interval();
        if (!days.containsKey(interval.day())) {
            days.clear();
        }
        UnitResults.OfUnit results = days.computeIfAbsent(interval.day(), day -> {
            IntervalRange range = IntervalRange.ofDay(day);
            return new UnitResults(
                            history,
                            IntervalRange.of(range.first(), range.last().plus(1)))
                    .of(unitIn(interval));
        });
        BigDecimal typed = rerun.event().actualMw();
        BlockRow target = results.target(interval);
        BlockRow output = results.output(interval.plus(1));
        if (typed != null) {
            compare("actual MW", interval, typed, 0, rerun, target == null ? null : target.number(TARGET_MW), target);
            return typed;
        }
        if (target != null) {
            return take(
                    "Actual quantities are the unit's targets in AEMO's table, where none is typed.",
                    target.figure(TARGET_MW, history),
                    target,
                    evidence);
        }
        return output == null
                ? null
                : take(
                        "Where neither an actual quantity nor a target is held, the unit's output at the end of the interval stands in.",
                        output.figure(OUTPUT_MW, history)
                                .with(List.of(Doubt.about(
                                        "Some actual quantities are the unit's metered output, since its targets are not held.",
                                        List.of()))),
                        output,
                        evidence);
    }

    /** As {@link #actualMw}, given the entry that types the loss factor of the interval, if any does. */
    @Nullable
    BigDecimal lossFactor(
            DispatchInterval interval, @Nullable Recorded<ClaimInputsSet> entry, List<Evidence> evidence) {
        RegisteredUnit unit =
                UnitRegistry.in(history).find(unitIn(interval), interval).orElse(null);
        Qualified<BigDecimal> held = unit == null ? Qualified.exact(null) : unit.lossFactor(history);
        BigDecimal typed = entry == null ? null : entry.event().lossFactor();
        if (entry != null && typed != null) {
            compare(
                    "loss factor",
                    interval,
                    typed,
                    LOSS_FACTOR_PLACES,
                    entry,
                    held.value(),
                    unit == null ? null : unit.row());
            return typed;
        }
        return unit == null || !held.isKnown()
                ? null
                : take(
                        "The loss factor is the unit's transmission factor times its distribution factor, from AEMO's registry, where none is typed.",
                        held,
                        unit.row(),
                        evidence);
    }

    private BigDecimal take(String note, Qualified<BigDecimal> figure, BlockRow row, List<Evidence> evidence) {
        taken.add(note);
        doubts.addAll(figure.doubts());
        evidence.addAll(row.evidence());
        return figure.get();
    }

    private void compare(
            String what,
            DispatchInterval interval,
            BigDecimal typed,
            int places,
            Recorded<?> entry,
            @Nullable BigDecimal held,
            @Nullable BlockRow row) {
        if (held != null && row != null && TypedFigure.differs(typed, held, places)) {
            differences
                    .computeIfAbsent(what, any -> new ArrayList<>())
                    .add(new Difference(
                            interval,
                            typed,
                            held,
                            Stream.concat(Stream.of(Evidence.of(entry)), row.evidence().stream())
                                    .toList()));
        }
    }

    /** One for each kind of typed value that differs from AEMO's. */
    Stream<Finding> findings() {
        return differences.entrySet().stream().map(kind -> {
            Difference first = kind.getValue().get(0);
            return new Finding(
                    "conflicting-evidence",
                    "The " + kind.getKey() + " typed for claim " + claim.claim() + " differs from AEMO's in "
                            + MissingClaimInputs.named(kind.getValue().stream()
                                    .map(Difference::interval)
                                    .toList()) + ". In the first it is " + Decimals.plain(first.typed)
                            + ", and AEMO's table has " + Decimals.plain(first.held) + ". The typed one is used.",
                    Evidence.merged(first.evidence.stream()));
        });
    }

    /** Those of the rows that were taken. */
    List<Doubt> doubts() {
        return List.copyOf(doubts);
    }

    /** Says what was taken. */
    List<String> notes() {
        return List.copyOf(taken);
    }
}
