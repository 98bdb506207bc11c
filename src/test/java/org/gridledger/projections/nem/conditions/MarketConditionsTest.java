package org.gridledger.projections.nem.conditions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.Histories.time;
import static org.gridledger.testing.SyntheticNotices.actualLor;
import static org.gridledger.testing.SyntheticNotices.cancelLor;
import static org.gridledger.testing.SyntheticNotices.notice;

import java.util.ArrayList;
import java.util.List;
import org.gridledger.events.ConditionEvent;
import org.gridledger.events.Event;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.testing.Histories;
import org.junit.jupiter.api.Test;

/** How synthetic notices, rows and commands are joined into conditions. */
class MarketConditionsTest {
    private final List<Event> events = new ArrayList<>();

    private MarketConditions during(String from, String to) {
        return MarketConditions.of(Histories.historyOf(events), new IntervalRange(time(from), time(to)), List.of());
    }

    private List<Condition> march() {
        return during("2025-03-01", "2025-04-01").inForce();
    }

    private List<String> periods() {
        return march().stream()
                .map(condition -> condition.period().replace(" 2025", ""))
                .toList();
    }

    @Test
    void aCancellationMayCiteAnUpdateThatTheLedgerLacks() {
        events.addAll(actualLor(101, "2025-03-04 17:20", 1, "1700 hrs"));
        events.addAll(actualLor(102, "2025-03-04 17:50", 2, "1730 hrs"));
        events.addAll(cancelLor(104, "2025-03-04 20:19", "Actual LOR2", 103, "2000 hrs 04/03/2025"));

        assertThat(periods()).containsExactly("from 4 Mar 17:00, with no end on record", "from 4 Mar 17:30 to 20:00");
    }

    @Test
    void aMissingCancellationDoesNotJoinTwoConditions() {
        events.addAll(actualLor(101, "2025-03-04 07:20", 1, "0700 hrs"));
        events.addAll(actualLor(105, "2025-03-04 17:20", 1, "1700 hrs"));
        events.addAll(cancelLor(106, "2025-03-04 19:10", "Actual LOR1", 105, "1900 hrs"));
        events.addAll(cancelLor(109, "2025-03-06 19:10", "Actual LOR1", 108, "1900 hrs"));

        assertThat(periods()).containsExactly("from 4 Mar 07:00, with no end on record", "from 4 Mar 17:00 to 19:00");
        assertThat(march().get(0).until()).isEqualTo(time("2025-03-04 17:00"));
    }

    @Test
    void aDeclarationAfterACancellationHoldsAnewThoughItGivesTheOldStart() {
        events.addAll(actualLor(101, "2025-03-04 15:24", 2, "1500 hrs"));
        events.addAll(cancelLor(102, "2025-03-04 18:19", "Actual LOR2", 101, "1730 hrs"));
        events.addAll(actualLor(103, "2025-03-04 21:18", 2, "1500 hrs"));
        events.addAll(cancelLor(104, "2025-03-05 05:57", "Actual LOR2", 103, "0600 hrs"));

        assertThat(periods())
                .containsExactly(
                        "from 4 Mar 15:00 to 17:30", "from no later than 4 Mar 21:18 to 5 Mar 06:00 (disputed)");
        assertThat(march().get(1).conflicts()).singleElement().asString().contains("15:00", "17:30");
    }

    @Test
    void aConditionWithNoEndIsOnlyMentionedOnceItsTimeIsUp() {
        events.addAll(actualLor(101, "2025-03-04 17:00", 1, "1700 hrs"));

        assertThat(during("2025-03-05 04:55", "2025-03-05 06:00").inForce()).hasSize(1);
        assertThat(during("2025-03-05 05:00", "2025-03-05 06:00").inForce()).isEmpty();
        assertThat(during("2025-03-05 05:00", "2025-03-05 06:00").remarks())
                .extracting(ConditionRemark::reason)
                .containsExactly(ConditionRemark.Reason.UNCLOSED);
        assertThat(during("2025-06-01", "2025-06-02")).isEqualTo(new MarketConditions(List.of(), List.of()));
    }

    @Test
    void aLongConditionIsFollowedFromEitherEnd() {
        events.addAll(notice(
                101,
                "2025-01-10 09:00",
                "Reclassification in SA",
                "AEMO has reclassified it.\nDuration: 10/01/2025 09:00 until further notice"));
        events.addAll(notice(
                900,
                "2025-05-20 09:00",
                "Cancellation of reclassification in SA",
                "Cancellation time: 20/05/2025 08:55\nRefer Market Notice 101"));

        assertThat(List.of(during("2025-01-15", "2025-01-16"), during("2025-05-15", "2025-05-16")))
                .allSatisfy(found -> assertThat(found.inForce())
                        .extracting(Condition::period)
                        .containsExactly("from 10 Jan 2025 09:00 to 20 May 2025 08:55"));
    }

    private void forecast(int id, String issued, String opening, String periods) {
        events.addAll(notice(id, issued, "Forecast LOR2 in the NSW Region", opening + " the following:\n" + periods));
    }

    @Test
    void aForecastIsAsItWasLastUpdatedAndACancellationLeavesWhatHadPassed() {
        forecast(
                101,
                "2025-03-03 12:00",
                "AEMO declares a Forecast LOR2 condition for",
                "From 0700 hrs to 0900 hrs 04/03/2025.\nFrom 1200 hrs to 1300 hrs 04/03/2025.");
        forecast(
                102,
                "2025-03-03 15:00",
                "The Forecast LOR2 condition in Market Notice 101 has been updated to",
                "From 0730 hrs to 1000 hrs 04/03/2025.\nFrom 1800 hrs to 1900 hrs 04/03/2025.");
        assertThat(periods()).containsExactly("from 4 Mar 07:30 to 10:00", "from 4 Mar 18:00 to 19:00");

        events.addAll(cancelLor(103, "2025-03-04 08:40", "Forecast LOR2", 102, "0830 hrs 04/03/2025"));
        assertThat(periods()).containsExactly("from 4 Mar 07:30 to 08:30");
        assertThat(during("2025-03-04", "2025-03-05").remarks())
                .extracting(remark -> MarketTime.clock(remark.at()))
                .containsExactly("12:00", "18:00");
    }

    private void administered(int id, String issued, String starting) {
        events.addAll(notice(
                id,
                issued,
                "AP STARTED for ENERGY in NSW1",
                "An administered price period will commence at the trading interval starting " + starting
                        + " and will continue through to the end of that trading day."));
    }

    private void administeredEnds(int id, String issued, int cited, String words) {
        events.addAll(notice(
                id,
                issued,
                "AP ENDED for ENERGY in NSW1",
                "The administered price period declared in market notice " + cited + " " + words + "."));
    }

    @Test
    void renewalsLeaveNoGapAndTwoEndsAreAConflict() {
        administered(101, "2025-03-03 18:25", "1835 hrs on 3 March 2025");
        administered(103, "2025-03-04 03:55", "0405 hrs on 4 March 2025");
        administeredEnds(102, "2025-03-04 03:59", 101, "will end at 0400 hrs on 4 March 2025");
        assertThat(periods()).containsExactly("from 3 Mar 18:30 to 5 Mar 04:00");

        administeredEnds(104, "2025-03-04 19:57", 101, "ended at TI 1405 on 4 March 2025");
        administeredEnds(105, "2025-03-05 03:55", 103, "will end at 0400 hrs on 5 March 2025");
        assertThat(periods()).containsExactly("from 3 Mar 18:30 to 4 Mar 14:05 (disputed)");
        assertThat(march().get(0).conflicts()).singleElement().asString().contains("Notice 105", "5 Mar 2025 04:00");
    }

    @Test
    void aRepeatOrACorrectionOfADetailLeavesOneSuspension() {
        String declared =
                "AEMO declares the spot market suspended in Victoria from Trading Interval 1405 hrs on 4 March 2025 until further notice.";
        events.addAll(notice(101, "2025-03-04 14:03", "Declaration of suspension", declared));
        events.addAll(notice(102, "2025-03-04 14:04", "Declaration of suspension", declared));
        events.addAll(notice(
                103,
                "2025-03-04 14:36",
                "Correction - Declaration of suspension",
                "A clause in Market Notice 102 was mistyped."));
        events.addAll(
                notice(
                        104,
                        "2025-03-24 10:00",
                        "Resumption",
                        "Refer Market Notice 101\nAEMO declares that the suspension of the spot market in Victoria will end at 1400 hrs on 24 March 2025."));

        assertThat(periods()).containsExactly("from 4 Mar 14:00 to 24 Mar 14:00 (disputed by unread notice 103)");
        assertThat(march().get(0).evidence()).hasSize(4);
    }

    @Test
    void theEndOfEmergencyReservesDoesNotEndADirection() {
        events.addAll(notice(
                101,
                "2025-03-04 15:05",
                "Direction - NSW region",
                "AEMO has issued a direction to a participant. The direction was issued at 1500 hrs."));
        events.addAll(notice(
                102,
                "2025-03-04 16:05",
                "RERT DISPATCHED - NSW1 Region",
                "The reserve contract(s) was dispatched/activated at 15:45 hrs 04/03/2025"));
        events.addAll(
                notice(
                        103,
                        "2025-03-04 16:09",
                        "AEMO Intervention Event",
                        "Refer Market Notice no. 102\nAEMO has dispatched/activated reserve contract(s) to maintain the power system in a reliable operating state. The AEMO Intervention Event commenced at 15:45 hrs 04/03/2025"));
        events.addAll(notice(
                104,
                "2025-03-04 18:05",
                "End of RERT dispatch for NSW1 Region",
                "The AEMO Intervention Event ended at 18:00 hrs 04/03/2025"));

        assertThat(periods()).containsExactly("from 4 Mar 15:00, with no end on record", "from 4 Mar 15:45 to 18:00");
        assertThat(march().get(1).evidence()).hasSize(3);
    }

    private void recordLor(String from, String to) {
        events.add(new ConditionEvent.ConditionRecorded(
                time("2025-03-20"),
                ConditionKind.LACK_OF_RESERVE,
                List.of(Region.NSW1),
                time(from),
                time(to),
                1,
                null));
    }

    @Test
    void anAuthorCanGiveTheEndThatNoNoticeDoes() {
        events.addAll(actualLor(101, "2025-03-04 17:20", 1, "1700 hrs"));
        recordLor("2025-03-04 17:00", "2025-03-04 19:00");

        assertThat(periods()).containsExactly("from 4 Mar 17:00 to 19:00");
        assertThat(march().get(0).evidence()).hasSize(2);
    }

    @Test
    void sourcesThatDisagreeMakeOneConditionThatGivesBoth() {
        events.addAll(actualLor(101, "2025-03-04 17:20", 1, "1700 hrs"));
        events.addAll(cancelLor(102, "2025-03-04 20:05", "Actual LOR1", 101, "2000 hrs"));
        recordLor("2025-03-04 17:00", "2025-03-04 19:00");

        assertThat(periods()).containsExactly("from 4 Mar 17:00 to 20:00 (disputed)");
        assertThat(march().get(0).conflicts())
                .singleElement()
                .asString()
                .contains(
                        "Notice 101 gives it as from 4 Mar 2025 17:00 to 20:00.",
                        "gives it as from 4 Mar 2025 17:00 to 19:00.");
    }

    @Test
    void aSchedulingErrorIsFoundThoughItIsDeclaredWeeksLater() {
        events.addAll(notice(
                101,
                "2025-04-25 10:00",
                "Scheduling error in the SA region",
                "AEMO has declared a scheduling error from TI 0905 to TI 1000 on 4 March 2025."));
        IntervalRange day = new IntervalRange(time("2025-03-04"), time("2025-03-05"));

        assertThat(periods()).containsExactly("from 4 Mar 09:00 to 10:00");
        assertThat(MarketConditions.declaredSchedulingErrors(Histories.historyOf(events), day, List.of(Region.SA1)))
                .hasSize(1);
        assertThat(MarketConditions.declaredSchedulingErrors(Histories.historyOf(events), day, List.of(Region.QLD1)))
                .isEmpty();
    }
}
