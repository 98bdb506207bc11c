package org.gridledger.projections.nem.explain;

import org.gridledger.projections.View;
import org.gridledger.text.PublicName;

/** What changed around one interval's price, or through an episode or an incident. */
@PublicName("ExplanationView")
public sealed interface ExplanationView extends View permits IntervalExplanation, PeriodExplanation {}
