package org.gridledger.projections.nem.episodes;

/** A kind of reason to look at a stretch of time. Every kind of condition is one, under the same name. */
public enum SignalKind {
    LOAD_SHEDDING("shed"),
    MARKET_SUSPENSION("suspension"),
    POWER_SYSTEM_EVENT("trip"),
    UNIT_TRIP("unit"),
    LACK_OF_RESERVE("lor"),
    INTERVENTION("intervention"),
    ADMINISTERED_PRICING("administered"),
    SCHEDULING_ERROR("error"),
    PRICE_REJECTED("rejected"),
    PRICE_SPIKE("spike"),
    MINIMUM_SYSTEM_LOAD("msl"),
    OVER_CONSTRAINED("ocd"),
    CONSTRAINT_VIOLATED("violation"),
    NEGATIVE_PRICE("negative"),
    NEGATIVE_RESIDUE("residue"),
    REVIEW("review"),
    FORECAST_LACK_OF_RESERVE("forecast"),
    RESIDUE_MANAGEMENT("nrm"),
    RECLASSIFICATION("reclassified"),
    NON_CONFORMANCE("nonconforming"),
    FCAS_SPIKE("fcas");

    private final String idWord;

    SignalKind(String idWord) {
        this.idWord = idWord;
    }

    /** Its word in an episode's id. Ids are kept by users, so these never change. */
    String idWord() {
        return idWord;
    }

    /** Whether it arises on most days, so that it is shown beside an episode but never makes one. */
    public boolean isRoutine() {
        return this == FORECAST_LACK_OF_RESERVE
                || this == RESIDUE_MANAGEMENT
                || this == RECLASSIFICATION
                || this == NON_CONFORMANCE;
    }
}
