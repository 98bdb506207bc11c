package org.gridledger.projections.nem.reviews;

/** How a review ended. */
public enum ReviewOutcome {
    /** No decision is on record, and the 30 minutes have not passed. */
    PENDING,
    CONFIRMED,
    REJECTED,
    /** The 30 minutes passed with no decision, in a record attested to be complete: accepted by default. */
    LAPSED,
    /** The 30 minutes passed, and the ledger does not say what was decided. */
    UNRECORDED
}
