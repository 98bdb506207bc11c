package org.gridledger.report.incident;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.events.Origin;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.RulesVersion;
import org.gridledger.projections.incident.log.CitedQuery;
import org.gridledger.projections.incident.log.EventView;
import org.gridledger.queries.incident.TimelinePresenter;
import org.gridledger.text.Text;

/** The ledger's position and root, and every event that the report names, with its source. */
final class EvidenceAppendix {
    private static final int MAX_EVENTS = 1000;

    private EvidenceAppendix() {}

    static void write(ReportData dossier, Document.Builder report) {
        List<Long> named = Stream.concat(
                        Stream.of(Cell.of(dossier.incident().evidence())),
                        report.build().blocks().stream().flatMap(EvidenceAppendix::cells))
                .flatMap(cell -> cell.shownPositions().stream())
                .distinct()
                .toList();
        List<EventView> events = dossier.asker()
                .ask(new CitedQuery(named.stream().limit(MAX_EVENTS).sorted().toList()))
                .events();
        report.heading("Appendix: evidence")
                .detail("Ledger position", Long.toString(dossier.position()))
                .detail("Merkle root", dossier.root().toString())
                .detail("Rules version", Integer.toString(RulesVersion.CURRENT))
                .paragraph("This report was derived from the ledger's first " + Text.count(dossier.position(), "event")
                        + ". The root is their RFC 6962 tree hash, in base64: a change to any of them would change it. "
                        + "Anyone with the ledger and the same version of the rules can make this report again with gridledger report and --position "
                        + dossier.position()
                        + (dossier.asOf() == null ? "" : " --as-of " + MarketTime.iso(dossier.asOf())) + ".");
        List<String> files = events.stream()
                .map(EventView::origin)
                .filter(Objects::nonNull)
                .map(EvidenceAppendix::file)
                .distinct()
                .sorted()
                .toList();
        if (!files.isEmpty()) {
            report.subheading("Source files").bullets(files);
        }
        report.subheading("Events cited")
                .add(new Block.Citations(
                        events.stream().map(EvidenceAppendix::citation).toList()));
        if (named.size() > MAX_EVENTS) {
            report.paragraph("Left out for length: " + Text.count(named.size() - MAX_EVENTS, "more event")
                    + ". gridledger events lists any of them by position.");
        }
    }

    private static String file(Origin origin) {
        return origin.file() + ", with SHA-256 " + origin.sha256()
                + (origin.warning() == null ? "" : ". " + Text.sentence(origin.warning()));
    }

    private static Evidence citation(EventView event) {
        return new Evidence(
                event.position(),
                event.type(),
                event.at(),
                event.source(),
                TimelinePresenter.marked(event.status(), event.summary()));
    }

    static Stream<Cell> cells(Block block) {
        if (block instanceof Block.Paragraph paragraph) {
            return Stream.of(Cell.citing(paragraph));
        }
        if (block instanceof Block.Details details) {
            return details.details().stream().map(Block.Detail::value);
        }
        return block instanceof Table table ? table.rows().stream().flatMap(List::stream) : Stream.empty();
    }
}
