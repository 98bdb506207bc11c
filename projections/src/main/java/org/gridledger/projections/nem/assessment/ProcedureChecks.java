package org.gridledger.projections.nem.assessment;

import java.util.ArrayList;
import java.util.Comparator;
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
import org.gridledger.projections.EntryScopes;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.assessment.AssessmentView.Check;
import org.gridledger.text.Text;

/** The checks of whether AEMO followed its procedures. Each actor's latest result counts, and actors may disagree. */
public final class ProcedureChecks {
    /**
     * A check, with the window and scope that it was recorded under.
     *
     * @param whole whether those hold all of the incident that is being assessed
     */
    public record ScopedCheck(Recorded<CheckRecorded> entry, IncidentOpened scope, boolean whole) {
        /** A procedure that was not followed in part of an incident was not followed. The reverse does not hold. */
        boolean counts() {
            return whole || entry.event().result() != CheckResult.FOLLOWED;
        }

        boolean supersedes(ScopedCheck earlier) {
            return actorOf(earlier.entry).equals(actorOf(entry))
                    && earlier.entry.at().isBefore(entry.at())
                    && (whole || scope.covers(earlier.scope));
        }
    }

    private final Map<String, List<ScopedCheck>> latest = new LinkedHashMap<>();
    private final Set<String> notAllFollowed = new HashSet<>();

    ProcedureChecks(History history, IncidentOpened incident) {
        this(countingIn(history, incident));
    }

    public ProcedureChecks(List<ScopedCheck> inTimeOrder) {
        inTimeOrder.forEach(this::take);
    }

    /**
     * A check is of one window and scope, so it counts in every incident that has just those. It still counts when its
     * own incident is narrowed. When that is widened, it is a check of a part.
     */
    public static List<ScopedCheck> countingIn(History history, IncidentOpened incident) {
        EntryScopes scopes = EntryScopes.in(history);
        List<ScopedCheck> checks = new ArrayList<>();
        for (IncidentOpened opened : scopes.incidentsThatHad(incident::hasWindowAndScopeOf)) {
            for (Recorded<CheckRecorded> check :
                    history.select(Tag.stream(IncidentEvent.streamOf(opened.incident())), CheckRecorded.class)) {
                IncidentOpened scope = scopes.of(check, opened);
                boolean whole = scope.hasWindowAndScopeOf(incident)
                        || (opened.hasWindowAndScopeOf(incident) && scope.covers(incident));
                if (whole || (opened.incident().equals(incident.incident()) && scope.overlaps(incident))) {
                    checks.add(new ScopedCheck(check, scope, whole));
                }
            }
        }
        checks.sort(Comparator.comparing(ScopedCheck::entry, Recorded.IN_TIME_ORDER));
        return checks;
    }

    /** Takes a check that is no earlier than those already taken. */
    public void take(ScopedCheck check) {
        String name = Text.folded(check.entry().event().check());
        List<ScopedCheck> results = latest.computeIfAbsent(name, any -> new ArrayList<>());
        results.removeIf(check::supersedes);
        results.add(check);
        if (resultsOf(counted(results)).equals(List.of(CheckResult.FOLLOWED))) {
            notAllFollowed.remove(name);
        } else {
            notAllFollowed.add(name);
        }
    }

    private static List<Recorded<CheckRecorded>> counted(List<ScopedCheck> results) {
        return results.stream()
                .filter(ScopedCheck::counts)
                .map(ScopedCheck::entry)
                .toList();
    }

    /** The results that count, for each check that has any. */
    private Stream<List<Recorded<CheckRecorded>>> results() {
        return latest.values().stream().map(ProcedureChecks::counted).filter(results -> !results.isEmpty());
    }

    /** The checks that were found followed, but only in part of the incident. */
    List<ScopedCheck> ofAPart() {
        return latest.values().stream()
                .filter(results -> counted(results).isEmpty())
                .flatMap(List::stream)
                .toList();
    }

    private static String actorOf(Recorded<?> check) {
        return Text.folded(Objects.requireNonNullElse(check.provenance().actor(), ""));
    }

    /** Where results differ, the least favourable is given. */
    List<Check> checks() {
        return results()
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
        return results()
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
        return Stream.concat(
                        checks().stream()
                                .filter(check -> check.result() != CheckResult.FOLLOWED)
                                .map(check -> "The check \"" + check.check() + "\" " + whyUnsettled(check)),
                        ofAPart().stream()
                                .map(
                                        check -> "The check \""
                                                + check.entry().event().check() + "\" covers only "
                                                + check.scope().windowAndScopeInWords()
                                                + ". Record a check of the whole incident, or use amend-incident with carryEntries if it was one."))
                .distinct()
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
