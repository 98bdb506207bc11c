package org.gridledger.importing.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Reads UTF-8, UTF-16 and Windows-1252, with or without a byte-order mark. */
public final class CharsetDetector {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final int MARK_BYTES = 4;

    private CharsetDetector() {}

    /** The stream without its byte-order mark, and with UTF-16 turned into UTF-8, so that an ASCII byte is itself. */
    public static InputStream asciiCompatible(InputStream saved) throws IOException {
        PushbackInputStream in = new PushbackInputStream(saved, MARK_BYTES);
        byte[] start = in.readNBytes(MARK_BYTES);
        String hex = HexFormat.of().formatHex(start);
        int mark = hex.startsWith("efbbbf") ? 3 : hex.startsWith("fffe") || hex.startsWith("feff") ? 2 : 0;
        in.unread(start, mark, start.length - mark);
        if (hex.startsWith("fffe") || hex.matches("((?!00)..00){2}")) {
            return new Utf8Stream(in, StandardCharsets.UTF_16LE);
        }
        if (hex.startsWith("feff") || hex.matches("(00(?!00)..){2}")) {
            return new Utf8Stream(in, StandardCharsets.UTF_16BE);
        }
        return in;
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
