package org.gridledger.importing.io.archive;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** The limits on a Word or Excel file once it is unpacked. It is then held whole, at a few hundred bytes for each XML tag. */
public final class OfficeFileSize {
    public static final int MAX_BYTES = 32 << 20;
    public static final int MAX_TAGS = 400_000;

    private static final Pattern ATTACHED = Pattern.compile("/(?:media|fonts|embeddings)/");

    private OfficeFileSize() {}

    /**
     * Refuses a file as soon as it has unpacked past a limit.
     *
     * @param maxXmlBytes the limit on its text and layout, as opposed to its pictures
     * @param remedy what the user should then do
     */
    public static void check(byte[] file, long maxBytes, long maxXmlBytes, String remedy) throws IOException {
        long bytes = 0;
        long xmlBytes = 0;
        long tags = 0;
        byte[] block = new byte[1 << 16];
        try (ZipArchiveInputStream zip = new ZipArchiveInputStream(new ByteArrayInputStream(file))) {
            for (ZipArchiveEntry part = zip.getNextEntry(); part != null; part = zip.getNextEntry()) {
                boolean xml = !ATTACHED.matcher(part.getName()).find();
                for (int length = zip.read(block); length > 0; length = zip.read(block)) {
                    bytes += length;
                    xmlBytes += xml ? length : 0;
                    tags += tagsIn(block, length);
                    requireWithin(bytes <= maxBytes, Text.megabytes(maxBytes), remedy);
                    requireWithin(xmlBytes <= maxXmlBytes, Text.megabytes(maxXmlBytes) + " of text and layout", remedy);
                    requireWithin(tags <= MAX_TAGS, Text.count(MAX_TAGS, "XML tag"), remedy);
                }
            }
        }
    }

    private static long tagsIn(byte[] block, int length) {
        return IntStream.range(0, length).filter(i -> block[i] == '<').count();
    }

    private static void requireWithin(boolean within, String limit, String remedy) {
        BadInput.unless(within, "it unpacks to more than the limit of " + limit + ". " + remedy);
    }
}
