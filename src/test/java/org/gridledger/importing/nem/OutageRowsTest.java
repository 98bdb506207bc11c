package org.gridledger.importing.nem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridledger.importing.Imports.eventsOf;
import static org.gridledger.importing.Imports.mms;
import static org.gridledger.importing.nem.TableHistories.imported;
import static org.gridledger.importing.nem.TableHistories.importedByFirstRelease;
import static org.gridledger.importing.nem.TableHistories.incident;
import static org.gridledger.testing.Histories.time;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.events.Topic;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.History;
import org.gridledger.projections.incident.lanes.NetworkQuery;
import org.gridledger.projections.nem.outages.NetworkOutages;
import org.gridledger.projections.nem.outages.OutagePeriod;
import org.gridledger.testing.SharedData;
import org.junit.jupiter.api.Test;

/** What the rows of AEMO's outage scheduler show for the morning of 1 March 2024. */
class OutageRowsTest {
    private static final Event MORNING = incident("2024-03-01 09:00", "2024-03-01 12:00", List.of(), List.of());

    private static String rows(String... rows) {
        return mms(
                "NETWORK,OUTAGEDETAIL,4",
                "OUTAGEID,SUBSTATIONID,EQUIPMENTTYPE,EQUIPMENTID,ELEMENTID,STARTTIME,ENDTIME,ACTUAL_STARTTIME,ACTUAL_ENDTIME,OUTAGESTATUSCODE,RESUBMITOUTAGEID,ISSECONDARY,LASTCHANGED",
                Arrays.stream(rows)
                        .map(row -> row.replaceAll("(\\d\\d/\\d\\d) (\\d\\d:\\d\\d)", "2024/$1 $2:00"))
                        .toArray(String[]::new));
    }

    private static List<String> shown(History history) {
        return new NetworkQuery("i")
                .answer(history).outages().stream()
                        .map(outage -> outage.equipment() + ": " + outage.mark().label()
                                + (outage.mark().open() ? ", open" : ""))
                        .toList();
    }

    @Test
    void equipmentWithNoNameIsKnownByItsElement() {
        assertThat(
                        shown(
                                imported(
                                        MORNING,
                                        rows(
                                                "1,N/A,N/A,N/A,71,03/01 07:00,03/01 17:00,03/01 07:05,03/01 16:50,COMPLETE,,0,03/01 17:05",
                                                "1,N/A,N/A,N/A,72,03/01 07:00,03/01 17:00,03/01 07:05,03/01 16:50,COMPLETE,,0,03/01 17:05"))))
                .containsExactly("element 71: out of service", "element 72: out of service");
    }

    @Test
    void twoElementsOfOneNameAreBothKept() {
        assertThat(
                        shown(
                                imported(
                                        MORNING,
                                        rows(
                                                "1,A,LINE,1,71,03/01 07:00,03/01 17:00,03/01 07:05,03/01 16:50,COMPLETE,,0,03/01 17:05",
                                                "1,A,LINE,1,72,03/01 07:00,03/01 17:00,03/01 07:05,03/01 08:00,COMPLETE,,0,03/01 17:06"))))
                .containsExactly("A LINE 1: out of service");
    }

    @Test
    void workOnSecondaryEquipmentLeavesItInService() {
        assertThat(shown(imported(
                        MORNING,
                        rows("1,A,LINE,1,7,03/01 07:00,03/01 17:00,03/01 07:05,03/01 16:50,COMPLETE,,1,03/01 17:05"))))
                .containsExactly("A LINE 1: in service, with work on secondary equipment");
    }

    @Test
    void aResubmittedOutageEndsWhenItsSuccessorDoes() throws IOException {
        String file = rows(
                "1,A,LINE,1,7,02/20 07:00,03/10 17:00,02/20 07:05,,WDRAWN,2,0,02/24 09:00",
                "2,A,LINE,1,7,02/20 07:00,02/25 17:00,02/20 07:05,02/25 16:50,COMPLETE,,0,02/25 16:55");

        for (History history : List.of(imported(MORNING, file), importedByFirstRelease(MORNING, file))) {
            assertThat(shown(history)).isEmpty();
            assertThat(NetworkOutages.near(
                            history,
                            new IntervalRange(time("2024-02-22"), time("2024-02-23")),
                            history.selectWithSuperseded(Topic.TIMELINE.all()).stream()
                                    .<Recorded<?>>map(each -> each)
                                    .toList()))
                    .extracting(OutagePeriod::to)
                    .containsExactly(time("2024-02-25 16:50"));
        }
    }

    @Test
    void aRealOutageResubmittedThreeTimesIsShownOnce() throws IOException {
        String file = Files.readString(SharedData.path("analysts/NETWORK_OUTAGEDETAIL_6rows.csv"));

        for (History history : List.of(imported(MORNING, file), importedByFirstRelease(MORNING, file))) {
            assertThat(shown(history))
                    .hasSize(4)
                    .filteredOn(line -> line.startsWith("KEMPS_CK"))
                    .hasSize(1);
        }
    }

    @Test
    void aPlannedEndEndsNothing() throws IOException {
        String file = rows(
                "1,A,LINE,1,7,02/28 07:00,02/29 17:00,02/28 07:05,,PTP,,0,02/28 07:06",
                "2,B,LINE,2,8,03/01 07:00,03/01 08:00,03/01 09:05,,PTP,,0,03/01 09:06");

        for (History history : List.of(imported(MORNING, file), importedByFirstRelease(MORNING, file))) {
            assertThat(shown(history))
                    .containsExactlyInAnyOrder("A LINE 1: out of service, open", "B LINE 2: out of service, open");
        }
    }

    @Test
    void aLaterFileEndsAnOutageThatWasOpen() {
        assertThat(shown(imported(
                        MORNING,
                        rows("1,A,LINE,1,7,02/28 07:00,02/29 17:00,02/28 07:05,,PTP,,0,02/28 07:06"),
                        rows("1,A,LINE,1,7,02/28 07:00,02/29 17:00,02/28 07:05,02/29 19:00,COMPLETE,,0,02/29 19:01"))))
                .isEmpty();
    }

    @Test
    void anOutageLeftOpenForOverAMonthIsOnlyMentioned() {
        History history =
                imported(MORNING, rows("1,A,LINE,1,7,01/08 07:00,01/09 17:00,01/08 07:05,,PTP,,0,01/08 07:06"));

        assertThat(shown(history)).isEmpty();
        assertThat(new NetworkQuery("i").answer(history).unclosedOutages())
                .extracting(OutagePeriod::equipment)
                .containsExactly("A LINE 1");
    }

    @Test
    void anOutagesNumberIsTheSameHoweverASpreadsheetWritesIt() {
        String rest = ",A,LINE,1,7,03/01 07:00,03/01 17:00,,,PTP,,0,02/01 09:00";

        for (String saved : List.of("838526.0", "\"838,526\"", "838.526", "838\u00a0526", "8.38526E+05")) {
            assertThat(eventsOf(rows(saved + rest))).as(saved).isEqualTo(eventsOf(rows("838526" + rest)));
        }
        assertThatThrownBy(() -> eventsOf(rows("8.39E+05" + rest))).hasMessageContaining("lost its last digits");
    }
}
