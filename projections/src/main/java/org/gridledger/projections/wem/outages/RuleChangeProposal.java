package org.gridledger.projections.wem.outages;

/** The two documents that the WEM's results follow. Neither is a rule in force, so each result names its own. */
public final class RuleChangeProposal {
    public static final String QUANTITIES = "Proposal RC_2014_03, straw man of 13 December 2017; not the rule in force";
    public static final String RELIEF =
            "Proposal RC_2010_23, alternative drafting in its addendum; not the rule in force";

    private RuleChangeProposal() {}
}
