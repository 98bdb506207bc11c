package org.gridledger.text;

/** An answer that admits ignorance: the lack of a record is never a "no". */
public enum YesNoUnknown {
    YES,
    NO,
    UNKNOWN
}
