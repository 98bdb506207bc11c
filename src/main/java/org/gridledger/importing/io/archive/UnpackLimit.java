package org.gridledger.importing.io.archive;

import java.util.concurrent.atomic.AtomicLong;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** How far one file may be unpacked, all its levels together. */
final class UnpackLimit {
    /** AEMO's deepest are zips in a zip, which someone may zip again. */
    private static final int MAX_DEPTH = 5;
    /** A month of five-minute reports is 8,928 zips of one file each. */
    private static final int MAX_ENTRIES = 100_000;
    /** AEMO's tables shrink to between a fifth and a fiftieth. */
    private static final int MAX_EXPANSION = 300;

    private static final long FREE_BYTES = 32 << 20;

    private final String name;
    private final AtomicLong givenBytes = new AtomicLong();
    private final AtomicLong expandedBytes = new AtomicLong();
    private long entries;

    UnpackLimit(String name) {
        this.name = name;
    }

    void given(long bytes) {
        givenBytes.addAndGet(bytes);
    }

    void expanded(long bytes) {
        if (expandedBytes.addAndGet(bytes) > FREE_BYTES + MAX_EXPANSION * givenBytes.get()) {
            throw past("it expands to more than the limit of " + MAX_EXPANSION + " times its size");
        }
    }

    void descend(int depth) {
        if (depth >= MAX_DEPTH) {
            throw past("its archives are nested deeper than the limit of " + MAX_DEPTH);
        }
    }

    /** Checks a number of entries before memory is spent on listing them. */
    void foresee(long more) {
        if (entries + more > MAX_ENTRIES) {
            throw past("it holds more than the limit of " + Text.count(MAX_ENTRIES, "file"));
        }
    }

    void enter() {
        foresee(1);
        entries++;
    }

    private BadInput past(String limit) {
        return new BadInput(name + ": " + limit + ". If you trust it, unpack it and import the folder.");
    }
}
