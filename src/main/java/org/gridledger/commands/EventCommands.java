package org.gridledger.commands;

import java.util.Map;
import java.util.Optional;

/** The command that records each type of event, for the correction form and for exported logs. */
public final class EventCommands {
    /** By an event's stored name, the command that records one. {@code EventCommandsTest} lists the types that have none. */
    static final Map<String, String> COMMANDS = Map.ofEntries(
            Map.entry("award-recorded", "record-award"),
            Map.entry("check-recorded", "record-check"),
            Map.entry("claim-inputs-set", "set-claim-inputs"),
            Map.entry("claim-lodged", "lodge-claim"),
            Map.entry("claim-totals-agreed", "agree-claim-totals"),
            Map.entry("claim-totals-revised", "revise-claim-totals"),
            Map.entry("compensation-awarded", "award-compensation"),
            Map.entry("conclusion-recorded", "record-conclusion"),
            Map.entry("condition-recorded", "record-condition"),
            Map.entry("constraint-invoked", "invoke-constraint"),
            Map.entry("constraint-revised", "revise-constraint"),
            Map.entry("constraint-revoked", "revoke-constraint"),
            Map.entry("dispatch-instruction-recorded", "record-dispatch-instruction"),
            Map.entry("dispatch-published", "publish-dispatch"),
            Map.entry("dispatch-rerun-recorded", "record-dispatch-rerun"),
            Map.entry("energy-metered", "record-metered-energy"),
            Map.entry("equation-defined", "define-equation"),
            Map.entry("event-disputed", "dispute"),
            Map.entry("facility-exempted", "exempt-facility"),
            Map.entry("facility-outage-amended", "amend-facility-outage"),
            Map.entry("facility-outage-cancelled", "cancel-facility-outage"),
            Map.entry("facility-outage-certified", "certify-facility-outage"),
            Map.entry("facility-outage-ended", "end-facility-outage"),
            Map.entry("facility-outage-reported", "report-facility-outage"),
            Map.entry("facility-registered", "register-facility"),
            Map.entry("fund-balance-recorded", "record-fund-balance"),
            Map.entry("incident-opened", "open-incident"),
            Map.entry("line-rated", "record-rating"),
            Map.entry("narrative-recorded", "record-narrative"),
            Map.entry("note-added", "add-note"),
            Map.entry("notice-issued", "issue-notice"),
            Map.entry("notice-settled", "settle-notice"),
            Map.entry("outage-limits-accepted", "accept-outage-limits"),
            Map.entry("outage-limits-disallowed", "disallow-outage-limits"),
            Map.entry("outage-limits-estimated", "estimate-outage-limits"),
            Map.entry("outage-limits-replaced", "replace-outage-limits"),
            Map.entry("outage-recorded", "record-outage"),
            Map.entry("participant-notified", "notify-participant"),
            Map.entry("plan-agreed", "agree-plan"),
            Map.entry("plan-withdrawn", "withdraw-plan"),
            Map.entry("price-confirmed", "confirm-price"),
            Map.entry("price-rejected", "reject-price"),
            Map.entry("pricing-cause-recorded", "record-pricing-cause"),
            Map.entry("rating-limit-stated", "limit-rating-change"),
            Map.entry("rebid-submitted", "record-rebid"),
            Map.entry("rerun-recorded", "record-rerun"),
            Map.entry("residue-action-recorded", "record-residue-action"),
            Map.entry("resource-plan-recorded", "record-resource-plan"),
            Map.entry("review-triggered", "trigger-mii-review"),
            Map.entry("reviews-attested", "attest-reviews"),
            Map.entry("scheduling-error-declared", "declare-scheduling-error"),
            Map.entry("spot-price-published", "publish-spot-price"),
            Map.entry("state-declared", "declare-state"),
            Map.entry("temperature-recorded", "record-temperature"),
            Map.entry("trip-recorded", "record-trip"),
            Map.entry("violation-cleared", "clear-violation"),
            Map.entry("violation-flagged", "flag-violation"));

    private EventCommands() {}

    /** The command that records such an event, if any does: {@code trigger-mii-review} for {@code review-triggered}. */
    public static Optional<CommandTypes.CommandType> of(String eventType) {
        return Optional.ofNullable(COMMANDS.get(eventType)).map(CommandTypes::named);
    }
}
