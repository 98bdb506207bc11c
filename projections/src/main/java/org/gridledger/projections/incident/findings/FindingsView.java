package org.gridledger.projections.incident.findings;

import java.util.List;
import org.gridledger.projections.Finding;
import org.gridledger.projections.View;
import org.gridledger.text.PublicName;

/** What the record shows to be improper or doubtful in an incident. */
@PublicName("FindingsView")
public record FindingsView(long position, String incident, List<Finding> findings) implements View {}
