package org.gridledger.projections.incident.narrative;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import org.gridledger.events.Amendment;
import org.gridledger.events.Event;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.View;
import org.gridledger.projections.incident.log.EventView;
import org.jspecify.annotations.Nullable;

/** The entry that a narrative names by its id or its position, and the one that has taken its place. */
public record NamedEntryQuery(String reference) implements Query<NamedEntryQuery.Found> {

    /**
     * What the name leads to.
     *
     * @param exists whether the ledger has it at all, whatever the as-of time
     * @param named null if it does not exist, or was not yet known
     * @param standing the same entry, or the last of its corrections; null if it was retracted
     */
    public record Found(
            long position,
            boolean exists,
            @Nullable EventView named,
            @Nullable EventView standing) implements View {}

    @Override
    public Found answer(History history) {
        Optional<Recorded<Event>> any = history.log().find(reference);
        // A correction keeps its target's id, so an id may have several holders. One that stands is the one meant.
        Optional<Recorded<Event>> named = history.selectWithSuperseded(Provenance.idTag(reference)).stream()
                .max(Comparator.<Recorded<Event>, Boolean>comparing(history.amendments()::stands)
                        .thenComparingLong(Recorded::position))
                .or(() -> any.flatMap(entry -> known(history, entry.position())));
        Function<Recorded<Event>, EventView> view = entry -> EventView.of(entry, history.amendments());
        return new Found(
                history.position(),
                any.isPresent(),
                named.map(view).orElse(null),
                named.flatMap(entry -> standingFor(history, entry)).map(view).orElse(null));
    }

    /** A correction's replacement is the very next event after it. */
    private static Optional<Recorded<Event>> standingFor(History history, Recorded<Event> named) {
        Optional<Recorded<Event>> entry = Optional.of(named);
        while (entry.isPresent() && !history.amendments().stands(entry.get())) {
            entry = history.amendments()
                    .supersededBy(entry.get())
                    .filter(by -> by.event() instanceof Amendment.Corrected)
                    .flatMap(by -> known(history, by.position() + 1));
        }
        return entry;
    }

    private static Optional<Recorded<Event>> known(History history, long position) {
        return history.read(position, position).stream().findFirst().map(history.amended()::renamed);
    }
}
