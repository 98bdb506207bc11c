package org.gridledger.projections.incident.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.gridledger.testing.Histories.historyOf;
import static org.gridledger.testing.Mornings.*;

import java.util.ArrayList;
import java.util.List;
import org.gridledger.events.Event;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.Test;

class LanesQueryTest {
    private static final LanesQuery WHOLE = new LanesQuery(INCIDENT, null, null);

    private static List<LaneMark> reviews(LanesView view) {
        return view.lanes().stream()
                .filter(lane -> lane.name().equals("Price reviews"))
                .findFirst()
                .orElseThrow()
                .tracks()
                .get(0)
                .marks();
    }

    @Test
    void anUnknownIntervalIsMarkedAsUnknownAndNotLeftBlank() {
        LanesView view = WHOLE.answer(historyOf(
                opened("08:00", "08:25"),
                attestedOnly("08:05", "08:10"),
                triggered("08:15"),
                confirmed("08:15", "08:20")));

        assertThat(reviews(view))
                .extracting(LaneMark::kind, LaneMark::from, LaneMark::to)
                .containsExactly(
                        tuple(LaneMark.Kind.NOT_REVIEWED, at("08:00"), at("08:10")),
                        tuple(LaneMark.Kind.CONFIRMED, at("08:10"), at("08:15")),
                        tuple(LaneMark.Kind.UNKNOWN, at("08:15"), at("08:25")));
    }

    @Test
    void oneRejectionAmongManyConfirmationsKeepsItsOwnMark() {
        List<Event> events = new ArrayList<>(List.of(opened("00:00", "20:00")));
        for (DispatchInterval each : new IntervalRange(at("00:00"), at("20:00")).intervals()) {
            String clock = MarketTime.clock(each.end());
            events.addAll(List.of(
                    triggered(clock), clock.equals("09:00") ? rejected(clock, clock) : confirmed(clock, clock)));
        }

        LanesView view = WHOLE.answer(historyOf(events));

        assertThat(view.summarised()).isTrue();
        assertThat(reviews(view))
                .extracting(LaneMark::kind, LaneMark::count)
                .containsExactly(tuple(LaneMark.Kind.CONFIRMED, 239L), tuple(LaneMark.Kind.REJECTED, 1L));
    }

    @Test
    void aZoomOutsideTheWindowIsRefused() {
        assertThatThrownBy(() ->
                        new LanesQuery(INCIDENT, at("10:00"), at("11:00")).answer(historyOf(opened("08:00", "09:00"))))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("08:00 to 09:00");
    }
}
