package org.gridledger.projections.incident.lanes;

import java.util.List;
import org.gridledger.projections.View;
import org.gridledger.projections.nem.constraints.SetInvocation;
import org.gridledger.projections.nem.outages.OutagePeriod;

/**
 * Every outage and constraint set that touches an incident's window and scope.
 *
 * @param unclosedOutages those with no end on record that began too long before the window to be presumed under way
 * @param unclosedSets the same for invocations with no revocation on record
 */
public record NetworkView(
        long position,
        List<Outage> outages,
        List<SetInvocation> constraintSets,
        List<OutagePeriod> unclosedOutages,
        List<SetInvocation> unclosedSets)
        implements View {
    public record Outage(String equipment, LaneMark mark) {}
}
