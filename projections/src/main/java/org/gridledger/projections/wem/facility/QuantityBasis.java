package org.gridledger.projections.wem.facility;

/** Where an interval's outage quantity comes from. */
public enum QuantityBasis {
    REPORTED,
    METERED,
    EX_POST,
    EX_ANTE,
    /** AEMO's table for the interval is held, and does not list the facility. */
    NOT_LISTED,
    /** The facility's outages are kept only here, and none covers the interval. */
    NONE_RECORDED,
    /** The facility is in AEMO's table, which is not held for the interval. */
    UNKNOWN
}
