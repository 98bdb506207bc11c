package org.gridledger.ledger.store;

import org.gridledger.text.BadInput;

/** The version of the form in which a ledger is stored. */
public final class StoreFormat {
    /** The version that this release writes. */
    public static final int CURRENT = 1;

    private StoreFormat() {}

    /** Refuses a store that a later release wrote. */
    public static void requireKnown(String name, int format) {
        BadInput.unless(
                format <= CURRENT,
                name + " is a ledger of format " + format + ", and this version reads formats up to " + CURRENT
                        + ". Upgrade gridledger.");
    }
}
