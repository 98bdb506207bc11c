package org.gridledger.projections.nem.security;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridledger.events.ConstraintResult;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Recorded;
import org.gridledger.events.Topic;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.ConstraintNames;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.conditions.SecurityNotices;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;

/** Something that bears on the secure state without stating it, such as load shedding or a violated constraint. */
@PublicName("SecurityIndication")
public record SecurityIndication(OffsetDateTime at, String message, List<Evidence> evidence) {
    /** Consecutive intervals in which one equation was violated. */
    private record ViolatedRun(String equation, Recorded<DispatchPublished> first, Recorded<DispatchPublished> last) {
        SecurityIndication indication() {
            IntervalRange range =
                    IntervalRange.of(first.event().interval(), last.event().interval());
            return new SecurityIndication(
                    range.from(),
                    "Dispatch violated the network constraint " + equation + " in "
                            + Text.count(range.count(), "interval") + ", from " + range.plain() + ".",
                    Evidence.of(List.of(first.about(equation), last.about(equation))));
        }
    }

    /** Those in an incident's window and scope, in time order. */
    static List<SecurityIndication> of(History history, IncidentOpened incident) {
        if (incident.market() != MarketTime.NEM) {
            return List.of();
        }
        return Stream.concat(
                        SecurityNotices.indications(history, incident.window(), incident.regions()).stream()
                                .map(sign -> new SecurityIndication(sign.at(), sign.message(), sign.evidence())),
                        violatedConstraints(history, incident).stream().map(ViolatedRun::indication))
                .sorted(Comparator.comparing(SecurityIndication::at))
                .toList();
    }

    /** A dispatch run that violated an equation is indexed for timelines, so the window's other runs are not read. */
    private static List<ViolatedRun> violatedConstraints(History history, IncidentOpened incident) {
        List<ViolatedRun> runs = new ArrayList<>();
        Map<String, Integer> latest = new HashMap<>();
        List<Recorded<DispatchPublished>> published =
                new ArrayList<>(history.select(Topic.TIMELINE.during(incident.window()), DispatchPublished.class));
        published.sort(Comparator.comparing(dispatch -> dispatch.event().interval()));
        for (Recorded<DispatchPublished> dispatch : published) {
            for (ConstraintResult result : dispatch.event().constraints()) {
                if (result.isViolated() && isNetworkConstraintIn(incident, result.equation())) {
                    Integer index = latest.get(result.equation());
                    if (index != null
                            && !runs.get(index)
                                    .last
                                    .event()
                                    .interval()
                                    .isBefore(dispatch.event().interval().plus(-1))) {
                        runs.set(index, new ViolatedRun(result.equation(), runs.get(index).first, dispatch));
                    } else {
                        latest.put(result.equation(), runs.size());
                        runs.add(new ViolatedRun(result.equation(), dispatch, dispatch));
                    }
                }
            }
        }
        return runs;
    }

    private static boolean isNetworkConstraintIn(IncidentOpened incident, String equation) {
        return ConstraintNames.isNetwork(equation)
                && incident.scope().touchesRegions(ConstraintNames.regionsOf(equation));
    }
}
