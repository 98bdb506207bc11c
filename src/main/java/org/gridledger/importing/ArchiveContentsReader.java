package org.gridledger.importing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gridledger.importing.io.archive.ArchiveWalker;
import org.gridledger.importing.io.format.FileFormat;
import org.gridledger.importing.io.format.SourceFile;
import org.gridledger.importing.nem.nemweb.MonthlyArchive;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads each source inside one file, in the format that recognises it. */
final class ArchiveContentsReader implements ArchiveWalker.Visitor {
    /** Notices and logs wait in memory for the commit. A year of notices is about 20 MB. */
    private static final long MAX_HELD_BYTES = 48 << 20;

    private final String name;
    private final FileFormats formats;
    private final ImportWarnings remarks = new ImportWarnings();
    private final List<ParsedSource> readings = new ArrayList<>();
    private String doubt = "it holds no AEMO table, market notice or incident log.";
    private long heldBytes;

    ArchiveContentsReader(String name, FileFormats formats) {
        this.name = name;
        this.formats = formats;
    }

    @Override
    public boolean opens(String entry) {
        boolean opens = !MonthlyArchive.isUnneeded(entry);
        if (!opens) {
            remarks.count("files of a whole-month archive that hold no table that is read", 1);
        }
        return opens;
    }

    @Override
    public boolean visit(SourceFile source, @Nullable String entry) throws IOException {
        Optional<FileFormat> format = formats.of(source);
        if (format.isEmpty()) {
            if (entry == null) {
                doubt = formats.doubt(source);
            } else {
                remarks.warn(source.place() + ": skipped, as " + formats.doubt(source));
            }
            return false;
        }
        ParsedSource reading = new ParsedSource(source.place(), entry, remarks);
        source.warnings().forEach(reading::warn);
        format.get().read(source, reading);
        readings.add(reading);
        heldBytes += source.bytesHeld();
        BadInput.unless(
                heldBytes <= MAX_HELD_BYTES,
                name + ": its notices and logs pass the limit of " + Text.megabytes(MAX_HELD_BYTES)
                        + " for one archive. Unpack it and import the folder.");
        return true;
    }

    List<ParsedSource> readings() {
        return readings;
    }

    ImportWarnings remarks() {
        return remarks;
    }

    /** Why nothing was read. */
    String doubt() {
        return doubt;
    }
}
