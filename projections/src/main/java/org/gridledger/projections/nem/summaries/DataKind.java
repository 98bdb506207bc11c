package org.gridledger.projections.nem.summaries;

/** A kind of market data that a day may hold. */
public enum DataKind {
    PRICES("prices"),
    DEMAND("demand"),
    DISPATCH_PRICES("dispatch price tables"),
    FLOWS("interconnector flows"),
    CONSTRAINTS("constraint results"),
    NOTICES("market notices"),
    UNIT_OUTPUT("unit output"),
    FCAS_PRICES("FCAS prices");

    private final String words;

    DataKind(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
