package org.gridledger.events;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Scope;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** The progress of an outage of network equipment. */
@PublicName("OutageEvent")
public sealed interface OutageEvent extends Event {
    /** Outages that a row shows as started and not ended, from their start onwards. */
    Topic OPEN_OUTAGES = new Topic("open-outages");

    String outage();

    @Override
    default String stream() {
        return streamOf(outage());
    }

    static String streamOf(String outage) {
        return "outage/" + outage;
    }

    /** The steps of an outage, in their usual order. */
    enum OutageStatus {
        REQUESTED,
        MEDIUM_TERM_APPROVED,
        SHORT_TERM_APPROVED,
        STUDIED,
        STARTED,
        RECALLED,
        PERMISSION_TO_RESTORE,
        RETURNED,
        WITHDRAWN
    }

    @EventType("outage-recorded")
    @PublicName("OutageRecorded")
    record OutageRecorded(OffsetDateTime at, String outage, String equipment, OutageStatus status)
            implements OutageEvent {
        @Override
        public List<Tag> tags() {
            return List.of(Topic.TIMELINE.at(at));
        }

        @Override
        public String describe() {
            return "Outage of " + equipment + ": " + Text.plain(status);
        }
    }

    /**
     * A row of AEMO's outage scheduler. Planned and actual times are different facts.
     *
     * @param status AEMO's own status code
     */
    @EventType("outage-published")
    @PublicName("OutagePublished")
    record OutagePublished(
            OffsetDateTime at,
            String outage,
            String equipment,
            @Nullable String status,
            OffsetDateTime plannedStart,
            @Nullable OffsetDateTime plannedEnd,
            @Nullable OffsetDateTime actualStart,
            @Nullable OffsetDateTime actualEnd,
            @Nullable String reason)
            implements OutageEvent {
        @Override
        public List<Tag> tags() {
            OffsetDateTime start = actualStart == null ? plannedStart : actualStart;
            OffsetDateTime end = actualEnd == null ? plannedEnd : actualEnd;
            return List.of(Topic.TIMELINE.between(start, end == null ? start : end));
        }

        @Override
        public String describe() {
            return "Outage of " + equipment + " planned from " + MarketTime.plain(plannedStart)
                    + (plannedEnd == null ? "" : " to " + MarketTime.plain(plannedEnd))
                    + (actualStart == null ? "" : "; started " + MarketTime.plain(actualStart))
                    + (actualEnd == null ? "" : "; ended " + MarketTime.plain(actualEnd))
                    + (status == null ? "" : " (" + status + ")");
        }
    }

    /**
     * The rest of the {@link OutagePublished} row that has the same time, outage, equipment and planned start. It is recorded only where it changes how that row is read.
     *
     * @param element AEMO's {@code ELEMENTID}, which tells apart equipment of one name
     * @param secondary whether the work is on secondary equipment, which leaves this equipment in service
     * @param resubmittedAs the outage that supersedes this one
     * @param openSince the actual start, if the row has no actual end
     */
    @EventType("outage-detail-published")
    @PublicName("OutageDetailPublished")
    record OutageDetailPublished(
            OffsetDateTime at,
            String outage,
            String equipment,
            OffsetDateTime plannedStart,
            @Nullable String element,
            boolean secondary,
            @Nullable String resubmittedAs,
            @Nullable OffsetDateTime openSince)
            implements OutageEvent {
        public boolean belongsTo(OutagePublished row) {
            return at.isEqual(row.at())
                    && equipment.equals(row.equipment())
                    && plannedStart.isEqual(row.plannedStart());
        }

        @Override
        public List<Tag> tags() {
            return openSince == null ? List.of() : List.of(OPEN_OUTAGES.since(openSince));
        }

        @Override
        public String describe() {
            return "Outage " + outage + " of " + equipment + (element == null ? "" : ", element " + element)
                    + (secondary ? "; work on secondary equipment" : "")
                    + (resubmittedAs == null ? "" : "; resubmitted as " + resubmittedAs)
                    + (openSince == null ? "" : "; no actual end given");
        }
    }

    /** The constraint set that AEMO planned for an outage. A plan is not an invocation. */
    @EventType("outage-constraint-set-published")
    @PublicName("OutageConstraintSetPublished")
    record OutageConstraintSetPublished(
            OffsetDateTime at, String outage, String set, DispatchInterval firstInterval, DispatchInterval lastInterval)
            implements OutageEvent {
        @Override
        public List<Tag> tags() {
            return List.of(Topic.TIMELINE.between(firstInterval.end(), lastInterval.end()));
        }

        @Override
        public boolean concerns(Scope scope) {
            return scope.touchesConstraints(List.of(set));
        }

        @Override
        public String describe() {
            return "Constraint set " + set + " planned for outage " + outage + ", intervals "
                    + MarketTime.span(firstInterval.end(), lastInterval.end());
        }
    }
}
