package org.gridledger.events;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;

/** A document that an author attached. Its bytes are in events of their own, so that reading a timeline never reads them. */
@PublicName("AttachmentEvent")
public sealed interface AttachmentEvent extends Event {
    Topic TOPIC = new Topic("attachments");

    static Tag contentTag(String sha256) {
        return Tag.named("attachment-content", sha256);
    }

    /** A document's entry. Its name is its file's, without the folder. */
    @EventType("document-attached")
    @PublicName("DocumentAttached")
    record DocumentAttached(OffsetDateTime at, String name, long sizeBytes, String sha256) implements AttachmentEvent {
        public static final int MAX_BYTES = 20 << 20;

        @Override
        public List<Tag> tags() {
            return List.of(TOPIC.at(at));
        }

        @Override
        public String describe() {
            return "Document attached: " + name;
        }

        public String safeName() {
            return Text.safeFileName(name);
        }
    }

    /** The bytes of a document from an offset on. */
    @EventType("document-part-stored")
    @PublicName("DocumentPartStored")
    record DocumentPartStored(OffsetDateTime at, String sha256, int offset, String base64) implements AttachmentEvent {
        @Override
        public List<Tag> tags() {
            return List.of(contentTag(sha256));
        }

        @Override
        public String describe() {
            return "Part of an attached document, from byte " + offset;
        }
    }
}
