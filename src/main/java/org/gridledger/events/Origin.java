package org.gridledger.events;

import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * The place in a file that an event was read from.
 *
 * @param file the file's name, without its folder unless that gave it a column, as {@code INTERVENTION=1/} does
 * @param entry the path inside the file, if it is an archive
 * @param sha256 the hash of the file as it was given, archive and all
 * @param warning what was doubtful about the file, such as a footer that counts other rows
 */
@PublicName("Origin")
public record Origin(
        String file,
        @Nullable String entry,
        String sha256,
        long line,
        @Nullable String warning) {

    /** {@code 2025.zip!prices.csv:14}. */
    public String place() {
        return name() + ":" + line;
    }

    /** {@code 2025.zip!prices.csv}. AEMO's zips hold one CSV of their own name, which is not said twice. */
    public String name() {
        boolean namesake = entry != null && (file + "/" + entry).matches("(?i)(.+)\\.zip/\\1\\.csv");
        return file + (entry == null || namesake ? "" : "!" + entry);
    }
}
