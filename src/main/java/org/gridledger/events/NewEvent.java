package org.gridledger.events;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** An event on its way into the ledger, before it has a position. */
public record NewEvent(Event event, Provenance provenance) {

    /** All that the ledger indexes it under. */
    public List<Tag> tags() {
        return tagsWith(event.tags());
    }

    /** The same, for a caller that already has the event's own tags. */
    public List<Tag> tagsWith(List<Tag> own) {
        // Nearly every imported row has one tag of its own and no other.
        if (own.size() == 1
                && event.stream() == null
                && provenance.incident() == null
                && provenance.id() == null
                && provenance.command() == null
                && provenance.request() == null) {
            return List.of(own.get(0));
        }
        Set<Tag> tags = new LinkedHashSet<>(own);
        Optional.ofNullable(event.stream()).map(Tag::stream).ifPresent(tags::add);
        Optional.ofNullable(provenance.incident()).map(Tag::incident).ifPresent(tags::add);
        Optional.ofNullable(provenance.id()).map(Provenance::idTag).ifPresent(tags::add);
        Optional.ofNullable(provenance.command()).map(Provenance::commandTag).ifPresent(tags::add);
        Optional.ofNullable(provenance.request())
                .map(r -> Provenance.requestTag(r.key()))
                .ifPresent(tags::add);
        return List.copyOf(tags);
    }
}
