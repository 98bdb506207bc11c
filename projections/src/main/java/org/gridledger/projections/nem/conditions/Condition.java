package org.gridledger.projections.nem.conditions;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.StatedAmount;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * A state of the market in one region. It holds the intervals that end after {@code from} and no later than {@code to}.
 *
 * @param to null if no end is on record
 * @param level 1, 2 or 3, for a lack of reserve or a minimum system load
 * @param subject what tells it from others of its kind: the lines, the unit, the market or the flow
 * @param startOnRecord false if {@code from} is only the first time at which it is known to have held
 * @param presumedUntil with no end on record, when it stops being taken to hold
 * @param forecastEnd when AEMO last expected it to end, which is not an end
 * @param amounts the latest figure that AEMO gave under each name
 * @param conflicts where sources disagree about it
 * @param cumulativePrice where derived, the sum of prices that passed the threshold
 */
@PublicName("Condition")
public record Condition(
        ConditionKind kind,
        Region region,
        Qualified<OffsetDateTime> from,
        Qualified<@Nullable OffsetDateTime> to,
        Basis basis,
        @Nullable Integer level,
        @Nullable String subject,
        boolean startOnRecord,
        @Nullable OffsetDateTime presumedUntil,
        @Nullable OffsetDateTime forecastEnd,
        List<StatedAmount> amounts,
        List<String> details,
        List<String> conflicts,
        @Nullable BigDecimal cumulativePrice,
        @Nullable BigDecimal threshold,
        List<Evidence> evidence) {

    public static final Comparator<Condition> IN_TIME_ORDER = Comparator.comparing(Condition::start)
            .thenComparing(Condition::kind)
            .thenComparing(Condition::label)
            .thenComparing(Condition::region)
            .thenComparing(Condition::basis);

    /** The kind of source that it comes from. */
    public enum Basis {
        NOTICE,
        TABLE,
        COMMAND,
        DERIVED
    }

    /** The first time at which it is known to have held, for ordering and drawing. */
    public OffsetDateTime start() {
        return from.get();
    }

    /** Its end, or with none on record the time until which it is presumed to hold. */
    public OffsetDateTime until() {
        return to.isKnown() ? to.get() : Objects.requireNonNull(presumedUntil);
    }

    public boolean holds(DispatchInterval interval) {
        return interval.endSecond() > start().toEpochSecond() && interval.endSecond() <= until().toEpochSecond();
    }

    public boolean overlaps(IntervalRange range) {
        return start().isBefore(range.to()) && until().isAfter(range.from());
    }

    /** {@code Lack of reserve (LOR3)}. */
    public String label() {
        return kind.label(level, subject);
    }

    /** {@code LOR3} or {@code Load shedding}, for where there is little room. */
    public String shortLabel() {
        return level == null ? kind.title() + qualifier() : kind.levelName(level);
    }

    /** What must follow its kind wherever its subject is left out: a cap on FCAS prices alone leaves energy prices free. */
    public String qualifier() {
        return kind == ConditionKind.ADMINISTERED_PRICING && "FCAS".equalsIgnoreCase(subject) ? " (FCAS only)" : "";
    }

    /** {@code from 13 Feb 2024 17:30, with no end on record}. */
    public String period() {
        return Qualified.period(from, to, MarketTime::plain, end -> MarketTime.endOfSpan(start(), end));
    }

    /** What, where and when, without a full stop. */
    public String describe() {
        return label() + " in " + region + " " + period();
    }
}
