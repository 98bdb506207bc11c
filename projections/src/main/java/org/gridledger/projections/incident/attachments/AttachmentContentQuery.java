package org.gridledger.projections.incident.attachments;

import org.gridledger.events.AttachmentEvent.DocumentAttached;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.View;
import org.gridledger.text.BadInput;

/** The document that was attached at a position. Like any event, it can still be read once it is retracted. */
public record AttachmentContentQuery(long attachment) implements Query<AttachmentContentQuery.Content> {
    @SuppressWarnings("ArrayRecordComponent") // Documents are written out, and never compared.
    public record Content(long position, DocumentAttached document, byte[] bytes) implements View {}

    @Override
    public Content answer(History history) {
        DocumentAttached document = history.log()
                .get(attachment)
                .flatMap(entry -> entry.as(DocumentAttached.class))
                .orElseThrow(() -> BadInput.notFound("no document is attached at position " + attachment + "."))
                .event();
        return new Content(history.position(), document, Attachments.content(document, history.log()));
    }
}
