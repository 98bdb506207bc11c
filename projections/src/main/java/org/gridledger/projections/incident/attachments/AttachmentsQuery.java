package org.gridledger.projections.incident.attachments;

import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.incident.log.EventView;
import org.gridledger.projections.incident.log.EventsView;

/** An incident's own documents, and those that its entries cite. */
public record AttachmentsQuery(String incident) implements Query<EventsView> {
    @Override
    public EventsView answer(History history) {
        return new EventsView(
                history.position(),
                Attachments.of(incident, history).stream()
                        .map(document -> EventView.of(document, history.amendments()))
                        .toList(),
                null);
    }
}
