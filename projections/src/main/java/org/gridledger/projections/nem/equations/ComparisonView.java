package org.gridledger.projections.nem.equations;

import java.util.List;
import org.gridledger.projections.View;
import org.gridledger.text.PublicName;

/** Two formulas, and the figures in which they differ. */
@PublicName("ComparisonView")
public record ComparisonView(
        long position, EquationVersion first, EquationVersion second, List<FormulaDifference> differences)
        implements View {}
