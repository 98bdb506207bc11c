package org.gridledger.queries.catalog;

import static java.util.Map.entry;

import java.util.Map;

/** Every code that a finding can have. {@code ReferenceTest} compares this list with the rules' source. */
public final class FindingCodes {
    /** Each code's meaning, in one sentence. */
    public static final Map<String, String> MEANINGS = Map.ofEntries(
            entry("award-exceeds-fund", "An award of compensation is more than the fund held."),
            entry("claim-differs-from-loss", "The amount claimed differs from the calculated loss by a cent or more."),
            entry(
                    "claim-outside-error",
                    "A claim covers intervals outside the scheduling error, or the record shows no such error."),
            entry("claims-exceed-fund", "The claims on one error come to more than the compensation fund held."),
            entry("conclusion-differs", "The recorded conclusion is not the verdict that the evidence gives."),
            entry("conflicting-evidence", "Sources disagree about the same fact."),
            entry(
                    "dated-before-its-intervals",
                    "An attestation or a declaration names intervals that had not begun at its own date."),
            entry(
                    "declaration-outside-window",
                    "A declared scheduling error, or a declared secure state, misses its own incident's window."),
            entry("orphaned-entry", "A correction or retraction has left an entry without the one that it depends on."),
            entry(
                    "constraint-not-binding",
                    "An invoked equation had no effect on dispatch while a contingency violation was open."),
            entry("disputed", "Someone has disputed an event. The event still counts."),
            entry(
                    "entry-narrower-than-incident",
                    "An entry was recorded before its incident was widened, and says nothing of the added part."),
            entry("equation-misformulated", "A constraint equation breaks AEMO's rules for formulating one."),
            entry("insecure-over-30-minutes", "The power system was not secure for more than 30 minutes in a row."),
            entry(
                    "late-outage-amendment",
                    "A WEM outage was changed more than 15 days after a trading day that it covers."),
            entry(
                    "late-outage-report",
                    "A WEM outage was logged more than 15 days after a trading day that it covers."),
            entry(
                    "late-rejection",
                    "Prices were rejected more than 30 minutes after the first of their batch were published."),
            entry(
                    "missing-estimates",
                    "A consequential WEM outage has no estimates of the facility's limits (CMAX and SMAX)."),
            entry(
                    "no-notification",
                    "Nothing shows that a WEM participant was told of a change that affects its outage."),
            entry("outage-outside-window", "An incident names a WEM outage that lies outside the incident's window."),
            entry(
                    "outages-exceed-capacity",
                    "A WEM facility's outages add up to more than its maximum sent out capacity."),
            entry(
                    "outside-trigger",
                    "A consequential WEM outage covers intervals in which the outage that caused it was not in effect."),
            entry("price-outside-limits", "A price is above the market price cap or below the floor."),
            entry(
                    "published-outage-differs",
                    "The recorded WEM outages and AEMO's published table give different quantities."),
            entry("rating-too-fast", "A line's rating changed faster than its recorded limit allows."),
            entry(
                    "spot-price-mismatch",
                    "A half-hour spot price is more than a cent from the mean of its six dispatch prices."),
            entry(
                    "trigger-without-review",
                    "AEMO's automated test fires for an interval that the record says was not subject to review."),
            entry("uncertified-outage", "A consequential WEM outage has no certification on record."),
            entry("uncovered-violation", "A contingency violation was open with no plan to deal with it."),
            entry(
                    "undeclared-failure",
                    "A check found that a procedure was not followed, but no scheduling error is declared."),
            entry(
                    "unknown-trigger",
                    "A consequential WEM outage names no outage that caused it, or one that is not on record."),
            entry(
                    "unread-notice",
                    "A market notice that may bear on the incident was not wholly read, and no author has settled it."),
            entry(
                    "unsatisfactory-over-5-minutes",
                    "The power system was not in a satisfactory state for more than 5 minutes in a row."));

    private FindingCodes() {}
}
