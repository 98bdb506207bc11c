package org.gridledger.projections.equations;

import java.util.List;
import org.gridledger.market.PublicName;
import org.gridledger.projections.View;

/** Two formulas, and the figures in which they differ. */
@PublicName("ComparisonView")
public record ComparisonView(long position, Formula first, Formula second, List<Difference> differences)
        implements View {}
