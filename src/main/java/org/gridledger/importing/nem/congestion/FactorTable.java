package org.gridledger.importing.nem.congestion;

import static org.gridledger.importing.nem.congestion.EquationTable.EFFECTIVE;
import static org.gridledger.importing.nem.congestion.EquationTable.EQUATION;
import static org.gridledger.importing.nem.congestion.EquationTable.VERSION;

import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridledger.events.EquationEvent;
import org.gridledger.events.EquationTerm;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.table.TableReader;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.importing.io.table.TableSignature;
import org.gridledger.importing.nem.dispatch.AemoCodes;
import org.gridledger.text.Text;

/** One of the three SPD tables of left-side factors. A version's rows make one event. */
record FactorTable(EquationTerm.Kind kind, String nameColumn, String mmsName) implements TableReader {
    @Override
    public TableSignature shape() {
        return TableSignature.of(Text.plain(kind) + " factors", nameColumn, EQUATION, EFFECTIVE, VERSION, "FACTOR")
                .inMms(mmsName);
    }

    @Override
    public Group groupOf(TableRow row) {
        return new Group(row.time(EFFECTIVE).toEpochSecond(), row.text(EQUATION) + " " + row.integer(VERSION));
    }

    @Override
    public void read(List<TableRow> rows, ImportSink sink) {
        List<TableRow> oldestFirst = rows.stream()
                .sorted(Comparator.comparing(EquationTable::publishedAt))
                .toList();
        SortedMap<String, EquationTerm> terms = new TreeMap<>();
        Map<String, OffsetDateTime> publishedAt = new HashMap<>();
        Map<String, Long> lines = new HashMap<>();
        for (TableRow row : oldestFirst) {
            EquationTerm term = termIn(row);
            lines.put(term.label(), row.line());
            EquationTerm earlier = terms.put(term.label(), term);
            OffsetDateTime at = EquationTable.publishedAt(row);
            if (at.equals(publishedAt.put(term.label(), at)) && !term.equals(earlier)) {
                throw row.refusal(
                        "FACTOR",
                        term.label() + " has two factors in this version of " + row.text(EQUATION)
                                + ", and LASTCHANGED does not tell which is later. Remove one row.");
            }
        }
        TableRow last = oldestFirst.get(rows.size() - 1);
        sink.publish(
                new EquationEvent.FactorsPublished(
                        EquationTable.publishedAt(last),
                        last.text(EQUATION),
                        last.time(EFFECTIVE),
                        last.integer(VERSION),
                        kind,
                        List.copyOf(terms.values()),
                        last.columns().isWholeFile()),
                rows.get(0).line(),
                lines);
    }

    private EquationTerm termIn(TableRow row) {
        String service = row.optional("BIDTYPE", AemoCodes::read);
        return new EquationTerm(
                kind, row.text(nameColumn), AemoCodes.ENERGY.equals(service) ? null : service, row.decimal("FACTOR"));
    }
}
