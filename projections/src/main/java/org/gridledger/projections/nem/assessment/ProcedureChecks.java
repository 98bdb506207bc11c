package org.gridledger.projections.nem.assessment;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.IncidentEvent.CheckRecorded;
import org.gridledger.events.IncidentEvent.CheckResult;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.assessment.AssessmentView.Check;
import org.gridledger.text.Text;

/** The checks of whether AEMO followed its procedures. Each actor's latest result counts, and actors may disagree. */
public final class ProcedureChecks {
    private final Map<String, List<Recorded<CheckRecorded>>> latest = new LinkedHashMap<>();

    private final Set<String> notAllFollowed = new HashSet<>();

    ProcedureChecks(History history, IncidentOpened incident) {
        this(countingIn(history, incident));
    }

    public ProcedureChecks(List<Recorded<CheckRecorded>> inTimeOrder) {
        inTimeOrder.forEach(this::take);
    }

    /** A check is of one window and scope, so it counts in every incident that has just those. */
    public static List<Recorded<CheckRecorded>> countingIn(History history, IncidentOpened incident) {
        return history.incidents(incident::hasWindowAndScopeOf).stream()
                .map(same -> Tag.stream(IncidentEvent.streamOf(same.event().incident())))
                .flatMap(stream -> history.select(stream, CheckRecorded.class).stream())
                .sorted(Recorded.IN_TIME_ORDER)
                .toList();
    }

    /** Takes a check that is no earlier than those already taken. */
    public void take(Recorded<CheckRecorded> check) {
        String name = Text.folded(check.event().check());
        List<Recorded<CheckRecorded>> results = latest.computeIfAbsent(name, any -> new ArrayList<>());
        results.removeIf(earlier ->
                actorOf(earlier).equals(actorOf(check)) && earlier.at().isBefore(check.at()));
        results.add(check);
        if (resultsOf(results).equals(List.of(CheckResult.FOLLOWED))) {
            notAllFollowed.remove(name);
        } else {
            notAllFollowed.add(name);
        }
    }

    private static String actorOf(Recorded<?> check) {
        return Text.folded(Objects.requireNonNullElse(check.provenance().actor(), ""));
    }

    /** Where results differ, the least favourable is given. */
    List<Check> checks() {
        return latest.values().stream()
                .map(results -> new Check(
                        results.get(0).event().check(),
                        Stream.of(CheckResult.NOT_FOLLOWED, CheckResult.OPEN)
                                .filter(resultsOf(results)::contains)
                                .findFirst()
                                .orElse(CheckResult.FOLLOWED),
                        Evidence.of(results),
                        resultsOf(results).containsAll(List.of(CheckResult.FOLLOWED, CheckResult.NOT_FOLLOWED))))
                .toList();
    }

    private static List<CheckResult> resultsOf(List<Recorded<CheckRecorded>> results) {
        return results.stream().map(check -> check.event().result()).distinct().toList();
    }

    public boolean wereAllFollowed() {
        return !latest.isEmpty() && notAllFollowed.isEmpty();
    }

    List<Finding> conflicts() {
        return latest.values().stream()
                .filter(results ->
                        resultsOf(results).containsAll(List.of(CheckResult.FOLLOWED, CheckResult.NOT_FOLLOWED)))
                .map(results -> Finding.conflict(
                        "The results of the check \"" + results.get(0).event().check() + "\" conflict: "
                                + Text.list(results.stream()
                                        .map(check -> Text.plain(check.event().result())
                                                + (check.provenance().actor() == null
                                                        ? ""
                                                        : " according to "
                                                                + check.provenance()
                                                                        .actor()))
                                        .distinct()
                                        .toList())
                                + ". Whether the procedure was followed is unknown.",
                        results))
                .toList();
    }

    /** What keeps the checks from showing that every procedure was followed. */
    List<String> missing() {
        if (latest.isEmpty()) {
            return List.of(
                    "No procedure check is recorded. Use record-check for each procedure that AEMO had to follow.");
        }
        return checks().stream()
                .filter(check -> check.result() != CheckResult.FOLLOWED)
                .map(check -> "The check \"" + check.check() + "\" " + whyUnsettled(check))
                .toList();
    }

    private static String whyUnsettled(Check check) {
        if (check.conflicting()) {
            return "has results that conflict. Record a later result for the same actor, or retract the wrong one.";
        }
        return check.result() == CheckResult.OPEN
                ? "is still open. Record its result."
                : "was not followed, but a failed check is not a declaration: neither AEMO nor the panel has made one.";
    }
}
