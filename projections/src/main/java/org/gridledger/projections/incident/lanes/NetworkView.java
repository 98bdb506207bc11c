package org.gridledger.projections.incident.lanes;

import java.util.List;
import org.gridledger.projections.View;
import org.gridledger.projections.nem.constraints.SetInvocation;

/** Every outage and constraint set that touches an incident's window and scope. */
public record NetworkView(long position, List<Outage> outages, List<SetInvocation> constraintSets) implements View {
    public record Outage(String equipment, LaneMark mark) {}
}
