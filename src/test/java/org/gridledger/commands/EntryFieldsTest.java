package org.gridledger.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.gridledger.events.Event;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.events.ReviewEvent;
import org.gridledger.market.nem.DispatchInterval;
import org.junit.jupiter.api.Test;

class EntryFieldsTest {
    @Test
    void anAttestationThatNoneWereReviewedKeepsItsEmptyList() {
        assertThat(attestation(true)).containsEntry("reviewed", "[]");
        assertThat(attestation(false))
                .containsEntry("firstInterval", "2014-05-22 09:00")
                .doesNotContainKey("reviewed");
    }

    private static Map<String, String> attestation(boolean listed) {
        DispatchInterval interval = DispatchInterval.parse("2014-05-22 09:00");
        Event event = new ReviewEvent.ReviewsAttested(interval.end(), interval, interval, listed, List.of());
        CommandTypes.CommandType type = CommandTypes.named("attest-reviews");
        return EntryFields.of(
                new Recorded<>(1, interval.end(), Provenance.NONE, event), type, EntryFields.clockOf(event, type));
    }
}
