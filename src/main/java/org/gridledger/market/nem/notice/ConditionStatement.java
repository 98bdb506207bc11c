package org.gridledger.market.nem.notice;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.StatedAmount;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What one source says of a condition.
 *
 * @param regions empty if it names none, so that only the notices that it cites show which condition is meant
 * @param subject what tells it from others of its kind: the lines, the unit, the market or the flow
 * @param forecastEnd when AEMO expected it to end, which is not an end
 */
public record ConditionStatement(
        ConditionKind kind,
        Step step,
        List<Region> regions,
        @Nullable Integer level,
        @Nullable String subject,
        @Nullable OffsetDateTime from,
        @Nullable OffsetDateTime to,
        @Nullable OffsetDateTime forecastEnd,
        List<StatedAmount> amounts,
        @Nullable String detail) {

    public enum Step {
        /** It gives the start, and perhaps the end. */
        STARTS,
        /** It says that the condition holds, but not since when. */
        HOLDS,
        /** It adds a figure or a detail, and does not by itself show that the condition holds. */
        ADDS,
        ENDS
    }

    public static ConditionStatement starts(ConditionKind kind, List<Region> regions, OffsetDateTime from) {
        return new ConditionStatement(kind, Step.STARTS, regions, null, null, from, null, null, List.of(), null);
    }

    static ConditionStatement holds(ConditionKind kind, List<Region> regions) {
        return new ConditionStatement(kind, Step.HOLDS, regions, null, null, null, null, null, List.of(), null);
    }

    static ConditionStatement adds(ConditionKind kind, List<Region> regions) {
        return new ConditionStatement(kind, Step.ADDS, regions, null, null, null, null, null, List.of(), null);
    }

    static ConditionStatement ends(ConditionKind kind, List<Region> regions, OffsetDateTime to) {
        return new ConditionStatement(kind, Step.ENDS, regions, null, null, null, to, null, List.of(), null);
    }

    public ConditionStatement atLevel(@Nullable Integer level) {
        return new ConditionStatement(kind, step, regions, level, subject, from, to, forecastEnd, amounts, detail);
    }

    public ConditionStatement about(@Nullable String subject) {
        return new ConditionStatement(kind, step, regions, level, subject, from, to, forecastEnd, amounts, detail);
    }

    public ConditionStatement until(@Nullable OffsetDateTime to) {
        return new ConditionStatement(kind, step, regions, level, subject, from, to, forecastEnd, amounts, detail);
    }

    ConditionStatement forecastUntil(@Nullable OffsetDateTime forecastEnd) {
        return new ConditionStatement(kind, step, regions, level, subject, from, to, forecastEnd, amounts, detail);
    }

    ConditionStatement with(Optional<StatedAmount> amount) {
        List<StatedAmount> all =
                Stream.concat(amounts.stream(), amount.stream()).toList();
        return new ConditionStatement(kind, step, regions, level, subject, from, to, forecastEnd, all, detail);
    }

    public ConditionStatement noting(@Nullable String detail) {
        return new ConditionStatement(kind, step, regions, level, subject, from, to, forecastEnd, amounts, detail);
    }

    /** The subject of a scheduling error that counts only where an equation bound; null if there is no equation. */
    public static @Nullable String whereBound(@Nullable String equation) {
        return equation == null ? null : "where " + equation + " bound";
    }

    /** The equation in such a subject. */
    public static @Nullable String equationIn(@Nullable String subject) {
        return subject == null ? null : subject.replaceFirst("^where (.+) bound$", "$1");
    }

    /** The statement in a sentence or two. */
    public String describe() {
        String when = switch (step) {
            case STARTS ->
                to == null
                        ? " from " + MarketTime.plain(Objects.requireNonNull(from))
                        : " from " + MarketTime.span(Objects.requireNonNull(from), to);
            case HOLDS -> " is in force";
            case ADDS -> "";
            case ENDS ->
                (kind == ConditionKind.FORECAST_LACK_OF_RESERVE ? " is cancelled at " : " ends at ")
                        + MarketTime.plain(Objects.requireNonNull(to));
        };
        return kind.label(level, subject) + (regions.isEmpty() ? "" : " in " + Text.list(regions)) + when
                + (forecastEnd == null ? "" : ", forecast to last until " + MarketTime.plain(forecastEnd))
                + (amounts.isEmpty()
                        ? ""
                        : amounts.stream().map(StatedAmount::describe).collect(Collectors.joining(", ", ": ", "")))
                + "." + (detail == null ? "" : " " + detail);
    }
}
