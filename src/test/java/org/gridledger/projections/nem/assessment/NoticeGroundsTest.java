package org.gridledger.projections.nem.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.Histories.historyOf;
import static org.gridledger.testing.Mornings.INCIDENT;
import static org.gridledger.testing.Mornings.at;
import static org.gridledger.testing.Mornings.attestedOnly;
import static org.gridledger.testing.Mornings.interval;
import static org.gridledger.testing.Mornings.opened;

import java.util.List;
import java.util.stream.Stream;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.IncidentEvent.CheckRecorded;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.interval.IntervalQuery;
import org.gridledger.projections.nem.security.SecurityQuery;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;
import org.junit.jupiter.api.Test;

/** What AEMO's notices add to an incident's secure state and assessment. The notices are synthetic. */
class NoticeGroundsTest {
    private static final Event CLEAN_REVIEWS = attestedOnly("08:05", "10:00");
    private static final Event FOLLOWED =
            new CheckRecorded(at("23:00"), INCIDENT, "One", IncidentEvent.CheckResult.FOLLOWED);

    private static Event notice(String clock, String subject, String text) {
        return new NoticeIssued(
                at(clock), clock.replace(":", ""), subject, null, text, List.of(), List.of(), List.of(), List.of());
    }

    private static Event stated(String clock, String region, String words) {
        return notice(
                clock,
                "Power system security in " + region,
                "At " + clock.replace(":", "") + " hrs the power system was " + words + " operating state.");
    }

    private static History in(Region region, Event... events) {
        IncidentOpened opened = new IncidentOpened(
                at("23:00"), INCIDENT, "Synthetic", at("08:00"), at("10:00"), List.of(region), List.of(), null);
        return historyOf(Stream.concat(Stream.of(opened), Stream.of(events)).toList());
    }

    private static List<String> periods(History history) {
        return new SecurityQuery(INCIDENT)
                .answer(history).periods().stream()
                        .map(period -> Text.of(period.state().value()) + " "
                                + MarketTime.clock(period.to().value()))
                        .toList();
    }

    @Test
    void aStatedInsecurityLastsUntilTheNextStatementAndSecureForHalfAnHour() {
        assertThat(periods(in(
                        Region.QLD1,
                        stated("08:10", "QLD", "not in a secure"),
                        stated("09:00", "QLD", "returned to a secure"),
                        stated("09:50", "QLD", "not in a secure"))))
                .containsExactly(
                        "unknown 08:10", "not-secure 09:00", "secure 09:30", "unknown 09:50", "not-secure 10:00");
        assertThat(periods(in(
                        Region.QLD1,
                        stated("08:10", "QLD", "not in a secure"),
                        stated("08:20", "SA", "returned to a secure"))))
                .containsExactly("unknown 08:10", "not-secure 08:40", "unknown 10:00");
    }

    @Test
    void aStatementAboutAnotherRegionEndsNothing() {
        History history = historyOf(
                opened("08:00", "10:00"),
                stated("08:10", "QLD", "not in a secure"),
                stated("08:20", "SA", "returned to a secure"));

        assertThat(periods(history)).containsExactly("unknown 08:10", "not-secure 08:40", "unknown 10:00");
    }

    @Test
    void loadSheddingIsAnIndicationAndSetsNoState() {
        History history = in(
                Region.NSW1,
                notice(
                        "08:20",
                        "Load Shedding Direction in the NSW Region",
                        "AEMO has directed load shedding commencing at 0817 hrs 04/03/2025 in the NSW region to maintain power system security."));

        assertThat(periods(history)).containsExactly("unknown 10:00");
        assertThat(new SecurityQuery(INCIDENT).answer(history).indications())
                .singleElement()
                .satisfies(indication -> assertThat(indication.at()).isEqualTo(at("08:17")));
    }

    @Test
    void aNoticeThatDeclaresAnErrorIsAGroundInItsRegionOnly() {
        Event first = notice(
                "15:00",
                "Scheduling error in the SA region",
                "AEMO has declared a scheduling error from TI 0905 to TI 0930 on 4 March 2025.");
        Event second = notice(
                "16:00",
                "Scheduling error in the SA region",
                "AEMO has declared a scheduling error from TI 0805 to TI 0810 on 4 March 2025.");

        AssessmentView view = new AssessmentQuery(INCIDENT).answer(in(Region.SA1, first, second));

        assertThat(view.verdict().value()).isEqualTo(IncidentEvent.Verdict.SCHEDULING_ERROR);
        assertThat(view.affectedIntervals().value()).isEqualTo(6 + 2);
        assertThat(new AssessmentQuery(INCIDENT)
                        .answer(in(Region.QLD1, first, CLEAN_REVIEWS, FOLLOWED))
                        .verdict()
                        .value())
                .isEqualTo(IncidentEvent.Verdict.NO_SCHEDULING_ERROR);
    }

    @Test
    void incorrectInputsInAncillaryServicePricesKeepTheVerdictOpen() {
        History history = in(
                Region.SA1,
                CLEAN_REVIEWS,
                FOLLOWED,
                notice(
                        "11:00",
                        "Ancillary services prices",
                        "AEMO has determined that there was a manifestly incorrect input affecting FCAS prices. The FCAS prices for TIs 0805 - 0900 on 4 March 2025 will be replaced."));

        AssessmentView view = new AssessmentQuery(INCIDENT).answer(history);

        assertThat(view.verdict().value()).isEqualTo(IncidentEvent.Verdict.UNDETERMINED);
        assertThat(view.grounds().get(2).met().value()).isEqualTo(YesNoUnknown.UNKNOWN);
        assertThat(view.grounds().get(2).evidence())
                .extracting(Evidence::position)
                .containsExactly(4L);
        assertThat(new IntervalQuery(interval("09:00")).answer(history).fcasDeterminations())
                .hasSize(1);
        assertThat(new IntervalQuery(interval("09:05")).answer(history).fcasDeterminations())
                .isEmpty();
    }
}
