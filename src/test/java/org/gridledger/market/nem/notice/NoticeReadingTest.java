package org.gridledger.market.nem.notice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.Histories.time;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Synthetic notices in the families of AEMO's wording, all published on 4 March 2025 at 15:00. A tilde is a line break. */
class NoticeReadingTest {
    private static NoticeReading read(String subject, String text) {
        return NoticeReading.of(time("2025-03-04 15:00"), null, subject, text.replace("~", "\n"), false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Actual LOR1 | An Actual LOR1 condition has been declared under clause 4.8.4(b) for the~Queensland region from 1430 hrs.~The Actual LOR1 condition is forecast to exist until 0100 hrs.~The capacity reserve required is 1,085 MW~The minimum reserve available is 912 MW | Lack of reserve (LOR1) in QLD1 from 4 Mar 2025 14:30, forecast to last until 5 Mar 2025 01:00: reserve required 1,085 MW, reserve available 912 MW.
        Actual LOR2 | AEMO declares an Actual LOR 2 condition for the SA region from 14:45 hours on 4/3/25. | Lack of reserve (LOR2) in SA1 from 4 Mar 2025 14:45.
        Actual LOR2 | An Actual LOR2 condition has been declared for the SA region from 2300 hrs. | Lack of reserve (LOR2) in SA1 from 3 Mar 2025 23:00.
        Update - Actual LOR2 | The Actual LOR2 condition in the SA region advised in Market Notice No. 101 has been updated at 1455 hrs to the following:~The Actual LOR2 condition is forecast to exist until 1700 hrs. | Lack of reserve (LOR2) in SA1 is in force, forecast to last until 4 Mar 2025 17:00.
        STPASA – Forecast LOR2 | AEMO declares a Forecast LOR2 condition for the TAS region for the following periods:~1. From 0600 hrs to 0730hrs 07/03/2025.~The minimum capacity reserve available is 0 MW.~2.] From 2300 hrs 07/03/2025 to 2400 hrs 07/03/2025. | Forecast lack of reserve (LOR2) in TAS1 from 7 Mar 2025 06:00 to 07:30: reserve available 0 MW. Forecast lack of reserve (LOR2) in TAS1 from 7 Mar 2025 23:00 to 8 Mar 2025 00:00.
        Update of the Forecast LOR1 | The Forecast LOR1 condition in the SA region advised in Market Notice No. 101 has been updated at 1400 hrs 04/03/2025 to the following:~From 2300 hrs to 0030 hrs 06/03/2025. | Forecast lack of reserve (LOR1) in SA1 from 5 Mar 2025 23:00 to 6 Mar 2025 00:30.
        Cancellation of the Forecast LOR3 | The Forecast LOR3 condition in the SA region advised in Market Notice No. 101 is cancelled at 1400 hrs 05/03/2025 | Forecast lack of reserve (LOR3) in SA1 is cancelled at 4 Mar 2025 15:00.
        Load Shedding Direction in the NSW Region | AEMO has directed load shedding commencing at 1417 hrs 04/03/2025 in the NSW region to maintain  power system security. | Load shedding in NSW1 from 4 Mar 2025 14:17. Directed to maintain power system security.
        Cancellation - AEMO Intervention Event - SA region 01/03/2025 | The AEMO Intervention Event and all associated directions are cancelled from 1600 hrs on 04/03/2025. | Intervention (direction) in SA1 ends at 4 Mar 2025 16:00.
        Direction - South Australia region | AEMO has issued a direction to a participant in the South Australia region.~The direction was issued at 1440 hrs 04/03/2025 and is expected to stay in place until 0900 hrs 05/03/2025. | Intervention (direction) in SA1 from 4 Mar 2025 14:40, forecast to last until 5 Mar 2025 09:00.
        End of RERT dispatch for VIC1 Region | Activation of reserve contract(s) has ended.~The reserve contract(s) were activated from 12:30 hrs 04/03/2025 to 14:30 hrs. | Intervention (RERT) in VIC1 from 4 Mar 2025 12:30 to 14:30.
        End of RERT dispatch for VIC1 Region | The use of the reserve contracts is over. The AEMO Intervention Event ended at 14:30 hrs 04/03/2025 | Intervention (RERT) in VIC1 ends at 4 Mar 2025 14:30.
        NON-CONFORMANCE VIC Region | AEMO has declared the following units as non-conforming:~Unit: ONE1~Duration:  1230 HRS 04/03/2025 to 1315 HRS 04/03/2025~Unit: TWO2~Duration: 04/03/2025 14:50 until further notice~Amount: 12 MW | Non-conformance (ONE1) in VIC1 from 4 Mar 2025 12:30 to 13:15. Non-conformance (TWO2) in VIC1 from 4 Mar 2025 14:50: amount 12 MW.
        Actual Minimum System Load (MSL2) condition in the VIC region | An Actual MSL2 condition exists in the VIC region from 1430 hrs. | Minimum system load (MSL2) in VIC1 from 4 Mar 2025 14:30.
        Market resumption | AEMO declares the spot market resumed in South Australia from Trading Interval 1605 hrs on 4 March 2025. | Market suspension in SA1 ends at 4 Mar 2025 16:00.
        Market suspension | AEMO declares the spot market suspended in Tasmania from the trading interval commencing 1600 hrs on 28th September 2016. | Market suspension in TAS1 from 28 Sep 2016 16:00.
        Scheduling error in the QLD region | AEMO has declared a scheduling error under clause 3.8.24(a)(2) from the trading interval ending 0905 hrs to the trading interval ending 1000 hrs on 1 February 2025. | Scheduling error in QLD1 from 1 Feb 2025 09:00 to 10:00.
        Non-credible contingency event - VIC region - 04/03/2025 | At 1429 hrs the Alpha No. 2 220 kV Bus tripped.~AEMO did not instruct load shedding.~AEMO has not been advised of any disconnection of bulk electrical load.~AEMO will not reclassify this event as a credible contingency event. | Non-credible contingency event in VIC1 at 4 Mar 2025 14:29. Tripped: Alpha No. 2 220 kV Bus.
        Non-credible contingency event - SA region - 04/03/2025 | At 0146 hrs the following Lines tripped in the SA region~Alpha – Beta 275 kV Line~Beta - Gamma 132 kV Line~AEMO did not instruct load shedding.~Accordingly AEMO has reclassified this event as a credible contingency event from 1450 hrs until further notice. | Non-credible contingency event in SA1 at 4 Mar 2025 01:46. Tripped: Alpha - Beta 275 kV Line; Beta - Gamma 132 kV Line. Reclassification in SA1 from 4 Mar 2025 14:50.
        Update - Non-credible contingency event - SA region - 01/03/2025 | At 1646 hrs the Alpha SVC tripped, with the loss of approximately 40 MW of load.~AEMO has cancelled the reclassification of this event at 1455 hrs 04/03/2025. | Non-credible contingency event in SA1 at 1 Mar 2025 16:46. Tripped: Alpha SVC. Lost: about 40 MW of load. Reclassification in SA1 ends at 4 Mar 2025 14:55.
        Significant power system event | At 1439 hrs 04/03/2025 a significant power system event occurred.~Transmission element(s) tripped – Alpha - Beta 275 kV #1 & #2 Lines~Region - SA~Identified islands formed as a result of this contingency event - SA and Eastern NEM | Power system event in SA1 at 4 Mar 2025 14:39. Tripped: Alpha - Beta 275 kV #1 & #2 Lines. Islands formed: SA and Eastern NEM.
        Power system security | The power system in the QLD region was not in a secure operating state from 1405 hrs to 1440 hrs. | The power system in QLD1 was not secure from 4 Mar 2025 14:05 to 14:40.
        Power system security in QLD | At 1440 hrs the power system was returned to a secure operating state. | The power system in QLD1 was secure from 4 Mar 2025 14:40.
        """)
    void aWordingGivesWhatItStates(String subject, String text, String expected) {
        assertThat(read(subject, text).describe()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        The following constraint set(s) applied at 1450 hrs 04/03/2025~N-AB_1              | true
        Constraint set N-AB_1 has been in effect since 1450 hrs.                           | true
        AEMO removed the constraint sets for this outage at 1450 hrs.                      | true
        The following constraint sets will be invoked:~N-AB_1                              | false
        The negative residue constraint set NRM_VIC1_SA1 commenced operating at lunchtime. | false
        """)
    void aConstraintSetIsATopicWhateverTheVerb(String text, boolean isTopic) {
        NoticeReading reading = read("Transfer limit variation", text);

        assertThat(reading.topics().contains(NoticeTopic.CONSTRAINT_SETS)
                        && reading.extent().leavesDoubt())
                .isEqualTo(isTopic);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Actual LOR1 in the SA region | An Actual LOR2 condition has been declared for the SA region from 1430 hrs.
        Actual LOR2 in the VIC region | An Actual LOR2 condition has been declared for the SA region from 1430 hrs.
        Actual LOR2 | An Actual LOR2 condition has been declared for the SA region from 2460 hrs.
        Actual LOR2 | An Actual LOR2 condition has been declared for the SA region from 1430 hrs 04/04/2025.
        Actual LOR2 | An Actual LOR2 condition has been declared for the SA region from 1430 hrs 04/03/20255.
        Actual LOR2 | An Actual LOR2 condition has been declared for the SA region from 1430 hrs AEDT.
        Actual LOR2 | An Actual LOR2 condition has been declared for the SA region from 2:30 pm.
        Actual LOR2 | An Actual LOR2 condition has been declared for the SA region from 1430 hrs on 1 March.
        Actual LOR2 | If an Actual LOR2 condition is declared for the SA region from 1430 hrs, AEMO will act.
        Correction - Actual LOR2 | An Actual LOR2 condition has been declared for the SA region from 1430 hrs.
        Actual LOR2 | This is only a test.~An Actual LOR2 condition has been declared for the SA region from 1430 hrs.
        Forecast LOR2 | AEMO declares a Forecast LOR2 condition for the SA region for the following period:~From 1800 hrs to 1900 hrs.
        Forecast Minimum System Load MSL1 condition in the SA Region | The demand is forecast to be below the MSL1 threshold from 1230 hrs 05/03/2025.
        Cancellation of Forecast Minimum System Load (MSL) MSL1 event in the VIC Region | Cancellation - Forecast MSL1 - VIC Region at 1400 hrs 04/03/2025.
        Cancellation: Direction issued to: A Generator in SA | Direction is cancelled from: 1500 hrs 04/03/2025
        Foreseeable AEMO intervention in SA region | AEMO has identified a circumstance that may require an AEMO intervention event from 1800 hrs.
        Load shedding in the SA region | AEMO has not directed load shedding at 1420 hrs.
        Market suspension | If the fault persists, AEMO declares the spot market suspended in Victoria from 1600 hrs.
        Market suspension | The suspension of the spot market in Victoria may be lifted, and if so will end at 1600 hrs.
        Scheduling error | AEMO has determined that a scheduling error did not occur from 0900 hrs to 1000 hrs on 1 February 2025.
        Scheduling error | AEMO has declared a scheduling error for trading intervals 0905 and 1400 on 1 February 2025.
        Scheduling error | AEMO is considering whether a scheduling error occurred from 0900 hrs to 1000 hrs on 1 February 2025.
        Update - Non-credible contingency event - SA region | At 1400 hrs the Alpha line that tripped was returned to service.
        Power system security | AEMO acted to maintain the power system in a secure operating state.
        Power system security | The power system is not in a secure operating state if the line trips.
        """)
    void whatIsNotSurelyStatedStaysText(String subject, String text) {
        assertThat(read(subject, text).describe()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Actual LOR1 condition ",
                "At 1400 hrs tripped 5 MW of load ",
                "the reclassification from 1200 ",
                "FCAS prices TI 0405 to ",
                "suspension of the spot market "
            })
    void theLongestNoticeCanBeRead(String phrase) {
        assertThat(read("Power system event", phrase.repeat(100_000 / phrase.length()))
                        .conditions())
                .isEmpty();
    }

    @Test
    void aReturnToServiceIsNoTrip() {
        NoticeReading reading = read(
                "Update - Non-credible contingency event - SA region - 03/03/2025",
                "At 1400 hrs 04/03/2025 the Alpha line that tripped was returned to service.");

        assertThat(reading.trips()).isEmpty();
        assertThat(reading.describe()).isEqualTo("4 Mar 2025 14:00: The Alpha line returned to service.");
    }
}
