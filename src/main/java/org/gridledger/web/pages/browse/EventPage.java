package org.gridledger.web.pages.browse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gridledger.binding.Json;
import org.gridledger.events.Amendment;
import org.gridledger.events.BlockEvent;
import org.gridledger.events.BlockEvent.BlockPublished;
import org.gridledger.events.BlockEvent.RowAmendment;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.merkle.CheckedProofs;
import org.gridledger.ledger.merkle.InclusionProof;
import org.gridledger.log.Amendments;
import org.gridledger.log.EventLog;
import org.gridledger.market.nem.block.RowColumns;
import org.gridledger.projections.History;
import org.gridledger.projections.incident.attachments.Attachments;
import org.gridledger.projections.incident.log.EventView;
import org.gridledger.projections.incident.timeline.EntryStatus;
import org.gridledger.web.pages.PageUrl;
import org.jspecify.annotations.Nullable;

/**
 * One event with its source and its proof.
 *
 * @param since what has been said of it since, in position order
 * @param about the earlier event that it corrects, retracts, disputes or replaces
 * @param incidents the one that it names, or else the first few in whose window it happened
 * @param cites the attached document that its source names
 */
public record EventPage(
        EventView event,
        InclusionProof proof,
        List<EventView> since,
        @Nullable EventView about,
        List<String> incidents,
        @Nullable EventView cites,
        @Nullable Long pin) {
    private static final int MAX_INCIDENTS = 3;

    static EventPage of(Ledger ledger, long position, long size, @Nullable Long pin) {
        InclusionProof proof = new CheckedProofs(((StoredLedger) ledger).store()).inclusion(position, size);
        EventLog log = ledger.at(size);
        Amendments amendments = log.amended().amendments();
        Recorded<Event> recorded = log.get(position).orElseThrow();
        SortedSet<Long> later = new TreeSet<>();
        amendments.supersededBy(recorded).ifPresent(by -> later.add(by.position()));
        for (Recorded<Amendment> amendment : amendments.of(position)) {
            later.add(amendment.position());
            if (amendment.event() instanceof Amendment.Corrected && amendment.position() < size) {
                later.add(amendment.position() + 1);
            }
        }
        log.select(BlockEvent.amendmentsOfRowsIn(position, position))
                .forEach(amendment -> later.add(amendment.position()));
        Function<Long, EventView> view = at -> EventView.of(log.get(at).orElseThrow(), amendments);
        return new EventPage(
                view.apply(position),
                proof,
                later.stream().map(view).toList(),
                targetOf(recorded, log).map(view).orElse(null),
                incidentsOf(recorded, log),
                Attachments.citedBy(recorded, new History(log, null))
                        .map(document -> view.apply(document.position()))
                        .orElse(null),
                pin);
    }

    private static List<String> incidentsOf(Recorded<Event> recorded, EventLog log) {
        History history = new History(log, null);
        String recordedUnder = recorded.provenance().incident();
        String named = recordedUnder == null ? null : history.presentNameOf(recordedUnder);
        return history.incidents().stream()
                .map(Recorded::event)
                .filter(opened -> named != null
                        ? named.equals(opened.incident())
                        : !recorded.at().isBefore(opened.from())
                                && !recorded.at().isAfter(opened.to()))
                .map(IncidentEvent.IncidentOpened::incident)
                .limit(MAX_INCIDENTS)
                .toList();
    }

    /** A replacement is the very next event after its correction. */
    private static Optional<Long> targetOf(Recorded<Event> recorded, EventLog log) {
        if (recorded.event() instanceof Amendment amendment) {
            return Optional.of(amendment.target());
        }
        if (recorded.event() instanceof RowAmendment amendment) {
            return Optional.of(amendment.target());
        }
        return recorded.position() == 1
                ? Optional.empty()
                : log.get(recorded.position() - 1)
                        .flatMap(before -> before.as(Amendment.Corrected.class))
                        .map(correction -> correction.event().target());
    }

    public boolean disputed() {
        return since.stream()
                .anyMatch(
                        later -> later.data() instanceof Amendment.Disputed && later.status() == EntryStatus.STANDING);
    }

    public String href(long position) {
        return PageUrl.event(position, pin).href();
    }

    /** The event's own fields, each under its path, such as {@code prices.NSW1.rrp}. */
    public Map<String, String> fields() {
        Map<String, String> fields = new LinkedHashMap<>();
        if (event.data() instanceof BlockPublished block) {
            // Its columns are too long to read. An answer's evidence gives a row's line, and prove --row its cells.
            RowColumns rows = block.decoded();
            fields.put("table", block.table().words());
            fields.put("rows", Integer.toString(block.rows()));
            fields.put("first row", rows.nameOf(0));
            fields.put("last row", rows.nameOf(rows.size() - 1));
            fields.put("columns", String.join(", ", block.columns().keySet()));
            return fields;
        }
        flatten("", Json.STORED.valueToTree(event.data()), fields);
        fields.remove("base64");
        return fields;
    }

    private static void flatten(String path, JsonNode node, Map<String, String> fields) {
        if (node.isObject()) {
            node.properties()
                    .forEach(field ->
                            flatten((path.isEmpty() ? "" : path + ".") + field.getKey(), field.getValue(), fields));
        } else if (node.isArray()) {
            IntStream.range(0, node.size()).forEach(i -> flatten(path + "[" + (i + 1) + "]", node.get(i), fields));
        } else {
            fields.put(path, node.isBigDecimal() ? node.decimalValue().toPlainString() : node.asText());
        }
    }
}
