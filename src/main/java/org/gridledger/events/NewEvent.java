package org.gridledger.events;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** An event on its way into the ledger, before it has a position. */
public record NewEvent(Event event, Provenance provenance) {

    /** All that the ledger indexes it under. */
    public List<Tag> tags() {
        Set<Tag> tags = new LinkedHashSet<>(event.tags());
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
