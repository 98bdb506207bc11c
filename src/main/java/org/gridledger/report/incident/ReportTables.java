package org.gridledger.report.incident;

import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.text.Text;

/** Keeps a report's tables to a length that can be read, and says when it has cut one. */
final class ReportTables {
    static final int MAX_ROWS = 60;

    private ReportTables() {}

    static void add(Document.Builder report, Table table) {
        int rows = table.rows().size();
        report.table(new Table(table.caption(), table.columns(), table.rows().subList(0, Math.min(rows, MAX_ROWS))));
        if (rows > MAX_ROWS) {
            report.paragraph("That table shows the first " + MAX_ROWS + " of " + Text.count(rows, "row")
                    + ". The ledger's queries give them all.");
        }
    }

    static void add(Document.Builder report, Table table, String ifEmpty) {
        if (table.rows().isEmpty()) {
            report.paragraph(ifEmpty);
        } else {
            add(report, table);
        }
    }
}
