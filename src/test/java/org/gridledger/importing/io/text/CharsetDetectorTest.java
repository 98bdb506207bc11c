package org.gridledger.importing.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CharsetDetectorTest {
    private static String read(byte[] saved) throws IOException {
        byte[] bytes =
                CharsetDetector.asciiCompatible(new ByteArrayInputStream(saved)).readAllBytes();
        return CharsetDetector.text(bytes, 0, bytes.length);
    }

    /** The repeated part has an odd length, so its two-unit character falls across the end of every size of buffer. */
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void longTextIsTheSameWithOrWithoutAMark(String encoding) throws IOException {
        String text = "id" + "é€😀\n".repeat(40_000);

        assertThat(read(text.getBytes(Charset.forName(encoding)))).isEqualTo(text);
        assertThat(read(("\ufeff" + text).getBytes(Charset.forName(encoding)))).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"'', ''", "efbbbf, ''", "fffe, ''", "feff, ''", "61, a", "efbb, ï»", "ff, ÿ", "fffe610062, a\ufffd"})
    void aFileMayEndInOrJustAfterItsMark(String hex, String text) throws IOException {
        assertThat(read(HexFormat.of().parseHex(hex))).isEqualTo(text);
    }
}
