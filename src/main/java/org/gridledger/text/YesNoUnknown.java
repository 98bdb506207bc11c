package org.gridledger.text;

/** An answer that may be unknown, because the lack of a record never means "no". */
public enum YesNoUnknown {
    YES,
    NO,
    UNKNOWN
}
