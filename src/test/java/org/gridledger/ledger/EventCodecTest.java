package org.gridledger.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.gridledger.events.Event;
import org.gridledger.events.NewEvent;
import org.gridledger.events.Recorded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventCodecTest {
    private static final String NOTE = """
            {"position":7,"recordedAt":"2026-03-01T12:00:00+10:00","type":"note-added","revision":1,"provenance":{},\
            "data":{"at":"2025-01-01T00:00:00+10:00","incident":"a","text":"hello"}}""";

    @Test
    void leavesOutWhatIsEmptyAndReadsItBack() {
        NewEvent price = Facts.price(1, 0);
        Recorded<Event> recorded = new Recorded<>(1, Facts.START.end(), price.provenance(), price.event());

        byte[] bytes = EventCodec.CURRENT.encode(recorded);

        assertThat(new String(bytes, UTF_8)).endsWith("\"prices\":{\"NSW1\":{\"rrp\":0}}}}");
        assertThat(EventCodec.CURRENT.decode(bytes)).isEqualTo(recorded);
    }

    @Test
    void anOlderRevisionGoesThroughItsUpcaster() {
        byte[] older = NOTE.replace("\"revision\":1", "\"revision\":0")
                .replace("\"text\"", "\"words\"")
                .getBytes(UTF_8);
        Upcaster renaming = new Upcaster("note-added", 0, data -> data.set("text", data.remove("words")));

        assertThat(new EventCodec(List.of(renaming, new Upcaster("note-added", 1, data -> data))).decode(older))
                .isEqualTo(EventCodec.CURRENT.decode(NOTE.getBytes(UTF_8)));
        assertThatThrownBy(() -> EventCodec.CURRENT.decode(older)).hasMessageContaining("no upcaster");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "revision":1 | "revision":9        | a newer one may read it
            note-added   | note-sung           | a newer one may read it
            "text"       | "txet"              | txet
            "hello"}}    | "hello"},"more":1}  | nothing after the data
            "hello"}}    | "hel                | end-of-input
            2025-01-01   | 2025-13-01          | not a real date
            """)
    void neverGuessesAtWhatItCannotRead(String from, String to, String why) {
        assertThatThrownBy(
                        () -> EventCodec.CURRENT.decode(NOTE.replace(from, to).getBytes(UTF_8)))
                .isInstanceOf(EventCodec.Unreadable.class)
                .hasMessageContaining(why);
    }
}
