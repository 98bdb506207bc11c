package org.gridledger.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.gridledger.events.Event;
import org.gridledger.events.EventTypes;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.testing.RandomValues;
import org.junit.jupiter.api.Test;

/** Holds the codec's short cut to Jackson. */
class QuickDecodingTest {
    private static final String SLIPS = "\"\\{}[],:.-+0019eEtn \t\0é";

    private final Random random = new Random(1);
    private final RandomValues values = new RandomValues(random);

    @Test
    void readsEveryKindOfEventAsItWasWritten() {
        for (Class<? extends Event> type : EventTypes.byName().values()) {
            int readQuickly = 0;
            for (int round = 0; round < 20; round++) {
                Recorded<Event> recorded = recorded(type);
                byte[] bytes = EventCodec.CURRENT.encode(recorded);

                assertThat(EventCodec.CURRENT.decode(bytes))
                        .isEqualTo(EventCodec.CURRENT.decodeWithJackson(bytes))
                        .isEqualTo(recorded);
                // The second reading takes the keys and text that the first one left.
                assertThat(EventCodec.CURRENT.decode(bytes)).isEqualTo(recorded);
                readQuickly += EventCodec.CURRENT.decodeFast(bytes) == null ? 0 : 1;
            }
            assertThat(readQuickly).as(type.getSimpleName()).isPositive();
        }
    }

    @Test
    void readsDamagedBytesAsJacksonDoesOrNotAtAll() {
        int read = 0;
        for (Class<? extends Event> type : EventTypes.byName().values()) {
            String sound = new String(EventCodec.CURRENT.encode(recorded(type)), StandardCharsets.ISO_8859_1);
            for (int round = 0; round < 400; round++) {
                int at = random.nextInt(sound.length());
                String slip =
                        random.nextInt(4) == 0 ? "" : String.valueOf(SLIPS.charAt(random.nextInt(SLIPS.length())));
                String damaged = sound.substring(0, at) + slip + sound.substring(at + random.nextInt(2));
                byte[] bytes = damaged.getBytes(StandardCharsets.ISO_8859_1);

                Recorded<Event> quick = EventCodec.CURRENT.decodeFast(bytes);
                if (quick != null) {
                    assertThat(quick).as(damaged).isEqualTo(EventCodec.CURRENT.decodeWithJackson(bytes));
                    read++;
                }
            }
        }
        assertThat(read).isGreaterThan(1000);
    }

    private Recorded<Event> recorded(Class<? extends Event> type) {
        return new Recorded<>(7, Facts.START.end(), values.record(Provenance.class), values.record(type));
    }
}
