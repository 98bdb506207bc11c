package org.gridledger.events;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Scope;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Constraint sets coming into and out of force, and changes to their equations. */
@PublicName("ConstraintEvent")
public sealed interface ConstraintEvent extends Event {
    /** The intervals in which a set may have been in force. Its stream tells the rest. */
    Topic INVOCATIONS = new Topic("invocations");

    static String streamOf(String set) {
        return "constraint-set/" + set;
    }

    /** An event in the life of one set. */
    @PublicName("OfSet")
    sealed interface OfSet extends ConstraintEvent {
        String set();

        @Override
        default String stream() {
            return streamOf(set());
        }

        @Override
        default boolean concerns(Scope scope) {
            return scope.touchesConstraints(List.of(set()));
        }
    }

    @EventType("constraint-invoked")
    @PublicName("ConstraintInvoked")
    record ConstraintInvoked(
            OffsetDateTime at,
            String set,
            DispatchInterval firstInterval,
            List<String> equations,
            @Nullable String notice)
            implements OfSet {
        @Override
        public List<Tag> tags() {
            return List.of(INVOCATIONS.since(firstInterval.end()), Topic.TIMELINE.between(at, firstInterval.end()));
        }

        @Override
        public boolean concerns(Scope scope) {
            return scope.touchesConstraints(
                    Stream.concat(Stream.of(set), equations.stream()).toList());
        }

        @Override
        public String describe() {
            return "Constraint set " + set + " invoked from interval " + firstInterval.plain();
        }
    }

    @EventType("constraint-revoked")
    @PublicName("ConstraintRevoked")
    record ConstraintRevoked(
            OffsetDateTime at,
            String set,
            DispatchInterval lastInterval,
            @Nullable String notice) implements OfSet {
        /** Revoking a set that is in force leaves a later spell of it. Two accounts of one spell may be an interval apart. */
        public boolean leavesScheduled(DispatchInterval firstInterval) {
            return firstInterval.isAfter(lastInterval.plus(1));
        }

        @Override
        public List<Tag> tags() {
            return List.of(Topic.TIMELINE.between(at, lastInterval.end()));
        }

        @Override
        public String describe() {
            return "Constraint set " + set + " revoked after interval " + lastInterval.plain();
        }
    }

    /**
     * A row of GENCONSETINVOKE. AEMO edits rows in place, so the latest publication of an invocation wins.
     *
     * @param lastInterval null if the row has no end
     * @param active false if nobody authorised its start
     */
    @EventType("invocation-published")
    @PublicName("InvocationPublished")
    record InvocationPublished(
            OffsetDateTime at,
            String set,
            String invocation,
            DispatchInterval firstInterval,
            @Nullable DispatchInterval lastInterval,
            boolean active)
            implements OfSet {
        @Override
        public List<Tag> tags() {
            Tag begins = Topic.TIMELINE.at(firstInterval);
            return lastInterval == null
                    ? List.of(INVOCATIONS.since(firstInterval.end()), begins)
                    : List.of(
                            INVOCATIONS.between(firstInterval.end(), lastInterval.end()),
                            begins,
                            Topic.TIMELINE.at(lastInterval));
        }

        @Override
        public String describe() {
            return "Constraint set " + set + (active ? " invoked" : " entered but not authorised") + " from interval "
                    + firstInterval.plain() + (lastInterval == null ? "" : " to " + lastInterval.plain());
        }
    }

    /** The rows of GENCONSET for one version of a set. */
    @EventType("constraint-set-defined")
    @PublicName("ConstraintSetDefined")
    record ConstraintSetDefined(
            OffsetDateTime at, String set, OffsetDateTime effective, int version, List<String> equations)
            implements OfSet, TableRows {
        @Override
        public List<String> rows() {
            return equations;
        }

        @Override
        public String describe() {
            return "Constraint set " + set + " holds " + Text.count(equations.size(), "equation") + " from "
                    + MarketTime.plain(effective);
        }
    }

    @EventType("constraint-revised")
    @PublicName("ConstraintRevised")
    record ConstraintRevised(OffsetDateTime at, String equation, String change) implements ConstraintEvent {
        /** Every revision of one equation. */
        public static Tag tagOf(String equation) {
            return Tag.named("revisions", equation);
        }

        @Override
        public List<Tag> tags() {
            return List.of(tagOf(equation), Topic.TIMELINE.at(at));
        }

        @Override
        public boolean concerns(Scope scope) {
            return scope.touchesConstraints(List.of(equation));
        }

        @Override
        public String describe() {
            return "Constraint equation " + equation + " revised: " + change;
        }
    }
}
