package org.gridledger.projections.nem.constraints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.Histories.historyOf;
import static org.gridledger.testing.Mornings.at;
import static org.gridledger.testing.Mornings.interval;

import java.util.List;
import org.gridledger.events.ConstraintEvent;
import org.gridledger.events.Event;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.History;
import org.junit.jupiter.api.Test;

class SetInvocationsTest {
    @Test
    void aSetIsInForceBetweenItsIntervalsNotBetweenItsCommands() {
        assertThat(inForce(historyOf(invoked("08:51", "09:00"), revoked("08:54", "09:00"))))
                .containsExactly("09:00");
    }

    @Test
    void aSetRevokedBeforeItBeganWasNeverInForce() {
        assertThat(inForce(historyOf(invoked("08:51", "09:05"), revoked("08:54", "08:55"))))
                .isEmpty();
    }

    @Test
    void aSetWithNoRevocationSaysSo() {
        List<SetInvocation> invocations =
                SetInvocations.during(historyOf(invoked("08:51", "09:00")), IntervalRange.of(interval("23:00")));

        assertThat(invocations)
                .singleElement()
                .extracting(SetInvocation::lastInterval)
                .isNull();
        assertThat(invocations.get(0).span()).contains("no revocation on record");
    }

    @Test
    void eachRevocationEndsOnlyTheInvocationBeforeIt() {
        History history = historyOf(
                invoked("09:08", "09:10"),
                revoked("09:12", "09:15"),
                invoked("08:50", "08:55"),
                revoked("08:56", "09:00"));

        assertThat(inForce(history)).containsExactly("08:55", "09:00", "09:10", "09:15");
    }

    @Test
    void theLatestEditOfAnInvocationRowWins() {
        History history = historyOf(row("09:06", "09:05", true), row("08:50", "09:30", true));

        assertThat(inForce(history)).containsExactly("09:00", "09:05");
        assertThat(inForce(history.asOf(at("09:00")))).contains("09:20");
        assertThat(inForce(historyOf(row("08:50", "09:30", true), row("08:51", "09:30", false))))
                .isEmpty();
    }

    @Test
    void theTableEndsAnInvocationThatANoticeLeftOpen() {
        History history = historyOf(invoked("08:58", "09:00"), row("09:06", "09:05", true));

        assertThat(inForce(history)).containsExactly("09:00", "09:05");
        assertThat(SetInvocations.of(history, "S"))
                .singleElement()
                .satisfies(only -> assertThat(only.evidence()).hasSize(2));
    }

    private static List<String> inForce(History history) {
        return new IntervalRange(at("08:40"), at("09:20"))
                .intervals().stream()
                        .filter(each -> !SetInvocations.during(history, IntervalRange.of(each))
                                .isEmpty())
                        .map(each -> MarketTime.clock(each.end()))
                        .toList();
    }

    private static Event invoked(String clock, String first) {
        return new ConstraintEvent.ConstraintInvoked(at(clock), "S", interval(first), List.of(), null);
    }

    private static Event revoked(String clock, String last) {
        return new ConstraintEvent.ConstraintRevoked(at(clock), "S", interval(last), null);
    }

    private static Event row(String clock, String last, boolean active) {
        return new ConstraintEvent.InvocationPublished(at(clock), "S", "1", interval("09:00"), interval(last), active);
    }
}
