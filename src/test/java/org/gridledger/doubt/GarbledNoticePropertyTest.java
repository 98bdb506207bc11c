package org.gridledger.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.ReviewEvent;
import org.gridledger.importing.incidentlog.RecordingSink;
import org.gridledger.importing.nem.notice.MarketNotice;
import org.gridledger.importing.nem.notice.NoticeFormat;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.assessment.AssessmentQuery;
import org.gridledger.projections.nem.conditions.ConditionsQuery;
import org.gridledger.projections.nem.interval.IntervalQuery;
import org.gridledger.projections.nem.interval.ReviewsQuery;
import org.gridledger.projections.nem.security.SecurityQuery;
import org.gridledger.testing.Histories;
import org.gridledger.testing.SharedData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Garbling or extending a notice's sentence leaves each answer the same, unknown or qualified. */
class GarbledNoticePropertyTest {
    private static final List<String> BEFORE = List.of(
            "It is not true that ",
            "AEMO does not expect to advise that ",
            "Had the line tripped, ",
            "Last year ",
            "In tomorrow's drill ");
    private static final List<String> AFTER = List.of(
            ", except in Tasmania",
            ", but only on weekdays",
            ", unless the line is restored",
            " and in Queensland an hour later",
            ", which is an error",
            " or 30 minutes after that",
            ". That statement is withdrawn");
    private static final List<String> WITHIN =
            List.of("not", "never", "xqzv", "possibly", "no longer", "Tasmania excepted");

    /** Synthetic, for the kinds of statement that the shared data has few of. */
    private static final List<MarketNotice> SYNTHETIC = List.of(
            synthetic("Declaration of scheduling error", DoubtfulLedger.DECLARATION + "."),
            synthetic(
                    "Declaration of scheduling error",
                    DoubtfulLedger.DECLARATION + ", only in the intervals when constraint equation S>>Y was binding."),
            synthetic(
                    "Declaration of electricity market suspension",
                    "AEMO declares the spot market suspended in South Australia from Trading Interval 1005 hrs on 6 May 2025 until further notice."),
            synthetic(
                    "Load Shedding Direction in the NSW Region",
                    "AEMO has directed load shedding commencing at 1000 hrs 06/05/2025 in the NSW region to restore power system security."),
            synthetic(
                    "Power system security - SA region",
                    "The power system in South Australia is not in a secure operating state."),
            synthetic(
                    "Non-credible contingency event - SA region",
                    "At 1000 hrs the North - South 275 kV line tripped.\nLoad interrupted - 120 MW"));

    private static MarketNotice synthetic(String subject, String text) {
        return new MarketNotice("1", Histories.time("2025-05-06 10:40"), null, subject, text);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void syntheticNotices(long seed) {
        check(SYNTHETIC, new Random(seed), 30);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void aemosNotices(long seed) throws IOException {
        List<MarketNotice> notices = new ArrayList<>();
        for (String folder : List.of("notices", "notices-more")) {
            try (Stream<Path> files = Files.list(SharedData.path(folder))) {
                for (Path file : files.sorted().toList()) {
                    for (Event event : RecordingSink.from(new NoticeFormat(), Files.readAllBytes(file)).events) {
                        if (event instanceof NoticeEvent.NoticeIssued issued
                                && !issued.reading().statementTopics().isEmpty()) {
                            notices.add(new MarketNotice(
                                    issued.notice(),
                                    issued.at(),
                                    issued.noticeType(),
                                    issued.subject(),
                                    issued.text()));
                        }
                    }
                }
            }
        }
        assertThat(notices).hasSizeGreaterThan(60);
        check(notices, new Random(seed), Integer.getInteger("garblings", 5));
    }

    private static void check(List<MarketNotice> notices, Random random, int rounds) {
        List<String> wrong = new ArrayList<>();
        int changed = 0;
        for (MarketNotice notice : notices) {
            Conclusions before = answers(notice);
            for (int round = 0; round < rounds; round++) {
                String text = garbled(notice.text(), random);
                Conclusions after =
                        answers(new MarketNotice(notice.id(), notice.at(), notice.type(), notice.subject(), text));
                changed += after.equals(before) ? 0 : 1;
                after.contradictions(before).stream()
                        .limit(1)
                        .forEach(found -> wrong.add(notice.id() + ": " + found + " after "
                                + text.lines()
                                        .filter(line ->
                                                !notice.text().lines().toList().contains(line))
                                        .toList()));
            }
        }
        assertThat(wrong).isEmpty();
        assertThat(changed).as("garblings that changed an answer").isGreaterThan(notices.size() / 2);
    }

    /** Changes a line that has a time or a state in it, and so may be the key one. No figure is altered, as that would be a new fact. */
    private static String garbled(String text, Random random) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        List<Integer> key = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).matches(".*(\\d\\d:?\\d\\d|secure| MW).*")
                        && lines.get(i).strip().contains(" "))
                .boxed()
                .toList();
        if (key.isEmpty()) {
            return text;
        }
        int index = pick(key, random);
        String line = lines.get(index).strip();
        List<String> words = new ArrayList<>(List.of(line.split(" +")));
        int word = 1 + random.nextInt(words.size() - 1);
        switch (random.nextInt(4)) {
            case 0 -> words.add(0, pick(BEFORE, random).strip());
            case 1 ->
                words.set(
                        words.size() - 1,
                        words.get(words.size() - 1).replaceFirst("\\.$", "") + pick(AFTER, random) + ".");
            case 2 -> words.add(word, pick(WITHIN, random));
            default -> words.set(word, words.get(word).replaceAll("[a-z]", "q"));
        }
        lines.set(index, String.join(" ", words));
        return String.join("\n", lines);
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** For an incident around the notice, in which every procedure was followed and no price was reviewed. */
    private static Conclusions answers(MarketNotice notice) {
        DispatchInterval interval = DispatchInterval.containing(notice.at());
        IntervalRange window = IntervalRange.of(interval.plus(-288), interval.plus(288));
        List<Event> events = new ArrayList<>(notice.events());
        events.add(new IncidentEvent.IncidentOpened(
                window.to(), "x", "Synthetic", window.from(), window.to(), List.of(), List.of(), null));
        events.add(new IncidentEvent.CheckRecorded(window.to(), "x", "Synthetic", IncidentEvent.CheckResult.FOLLOWED));
        events.add(new ReviewEvent.ReviewsAttested(window.to(), window.first(), window.last(), false, List.of()));
        History history = Histories.historyOf(events);
        return new Conclusions()
                .of(
                        new ConditionsQuery("x").answer(history),
                        "conditions: kind region level from to",
                        "powerSystemEvents: at regions loadLostMw generationLostMw",
                        "fcasDeterminations: from to outcome")
                .of(new AssessmentQuery("x").answer(history), "verdict", "affectedIntervals")
                .of(new SecurityQuery("x").answer(history), "minutesNotSecure")
                .of(new ReviewsQuery("x", null, null).answer(history), "intervals: interval outcome")
                .of(new IntervalQuery(interval.plus(12)).answer(history), "constraintSets");
    }
}
