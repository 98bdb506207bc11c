package org.gridledger.market.nem.notice;

import java.time.OffsetDateTime;

/** A constraint set that a notice says was invoked or revoked at a time. */
public record SetChange(String set, boolean invoked, OffsetDateTime time) {}
