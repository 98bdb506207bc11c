package org.gridledger.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.record.SyntheticLedger.correct;
import static org.gridledger.record.SyntheticLedger.dated;
import static org.gridledger.record.SyntheticLedger.retract;
import static org.gridledger.record.SyntheticLedger.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gridledger.app.AskedQuery;
import org.gridledger.app.CommandSubmission;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.binding.Json;
import org.gridledger.importing.incidentlog.LogText;
import org.gridledger.ledger.Facts;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.projections.Query;
import org.gridledger.projections.incident.IncidentQuery;
import org.gridledger.projections.incident.findings.FindingsQuery;
import org.gridledger.projections.incident.lanes.LanesQuery;
import org.gridledger.projections.incident.log.EventsQuery;
import org.gridledger.projections.incident.replay.ReplayQuery;
import org.gridledger.projections.incident.timeline.TimelineQuery;
import org.gridledger.projections.nem.assessment.AssessmentQuery;
import org.gridledger.projections.nem.compensation.ClaimsQuery;
import org.gridledger.projections.nem.compensation.CompensationQuery;
import org.gridledger.projections.nem.interval.IntervalQuery;
import org.gridledger.projections.nem.security.SecurityQuery;
import org.gridledger.report.files.FileType;
import org.gridledger.report.files.GeneratedFiles;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of any history, tried on seeded random ones. */
@Tag("slow")
class RecordPropertiesTest {
    /** Where a conclusion came from and how it is worded, as opposed to what it is. */
    private static final Set<String> NOT_CONCLUSIONS = Set.of(
            "position",
            "evidence",
            "priceEvidence",
            "spotPriceEvidence",
            "conflictingEvidence",
            "message",
            "reason",
            "missing",
            "notes");

    private static final String AS_OF = "2025-03-04 09:10";

    @TempDir
    Path folder;

    private int ledgers;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 12));
    }

    @SafeVarargs
    private LedgerEngine recorded(List<String>... logs) {
        LedgerEngine engine = new LedgerEngine(
                Ledgers.open(folder.resolve(++ledgers + ".db").toString(), OpenMode.WRITE, Facts.NOON));
        for (List<String> log : logs) {
            engine.submit(CommandSubmission.of(LogText.entries(log.stream()
                    .map(command -> "- {command: " + dated(command) + "}\n")
                    .collect(Collectors.joining()))));
        }
        return engine;
    }

    private static List<Query<?>> questions() {
        List<Query<?>> questions = new ArrayList<>(List.of(new CompensationQuery("k")));
        RandomHistory.INCIDENTS.forEach(incident -> questions.addAll(
                List.of(new SecurityQuery(incident), new AssessmentQuery(incident), new FindingsQuery(incident))));
        IntStream.range(0, 12)
                .forEach(i -> questions.add(new IntervalQuery(
                        DispatchInterval.parse("2025-03-04 08:00").plus(2L * i))));
        return questions;
    }

    @SafeVarargs
    private List<String> conclusions(Set<String> alsoLeftOut, List<String>... logs) {
        try (LedgerEngine engine = recorded(logs)) {
            return questions().stream()
                    .map(query -> query + ": "
                            + canonical(Json.ANSWERS.valueToTree(engine.ask(query, Lookback.LATEST)), alsoLeftOut))
                    .toList();
        }
    }

    /** Lists are sorted, since the order in which things are listed is no conclusion. */
    private static String canonical(JsonNode node, Set<String> alsoLeftOut) {
        if (node.isObject()) {
            return node.propertyStream()
                    .filter(field -> !NOT_CONCLUSIONS.contains(field.getKey()) && !alsoLeftOut.contains(field.getKey()))
                    .map(field -> field.getKey() + "=" + canonical(field.getValue(), alsoLeftOut))
                    .toList()
                    .toString();
        }
        return node.isArray()
                ? node.valueStream()
                        .map(item -> canonical(item, alsoLeftOut))
                        .sorted()
                        .toList()
                        .toString()
                : node.asText();
    }

    private static String idOf(String command) {
        return command.substring(command.lastIndexOf(' ') + 1);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void shufflingALogChangesNoConclusion(long seed) {
        List<String> log = new RandomHistory(seed).commands();
        List<String> shuffled = new ArrayList<>(log);
        Collections.shuffle(shuffled, new Random(seed));

        assertThat(conclusions(Set.of(), shuffled)).containsExactlyElementsOf(conclusions(Set.of(), log));
    }

    /** An incident's secure states are one account, whose entries end one another, so they move together. */
    @ParameterizedTest
    @MethodSource("seeds")
    void movingFactsToAnIncidentWithTheSameWindowAndScopeChangesNoConclusion(long seed) {
        Random random = new Random(seed);
        List<String> log = new RandomHistory(seed)
                .commands().stream()
                        .filter(command -> !command.contains("incident: twin") || !command.startsWith("declare"))
                        .toList();
        // With an end on record for every declaration, no incident has to supply another's.
        List<String> ended = Stream.concat(
                        log.stream(), Stream.of("a", "c", "d").map(incident -> state(incident, "10:30", "secure")))
                .toList();
        List<String> moved = ended.stream()
                .map(command -> command.startsWith("open")
                                || (command.matches("(record|reject|declare-sch).*") && random.nextBoolean())
                        ? command
                        : command.replace("incident: a,", "incident: twin,"))
                .toList();
        Set<String> whereRecorded = Set.of("incident", "incidents", "violations", "plans");

        assertThat(withoutFindingsOfOwnEntries(conclusions(whereRecorded, moved)))
                .containsExactlyElementsOf(withoutFindingsOfOwnEntries(conclusions(whereRecorded, ended)));
    }

    /** An entry that misses its window is a finding of the incident that it was typed into. */
    private static List<String> withoutFindingsOfOwnEntries(List<String> conclusions) {
        return conclusions.stream()
                .map(text -> text.replaceAll("\\[code=(declaration-outside-window|dated-before-its-intervals)]|, ", ""))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aWrongEntryThatIsCorrectedGivesTheConclusionsOfTheRightOne(long seed) {
        Random random = new Random(seed);
        List<String> log = new RandomHistory(seed).commands();
        Map<String, String> slips = Map.of(
                "not-secure",
                "secure",
                "result: followed",
                "result: not-followed",
                "kind: actual",
                "kind: contingency",
                "NSW1: 50",
                "NSW1: 5000",
                "by: aemo",
                "by: panel",
                "expectedMw: 120",
                "expectedMw: 1");
        List<String> wrong = new ArrayList<>();
        List<String> corrections = new ArrayList<>();
        for (String right : log) {
            String typed = right;
            for (String value : new TreeSet<>(slips.keySet())) {
                typed = random.nextBoolean() ? typed.replace(value, slips.get(value)) : typed;
            }
            // A misspelt name is misspelt throughout, and only the entry that gives it is corrected.
            String named = typed.replace("incident: d,", "incident: dd,")
                    .replace("violation: north", "violation: nroth")
                    .replace("plan: south", "plan: suoth")
                    .replace("claim: k,", "claim: kk,")
                    .replace("set: SET", "set: STE");
            wrong.add(named);
            boolean givesMisspeltName =
                    right.matches("open-incident.*incident: d,.*|flag.*north.*|agree.*plan: south.*|lodge.*|invoke.*");
            if (givesMisspeltName || !typed.equals(right)) {
                corrections.add(correct(idOf(right), right));
            }
        }

        assertThat(conclusions(Set.of(), wrong, corrections)).containsExactlyElementsOf(conclusions(Set.of(), log));
    }

    /** The opening of incident d, on another random window and scope. */
    private static String otherOpening(long seed, List<String> log) {
        String opening = openingIn(new RandomHistory(seed + 1000).commands());
        return opening.replace("id: " + idOf(opening), "id: " + idOf(openingIn(log)));
    }

    private static String openingIn(List<String> log) {
        return log.stream()
                .filter(command -> command.matches("open-incident.*incident: d,.*"))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aWrongWindowThatIsCorrectedWithItsEntriesGivesTheConclusionsOfTheRightOne(long seed) {
        List<String> log = new RandomHistory(seed).commands();
        String right = openingIn(log);
        List<String> wrong = log.stream()
                .map(command -> command.equals(right) ? otherOpening(seed, log) : command)
                .toList();

        assertThat(conclusions(Set.of(), wrong, List.of(correct(idOf(right), right) + ", carryEntries: true")))
                .containsExactlyElementsOf(conclusions(Set.of(), log));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void amendingAnIncidentChangesNoOtherIncidentsConclusions(long seed) {
        List<String> log = new RandomHistory(seed).commands();
        String opening = otherOpening(seed, log);
        Predicate<String> ofOthers = answer -> !answer.matches("(?s)\\w+\\[incident=d].*");

        assertThat(conclusions(Set.of(), log, List.of(correct(idOf(opening), opening + ", note: Amended"))))
                .filteredOn(ofOthers)
                .containsExactlyElementsOf(
                        conclusions(Set.of(), log).stream().filter(ofOthers).toList());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noLaterEntryChangesAStrictAnswerOrReport(long seed) {
        Random random = new Random(seed);
        List<String> log = new RandomHistory(seed).commands();
        List<String> known = log.stream()
                .filter(command -> command.matches("[^,]+, at: (2025-03-01|08:..|09:[01]0),.*"))
                .toList();
        List<String> later = new ArrayList<>(
                log.stream().filter(command -> !known.contains(command)).toList());
        for (String command : known) {
            boolean standsAlone = command.matches("(open|declare|publish|set-claim).*");
            if (random.nextInt(3) == 0 && standsAlone) {
                later.add(correct(
                        idOf(command),
                        command.replace("Synthetic", "Later")
                                        .replace("not-secure", "secure")
                                        .replace("incident: d, title", "incident: e, title")
                                        .replace("NSW1: ", "NSW1: 1")
                                + ", note: Later"));
            } else if (random.nextInt(4) == 0 && !command.startsWith("open")) {
                later.add(
                        random.nextBoolean()
                                ? retract(idOf(command))
                                : retract(idOf(command)).replace("retract", "dispute"));
            }
        }
        later.add("open-incident, at: 2025-04-01, incident: late, title: Later, from: 08:00, to: 10:00");

        assertThat(strictAnswers(known, later)).containsExactlyElementsOf(strictAnswers(known));
    }

    @SafeVarargs
    private List<String> strictAnswers(List<String>... logs) {
        Lookback strict = new Lookback(MarketTime.NEM.parse(AS_OF), null, true);
        try (LedgerEngine engine = recorded(logs)) {
            List<Query<?>> questions = new ArrayList<>(questions());
            questions.addAll(List.of(new ClaimsQuery(null), new EventsQuery(null, null, null, null)));
            RandomHistory.INCIDENTS.forEach(incident -> questions.addAll(List.of(
                    new TimelineQuery(incident), new ReplayQuery(incident), new LanesQuery(incident, null, null))));
            Stream<String> answers = questions.stream()
                    .map(query -> query + ": "
                            + Json.ANSWERS
                                    .<ObjectNode>valueToTree(engine.ask(query, strict))
                                    .without("position"));
            String report = new String(
                    GeneratedFiles.report(engine, new AskedQuery<>(new IncidentQuery("d"), strict), FileType.MD)
                            .bytes(),
                    StandardCharsets.UTF_8);
            return Stream.concat(answers, report.lines().filter(line -> !line.matches("(?i).*(position|root).*")))
                    .toList();
        }
    }
}
