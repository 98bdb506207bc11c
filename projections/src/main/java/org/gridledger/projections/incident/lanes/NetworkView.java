package org.gridledger.projections.incident.lanes;

import java.util.List;
import org.gridledger.projections.View;
import org.gridledger.projections.nem.constraints.Invocation;

/** Every outage and constraint set that touches an incident's window and scope. */
public record NetworkView(long position, List<Outage> outages, List<Invocation> constraintSets) implements View {
    public record Outage(String equipment, Mark mark) {}
}
