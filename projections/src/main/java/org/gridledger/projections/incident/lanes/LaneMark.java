package org.gridledger.projections.incident.lanes;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.Evidence;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Something that held for a time, or happened at a moment if its ends are equal.
 *
 * @param open whether no end is on record, so that {@code to} is only as far as it can be drawn
 * @param count how many things it stands for: more than one where a long window is summarised
 * @param evidence for a summary or a run of intervals, only the first few events
 */
public record LaneMark(
        Kind kind,
        String label,
        OffsetDateTime from,
        OffsetDateTime to,
        boolean open,
        long count,
        List<Evidence> evidence) {
    private static final int MAX_JOINED_EVIDENCE = 4;

    /** What a mark shows. Where marks overlap, a later kind is drawn over an earlier one. */
    public enum Kind {
        UNKNOWN,
        SECURE,
        SECURE_BY_PLAN,
        AT_RISK,
        NOT_SECURE,
        NOT_SATISFACTORY,
        PLANNED,
        /** Work on protection or control equipment, which leaves the equipment itself in service. */
        SECONDARY_WORK,
        OUT_OF_SERVICE,
        /** A constraint set with no revocation on record, which may not still be in force. */
        INVOKED,
        IN_FORCE,
        VIOLATION,
        PLAN,
        NOT_REVIEWED,
        CONFIRMED,
        LAPSED,
        OUTCOME_UNRECORDED,
        PENDING,
        REJECTED,
        /** A condition that AEMO forecast, which may not have come about. */
        FORECAST,
        /** A condition under which dispatch does not freely set prices, or was wrong. */
        PRICING,
        /** A lack of reserve or of demand. */
        SHORTFALL,
        INTERVENTION,
        LOAD_SHEDDING,
        /** A late withdrawal of a unit's availability. */
        WITHDRAWAL,
        PROBABLE_TRIP,
        TRIP,
        NOTICE
    }

    static LaneMark closed(Kind kind, String label, OffsetDateTime from, OffsetDateTime to, List<Evidence> evidence) {
        return new LaneMark(kind, label, from, MarketTime.later(from, to), false, 1, evidence);
    }

    /** With no end on record, it is drawn as far as is known. */
    static LaneMark of(
            Kind kind,
            String label,
            OffsetDateTime from,
            @Nullable OffsetDateTime to,
            ZoomedRange zoom,
            List<Evidence> evidence) {
        return to != null
                ? closed(kind, label, from, to, evidence)
                : new LaneMark(kind, label, from, MarketTime.later(from, zoom.knownTo()), true, 1, evidence);
    }

    boolean touches(IntervalRange range) {
        return from.isEqual(to)
                ? !from.isBefore(range.from()) && !from.isAfter(range.to())
                : from.isBefore(range.to()) && to.isAfter(range.from());
    }

    /** This and a later mark of its kind, as one. */
    LaneMark joined(LaneMark later) {
        List<Evidence> first = Stream.concat(evidence.stream(), later.evidence.stream())
                .distinct()
                .limit(MAX_JOINED_EVIDENCE)
                .toList();
        return new LaneMark(
                kind,
                label.equals(later.label) ? label : Text.plain(kind),
                from,
                MarketTime.later(to, later.to),
                open || later.open,
                count + later.count,
                first);
    }
}
