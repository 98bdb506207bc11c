package org.gridledger.importing.io.format;

import java.io.IOException;

/** A kind of file that can be imported. It is chosen by content, never by name. */
public interface FileFormat {
    /** Judges by {@link SourceFile#head()}, or by the {@link SourceFile#bytes()} of a workbook. */
    boolean recognises(SourceFile source) throws IOException;

    /** Reads the file, or throws {@link BadInput} with {@link SourceFile#place(long)} before each problem. */
    void read(SourceFile source, ImportSink sink) throws IOException;
}
