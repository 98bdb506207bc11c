package org.gridledger.importing.io.format;

import java.io.IOException;

/** A kind of file that can be imported. It is chosen by content, never by name. */
public interface FileFormat {
    /** Judges by {@link Source#head()} or {@link Source#isWorkbook()}, and reads nothing. */
    boolean recognises(Source source);

    /** Reads the file, or throws {@link BadInput} with {@link Source#place(long)} before each problem. */
    void read(Source source, Intake intake) throws IOException;
}
