package org.gridledger.importing.nem.notice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridledger.testing.Histories.time;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.gridledger.events.ConstraintEvent.ConstraintInvoked;
import org.gridledger.events.ConstraintEvent.ConstraintRevoked;
import org.gridledger.events.Event;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.NoticeEvent.AdministeredPricingChanged;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.events.ReviewEvent.ReviewTriggered;
import org.gridledger.events.Tag;
import org.gridledger.importing.incidentlog.RecordingSink;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.History;
import org.gridledger.testing.Histories;
import org.gridledger.testing.SharedData;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealNoticesTest {
    private static List<Path> files() throws IOException {
        try (Stream<Path> laid = Files.list(SharedData.path("notices"));
                Stream<Path> relaid = Files.list(SharedData.path("notices-relaid"))) {
            return Stream.concat(laid, relaid).sorted().toList();
        }
    }

    private static String textOf(String id) throws IOException {
        return Files.readString(files().stream()
                .filter(file -> file.toString().endsWith(".R" + id))
                .findFirst()
                .orElseThrow());
    }

    private static RecordingSink read(String text) throws IOException {
        return RecordingSink.from(new NoticeFormat(), text.getBytes(StandardCharsets.UTF_8));
    }

    private static List<Event> eventsOf(String id) throws IOException {
        return read(textOf(id)).events;
    }

    private static NoticeIssued issued(String id) throws IOException {
        return (NoticeIssued) eventsOf(id).get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            113617 | Interval 22 Jan 2024 17:25 subject to review
            117616 | Interval 9 Aug 2024 19:55 subject to review
            117843 | Prices confirmed for interval 27 Aug 2024 11:50
            117972 | Prices confirmed for interval 29 Aug 2024 19:20
            118105 | Prices confirmed for interval 3 Sep 2024 14:35
            117325 | Constraint set N-ERNC_90 invoked from interval 8 Jul 2024 19:55
            114557 | Constraint set N-5A6+5A7_N-2 invoked from interval 13 Feb 2024 11:55
            114559 | Constraint set T-HAPM_110_N-2 invoked from interval 13 Feb 2024 12:05
            145859 | Constraint set Q-SMTX_CVGYR_N-2 invoked from interval 28 Oct 2026 20:00
            145860 | Constraint set Q-SMTX_CVGYR_N-2 revoked after interval 29 Oct 2026 00:30
            114574 | Negative residue management on VIC1_SA1 started at 13 Feb 2024 12:35
            97146  | Administered price period in NSW1 for ENERGY starts at 13 Jun 2022 18:30, capped at $300.00
            97188  | Administered price period in NSW1 for ENERGY ends at 14 Jun 2022 04:00
            118149 | Spot market suspended in NSW1, QLD1, SA1, TAS1 and VIC1 from interval 5 Sep 2024 13:55
            """)
    void aNoticeGivesTheOneFactThatItStates(String id, String fact) throws IOException {
        List<Event> events = eventsOf(id);

        assertThat(events).extracting(Event::notice).containsExactly(id, id);
        assertThat(events.get(1).describe()).isEqualTo(fact);
    }

    @Test
    void aNoticeThatGivesNothingIsCountedByItsType() throws IOException {
        assertThat(read(textOf("145867") + textOf("114577")).counts)
                .containsOnly(
                        Map.entry("notices kept as text only", 1L),
                        Map.entry("notices kept as text only, of type NEM SYSTEMS", 1L));
    }

    @Test
    void aReviewKeepsItsGroundsAndIsDatedByItsCreation() throws IOException {
        assertThat(eventsOf("113617"))
                .contains(new ReviewTriggered(
                        time("2024-01-22 17:21:41"),
                        DispatchInterval.parse("2024-01-22 17:25"),
                        List.of("Clause 3.9.2B of the National Electricity Rules for Manifestly Incorrect Inputs"),
                        false,
                        "113617"));
        assertThat(issued("113617").regions()).isEmpty();
        assertThat(issued("97188").at()).isEqualTo(time("2022-06-14 03:56:14"));
    }

    @Test
    void aCancellationEndsWhatTheEarlierNoticeBegan() throws IOException {
        assertThat(eventsOf("145861"))
                .contains(new ConstraintInvoked(
                        time("2026-10-29 07:34:19"),
                        "I-NS_100",
                        DispatchInterval.parse("2026-10-29 07:35"),
                        List.of(),
                        "145861"));
        assertThat(eventsOf("145864"))
                .contains(new ConstraintRevoked(
                        issued("145864").at(), "I-NS_100", DispatchInterval.parse("2026-10-29 12:00"), "145864"));
    }

    @ParameterizedTest
    @CsvSource({"145864,145861", "145860,145859", "145079,145078", "114670,114558", "97188,97146", "114629,114607"})
    void cancellationsNameWhatTheyEnd(String id, String ended) throws IOException {
        assertThat(issued(id).cancels()).containsExactly(ended);
        assertThat(issued(id).retracts()).isEmpty();
    }

    @Test
    void aRetractedNoticeFallsWithItsFactsFromTheTimeOfTheRetraction() throws IOException {
        History history = Histories.historyOf(read(textOf("125442") + textOf("125440") + textOf("125439")).events);
        Tag regimes = NoticeEvent.PRICING_REGIMES.all();

        assertThat(issued("125442").refers()).containsExactly("125439", "125440");
        assertThat(history.select(NoticeEvent.TOPIC.all(), NoticeIssued.class))
                .extracting(recorded -> recorded.event().notice())
                .containsExactly("125440", "125442");
        assertThat(history.select(regimes, AdministeredPricingChanged.class)).isEmpty();
        assertThat(history.asOf(time("2025-03-09 18:00")).select(regimes, AdministeredPricingChanged.class))
                .hasSize(1);
    }

    @Test
    void regionsAreReadInEverySpelling() throws IOException {
        assertThat(issued("114577").regions()).containsExactly(Region.VIC1);
        assertThat(issued("114642").regions()).containsExactly(Region.TAS1);
        assertThat(issued("117325").regions()).containsExactly(Region.NSW1, Region.QLD1);
    }

    @Test
    void theTextIsKeptWholeHoweverItWasSaved() throws IOException {
        String text = textOf("117325");

        assertThat(issued("117325").text())
                .startsWith("AEMO ELECTRICITY MARKET NOTICE\n\nInter")
                .endsWith("Real Time Operations");
        assertThat(RecordingSink.from(
                                new NoticeFormat(), text.replace("\n", " \r\n").getBytes(StandardCharsets.UTF_16))
                        .events)
                .isEqualTo(eventsOf("117325"));
    }

    @Test
    void aCutNoticeIsRefused() throws IOException {
        String text = textOf("117325");

        assertThatThrownBy(() -> read(text.substring(0, text.indexOf("NC_90")))).hasMessageContaining("END OF REPORT");
    }

    @Test
    void anyDamageGivesEventsOrARefusalWithAPlace() throws IOException {
        Random random = new Random(2);
        List<Path> files = files();
        int refused = 0;
        for (int i = 0; i < 1500; i++) {
            StringBuilder text = new StringBuilder(Files.readString(files.get(i % files.size())));
            for (int edits = 0; edits < 6; edits++) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), String.valueOf("0369:/-\n .,".charAt(random.nextInt(11))));
            }
            try {
                assertThat(read(text.toString()).events).first().isInstanceOf(NoticeIssued.class);
            } catch (BadInput refusal) {
                assertThat(refusal).hasMessageStartingWith("file:");
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 1000);
    }
}
