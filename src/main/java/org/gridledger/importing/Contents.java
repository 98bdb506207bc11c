package org.gridledger.importing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gridledger.importing.io.archive.Unpacking;
import org.gridledger.importing.io.format.FileFormat;
import org.gridledger.importing.io.format.Source;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

/** Reads each source inside one file, in the format that recognises it. */
final class Contents implements Unpacking.Visitor {
    /** Notices and logs wait in memory for the commit. A year of notices is about 20 MB. */
    private static final long MAX_HELD_BYTES = 48 << 20;

    private final String name;
    private final Formats formats;
    private final Remarks remarks = new Remarks();
    private final List<Reading> readings = new ArrayList<>();
    private String doubt = "it holds no AEMO table, market notice or incident log.";
    private long heldBytes;

    Contents(String name, Formats formats) {
        this.name = name;
        this.formats = formats;
    }

    @Override
    public boolean visit(Source source, @Nullable String entry) throws IOException {
        Optional<FileFormat> format = formats.of(source);
        if (format.isEmpty()) {
            if (entry == null) {
                doubt = formats.doubt(source);
            } else {
                remarks.warn(source.place() + ": skipped, as " + formats.doubt(source));
            }
            return false;
        }
        Reading reading = new Reading(source.place(), entry, remarks);
        format.get().read(source, reading);
        readings.add(reading);
        heldBytes += source.bytesHeld();
        BadInput.unless(
                heldBytes <= MAX_HELD_BYTES,
                name
                        + ": its notices and logs pass the limit of 48 MB for one archive. Unpack it and import the folder.");
        return true;
    }

    List<Reading> readings() {
        return readings;
    }

    Remarks remarks() {
        return remarks;
    }

    /** Why nothing was read. */
    String doubt() {
        return doubt;
    }
}
