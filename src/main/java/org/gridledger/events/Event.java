package org.gridledger.events;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.nem.Scope;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/** Something that was done or published. Lists and maps in an event are never null; absent ones are empty. */
@PublicName("Event")
public sealed interface Event
        permits Amendment,
                AttachmentEvent,
                BlockEvent,
                CompensationEvent,
                ConditionEvent,
                CongestionEvent,
                ConstraintEvent,
                DispatchEvent,
                FacilityEvent,
                FacilityOutageEvent,
                IncidentEvent,
                MarketTableEvent,
                NoticeEvent,
                OutageEvent,
                ReviewEvent,
                SecurityEvent {

    /** When it was done or published. The intervals that it applies to are in its other fields. */
    OffsetDateTime at();

    /** When all of it was known. That is later than {@link #at} only for a block, whose rows have times of their own. */
    default OffsetDateTime lastAt() {
        return at();
    }

    /** One plain sentence for a timeline, without the time. */
    String describe();

    /** Where queries find it. Tags depend on the event alone, so an index can always be rebuilt. */
    default List<Tag> tags() {
        return List.of();
    }

    /** The aggregate whose rules must see this event, if any does. */
    default @Nullable String stream() {
        return null;
    }

    /** Whether this market fact belongs on the timeline of an incident with this scope. */
    default boolean concerns(Scope scope) {
        return true;
    }

    /** The market notice that this was read from. If AEMO or an author retracts the notice, this falls with it. */
    default @Nullable String notice() {
        return null;
    }

    /** The stable name of this kind of event. */
    default String type() {
        return EventTypes.storedAs(getClass()).value();
    }
}
