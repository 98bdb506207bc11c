package org.gridledger.report.incident;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.events.AttachmentEvent;
import org.gridledger.events.Origin;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.RulesVersion;
import org.gridledger.projections.incident.attachments.AttachmentsQuery;
import org.gridledger.projections.incident.log.CitedQuery;
import org.gridledger.projections.incident.log.EventView;
import org.gridledger.text.Text;

/** The report's notes with their sources, and what a reader needs to make the report again. */
final class EvidenceAppendix {
    private EvidenceAppendix() {}

    static List<Block> of(ReportData data, NumberedNotes notes) {
        List<EventView> events = data.asker()
                .ask(new CitedQuery(notes.described().sorted().toList()))
                .events();
        Document.Builder text = Document.titled("");
        Table table = notes.table(events);
        if (!table.rows().isEmpty()) {
            text.paragraph(
                            "Each note lists the events that a statement rests on. An event's number is its position in the ledger.")
                    .add(new Block.Notes(table));
        }
        List<String> files = events.stream()
                .map(EventView::origin)
                .filter(Objects::nonNull)
                .map(EvidenceAppendix::file)
                .distinct()
                .sorted()
                .toList();
        if (!files.isEmpty()) {
            text.heading("Source files")
                    .add(new Block.Prose(Cell.of(String.join("\n", files)), Block.Prose.Role.SMALL_PRINT));
        }
        List<String> documents = data.asker().ask(new AttachmentsQuery(data.name())).events().stream()
                .map(EvidenceAppendix::attached)
                .toList();
        if (!documents.isEmpty()) {
            text.heading("Attached documents")
                    .add(new Block.Prose(Cell.of(String.join("\n", documents)), Block.Prose.Role.SMALL_PRINT));
        }
        OffsetDateTime asOf = data.asOf();
        return text.heading("How this report can be checked")
                .detail("Ledger position", Long.toString(data.position()))
                .detail("Merkle root", data.root().toString())
                .detail("Rules version", Integer.toString(RulesVersion.CURRENT))
                .paragraph("This report was derived from the ledger's first " + Text.count(data.position(), "event")
                        + ". The root is their RFC 6962 tree hash, in base64: a change to any of them would change it. Anyone with the ledger and the same version of the rules can make the report again at that position"
                        + (asOf == null
                                ? ""
                                : (data.lookback().strict() ? ", strictly" : ",") + " as of " + MarketTime.iso(asOf))
                        + ".")
                .build()
                .blocks();
    }

    private static String attached(EventView entry) {
        AttachmentEvent.DocumentAttached document = (AttachmentEvent.DocumentAttached) entry.data();
        return entry.id() + " (#" + entry.position() + ", " + entry.when() + "): " + document.name() + ", with SHA-256 "
                + document.sha256();
    }

    private static String file(Origin origin) {
        return origin.file() + ", with SHA-256 " + origin.sha256()
                + (origin.warning() == null ? "" : ". " + Text.sentence(origin.warning()));
    }
}
