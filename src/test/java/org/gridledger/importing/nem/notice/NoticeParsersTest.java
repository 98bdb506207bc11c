package org.gridledger.importing.nem.notice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.Histories.time;

import java.util.List;
import java.util.stream.Collectors;
import org.gridledger.events.Event;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Synthetic wordings, at the edges of what may be read as a fact. A backslash and n stand for a line end. */
class NoticeParsersTest {
    private static List<Event> eventsOf(String subject, String text) {
        return new MarketNotice("900", time("2024-03-01 00:10"), null, subject, text.replace("\\n", "\n")).events();
    }

    private static String factsOf(String text) {
        return eventsOf("Synthetic", text).stream().skip(1).map(Event::describe).collect(Collectors.joining("; "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            - Clause 3.9.2B for Manifestly Incorrect Inputs                              | review-triggered
            - Clause 3.9.2(c) for Over Constrained Dispatch\\n- Clause 3.9.2B for inputs | review-triggered
            - Clause 3.9.2(c) for Over Constrained Dispatch                              | other-review-announced
            - Some new procedure                                                         | other-review-announced
            This is under clause 3.14.5 of the Rules.                                    | other-review-announced
            """)
    void onlyAReviewUnderTheClauseIsOne(String grounds, String type) {
        assertThat(eventsOf("", "PRICES ARE SUBJECT TO REVIEW for dispatch interval 01-Mar-2024 00:15.\\n" + grounds))
                .extracting(Event::type)
                .containsExactly("notice-issued", type);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            This was due to a manifestly incorrect input, under clause 3.9.2B.                 | price-rejected
            This was not due to a manifestly incorrect input.                                  | prices-revised
            AEMO is checking whether this was due to a manifestly incorrect input.             | prices-revised
            They were reviewed under clause 3.9.2B for manifestly incorrect inputs.            | prices-revised
            This was due to over-constrained dispatch.                                         | prices-revised
            One was due to a manifestly incorrect input, and one to over constrained dispatch. | prices-revised
            ''                                                                                 | prices-revised
            """)
    void aRevisionIsARejectionOnlyIfItSaysSo(String cause, String type) {
        assertThat(eventsOf("", "PRICES HAVE BEEN REVISED for trading interval 01-Mar-2024 00:05.\\n" + cause))
                .extracting(Event::type)
                .containsExactly("notice-issued", type);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "PRICES ARE NOW CONFIRMED for trading interval 01-Mar-2024 00:05.\\nThe over constrained dispatch run is done.",
                "PRICES ARE NOW CONFIRMED for trading interval 01-Mar-2024 00:07.",
                "PRICES ARE NOW CONFIRMED for trading interval 01-Mar-2024 00:05.\\nPrices for interval 01-Mar-2024 00:10 are now confirmed",
                "No prices are subject to review for trading interval 01-Mar-2024 00:05.",
                "The following constraint set(s) will be invoked at 0800 hrs 01/03/2024\\nN-A_1",
                "The following constraint sets have been invoked for this outage:\\nN-A_1",
                "The following constraint set(s) invoked at 2460 hrs 01/03/2024\\nN-A_1",
                "The following constraint set(s) invoked at 1200 hrs\\nN-A_1",
                "Constraint set(s) invoked: N-A_1",
                "Cancellation time: 01/03/2024 0005\\nCancellation time: 01/03/2024 0010\\nConstraint set(s) revoked: N-A_1",
                "AEMO declares the spot market suspended in part of Victoria from Trading Interval 0005 hrs on 1 March 2024"
            })
    void whatIsDoubtfulGivesNoFact(String text) {
        assertThat(factsOf(text)).isEmpty();
    }

    @Test
    void setsComeInManyLayouts() {
        String both = "Constraint set N-A_1 invoked from interval 1 Mar 2024 00:00; "
                + "Constraint set I-B>C invoked from interval 1 Mar 2024 00:00";
        String links =
                " Constraint set contains the following interconnector(s) on the left hand side:\\n\t\tNEW1-LINK1\\n";

        assertThat(List.of(
                        "The following constraint set(s) invoked at 2355 hrs 29/02/2024\\nN-A_1, I-B>C\\n\\nThis set has\\nV-SA",
                        "The following constraint sets have been invoked.\\n\\nN-A_1 and I-B>C at 2355 hrs.",
                        "Constraint sets N-A_1 and I-B>C were invoked at 23:51 hrs on 29 February 2024.",
                        "Duration: 29/02/2024 2355 until further notice\\nConstraint set(s) invoked:\\n\tN-A_1" + links
                                + "\tI-B>C" + links))
                .allSatisfy(text -> assertThat(factsOf(text)).isEqualTo(both));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Please disregard Market Notice No. 801.                           | 801
            Market Notices 801, 802 and 803 were issued in error.             | 801 802 803
            MN 801 is withdrawn.                                              | 801
            Do not disregard market notice 801.                               | ''
            AEMO is checking whether market notice 801 was published in error | ''
            The time given in market notice 801 was published in error.       | ''
            Market notice 900 was published in error.                         | ''
            """)
    void aRetractionMustBeStatedOfAWholeNotice(String text, String retracted) {
        assertThat(String.join(" ", ((NoticeIssued) eventsOf("", text).get(0)).retracts()))
                .isEqualTo(retracted);
    }

    @Test
    void aCancellationThatMentionsSeveralNoticesEndsNoneByGuess() {
        NoticeIssued issued = (NoticeIssued) eventsOf("Cancellation - outage", "Refer to Market Notices 801 and 802")
                .get(0);

        assertThat(issued.refers()).containsExactly("801", "802");
        assertThat(issued.cancels()).isEmpty();
    }
}
