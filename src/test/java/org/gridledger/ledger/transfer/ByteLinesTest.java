package org.gridledger.ledger.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.apache.commons.io.input.InfiniteCircularInputStream;
import org.gridledger.ledger.store.StoredRow;
import org.junit.jupiter.api.Test;

class ByteLinesTest {
    @Test
    void aLineKeepsItsBytesAndItsNumberWhateverEndsIt() throws IOException {
        byte[] text = "\ufeffa\u00e0\u0085 \t\r\n\r\n b\r\rc\n\n".getBytes(UTF_8);

        try (ByteLines lines = new ByteLines(new ByteArrayInputStream(text), "dump")) {
            assertThat(lines.next()).isEqualTo("a\u00e0\u0085".getBytes(UTF_8));
            assertThat(lines.next()).isEqualTo(" b".getBytes(UTF_8));
            assertThat(lines.place()).isEqualTo("dump:3");
            assertThat(lines.next()).isEqualTo("c".getBytes(UTF_8));
            assertThat(lines.next()).isNull();
            assertThat(lines.place()).isEqualTo("dump:5");
        }
    }

    @Test
    void aLineMayBeAsLongAsAnEventWithAByteOrderMarkAndNoLonger() throws IOException {
        String longest = "\ufeff" + "x".repeat(StoredRow.MAX_BYTES);

        assertThat(ByteLines.of((longest + "\n").repeat(3).getBytes(UTF_8), "dump"))
                .hasSize(3);
        assertThatThrownBy(() -> ByteLines.of((longest + "x").getBytes(UTF_8), "dump"))
                .hasMessageContaining("a line is longer than any event");
    }

    @Test
    void aLineThatNeverEndsIsRefused() throws IOException {
        try (ByteLines lines = new ByteLines(new InfiniteCircularInputStream(new byte[] {'x'}), "dump")) {
            assertThatThrownBy(lines::next).hasMessageContaining("a line is longer than any event");
        }
    }
}
