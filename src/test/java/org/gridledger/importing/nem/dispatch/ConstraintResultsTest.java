package org.gridledger.importing.nem.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridledger.importing.Imports.eventsOf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.Event;
import org.gridledger.importing.ImportOptions;
import org.gridledger.importing.Imports;
import org.gridledger.market.MarketTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstraintResultsTest {
    private static final String FILE = file(
            "2025/03/01 10:05:00,SLACK_1,0,0,0,2025/03/01 10:00:03",
            "2025/03/01 10:05:00,N>>BINDS,0,-12.5,0,2025/03/01 10:00:03",
            "2025/03/01 10:05:00,VIOLATED,0,0,3,2025/03/01 10:00:03",
            "2025/03/01 10:05:00,SLACK_2,0,-0.0,0,2025/03/01 10:00:03",
            "2025/03/01 10:10:00,SLACK_1,0,0,0,2025/03/01 10:05:03",
            "2025/03/01 10:10:00,SLACK_2,0,0,0,2025/03/01 10:05:03");

    private static String file(String... rows) {
        return Imports.mms(
                "DISPATCH,CONSTRAINT,5",
                "SETTLEMENTDATE,CONSTRAINTID,INTERVENTION,MARGINALVALUE,VIOLATIONDEGREE,LASTCHANGED",
                rows);
    }

    private static String told(Event event) {
        DispatchPublished run = (DispatchPublished) event;
        return MarketTime.clock(run.at())
                + (run.allConstraints() ? " all " : " some ")
                + run.constraints().stream()
                        .map(result -> result.equation() + "=" + result.marginalValue())
                        .toList();
    }

    @Test
    void keepsWhatBindsOrIsViolatedAndThatEachIntervalWasSeen() {
        assertThat(eventsOf(FILE))
                .map(ConstraintResultsTest::told)
                .containsExactly("10:00:03 all [N>>BINDS=-12.5, VIOLATED=0]", "10:05:03 all []");
    }

    /** Two hundred slack rows, with another in the place of the one on line 103. */
    private static String slackBut(String row) {
        return file(IntStream.range(0, 200)
                .mapToObj(n -> n == 100 ? row : "2025/03/01 10:05:00,SLACK_" + n + ",0,0,0,2025/03/01 10:00:03")
                .toArray(String[]::new));
    }

    @Test
    void aLongStretchOfSlackRowsHidesNoOtherAndCountsTowardsTheFooter() {
        assertThat(eventsOf(slackBut("2025/03/01 10:05:00,BINDS,0,0.01,0,2025/03/01 10:00:03")))
                .map(ConstraintResultsTest::told)
                .containsExactly("10:00:03 all [BINDS=0.01]");
        assertThat(eventsOf(slackBut("2025/03/01 10:05:00,VIOLATED,0,0,0.01,2025/03/01 10:00:03")))
                .map(ConstraintResultsTest::told)
                .containsExactly("10:00:03 all [VIOLATED=0]");
        assertThat(eventsOf(slackBut("2025/03/01 10:05:00,PHYSICAL,1,0,0,2025/03/01 10:00:03")))
                .map(event -> ((DispatchPublished) event).physicalRun())
                .containsExactly(false, true);
    }

    @Test
    void aBrokenRowAmongSlackOnesIsRefusedAtItsLine() {
        assertThatThrownBy(() -> eventsOf(slackBut("2025/03/01 10:05:00,SL,ACK,0,0,0,2025/03/01 10:00:03")))
                .hasMessageContaining(":103: this row has 11 cells");
    }

    @Test
    void aFilteredFileDoesNotShowThatOtherEquationsWereSlack() {
        assertThat(eventsOf(FILE.replace("REPORT\",9", "REPORT\",900")))
                .map(ConstraintResultsTest::told)
                .containsExactly("10:00:03 some [N>>BINDS=-12.5, VIOLATED=0]");
    }

    @ParameterizedTest
    @CsvSource({"slack_2,1", "SLACK_*,2", "*_2,1", "S*K*1,1", "SLACK,0", "SLACK_1*1,0"})
    void keepsTheEquationsAskedFor(String pattern, int kept) {
        Imports imports = new Imports();
        imports.add("test.csv", Imports.utf8(FILE), new ImportOptions(false, false, List.of(pattern), null, null));

        assertThat(((DispatchPublished) imports.events().get(1)).constraints()).hasSize(kept);
    }

    @Test
    void aRepublishedRowThatNoLongerBindsIsKeptInAnyOrder() {
        List<String> rows = new ArrayList<>(List.of(
                "2025/03/01 10:05:00,A,0,0,0,2025/03/01 10:00:03",
                "2025/03/01 10:05:00,B,0,-5,0,2025/03/01 10:00:03",
                "2025/03/01 10:05:00,C,0,-6,0,2025/03/01 10:00:03",
                "2025/03/01 10:05:00,B,0,0,0,2025/03/01 12:00:00",
                "2025/03/01 10:05:00,C,0,0,0,2025/03/01 12:00:00"));
        Random random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            Collections.shuffle(rows, random);

            assertThat(eventsOf(file(rows.toArray(String[]::new))))
                    .map(ConstraintResultsTest::told)
                    .containsExactly("10:00:03 all [B=-5, C=-6]", "12:00 all [B=0, C=0]");
        }
    }
}
