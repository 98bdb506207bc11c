package org.gridledger.queries;

import java.util.List;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.projections.Finding;
import org.gridledger.projections.incident.findings.FindingsView;

/** Findings in words, for either market. */
public final class FindingsPresenter {
    private FindingsPresenter() {}

    public static Document findings(FindingsView view) {
        return Document.titled("Findings: " + view.incident())
                .table(
                        findings(view.findings()),
                        "No findings arise from what is recorded. A finding is a fault or a conflict in the record; price spikes and other events are in the timeline, and in episodes.")
                .evidence(view.findings().stream().flatMap(finding -> finding.evidence().stream()))
                .build();
    }

    public static Table findings(List<Finding> findings) {
        return Table.of("", findings)
                .column("Code", Finding::code)
                .column("Finding", Finding::message)
                .column("Evidence", Finding::evidence)
                .build();
    }
}
