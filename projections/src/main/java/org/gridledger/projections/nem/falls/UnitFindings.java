package org.gridledger.projections.nem.falls;

import java.util.ArrayList;
import java.util.List;
import org.gridledger.events.IncidentEvent;
import org.gridledger.projections.Finding;
import org.gridledger.projections.FindingRule;
import org.gridledger.projections.History;
import org.gridledger.text.Text;

/** Where sources disagree on what a unit did or offered. */
public final class UnitFindings implements FindingRule {
    private static final int MAX_FINDINGS = 20;

    @Override
    public List<Finding> findings(History history, IncidentEvent.IncidentOpened incident) {
        List<DayFalls.UnitConflict> all = DayFalls.conflictsDuring(history, incident.window(), incident.scope())
                .toList();
        List<Finding> findings = new ArrayList<>();
        for (DayFalls.UnitConflict conflict : all.subList(0, Math.min(all.size(), MAX_FINDINGS))) {
            Finding first = conflict.first();
            long later = conflict.run().intervals() - 1;
            boolean isLast = findings.size() + 1 == MAX_FINDINGS && all.size() > MAX_FINDINGS;
            findings.add(new Finding(
                    first.code(),
                    first.message()
                            + (later == 0
                                    ? ""
                                    : " They also disagree about this unit in the next " + Text.count(later, "interval")
                                            + ".")
                            + (isLast
                                    ? " The window has " + Text.count(all.size() - MAX_FINDINGS, "more such conflict")
                                            + "."
                                    : ""),
                    first.evidence()));
        }
        return findings;
    }
}
