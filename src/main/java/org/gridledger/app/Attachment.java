package org.gridledger.app;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gridledger.binding.Field;
import org.gridledger.binding.RecordBinder;
import org.gridledger.commands.CommonFields;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.commands.incident.IncidentCommand;
import org.gridledger.events.AttachmentEvent;
import org.gridledger.events.AttachmentEvent.DocumentAttached;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.NewEvent;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.PendingCommit;
import org.gridledger.market.TimePrecision;
import org.gridledger.projections.History;
import org.gridledger.text.BadInput;
import org.gridledger.text.PublicName;
import org.gridledger.text.Sha256;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A document that has been stored in the ledger.
 *
 * @param position that of its entry
 * @param id what entries and narratives cite it by
 * @param added false if just this had been attached already
 */
@PublicName("Attachment")
public record Attachment(long position, String sha256, String id, boolean added) {
    /** A part is well within what either store takes as one event, and a multiple of three bytes long. */
    private static final int PART_BYTES = 384 << 10;

    /** What is said of a document, which is what any entry has. */
    public static final List<Field> FIELDS = ParsedCommand.fieldsOf(IncidentCommand.AddNote.class).stream()
            .filter(field -> !Set.of("text", "section").contains(field.name()))
            .toList();

    /**
     * Stores a document and its entry in one commit.
     *
     * @param typed the {@link #FIELDS}. Without an id, it goes by its file's name.
     * @param submittedBy who sent it, as their token says
     */
    public static Attachment store(
            LedgerEngine engine, String name, InputStream in, Map<String, ?> typed, @Nullable String submittedBy)
            throws IOException {
        Map<String, Object> fields = new HashMap<>(typed);
        // A note has just the fields of an attachment and a text, so these are checked as a note's are.
        fields.putAll(Map.of("command", "add-note", "text", "a document"));
        String incident =
                Objects.requireNonNull(ParsedCommand.read(fields).common().incident());
        byte[] bytes = in.readNBytes(DocumentAttached.MAX_BYTES + 1);
        BadInput.unless(bytes.length > 0, "file: " + Text.quoted(name) + " is empty. Save it again.");
        BadInput.unless(
                bytes.length <= DocumentAttached.MAX_BYTES,
                "file: " + Text.quoted(name) + " is over the limit of " + Text.megabytes(DocumentAttached.MAX_BYTES)
                        + ". Attach a smaller copy, or attach it in parts.");
        String sha256 = Sha256.hex(bytes);
        String fileName = RecordBinder.asStored(name.replaceAll("\\p{Cc}", " "), 255);
        return engine.ledger().write(commit -> {
            History history = new History(commit, null);
            IncidentEvent.IncidentOpened opened =
                    history.incident(history.presentNameOf(incident)).event();
            ParsedCommand parsed = ParsedCommand.read(fields, opened.market());
            CommonFields common = parsed.common();
            DocumentAttached document = new DocumentAttached(parsed.command().at(), fileName, bytes.length, sha256);
            String id = Objects.requireNonNullElse(common.id(), document.safeName());
            List<Recorded<Event>> holders = history.select(Provenance.idTag(id), Event.class);
            if (!holders.isEmpty()) {
                return repeated(holders.get(0), document, opened.incident(), id);
            }
            if (!commit.holdsAny(AttachmentEvent.contentTag(sha256))) {
                appendParts(document, bytes, submittedBy, commit);
            }
            Provenance provenance = new Provenance(
                    id,
                    opened.incident(),
                    common.actor(),
                    Objects.requireNonNullElse(common.source(), fileName),
                    common.note(),
                    null,
                    submittedBy,
                    null,
                    null,
                    common.precision() == TimePrecision.EXACT ? null : common.precision());
            return new Attachment(
                    commit.append(new NewEvent(document, provenance)).position(), sha256, id, true);
        });
    }

    private static Attachment repeated(Recorded<Event> holder, DocumentAttached document, String incident, String id) {
        if (!holder.event().equals(document)
                || !incident.equals(holder.provenance().incident())) {
            throw BadInput.conflict("id: " + Text.quoted(id) + " already belongs to #" + holder.position() + " ("
                    + holder.when() + ": " + holder.event().describe()
                    + "). Give this document another id, or retract that entry first.");
        }
        return new Attachment(holder.position(), document.sha256(), id, false);
    }

    private static void appendParts(
            DocumentAttached document, byte[] bytes, @Nullable String submittedBy, PendingCommit commit) {
        Provenance provenance =
                new Provenance(null, null, null, document.name(), null, null, submittedBy, null, null, null);
        for (int offset = 0; offset < bytes.length; offset += PART_BYTES) {
            String part = Base64.getEncoder()
                    .encodeToString(Arrays.copyOfRange(bytes, offset, Math.min(bytes.length, offset + PART_BYTES)));
            commit.append(new NewEvent(
                    new AttachmentEvent.DocumentPartStored(document.at(), document.sha256(), offset, part),
                    provenance));
        }
    }
}
