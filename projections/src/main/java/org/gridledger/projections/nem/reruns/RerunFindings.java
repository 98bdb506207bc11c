package org.gridledger.projections.nem.reruns;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.Recorded;
import org.gridledger.events.StudyEvent.DispatchRerunRecorded;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.FindingRule;
import org.gridledger.projections.History;
import org.gridledger.projections.QueryWindow;
import org.gridledger.projections.nem.blocks.BlockRow;
import org.gridledger.projections.nem.blocks.TypedFigure;
import org.gridledger.projections.nem.blocks.UnitResults;
import org.gridledger.text.Decimals;

/** Where a re-run's typed published target is not the one in AEMO's table. */
public final class RerunFindings implements FindingRule {
    @Override
    public List<Finding> findings(History history, IncidentEvent.IncidentOpened incident) {
        List<Finding> findings = new ArrayList<>();
        for (Recorded<DispatchRerunRecorded> recorded : RerunsQuery.rerunsIn(
                history, new QueryWindow(incident.incident(), incident.window(), incident.scope()))) {
            if (recorded.event().publishedTargets().isEmpty()) {
                continue;
            }
            DispatchInterval interval = recorded.event().interval();
            UnitResults dispatch = new UnitResults(history, IntervalRange.of(interval));
            new TreeMap<>(recorded.event().publishedTargets()).forEach((unit, typed) -> {
                BlockRow row = dispatch.of(unit).target(interval);
                BigDecimal held = row == null ? null : row.number(BlockColumn.TARGET_MW);
                if (row != null && held != null && TypedFigure.differs(typed, held, 0)) {
                    findings.add(new Finding(
                            "conflicting-evidence",
                            "A re-run gives " + unit + "'s published target for interval " + interval.plain() + " as "
                                    + Decimals.plain(typed) + " MW, but AEMO's table has " + Decimals.plain(held)
                                    + " MW. The typed one is used.",
                            Evidence.merged(Stream.concat(Stream.of(Evidence.of(recorded)), row.evidence().stream()))));
                }
            });
        }
        return findings;
    }
}
