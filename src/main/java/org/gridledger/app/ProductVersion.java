package org.gridledger.app;

import java.util.Objects;
import org.gridledger.ledger.store.StoreFormat;

/** The product's version, from the jar's manifest, and the newest ledger format that it reads. */
public final class ProductVersion {
    private ProductVersion() {}

    public static String describe() {
        String product =
                Objects.requireNonNullElse(ProductVersion.class.getPackage().getImplementationVersion(), "unpackaged");
        return "gridledger " + product + " (ledger format " + StoreFormat.CURRENT + ")";
    }
}
