package org.gridledger.report.narrative;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import org.gridledger.events.IncidentEvent;
import org.gridledger.importing.io.text.CharsetDetector;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** Reads a narrative from a file, in any encoding that an editor saves text in. */
public final class NarrativeFile {
    private static final int MAX_BYTES = 4 * IncidentEvent.NarrativeRecorded.MAX_CHARS;

    private NarrativeFile() {}

    public static String read(Path file) throws IOException {
        BadInput.unless(
                Files.exists(file) && !Files.isDirectory(file),
                "There is no file " + file + ". Write one to start from with draft.");
        byte[] bytes;
        try (InputStream in = CharsetDetector.asciiCompatible(Files.newInputStream(file))) {
            bytes = in.readNBytes(MAX_BYTES + 1);
        }
        String text = CharsetDetector.text(bytes, 0, bytes.length);
        BadInput.unless(
                text.indexOf('\0') < 0 && !text.startsWith("%PDF") && !text.startsWith("{\\rtf"),
                file + " is not plain text. A narrative is Markdown: save it as a text file.");
        BadInput.unless(
                bytes.length <= MAX_BYTES,
                file + " is too long. A narrative can have "
                        + Text.count(IncidentEvent.NarrativeRecorded.MAX_CHARS, "character") + ".");
        BadInput.unless(!text.isBlank(), file + " is empty. Write a narrative to start from with draft.");
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }
}
