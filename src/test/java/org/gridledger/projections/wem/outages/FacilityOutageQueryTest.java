package org.gridledger.projections.wem.outages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.WemLog.figures;
import static org.gridledger.testing.WemLog.history;
import static org.gridledger.testing.WemLog.outage;

import java.util.List;
import java.util.stream.Collectors;
import org.gridledger.projections.Finding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FacilityOutageQueryTest {
    private static final String LINE =
            outage("line", "planned", "10:00", "12:00", "deratingMw: 0").replace("facility: X", "facility: Y");
    private static final String CLAIM = outage("c", "consequential", "10:00", "12:00", "deratingMw: 50, trigger: line");
    private static final String CERTIFIED = "certify-facility-outage, at: 2020-01-10 08:00, outage: c, by: the manager";
    private static final String ESTIMATE =
            "estimate-outage-limits, at: 2020-01-11 09:00, outage: c, cmaxMwh: -1, smaxMwh: 30";
    private static final String REPLACE =
            "replace-outage-limits, at: 2020-01-12 09:00, outage: c, from: 2020-01-10 11:30, smaxMwh: 40, reasons: too low";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            amend-facility-outage, at: 2020-01-10 09:00, from: 2020-01-10 11:00 | trigger-moved true      | no-notification outside-trigger
            amend-facility-outage, at: 2020-01-10 09:00, to: 2020-01-10 13:00   | trigger-moved true      | no-notification
            amend-facility-outage, at: 2020-01-10 09:00, cause: another         | past-expected-end true  | ''
            end-facility-outage, at: 2020-01-10 11:10                           | trigger-ended true      | no-notification outside-trigger
            cancel-facility-outage, at: 2020-01-10 09:00                        | trigger-cancelled false | no-notification
            cancel-facility-outage, at: 2020-01-10 10:10                        | trigger-cancelled true  | no-notification outside-trigger
            """)
    void itFollowsItsTrigger(String change, String status, String findings) {
        FacilityOutageView view = view(LINE, CLAIM, CERTIFIED, change + ", outage: line");

        assertThat(figures(view.outage().status(), view.outage().counts())).isEqualTo(status);
        assertThat(codes(view)).isEqualTo(findings);
    }

    @Test
    void aNotificationTellsOnlyOfEarlierChanges() {
        FacilityOutageView view = view(
                LINE,
                CLAIM,
                "amend-facility-outage, at: 2020-01-10 09:00, outage: line, to: 2020-01-10 13:00",
                "notify-participant, at: 2020-01-10 09:05, outage: c, of: trigger-change",
                "end-facility-outage, at: 2020-01-10 12:00, outage: line");

        assertThat(view.outage().trigger().changes())
                .map(change -> figures(change.change(), change.told(), change.toldAt()))
                .containsExactly("moved yes 2020-01-10T09:05:00+08:00", "ended unknown -");
    }

    @Test
    void nobodyNeedBeToldOnceTheOutageIsOver() {
        assertThat(codes(view(
                        LINE,
                        CLAIM,
                        CERTIFIED,
                        "end-facility-outage, at: 2020-01-10 11:00, outage: c",
                        "end-facility-outage, at: 2020-01-10 12:00, outage: line")))
                .isEmpty();
    }

    @Test
    void aNetworkOutageKeptInNemTimeCanBeTheTrigger() {
        String step = "record-outage, outage: line, equipment: a line, ";
        FacilityOutageView view = view(
                step + "status: started, at: 2020-01-10 12:00",
                CLAIM,
                CERTIFIED,
                step + "status: returned, at: 2020-01-10 13:30");

        assertThat(figures(view.outage().status(), view.outage().trigger().to()))
                .isEqualTo("trigger-ended 2020-01-10T11:30:00+08:00");
        assertThat(view.findings().get(1).message()).contains("the interval from 10 Jan 2020 11:30 AWST");
    }

    @Test
    void aClaimNeedsATriggerAndACertification() {
        assertThat(codes(view(CLAIM))).isEqualTo("unknown-trigger uncertified-outage");
        assertThat(codes(view(CLAIM.replace(", trigger: line", ""), CERTIFIED))).isEqualTo("unknown-trigger");
    }

    @Test
    void aReplacementKeepsBothValuesAndYieldsTheNotification() {
        FacilityOutageView view = view(
                LINE,
                CLAIM,
                CERTIFIED,
                ESTIMATE,
                REPLACE,
                ESTIMATE.replace("01-11", "01-13").replace("30", "35"));

        assertThat(view.notifications()).singleElement().satisfies(notice -> {
            assertThat(figures(notice.facility(), notice.reasons(), notice.told()))
                    .isEqualTo("X too low unknown");
            assertThat(notice.intervals())
                    .map(v -> figures(
                            v.interval(),
                            v.proposedCmaxMwh(),
                            v.replacementCmaxMwh(),
                            v.proposedSmaxMwh(),
                            v.replacementSmaxMwh()))
                    .containsExactly("2020-01-10T11:30:00+08:00 -1 - 30 40");
        });
        assertThat(limits(view)).endsWith("none-recorded -1 35", "replaced -1 40");
        assertThat(codes(view)).isEqualTo("no-notification");
    }

    @Test
    void theLatestDecisionGovernsEachInterval() {
        FacilityOutageView view = view(
                CLAIM,
                ESTIMATE,
                "disallow-outage-limits, at: 2020-01-11 10:00, outage: c, from: 2020-01-10 10:30, reasons: no link",
                "accept-outage-limits, at: 2020-01-11 11:00, outage: c, from: 2020-01-10 11:00",
                REPLACE);

        assertThat(limits(view))
                .containsExactly("none-recorded -1 30", "disallowed - -", "accepted -1 30", "replaced -1 40");
    }

    @ParameterizedTest
    @CsvSource({"2020-01-26 08:00, ''", "2020-01-26 08:01, late-outage-report"})
    void theFifteenDaysRunFromTheEndOfTheTradingDay(String at, String findings) {
        assertThat(codes(view(
                        outage("c", "forced", "10:00", "12:00", "deratingMw: 5").replace("2020-01-10 08:00", at))))
                .isEqualTo(findings);
    }

    @ParameterizedTest
    @CsvSource({
        "deratingMw: 6, late-outage-amendment",
        "kind: planned, late-outage-amendment",
        "to: 2020-02-20 08:00, ''",
        "cause: found, ''"
    })
    void anAmendmentIsLateOnlyIfItChangesAnIntervalThatWasDue(String change, String findings) {
        String longOutage = outage("c", "forced", "10:00", "12:00", "deratingMw: 5")
                .replace("2020-01-10 12:00", "2020-02-10 08:00");

        assertThat(codes(view(longOutage, "amend-facility-outage, at: 2020-02-01 09:00, outage: c, " + change)))
                .isEqualTo(findings);
    }

    private static FacilityOutageView view(String... lines) {
        return new FacilityOutageQuery("c").answer(history(lines));
    }

    private static List<String> limits(FacilityOutageView view) {
        return view.limits().stream()
                .map(at -> figures(at.decision(), at.cmaxMwh(), at.smaxMwh()))
                .toList();
    }

    private static String codes(FacilityOutageView view) {
        return view.findings().stream().map(Finding::code).collect(Collectors.joining(" "));
    }
}
