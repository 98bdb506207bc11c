package org.gridledger.memo;

/** A function's result, with what it read and a position at which it is right. */
public record KeptResult(Object value, Dependencies dependencies, long position) {}
