package org.gridledger.bench;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The words of each kind of synthetic notice, in the sentences that the product's readers know. A name in braces is
 * filled in by a {@link NoticeStory}, or by {@link SyntheticNotice} if it is the notice's own time or a number it cites.
 */
enum NoticeTemplate {
    RESERVE_FORECAST(
            "RESERVE NOTICE",
            "PDPASA - Forecast Lack Of Reserve Level {level} (LOR{level}) in the {region} Region on {forecastDay}",
            """
            AEMO declares a Forecast LOR{level} condition under clause 4.8.4(b) of the National Electricity Rules \
            for the {region} region for the following period:
            """ + Shared.FORECAST),
    RESERVE_FORECAST_UPDATED(
            "RESERVE NOTICE",
            "PDPASA - Update of the Forecast Lack Of Reserve Level {level} (LOR{level}) in the {region} Region on {forecastDay}",
            """
            The Forecast LOR{level} condition in the {region} region advised in AEMO Electricity Market Notice No. {cited} \
            has been updated at {time} to the following:
            """ + Shared.FORECAST),
    RESERVE_FORECAST_CANCELLED(
            "RESERVE NOTICE",
            "PDPASA - Cancellation of the Forecast Lack Of Reserve Level {level} (LOR{level}) in the {region} Region on {forecastDay}",
            """
            The Forecast LOR{level} condition in the {region} region advised in AEMO Electricity Market Notice No. {cited} \
            is cancelled at {time}.
            """),
    RESERVE_LACKING(
            "RESERVE NOTICE", "Actual Lack Of Reserve Level {level} (LOR{level}) in the {region} region - {day}", """
            AEMO declares an Actual LOR{level} condition under clause 4.8.4(b) of the National Electricity Rules \
            for the {region} region from {time}.

            The capacity reserve required is {requiredMw} MW.
            The minimum capacity reserve available is {mw} MW.

            AEMO is seeking an immediate market response.
            """),
    RESERVE_RESTORED(
            "RESERVE NOTICE", "Cancellation of Actual (LOR{level}) condition in the {region} region - {day}", """
            The Actual LOR{level} condition in the {region} region advised in AEMO Electricity Market Notice No. {cited} \
            is cancelled at {time}.
            """),
    RECLASSIFIED(
            "RECLASSIFY CONTINGENCY",
            "Reclassification of a Non-Credible Contingency Event: {lines} in {region}1 due to Lightning",
            """
            Reclassification of a non-credible contingency event as a credible contingency event due to lightning.

            AEMO considers the simultaneous trip of the following circuits to now be more likely and reasonably possible. \
            AEMO has therefore reclassified it as a credible contingency event.

            Region: {region}1
            Lines: {lines}
            Duration: {clock} until further notice

            Constraint set(s) invoked:
            {set}
            """),
    RECLASSIFICATION_CANCELLED(
            "RECLASSIFY CONTINGENCY",
            "Cancellation of a Non-Credible Contingency Event: {lines} in {region}1 due to Lightning",
            """
            Cancellation of the reclassification of a non-credible contingency event as a credible contingency event \
            due to lightning.

            AEMO considers the simultaneous trip of the following circuits is no longer reasonably possible. \
            There is no longer any lightning activity in the vicinity of the following lines. \
            Accordingly its classification has reverted to a non-credible contingency event.

            Region: {region}1
            Lines: {lines}
            Cancellation time: {clock}

            Constraint set(s) revoked:
            {set}

            Refer to Market Notice {cited}
            """),
    PRICES_UNDER_REVIEW(
            "PRICES SUBJECT TO REVIEW",
            "[EventId:{event}_review] Prices for interval {interval} are subject to review",
            """
            Prices are subject to review for trading interval {interval}.

            AEMO is reviewing these prices in accordance with:
            - Clause 3.9.2B of the National Electricity Rules for Manifestly Incorrect Inputs
            """),
    PRICES_CONFIRMED(
            "PRICES UNCHANGED", "[EventId:{event}_confirmed] Prices for interval {interval} are now confirmed", """
            Prices are now confirmed for trading interval {interval}.

            In accordance with Market Notice {cited}, AEMO has reviewed this trading interval and determined that:
            - Manifestly Incorrect Inputs did not apply

            Prices remain unchanged.
            """),
    RESIDUE_MANAGED(
            "SETTLEMENTS RESIDUE", "NEGRES CONSTRAINT NRM_{exporter}1_{importer}1 started operating from {time}", """
            Electricity Market outcomes have resulted in the accumulation of negative settlement residues that have \
            exceeded the allowable negative residue threshold for the {exporter} to {importer} directional interconnector.

            The negative residue constraint set NRM_{exporter}1_{importer}1 commenced operating from {time}.

            This constraint set contains an equation with the following interconnectors on the LHS:
            {link}

            The RHS of the constraint equation may be adjusted to manage residues.
            """),
    RESIDUE_RELEASED(
            "SETTLEMENTS RESIDUE", "NEGRES CONSTRAINT NRM_{exporter}1_{importer}1 ceased operating at {time}", """
            CANCELLATION - ACTUAL NEGATIVE SETTLEMENT RESIDUES - {exporter} to {importer} - {day}.

            AEMO has ceased taking action to minimise the further accumulation of negative settlement residues on the \
            {exporter} to {importer} directional interconnector.

            The negative residue constraint set NRM_{exporter}1_{importer}1 ceased operating at {time}.

            This constraint set contains an equation with the following interconnectors on the LHS:
            {link}

            Refer to Market Notice {cited}
            """),
    NON_CONFORMING("NON-CONFORMANCE", "NON-CONFORMANCE Region {region}1 {day}", """
            AEMO declares the following unit as non-conforming under clause 3.8.23 of the National Electricity Rules:

            Unit: {unit}
            Duration: {since} to {clock}
            Amount: -{mw} MW
            Constraint: NC-S_{unit}
            """),
    TRANSFER_LIMITED(
            "INTER-REGIONAL TRANSFER", "Inter-regional transfer limit variation - {region} region - {day}", """
            At {time} there was an unplanned outage of the {line}.

            The following constraint set(s) invoked at {time}
            {set}

            This constraint set contains equations with the following interconnectors on the LHS:
            {link}

            Refer to the AEMO Network Outage Scheduler for further information.
            """),
    TRANSFER_RESTORED(
            "INTER-REGIONAL TRANSFER",
            "Cancellation - Inter-regional transfer limit variation - {region} region - {day}",
            """
            Refer to Market Notice {cited}

            Cancellation of the unplanned outage of the {line} at {time}.

            The following constraint set(s) revoked at {time}
            {set}

            This constraint set contains equations with the following interconnectors on the LHS:
            {link}
            """),
    DIRECTION_FORESEEN("MARKET INTERVENTION", "Possible intervention in the {region} region - {day}", """
            Too few synchronous units are expected to be running in the {region} region later today. The shortfall is \
            invented, as are the units, and stands for the warning that usually comes a few hours before a direction.

            If the market does not respond in time, AEMO may need to require one or more of those units to start, or to \
            keep running, until enough others are available. Participants that can offer a unit are asked to update their \
            bids, and to tell the control room how long the unit would need to synchronise.
            """),
    DIRECTED("MARKET INTERVENTION", "Direction - {region} region {day}", """
            In accordance with section 116 of the National Electricity Law, AEMO has issued a direction to a participant \
            in the {region} region. For the purposes of the National Electricity Rules this is a direction under clause 4.8.9(a).

            The direction was necessary to maintain the power system in a secure operating state.

            AEMO may issue or revoke additional directions in order to meet the current requirement, unless sufficient \
            market response is provided. A further market notice will be issued when all directions related to this \
            requirement have been cancelled.

            The issue of the direction commences an AEMO intervention event. The direction was issued at {time}.

            Intervention pricing does not apply to this AEMO intervention event.
            """),
    DIRECTION_CANCELLED("MARKET INTERVENTION", "Cancellation - Direction - {region} region {day}", """
            Refer to Market Notice {cited}

            The direction is cancelled from {time}.

            The AEMO intervention event ended at {time}.
            """),
    TRIPPED("POWER SYSTEM EVENTS", "Non-credible contingency event - {region} region - {day}", """
            At {time} the {lines} tripped.

            AEMO did not instruct load shedding.

            AEMO has been advised that {mw} MW of load was disconnected.

            The cause of this non-credible contingency event is not known at this stage.
            """),
    LOAD_TOO_LOW(
            "MINIMUM SYSTEM LOAD", "Actual Minimum System Load MSL1 condition in the {region} Region on {day}", """
            AEMO has detected that there is an elevated risk of insufficient demand to maintain a secure operating state \
            in the {region} region on {day}.

            The advisory MSL thresholds are:
            - MSL1: 600 MW
            - MSL2: 400 MW
            - MSL3: 200 MW

            Demand fell below the MSL1 threshold from {time}.

            Demand refers to Operational Demand that excludes contribution from Significant Non-Scheduled Generation.
            """),
    LOAD_RECOVERED(
            "MINIMUM SYSTEM LOAD",
            "Cancellation of Actual Minimum System Load MSL1 condition in the {region} Region on {day}",
            """
            The Actual MSL1 condition in the {region} region is cancelled at {time}.

            Refer to Market Notice {cited}
            """),
    ROUTINE("NEM SYSTEMS", "Planned maintenance of market systems - {day}", """
            An invented market system will be moved to its other data centre from {time}. The work should take about \
            two hours, during which the web portal and the file server may each be unavailable for a few minutes.

            Bids and offers that are sent during the work will be queued, and acknowledged once it is finished. \
            Participants need take no action, but those that poll for files may see some arrive later than usual.

            Questions about the work can be sent to the support desk, quoting the date above.
            """);

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    /** An enum's constants cannot use its own static fields. */
    private static final class Shared {
        static final String FORECAST = """

            [1.] From 1700 hrs {forecastDay} to 1930 hrs {forecastDay}.
            The forecast capacity reserve requirement is {requiredMw} MW.
            The minimum capacity reserve available is {mw} MW.

            AEMO is seeking a market response.

            AEMO has not yet estimated the latest time at which it would need to intervene through an AEMO intervention event.
            """;

        /** The layout of a notice as AEMO publishes it. */
        static final String LAYOUT = """
            %1$s
                                       MARKET NOTICE
            %1$s

            From :              SYNTHETIC
            To   :              NEMITWEB1
            Creation Date :     {created}

            %1$s

            Notice ID               :         {number}
            Notice Type ID          :         %2$s
            Notice Type Description :         %2$s
            Issue Date              :         {day}
            External Reference      :         %3$s

            %1$s

            Reason :

            AEMO ELECTRICITY MARKET NOTICE

            %4$s
            This notice is synthetic.

            Manager NEM Real Time Operations

            %1$s
            END OF REPORT
            %1$s
            """;
    }

    private final String text;

    NoticeTemplate(String type, String subject, String body) {
        text = Shared.LAYOUT.formatted("-".repeat(67), type, subject, body);
    }

    String filledWith(Map<String, Object> values) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(
                        name -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(name.group(1)), name.group())
                                .toString()));
    }
}
