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
import org.gridledger.importing.io.format.Intake;
import org.gridledger.importing.io.table.Row;
import org.gridledger.importing.io.table.Shape;
import org.gridledger.importing.io.table.TableReader;
import org.gridledger.text.Words;

/** One of the three SPD tables of left-side factors. A version's rows make one event. */
record FactorTable(EquationTerm.Kind kind, String nameColumn, String mmsName) implements TableReader {
    @Override
    public Shape shape() {
        return Shape.of(Words.plain(kind) + " factors", nameColumn, EQUATION, EFFECTIVE, VERSION, "FACTOR")
                .inMms(mmsName);
    }

    @Override
    public Group groupOf(Row row) {
        return new Group(row.time(EFFECTIVE).toEpochSecond(), row.text(EQUATION) + " " + row.integer(VERSION));
    }

    @Override
    public void read(List<Row> rows, Intake intake) {
        List<Row> oldestFirst = rows.stream()
                .sorted(Comparator.comparing(EquationTable::publishedAt))
                .toList();
        SortedMap<String, EquationTerm> terms = new TreeMap<>();
        Map<String, OffsetDateTime> publishedAt = new HashMap<>();
        for (Row row : oldestFirst) {
            EquationTerm term = termIn(row);
            EquationTerm earlier = terms.put(term.label(), term);
            OffsetDateTime at = EquationTable.publishedAt(row);
            if (at.equals(publishedAt.put(term.label(), at)) && !term.equals(earlier)) {
                throw row.refusal(
                        "FACTOR",
                        term.label() + " has two factors in this version of " + row.text(EQUATION)
                                + ", and LASTCHANGED does not tell which is later. Remove one row.");
            }
        }
        Row last = oldestFirst.get(rows.size() - 1);
        intake.publish(
                new EquationEvent.FactorsPublished(
                        EquationTable.publishedAt(last),
                        last.text(EQUATION),
                        last.time(EFFECTIVE),
                        last.integer(VERSION),
                        kind,
                        List.copyOf(terms.values()),
                        last.columns().isWholeFile()),
                rows.get(0).line());
    }

    private EquationTerm termIn(Row row) {
        String service = row.optional("BIDTYPE", Codes::read);
        return new EquationTerm(
                kind, row.text(nameColumn), Codes.ENERGY.equals(service) ? null : service, row.decimal("FACTOR"));
    }
}
