package org.gridledger.projections.nem.assessment;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.IncidentEvent.SchedulingErrorDeclared;
import org.gridledger.events.Recorded;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.assessment.AssessmentView.Ground;
import org.gridledger.projections.nem.assessment.AssessmentView.GroundName;
import org.gridledger.projections.nem.notices.ReadNotice;
import org.gridledger.projections.nem.notices.UnreadNotices;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;

/** What has been checked and declared about whether the central dispatch process was followed in an incident's window. */
public final class ProcedureGrounds {
    private final IncidentOpened incident;
    private final ProcedureChecks checks;
    private final UnreadNotices unread;

    /** The notices that declared an error in the window and were cancelled, each with its cancellation. */
    private final List<Evidence> cancelled;

    /** The declarations that name any of the window's intervals, by whether each is a ground in this incident. */
    private final Map<YesNoUnknown, List<DeclaredError>> declarations;

    public ProcedureGrounds(History history, IncidentOpened incident) {
        this.incident = incident;
        this.checks = new ProcedureChecks(history, incident);
        this.declarations = declarationsNaming(history, incident);
        this.unread = UnreadNotices.onSchedulingErrors(history, incident.window());
        this.cancelled = Evidence.of(ReadNotice.cancelledDeclarations(history, incident.window()));
    }

    /** The declarations that name any of an incident's intervals, by whether each is a ground in it. */
    public static Map<YesNoUnknown, List<DeclaredError>> declarationsNaming(History history, IncidentOpened incident) {
        return DeclaredError.naming(history, incident.window()).stream()
                .collect(Collectors.groupingBy(declared -> declared.isGroundIn(history, incident)));
    }

    /** The notices that may declare or change an error in the window. */
    UnreadNotices unread() {
        return unread;
    }

    ProcedureChecks checks() {
        return checks;
    }

    /** The declarations that are grounds in this incident. */
    public List<DeclaredError> declarations() {
        return declarations.getOrDefault(YesNoUnknown.YES, List.of());
    }

    /** The entries that declare an error which is a ground here, or may be. */
    public List<Recorded<SchedulingErrorDeclared>> entries(History history) {
        return Stream.concat(declarations().stream(), undecided().stream())
                .flatMap(declared -> declared.evidence().stream())
                .flatMap(cited -> history.read(cited.position(), cited.position()).stream())
                .flatMap(recorded -> history.amended().renamed(recorded).as(SchedulingErrorDeclared.class).stream())
                .toList();
    }

    private List<DeclaredError> undecided() {
        return declarations.getOrDefault(YesNoUnknown.UNKNOWN, List.of());
    }

    /** Whether the record rules out a declaration, as far as it can. */
    boolean isRuledOut() {
        return checks.wereAllFollowed() && undecided().isEmpty() && unread.isEmpty();
    }

    /** The lack of a declaration is a "no" only once the procedures have been checked and found followed. */
    Ground ground(GroundName name) {
        List<DeclaredError> met = of(name, YesNoUnknown.YES);
        if (!met.isEmpty()) {
            return new Ground(name, YesNoUnknown.YES, sentences(met), evidence(met)).disputedBy(unread.disputes());
        }
        List<DeclaredError> possible = of(name, YesNoUnknown.UNKNOWN);
        if (!possible.isEmpty()) {
            return new Ground(
                    name,
                    YesNoUnknown.UNKNOWN,
                    sentences(possible) + " The record does not show whether that reaches this window.",
                    evidence(possible));
        }
        if (!unread.isEmpty()) {
            return new Ground(
                    name, YesNoUnknown.UNKNOWN, "It cannot be ruled out. " + unread.describe(), unread.evidence());
        }
        List<DeclaredError> elsewhere = of(name, YesNoUnknown.NO);
        String none = (name == GroundName.AEMO_DECLARATION ? "No declaration by AEMO" : "No determination by the panel")
                + " is recorded" + (elsewhere.isEmpty() ? "" : " for these regions and intervals");
        String mention = elsewhere.isEmpty() ? "" : " One that is no ground here: " + sentences(elsewhere);
        List<Evidence> undone = name == GroundName.AEMO_DECLARATION ? cancelled : List.of();
        if (!undone.isEmpty()) {
            none = "No declaration by AEMO stands";
            mention += " A notice declared an error, and a later one cancelled it.";
        }
        List<Evidence> evidence = Evidence.merged(Stream.of(
                        checks.checks().stream().flatMap(check -> check.evidence().stream()),
                        checks.ofAPart().stream().map(check -> Evidence.of(check.entry())),
                        evidence(elsewhere).stream(),
                        undone.stream())
                .flatMap(cited -> cited));
        if (checks.wereAllFollowed()) {
            List<String> names = checks.checks().stream()
                    .map(check -> '"' + check.check() + '"')
                    .toList();
            return new Ground(
                    name,
                    YesNoUnknown.NO,
                    none + ", and every procedure checked was followed. This rests on "
                            + (names.size() == 1 ? "one check" : names.size() + " checks") + " (" + Text.list(names)
                            + "), and declarations are known only as far as they are recorded." + mention,
                    evidence);
        }
        return new Ground(
                name,
                YesNoUnknown.UNKNOWN,
                none
                        + (checks.conflicts().isEmpty()
                                ? ", and checks do not show that the procedures were followed"
                                        + (checks.ofAPart().isEmpty() ? "." : " in all of the incident.")
                                : ", and the checks conflict on whether the procedures were followed.")
                        + mention,
                evidence);
    }

    List<String> missing() {
        return Stream.concat(
                        Stream.concat(unread.toSettle(), checks.missing().stream()),
                        undecided().stream()
                                .map(
                                        declared -> declared.sentenceFor(incident)
                                                + (declared.range().overlaps(incident.window())
                                                        ? " Import the window's constraint results, to tell whether that equation bound in it."
                                                        : " It is dated before this window's intervals, so it does not count for them. Correct its date or its intervals.")))
                .toList();
    }

    private List<DeclaredError> of(GroundName name, YesNoUnknown isGround) {
        return declarations.getOrDefault(isGround, List.of()).stream()
                .filter(declared -> declared.ground() == name)
                .toList();
    }

    private String sentences(List<DeclaredError> errors) {
        return errors.stream().map(declared -> declared.sentenceFor(incident)).collect(Collectors.joining(" "));
    }

    private static List<Evidence> evidence(List<DeclaredError> errors) {
        return Evidence.merged(errors.stream().flatMap(declared -> declared.evidence().stream()));
    }
}
