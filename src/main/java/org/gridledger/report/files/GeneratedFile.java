package org.gridledger.report.files;

import java.util.List;

/** A finished file, and the ledger position that it was read at. */
public final class GeneratedFile {
    private final String subject;
    private final long position;
    private final FileType fileType;
    private final byte[] bytes;
    private final List<String> warnings;

    GeneratedFile(String subject, long position, FileType fileType, byte[] bytes) {
        this(subject, position, fileType, bytes, List.of());
    }

    GeneratedFile(String subject, long position, FileType fileType, byte[] bytes, List<String> warnings) {
        this.warnings = warnings;
        this.subject = subject;
        this.position = position;
        this.fileType = fileType;
        this.bytes = bytes;
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    /** What its author should know before sending it. */
    public List<String> warnings() {
        return warnings;
    }

    public long position() {
        return position;
    }

    public String mediaType() {
        return fileType.mediaType();
    }

    /** A name for it that is safe in an HTTP header. */
    public String fileName() {
        return subject.replaceAll("[^A-Za-z0-9_-]+", "_") + "-at-" + position + "." + fileType.extension();
    }
}
