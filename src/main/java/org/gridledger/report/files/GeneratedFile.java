package org.gridledger.report.files;

import java.util.List;

/**
 * A finished file, and the ledger position that it was read at.
 *
 * @param warnings what its author should know before sending it
 */
@SuppressWarnings("ArrayRecordComponent") // Files are written out, and never compared.
public record GeneratedFile(String subject, long position, FileType fileType, byte[] bytes, List<String> warnings) {

    GeneratedFile(String subject, long position, FileType fileType, byte[] bytes) {
        this(subject, position, fileType, bytes, List.of());
    }

    public String mediaType() {
        return fileType.mediaType();
    }

    /** A name for it that is safe in an HTTP header. */
    public String fileName() {
        return subject.replaceAll("[^A-Za-z0-9_-]+", "_") + "-at-" + position + "." + fileType.extension();
    }
}
