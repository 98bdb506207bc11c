package org.gridledger.importing.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ReaderInputStream;

/** Reads UTF-8, UTF-16 and Windows-1252, with or without a byte-order mark. */
public final class CharsetDetector {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final int PEEKED_BYTES = 4;

    private CharsetDetector() {}

    /** The stream without its byte-order mark, and with UTF-16 turned into UTF-8, so that an ASCII byte is itself. */
    public static InputStream asciiCompatible(InputStream saved) throws IOException {
        BOMInputStream in = BOMInputStream.builder()
                .setInputStream(saved)
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get();
        PushbackInputStream text = new PushbackInputStream(in, PEEKED_BYTES);
        Charset charset = in.hasBOM() ? Charset.forName(in.getBOMCharsetName()) : unmarkedCharset(text);
        return charset.equals(StandardCharsets.UTF_8)
                ? text
                : ReaderInputStream.builder()
                        .setReader(new InputStreamReader(text, charset))
                        .setCharset(StandardCharsets.UTF_8)
                        .get();
    }

    /** UTF-16 with no mark is known by its first two characters, in each of which one byte is zero. */
    private static Charset unmarkedCharset(PushbackInputStream text) throws IOException {
        byte[] start = text.readNBytes(PEEKED_BYTES);
        text.unread(start);
        String hex = HexFormat.of().formatHex(start);
        if (hex.matches("((?!00)..00){2}")) {
            return StandardCharsets.UTF_16LE;
        }
        return hex.matches("(00(?!00)..){2}") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    /** ASCII-compatible bytes as text, with every line end a line feed. What is not valid UTF-8 is Windows-1252. */
    public static String text(byte[] bytes, int start, int end) {
        String text = new String(bytes, start, end - start, StandardCharsets.UTF_8);
        if (text.indexOf('\ufffd') >= 0 && !isUtf8(ByteBuffer.wrap(bytes, start, end - start))) {
            text = new String(bytes, start, end - start, WINDOWS_1252);
        }
        return text.indexOf('\r') < 0 ? text : text.replaceAll("\r*\n|\r", "\n");
    }

    private static boolean isUtf8(ByteBuffer bytes) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(bytes);
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
