package org.gridledger.importing.nem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.importing.Imports.mms;
import static org.gridledger.importing.nem.TableHistories.imported;
import static org.gridledger.importing.nem.TableHistories.incident;
import static org.gridledger.testing.Histories.historyOf;
import static org.gridledger.testing.Histories.time;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.gridledger.events.ConstraintEvent.ConstraintInvoked;
import org.gridledger.events.Event;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.History;
import org.gridledger.projections.incident.lanes.NetworkQuery;
import org.gridledger.projections.nem.constraints.SetInvocation;
import org.gridledger.projections.nem.constraints.SetInvocations;
import org.junit.jupiter.api.Test;

/** Which constraint sets an incident shows, and which equations they held. */
class ConstraintSetRowsTest {
    private static final Event VICTORIA =
            incident("2024-03-01 09:00", "2024-03-01 12:00", List.of(Region.VIC1), List.of());

    private static String invoked(String... sets) {
        return mms(
                "GENCONSETINVOKE,,2",
                "INVOCATION_ID,GENCONSETID,STARTINTERVALDATETIME,ENDINTERVALDATETIME,STARTAUTHORISEDBY",
                Arrays.stream(sets)
                        .map(set -> "1," + set + ",2020/01/01 04:05:00,9999/12/31 00:00:00,SYNTHETIC")
                        .toArray(String[]::new));
    }

    private static Event invokedByNotice(String set, String at) {
        return new ConstraintInvoked(time(at), set, DispatchInterval.parse(at), List.of(), "1");
    }

    private static List<String> shown(History history) {
        return new NetworkQuery("i")
                .answer(history).constraintSets().stream()
                        .map(SetInvocation::set)
                        .toList();
    }

    @Test
    void membersChangeWhileASetIsInvoked() {
        History history = imported(
                VICTORIA,
                invoked("Q-NIL"),
                mms(
                        "GENCONSET,,1",
                        "GENCONSETID,EFFECTIVEDATE,VERSIONNO,GENCONID,LASTCHANGED",
                        "Q-NIL,2019/12/01 00:00:00,1,Q_OLD,2019/12/01 10:00:00",
                        "Q-NIL,2024/02/20 00:00:00,1,Q_NEW,2024/02/20 14:00:00"));
        IntervalRange range = new IntervalRange(time("2024-02-01"), time("2024-04-01"));
        Function<String, List<String>> held = at -> SetInvocations.inRange(history, range)
                .inForceAt(DispatchInterval.parse(at))
                .get(0)
                .equations();

        assertThat(held.apply("2024-02-20 14:00")).containsExactly("Q_OLD");
        assertThat(held.apply("2024-02-20 14:05")).containsExactly("Q_NEW");
        assertThat(held.apply("2024-03-01 12:00")).containsExactly("Q_NEW");
        assertThat(SetInvocations.during(history, range).get(0).equations()).containsExactly("Q_NEW", "Q_OLD");
    }

    @Test
    void anIncidentShowsTheSetsOfItsRegionsAndThoseOfNoKnownRegion() {
        assertThat(shown(imported(
                        VICTORIA,
                        invoked(
                                "T-GTSH",
                                "F-T-NIL",
                                "T_ROCOF",
                                "Q-NIL",
                                "V-MLSY",
                                "F-V-X",
                                "T-V-MNSP1_X",
                                "SV_300",
                                "I-BL_ZERO",
                                "F-MAIN_X",
                                "TASX-1"))))
                .containsExactlyInAnyOrder(
                        "V-MLSY", "F-V-X", "T-V-MNSP1_X", "SV_300", "I-BL_ZERO", "F-MAIN_X", "TASX-1");
    }

    @Test
    void aNoticeGivesItsRegionsToItsSets() {
        Function<Region, Event> notice = region -> new NoticeIssued(
                time("2024-03-01 08:00"),
                "1",
                "Synthetic",
                null,
                null,
                List.of(region),
                List.of(),
                List.of(),
                List.of());

        assertThat(shown(historyOf(VICTORIA, notice.apply(Region.TAS1), invokedByNotice("I-X", "2024-03-01 08:00"))))
                .isEmpty();
        assertThat(shown(historyOf(VICTORIA, notice.apply(Region.VIC1), invokedByNotice("N-X", "2024-03-01 08:00"))))
                .containsExactly("N-X");
    }

    @Test
    void anInvocationWithNoRevocationIsOnlyMentionedAfterTwoWeeks() {
        History history = historyOf(
                VICTORIA,
                invokedByNotice("V-RECENT", "2024-02-17 09:00"),
                invokedByNotice("V-OLD", "2024-02-16 09:00"));

        assertThat(shown(history)).containsExactly("V-RECENT");
        assertThat(new NetworkQuery("i").answer(history).unclosedSets())
                .extracting(SetInvocation::set)
                .containsExactly("V-OLD");
    }
}
