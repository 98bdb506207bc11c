package org.gridledger.projections.nem.constraints;

import java.time.Duration;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gridledger.events.ConstraintEvent;
import org.gridledger.events.ConstraintEvent.ConstraintSetDefined;
import org.gridledger.events.ConstraintEvent.InvocationPublished;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.log.SpanIndex;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.HistoryFunction;

/** Pairs each set's invocations with its revocations, from commands, notices and AEMO's invocation table. */
public final class SetInvocations {
    /** How long an invocation from a notice or an author is presumed to last when no revocation is on record. */
    public static final Duration PRESUMED_FOR = Duration.ofDays(14);

    private SetInvocations() {}

    /** One invocation, and the versions of its set's membership. */
    record Spell(SetInvocation invocation, SetMembers members, boolean tabled) {
        /** A row of AEMO's table with no end says that the set stays invoked. A missing notice says nothing. */
        boolean isTooOldFor(IntervalRange range) {
            return !tabled
                    && invocation.isOnlyPresumedIn(invocation.firstInterval())
                    && !invocation.firstInterval().start().plus(PRESUMED_FOR).isAfter(range.from());
        }

        SetInvocation within(IntervalRange range) {
            DispatchInterval first = Collections.max(List.of(invocation.firstInterval(), range.first()));
            DispatchInterval last = Collections.min(
                    List.of(Objects.requireNonNullElse(invocation.lastInterval(), range.last()), range.last()));
            List<Recorded<ConstraintSetDefined>> versions = members.from(first, last);
            return versions.isEmpty()
                    ? invocation
                    : invocation.with(
                            invocation.lastInterval(),
                            versions.stream()
                                    .flatMap(version -> version.event().equations().stream())
                                    .toList(),
                            Evidence.of(versions));
        }
    }

    private record OfSet(String set) implements HistoryFunction<List<Spell>> {
        @Override
        public List<Spell> apply(History history) {
            List<Recorded<Event>> events = history.select(Tag.stream(ConstraintEvent.streamOf(set)), Event.class);
            InvocationPairing pairing = new InvocationPairing(Recorded.only(InvocationPublished.class, events));
            events.forEach(pairing::take);
            SetMembers members = new SetMembers(Recorded.only(ConstraintSetDefined.class, events));
            return IntStream.range(0, pairing.size())
                    .mapToObj(i -> new Spell(pairing.get(i), members, pairing.isFromTable(i)))
                    .sorted(Comparator.comparing(spell -> spell.invocation().firstInterval()))
                    .toList();
        }
    }

    private record AllSets() implements HistoryFunction<List<String>> {
        @Override
        public List<String> apply(History history) {
            return setsUnder(history, ConstraintEvent.INVOCATIONS.all());
        }
    }

    /** Every set's invocations that overlap a month, by set and then time. */
    public record OfMonth(YearMonth month) implements HistoryFunction<List<Spell>> {
        @Override
        public List<Spell> apply(History history) {
            return overlapping(history, history.resultOf(new AllSets()), IntervalRange.ofMonth(month));
        }
    }

    /** The invocations in force for any interval of a range, by set and then time, with every equation that they held in it. */
    public static List<SetInvocation> during(History history, IntervalRange range) {
        return inForce(spells(history, range), range);
    }

    /** Reads a range once, to give the invocations of any interval in it, with the equations that they held then. */
    public static InRange inRange(History history, IntervalRange range) {
        return new InRange(spells(history, range));
    }

    /** A range's invocations, read once for all its intervals. */
    public static final class InRange {
        private final SpanIndex<Spell> spells = new SpanIndex<>();

        private InRange(List<Spell> all) {
            for (Spell spell : all) {
                DispatchInterval last = spell.invocation().lastInterval();
                spells.add(
                        spell.invocation().firstInterval().endSecond(),
                        last == null ? Tag.FOREVER : last.endSecond(),
                        spell);
            }
        }

        private List<Spell> covering(DispatchInterval interval) {
            return spells.overlapping(interval.endSecond(), interval.endSecond());
        }

        public List<SetInvocation> inForceAt(DispatchInterval interval) {
            return inForce(covering(interval), IntervalRange.of(interval));
        }

        public List<SetInvocation> unclosedAt(DispatchInterval interval) {
            return unclosed(covering(interval), IntervalRange.of(interval));
        }
    }

    /** The invocations that were never revoked on the record, and began too long before a range to be presumed in force in it. */
    public static List<SetInvocation> unclosed(History history, IntervalRange range) {
        return unclosed(spells(history, range), range);
    }

    private static List<SetInvocation> unclosed(List<Spell> spells, IntervalRange range) {
        return spells.stream()
                .filter(spell -> spell.invocation().overlaps(range))
                .filter(spell -> spell.isTooOldFor(range) && spell.invocation().isOnlyPresumedIn(range.first()))
                .map(Spell::invocation)
                .toList();
    }

    private static List<SetInvocation> inForce(List<Spell> spells, IntervalRange range) {
        return spells.stream()
                .filter(spell -> spell.invocation().overlaps(range) && !spell.isTooOldFor(range))
                .map(spell -> spell.within(range))
                .toList();
    }

    private static List<Spell> spells(History history, IntervalRange range) {
        Supplier<List<Spell>> ofRange =
                () -> overlapping(history, setsUnder(history, ConstraintEvent.INVOCATIONS.during(range)), range);
        YearMonth month = YearMonth.from(range.first().day());
        return !month.equals(YearMonth.from(range.last().day()))
                ? ofRange.get()
                : history.resultOf(new OfMonth(month), ofRange).stream()
                        .filter(spell -> spell.invocation().overlaps(range))
                        .toList();
    }

    private static List<String> setsUnder(History history, Tag tag) {
        return history.select(tag, ConstraintEvent.OfSet.class).stream()
                .map(recorded -> recorded.event().set())
                .distinct()
                .sorted()
                .toList();
    }

    private static List<Spell> overlapping(History history, List<String> sets, IntervalRange range) {
        return sets.stream()
                .flatMap(set -> history.resultOf(new OfSet(set)).stream())
                .filter(spell -> spell.invocation().overlaps(range))
                .toList();
    }

    /** Every invocation of one set, in time order, with the equations that it held as it began. */
    public static List<SetInvocation> of(History history, String set) {
        return history.resultOf(new OfSet(set)).stream()
                .map(spell -> spell.within(IntervalRange.of(spell.invocation().firstInterval())))
                .toList();
    }
}
