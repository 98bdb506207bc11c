package org.gridledger.projections.nem.conditions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.Histories.time;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.binding.Json;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.NoticeEvent;
import org.gridledger.importing.incidentlog.RecordingSink;
import org.gridledger.importing.nem.notice.NoticeFormat;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.notice.FcasPriceOutcome;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.incident.lanes.LanesQuery;
import org.gridledger.testing.Histories;
import org.gridledger.testing.SharedData;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every real notice in the shared data. The expected values were taken from the notices' own words, by a model. */
class RealConditionsTest {
    private static List<Event> events() throws IOException {
        List<Event> events = new ArrayList<>();
        for (String folder : List.of("notices", "notices-more", "notices-relaid")) {
            try (Stream<Path> files = Files.list(SharedData.path(folder))) {
                for (Path file : files.sorted().toList()) {
                    events.addAll(RecordingSink.from(new NoticeFormat(), Files.readAllBytes(file)).events);
                }
            }
        }
        return events;
    }

    private static ConditionsView ask(History history, String from, String to) {
        return new ConditionsQuery(null, time(from), time(to), null).answer(history);
    }

    private static ConditionsView all(History history) {
        return ask(history, "2016-01-01", "2027-01-01");
    }

    private static String notices(List<Evidence> evidence) {
        return evidence.stream()
                .map(cited -> cited.summary().replaceFirst("Market notice (\\d+).*", "$1"))
                .collect(Collectors.joining(" "));
    }

    private static List<String> lines(ConditionsView view) {
        return ConditionGroup.of(view.conditions().get()).stream()
                .map(group -> notices(group.condition().evidence()) + ": "
                        + group.condition().shortLabel() + " " + group.regions() + " "
                        + group.condition().period())
                .toList();
    }

    @Test
    void eachStartIsJoinedToItsUpdatesAndItsEnd() throws IOException {
        assertThat(lines(all(Histories.historyOf(events()))))
                .containsExactlyInAnyOrderElementsOf("""
                54706: Administered pricing (FCAS only) [SA1] from 12 Aug 2016 04:00 to 13 Aug 2016 04:00
                97146 97188: Administered pricing [NSW1] from 13 Jun 2022 18:30 to 14 Jun 2022 04:00
                116607 116617: Administered pricing [NSW1] from 14 May 2024 04:00 to 15 May 2024 04:00
                98805: Market suspension [NSW1, QLD1, SA1, TAS1, VIC1] from no later than 22 Jun 2022 09:55:36, with no end on record (disputed by unread notice 99063)
                118149 118150: Market suspension [NSW1, QLD1, SA1, TAS1, VIC1] from 5 Sep 2024 13:50 to 15:10
                114589: LOR2 [VIC1] from 13 Feb 2024 14:30 to 16:00
                114604 114632: LOR3 [VIC1] from 13 Feb 2024 14:20 to 15:15
                114607 114625 114627 114629: Load shedding [VIC1] from 13 Feb 2024 14:20 to 15:10
                114656: Intervention [VIC1] from 13 Feb 2024 17:30, with no end on record
                114658: Intervention [SA1] from 12 Feb 2024 17:00, with no end on record
                121100: Intervention [NSW1] from 27 Nov 2024 15:45, with no end on record
                145866 145868: MSL1 [SA1] from no later than 29 Oct 2026 12:29:01 to 13:50
                114210: Non-conformance [QLD1] from 3 Feb 2024 14:25 to 14:35
                145858: Non-conformance [QLD1] from 28 Oct 2026 12:00 to 18:40
                114557 114681: Reclassification [NSW1] from 13 Feb 2024 11:50 to 20:54
                114558 114670: Reclassification [NSW1] from 13 Feb 2024 11:50 to 17:54
                114559 114611: Reclassification [TAS1] from 13 Feb 2024 11:59 to 14:39
                114592 114683: Reclassification [VIC1] from 13 Feb 2024 14:02 to 21:04
                114630 114649: Reclassification [QLD1] from 13 Feb 2024 15:12 to 17:14
                114640 114672: Reclassification [TAS1] from 13 Feb 2024 15:21 to 18:24
                114641 114684: Reclassification [VIC1] from no later than 13 Feb 2024 15:27:46 to 22:40
                114647: Reclassification [TAS1] from 13 Feb 2024 16:30, with no end on record
                114673 114678: Reclassification [QLD1] from 13 Feb 2024 18:35 to 19:39
                114674 114677: Reclassification [QLD1] from 13 Feb 2024 18:35 to 19:39
                114676 114680: Reclassification [NSW1] from 13 Feb 2024 19:10 to 20:14
                145859 145860: Reclassification [QLD1] from 28 Oct 2026 19:55 to 29 Oct 2026 00:30
                54466 54467: Negative residue management [SA1, VIC1] from 13 Jul 2016 09:00 to 10:00
                112001 112004: Negative residue management [NSW1, VIC1] from 4 Dec 2023 15:35 to 17:00
                113580: Negative residue management [NSW1, QLD1] from 21 Jan 2024 20:35, with no end on record
                114204 114217: Negative residue management [NSW1, VIC1] from 3 Feb 2024 14:05 to 16:00
                114574 114580: Negative residue management [SA1, VIC1] from 13 Feb 2024 12:35 to 13:30
                114615 114645: Negative residue management [NSW1, VIC1] from 13 Feb 2024 14:50 to 16:30
                114616 114646: Negative residue management [SA1, VIC1] from 13 Feb 2024 14:50 to 16:30
                114659 114675: Negative residue management [SA1, VIC1] from 13 Feb 2024 17:30 to 19:00
                114679 114682: Negative residue management [NSW1, VIC1] from 13 Feb 2024 20:05 to 21:00
                116512 116515: Negative residue management [NSW1, VIC1] from 7 May 2024 17:15 to 19:30
                116521: Negative residue management [NSW1, VIC1] from 8 May 2024 06:35, with no end on record
                """.lines().toList());
    }

    @Test
    void anEndWithoutItsStartIsOnlyRemarkedOn() throws IOException {
        assertThat(all(Histories.historyOf(events())).remarks().stream()
                        .map(remark -> notices(remark.evidence()) + " " + MarketTime.plain(remark.at()))
                        .distinct())
                .containsExactly(
                        "54705 12 Aug 2016 04:00",
                        "97862 15 Jun 2022 14:05",
                        "113579 21 Jan 2024 19:55",
                        "114644 13 Feb 2024 16:14",
                        "145079 7 Sep 2026 20:10");
    }

    @Test
    void theOnlyNoticesThatGiveNothingAreRightlyText() throws IOException {
        List<Event> events = events();
        Set<String> withStoredFacts = events.stream()
                .filter(event -> !(event instanceof NoticeEvent.NoticeIssued))
                .map(Event::notice)
                .collect(Collectors.toSet());

        assertThat(events)
                .filteredOn(event -> event instanceof NoticeEvent.NoticeIssued notice
                        && notice.reading().statementTopics().isEmpty()
                        && !withStoredFacts.contains(notice.notice()))
                .extracting(Event::notice)
                .containsExactlyInAnyOrder(
                        "62650", // A test of a frequency service was completed.
                        "99063", // A fault in FCAS prices is being investigated; nothing is determined yet.
                        "114602", // An intention to negotiate for reserves,
                        "114603", // and its repeat.
                        "114648", // A possible intervention.
                        "114685", // Transformers returned to service, which is no trip.
                        "125440", // The retraction of an administered price period,
                        "125442", // and its confirmation.
                        "144186", // Constraint sets that will be invoked, at no stated time.
                        "145867"); // A fault in AEMO's systems.
    }

    @Test
    void aTripIsDatedWhenItHappenedButKnownOnlyOncePublished() throws IOException {
        History history = Histories.historyOf(events());

        assertThat(all(history).powerSystemEvents().get().stream()
                        .map(event -> MarketTime.clock(event.at().value()) + " " + event.regions() + " "
                                + event.plant().size() + " "
                                + event.loadLostMw().value() + " "
                                + event.generationLostMw().value()))
                .containsExactly("13:08 [VIC1] 1 1000 2690", "15:43 [VIC1] 5 null null", "16:02 [TAS1] 1 8 24");
        assertThat(all(history.asOf(time("2024-02-13 13:22")))
                        .powerSystemEvents()
                        .get())
                .isEmpty();
        assertThat(all(history.asOf(time("2024-02-13 13:23")))
                        .powerSystemEvents()
                        .get()
                        .get(0)
                        .describe())
                .contains(
                        "Moorabool Sydenham No1 and No2 500 kV lines",
                        "more than 1,000 MW of load and 2,300 MW of generation")
                .doesNotContain("2,690");
    }

    @Test
    void anEndOrARetractionCountsOnlyOncePublished() throws IOException {
        History history = Histories.historyOf(events());

        assertThat(lines(all(history.asOf(time("2024-02-13 15:18")))))
                .contains("114604: LOR3 [VIC1] from 13 Feb 2024 14:20, with no end on record");
        assertThat(lines(ask(history.asOf(time("2025-03-09 18:10")), "2025-03-09", "2025-03-10")))
                .containsExactly("125439: Administered pricing [SA1] from 9 Mar 2025 18:00 to 10 Mar 2025 04:00");
    }

    @ParameterizedTest
    @CsvSource({"04:00,", "04:05,STAND", "08:00,STAND", "08:05,REPLACED", "09:00,REPLACED", "09:05,"})
    void theFcasDeterminationCoversItsIntervalsExactly(String interval, @Nullable FcasPriceOutcome outcome)
            throws IOException {
        assertThat(FcasDetermination.during(
                        Histories.historyOf(events()),
                        IntervalRange.of(DispatchInterval.parse("2022-06-23 " + interval))))
                .extracting(FcasDetermination::outcome)
                .isEqualTo(Stream.ofNullable(outcome).toList());
    }

    @Test
    void theOrderOfImportAndRepeatsChangeNothing() throws IOException {
        List<Event> events = events();
        List<String> expected = all(Histories.historyOf(events)).conditions().get().stream()
                .map(Condition::describe)
                .toList();
        events.addAll(events());
        Collections.shuffle(events, new Random(14));

        assertThat(all(Histories.historyOf(events)).conditions().get())
                .extracting(Condition::describe)
                .isEqualTo(expected);
    }

    @Test
    void anIntervalHasTheSameConditionsAsTheWholeLedgerGivesIt() throws IOException {
        History history = Histories.historyOf(events());
        List<Condition> all = all(history).conditions().get();
        Random random = new Random(13);
        for (int i = 0; i < 40; i++) {
            DispatchInterval interval = DispatchInterval.containing(
                            all.get(random.nextInt(all.size())).from().value())
                    .plus(random.nextInt(60) - 5);

            assertThat(MarketConditions.overlapping(history, IntervalRange.of(interval), List.of()).stream()
                            .filter(condition -> condition.holds(interval))
                            .toList())
                    .isEqualTo(all.stream()
                            .filter(condition -> condition.holds(interval))
                            .toList());
        }
    }

    @Test
    void theLanesOfThe13thOfFebruaryShowItsMainEvents() throws IOException {
        List<Event> events = events();
        events.add(Json.STORED.readValue("""
    {"at": "2024-02-14T00:00:00+10:00", "incident": "feb", "title": "Storm", "regions": ["VIC1"],
     "from": "2024-02-13T12:00:00+10:00", "to": "2024-02-13T20:00:00+10:00"}""", IncidentEvent.IncidentOpened.class));

        assertThat(new LanesQuery("feb", null, null)
                        .answer(Histories.historyOf(events)).lanes().stream()
                                .flatMap(lane -> lane.tracks().stream())
                                .flatMap(track -> track.marks().stream())
                                .map(mark -> mark.kind() + " " + MarketTime.clock(mark.from()) + " "
                                        + MarketTime.clock(mark.to())))
                .contains(
                        "TRIP 13:08 13:08",
                        "SHORTFALL 14:20 15:15",
                        "LOAD_SHEDDING 14:20 15:10",
                        "INTERVENTION 17:30 20:00");
    }
}
