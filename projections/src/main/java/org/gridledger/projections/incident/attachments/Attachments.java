package org.gridledger.projections.incident.attachments;

import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.AttachmentEvent;
import org.gridledger.events.AttachmentEvent.DocumentAttached;
import org.gridledger.events.AttachmentEvent.DocumentPartStored;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.log.EventLog;
import org.gridledger.projections.History;
import org.gridledger.projections.incident.timeline.TimelineEvents;
import org.gridledger.text.BadInput;
import org.gridledger.text.Sha256;
import org.gridledger.text.Text;

/** Finds attached documents, and puts their bytes together again. */
public final class Attachments {
    private Attachments() {}

    /** Those that stand, in time order. */
    public static List<Recorded<DocumentAttached>> all(History history) {
        return history.shared(
                Attachments.class, () -> history.select(AttachmentEvent.TOPIC.all(), DocumentAttached.class));
    }

    /** The document that an entry cites. Its source is the document's id or {@code #position}, which a comma and more may follow. */
    public static Optional<Recorded<DocumentAttached>> citedBy(Recorded<?> entry, History history) {
        String source = entry.provenance().source();
        return source == null
                ? Optional.empty()
                : all(history).stream()
                        .filter(document -> document.position() != entry.position())
                        .filter(document -> Stream.of(document.provenance().id(), "#" + document.position())
                                .anyMatch(
                                        name -> name != null && (source.equals(name) || source.startsWith(name + ","))))
                        .findFirst();
    }

    /** An incident's own documents, and those that its entries cite. */
    public static List<Recorded<DocumentAttached>> of(String incident, History history) {
        if (all(history).isEmpty()) {
            return List.of();
        }
        Set<Long> wanted = new HashSet<>();
        for (Recorded<?> entry : history.standing(Recorded.only(
                Event.class,
                TimelineEvents.of(history, history.incident(incident).event())))) {
            wanted.add(entry.position());
            citedBy(entry, history).ifPresent(document -> wanted.add(document.position()));
        }
        return all(history).stream()
                .filter(document -> wanted.contains(document.position()))
                .toList();
    }

    /** A document's bytes, checked against its hash. */
    public static byte[] content(DocumentAttached document, EventLog log) {
        // Every part but the last is a multiple of three bytes long, so their Base64 joins up.
        byte[] bytes = Base64.getDecoder()
                .decode(
                        Recorded.only(
                                        DocumentPartStored.class,
                                        log.select(AttachmentEvent.contentTag(document.sha256())))
                                .stream()
                                .map(part -> part.event().base64())
                                .collect(Collectors.joining()));
        if (!Sha256.hex(bytes).equals(document.sha256())) {
            throw BadInput.conflict("the stored bytes of " + Text.quoted(document.name())
                    + " do not have its hash. The ledger is damaged: have it verified.");
        }
        return bytes;
    }
}
