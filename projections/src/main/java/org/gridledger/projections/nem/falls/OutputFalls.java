package org.gridledger.projections.nem.falls;

import static org.gridledger.market.nem.block.BlockColumn.AT;
import static org.gridledger.market.nem.block.BlockColumn.FUEL;
import static org.gridledger.market.nem.block.BlockColumn.OUTPUT_MW;
import static org.gridledger.market.nem.block.BlockColumn.REASON;
import static org.gridledger.market.nem.block.BlockColumn.TARGET_MW;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.block.FixedPoint;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.blocks.BlockRow;
import org.gridledger.projections.nem.blocks.UnitResults;
import org.gridledger.projections.nem.registry.RegisteredUnit;
import org.gridledger.projections.nem.registry.ScheduleType;
import org.gridledger.projections.nem.registry.UnitRegistry;

/** Finds the falls in one unit's output, and judges each. */
record OutputFalls(History history, String unit, UnitResults.OfUnit results, List<BlockRow> dayOffers) {
    /** Whether a unit was ramping down, and whether it stayed down, are each judged over half an hour. */
    static final int MARGIN = 6;

    private static final long LEAST_FALL = 100 * FixedPoint.ONE;

    /** A unit was already ramping down if it had lost this share of its highest recent output. */
    private static final int RAMPING_PERCENT = 15;

    /** A unit that ends within this share of its earlier output from zero has stopped. */
    private static final int STOPPED_PERCENT = 5;

    private static final Pattern SAYS_TRIP = Pattern.compile("(?i)\\btrip");

    private record Judgement(Qualified<UnitFall.Kind> kind, String basis, List<BlockRow> rows) {
        static Judgement other(String basis) {
            return new Judgement(Qualified.exact(UnitFall.Kind.OTHER), basis, List.of());
        }

        static Judgement unknown(String basis) {
            return new Judgement(
                    new Qualified<>(UnitFall.Kind.OTHER, List.of(Doubt.partial("may be a trip", basis))),
                    basis,
                    List.of());
        }
    }

    static boolean isFall(long from, long to) {
        return from - to >= LEAST_FALL && 2 * (from - to) >= Math.abs(from);
    }

    /** Those whose lower reading is of one of some intervals. */
    List<UnitFall> in(List<DispatchInterval> intervals) {
        List<UnitFall> falls = new ArrayList<>();
        BlockRow higher = null;
        for (int back = 1; higher == null && back <= MARGIN; back++) {
            higher = results.output(intervals.get(0).plus(-back));
        }
        for (DispatchInterval interval : intervals) {
            BlockRow lower = results.output(interval);
            if (lower != null) {
                if (higher != null && isFall(higher.cell(OUTPUT_MW), lower.cell(OUTPUT_MW))) {
                    falls.add(fall(higher, lower));
                }
                higher = lower;
            }
        }
        return falls;
    }

    private UnitFall fall(BlockRow higher, BlockRow lower) {
        DispatchInterval interval = lower.interval();
        UnitRegistry registry = UnitRegistry.in(history);
        RegisteredUnit registered = registry.find(unit, interval).orElse(null);
        // A reading is taken as its interval starts, which is the end of the one whose target it should meet.
        BlockRow target = results.target(interval.plus(-1));
        Judgement judgement;
        if (registered == null) {
            judgement = Judgement.unknown("It is not in the registry.");
        } else if (!higher.interval().plus(1).equals(interval)) {
            judgement = Judgement.unknown(
                    "Its readings are missing after " + higher.interval().plain() + ", so it may have fallen slowly.");
        } else {
            judgement =
                    target != null ? byTarget(registered, higher, lower, target) : byShape(registered, higher, lower);
        }
        boolean probable = judgement.kind.is(UnitFall.Kind.PROBABLE_TRIP);
        BlockRow rebid = dayOffers.stream()
                .filter(row -> row.cell(AT) >= interval.plus(-2).endSecond()
                        && row.cell(AT) <= interval.plus(MARGIN).endSecond()
                        && SAYS_TRIP.matcher(row.plain(REASON)).find())
                .findFirst()
                .orElse(null);
        Qualified<BigDecimal> from = higher.figure(OUTPUT_MW, history);
        Qualified<BigDecimal> to = lower.figure(OUTPUT_MW, history);
        return new UnitFall(
                unit,
                registered == null ? null : registry.stationOf(registered),
                registered == null ? null : registered.region(),
                interval,
                from,
                to,
                judgement
                        .kind
                        .with(from.doubts())
                        .with(to.doubts())
                        .with(target == null ? List.of() : target.doubts(List.of(TARGET_MW), history)),
                target == null ? null : target.number(TARGET_MW),
                registered != null && registered.isLoad(),
                judgement.basis,
                rebid == null ? null : rebid.text(REASON),
                lower.cited(),
                BlockRow.evidenceOf(Stream.concat(
                        Stream.of(
                                higher, lower, target, rebid, probable && registered != null ? registered.row() : null),
                        judgement.rows.stream())));
    }

    /** A cloud or a lull also leaves a farm under its target, and a battery may turn to charging. Neither stops the unit. */
    private static Judgement byTarget(RegisteredUnit registered, BlockRow higher, BlockRow lower, BlockRow target) {
        long output = lower.cell(OUTPUT_MW);
        long shortfall = target.cell(TARGET_MW) - output;
        if (shortfall < LEAST_FALL) {
            return Judgement.other("It was following its target down.");
        }
        boolean stopped = 100 * Math.abs(output) <= STOPPED_PERCENT * Math.abs(higher.cell(OUTPUT_MW));
        if (!stopped && registered.scheduleType() == ScheduleType.SEMI_SCHEDULED) {
            return Judgement.other("It is a wind or solar farm, and went on generating.");
        }
        if (!stopped && output < 0) {
            return Judgement.other("It was consuming afterwards.");
        }
        return new Judgement(
                Qualified.exact(UnitFall.Kind.PROBABLE_TRIP),
                "It ended " + UnitFall.megawatts(FixedPoint.decimal(shortfall)) + " under its target.",
                List.of());
    }

    private Judgement byShape(RegisteredUnit registered, BlockRow higher, BlockRow lower) {
        List<BlockRow> fuels = UnitRegistry.in(history).fuelsOf(unit);
        if (registered.isLoad()) {
            return Judgement.other("It is a pump or another load.");
        }
        if (registered.isBidirectional()) {
            return Judgement.other("It is a battery or other storage.");
        }
        if (registered.scheduleType() == ScheduleType.SEMI_SCHEDULED) {
            return Judgement.other("It is a wind or solar farm.");
        }
        if (fuels.isEmpty()) {
            return Judgement.unknown("Neither its target nor its fuel is held.");
        }
        BlockRow fuel =
                fuels.stream().filter(UnitRegistry::isCoalOrGas).findFirst().orElse(null);
        if (fuel == null) {
            return Judgement.other("Its source is " + fuels.get(0).plain(FUEL).toLowerCase(Locale.ROOT)
                    + ", and its target is not held.");
        }
        long from = higher.cell(OUTPUT_MW);
        List<Long> before = readings(higher.interval().plus(-MARGIN));
        List<Long> after = readings(lower.interval().plus(1));
        if (before.stream().anyMatch(earlier -> 100 * (earlier - from) >= RAMPING_PERCENT * earlier && earlier > 0)) {
            return Judgement.other("It had been ramping down.");
        }
        if (after.stream().anyMatch(later -> !isFall(from, later))) {
            return Judgement.other("It was back within half an hour.");
        }
        List<Doubt> doubts = Doubt.partial(
                unit + "'s output, in the half hour on each side of its fall,",
                before.size() + after.size(),
                2 * MARGIN,
                List.of());
        return new Judgement(
                new Qualified<>(UnitFall.Kind.PROBABLE_TRIP, doubts),
                "It burns " + fuel.plain(FUEL).toLowerCase(Locale.ROOT)
                        + ", and shows no earlier ramp and no quick return. Its target is not held.",
                List.of(fuel));
    }

    /** Those that are held in the half hour from an interval. */
    private List<Long> readings(DispatchInterval first) {
        return IntStream.range(0, MARGIN)
                .mapToObj(step -> results.output(first.plus(step)))
                .filter(Objects::nonNull)
                .map(row -> row.cell(OUTPUT_MW))
                .toList();
    }
}
