package org.gridledger.projections.nem.episodes;

/** The classes that episodes are ranked in, most significant first. */
public enum Significance {
    EMERGENCY("Load shedding or suspension"),
    SECURITY("Security or reserve event"),
    PRICES_SET_ASIDE("Administered or faulty pricing"),
    PRICE_SPIKE("Price spike"),
    SYSTEM_STRESS("Lesser system event"),
    MINOR("Other market signal");

    private final String label;

    Significance(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
