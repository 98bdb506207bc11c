package org.gridledger.projections.nem.constraints;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gridledger.events.ConstraintEvent;
import org.gridledger.events.ConstraintEvent.ConstraintRevised;
import org.gridledger.events.ConstraintEvent.ConstraintSetDefined;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.events.OutageEvent.OutageConstraintSetPublished;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.market.nem.ConstraintNames;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.projections.History;

/**
 * Decides whether a constraint set belongs to an incident. A scope that names constraints takes those. Any other takes the sets of its regions, and those whose region nothing shows.
 */
public final class ConstraintScope {
    private ConstraintScope() {}

    /** Whether a market fact bears on a scope. One that is not about constraints decides that for itself. */
    public static boolean bearsOn(History history, Scope scope, Recorded<?> fact) {
        Event event = fact.event();
        Optional<String> name = nameIn(event);
        if (name.isEmpty() || !scope.constraints().isEmpty() || scope.regions().isEmpty()) {
            return event.concerns(scope);
        }
        Set<Region> regions = ConstraintNames.regionsOf(name.get());
        String notice = event.notice();
        if (notice != null) {
            history.select(Tag.stream(NoticeEvent.streamOf(notice)), NoticeIssued.class)
                    .forEach(issued -> regions.addAll(issued.event().regions()));
        }
        String incident = fact.provenance().incident();
        if (incident != null) {
            history.select(Tag.stream(IncidentEvent.streamOf(incident)), IncidentOpened.class)
                    .forEach(opened -> regions.addAll(opened.event().regions()));
        }
        return scope.touchesRegions(regions);
    }

    /** Whether an invocation bears on a scope, by its set, its equations or any event that invoked it. */
    public static boolean bearsOn(History history, Scope scope, SetInvocation invocation) {
        if (!scope.constraints().isEmpty() || scope.regions().isEmpty()) {
            return scope.touchesConstraints(Stream.concat(Stream.of(invocation.set()), invocation.equations().stream())
                    .toList());
        }
        return invocation.evidence().stream()
                .flatMap(cited -> history.read(cited.position(), cited.position()).stream())
                .filter(fact -> !(fact.event() instanceof ConstraintSetDefined))
                .anyMatch(fact -> bearsOn(history, scope, fact));
    }

    private static Optional<String> nameIn(Event event) {
        if (event instanceof ConstraintEvent.OfSet ofSet) {
            return Optional.of(ofSet.set());
        }
        if (event instanceof ConstraintRevised revised) {
            return Optional.of(revised.equation());
        }
        return event instanceof OutageConstraintSetPublished planned ? Optional.of(planned.set()) : Optional.empty();
    }
}
