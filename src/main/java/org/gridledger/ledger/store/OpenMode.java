package org.gridledger.ledger.store;

/** What opening a ledger that does not exist yet does. */
public enum OpenMode {
    /** A missing ledger is refused, and none is ever created. */
    READ,
    /** A missing ledger is empty, and appears with its first event. */
    WRITE
}
