package org.gridledger.importing.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Text in another encoding, as UTF-8. */
final class Utf8Stream extends BlockStream {
    private static final int BLOCK_CHARS = 1 << 15;

    private final Reader reader;
    private final char[] chars = new char[BLOCK_CHARS + 1];

    Utf8Stream(InputStream in, Charset charset) {
        this.reader = new InputStreamReader(in, charset);
    }

    @Override
    protected byte[] nextBlock() throws IOException {
        int count = Math.max(0, reader.read(chars, 0, BLOCK_CHARS));
        if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
            count += Math.max(0, reader.read(chars, count, 1));
        }
        return new String(chars, 0, count).getBytes(StandardCharsets.UTF_8);
    }
}
