package org.gridledger.report.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.ooxml.POIXMLProperties;
import org.gridledger.ledger.store.AtomicFile;
import org.gridledger.report.markup.MarkupEscaper;

/** Removes the timestamps from a DOCX or XLSX, so that the same content always gives the same bytes. */
final class OfficeZip {
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private OfficeZip() {}

    static byte[] of(String title, POIXMLProperties properties, AtomicFile.Contents contents) throws IOException {
        properties.getCoreProperties().setTitle(MarkupEscaper.printable(title));
        properties.getCoreProperties().setCreator("gridledger");
        properties.getCoreProperties().setCreated(Optional.empty());
        ByteArrayOutputStream dated = new ByteArrayOutputStream();
        contents.writeTo(dated);
        ByteArrayOutputStream undated = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(dated.toByteArray()))
                        .get();
                ZipOutputStream out = new ZipOutputStream(undated)) {
            for (ZipArchiveEntry entry : Collections.list(in.getEntries())) {
                ZipEntry copy = new ZipEntry(entry.getName());
                copy.setTimeLocal(NO_TIME);
                out.putNextEntry(copy);
                try (InputStream part = in.getInputStream(entry)) {
                    part.transferTo(out);
                }
            }
        }
        return undated.toByteArray();
    }
}
